// The tree is the only state: whatever a program has done to it, every function answers as it does
// for the tree's text.
import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import * as ast from '../packages/orga-ast/dist/index.js'
import {updateDynamicBlocks} from '../packages/orga-edit/dist/index.js'
import {createIndex, linkTo, renameHeadline} from '../packages/orga-links/dist/index.js'
import {parse} from '../packages/orga-parse/dist/index.js'
import {agenda, match, search, toICalendar} from '../packages/orga-query/dist/index.js'
import {stringify} from '../packages/orga-stringify/dist/index.js'
import * as tables from '../packages/orga-table/dist/index.js'
import {toHtml} from '../packages/orga-to-hast/dist/index.js'
import {toLatex} from '../packages/orga-to-latex/dist/index.js'
import {toMdast} from '../packages/orga-to-mdast/dist/index.js'
import {document, EDITS, nodesOf, now, RESHAPING} from './support/edits.js'
import {without} from './support/trees.js'

const {build, ensureSection, outline} = ast

function take(tree, headline) {
  const {children} = outline(tree).get(headline).parent.node
  return children.splice(children.indexOf(headline), 1)[0]
}

const isWithin = (node, subtree) => nodesOf(subtree, 'headline').includes(node)
const onFirst = (type, change) => (tree) => nodesOf(tree, type).slice(0, 1).map(change)
const dated = () => build.paragraph('on ', build.timestamp('2026-03-12'))

/** Each gets the tree, a headline, and a headline or the root. */
const STEPS = {
  ...EDITS,
  ...RESHAPING,
  assignDone: (_, a) => Object.assign(a, {todoKeyword: 'DONE'}),
  assignOpen: (_, a) => Object.assign(a, {todoKeyword: 'TODO', todoType: 'done'}),
  assignNone: (_, a) => Object.assign(a, {todoKeyword: undefined}),
  assignLevel: (_, a) => Object.assign(a, {level: (a.level % 4) + 1}),
  assignTags: (_, a) => Object.assign(a, {tags: ['noexport']}),
  assignBullet: onFirst('item', (item) => Object.assign(item, {bullet: '1.'})),
  assignListType: onFirst('plain-list', (list) => Object.assign(list, {listType: 'descriptive'})),
  assignDay: onFirst('timestamp', ({start}) => Object.assign(start, {day: 2})),
  move: (tree, a, b) => isWithin(b, a) || b.children.push(take(tree, a)),
  moveFirst: (tree, a) => {
    take(tree, a)
    tree.children.splice(ast.sectionOf(tree) ? 1 : 0, 0, a)
  },
  reverse: (_, __, b) => {
    const reversed = ast.subheadlines(b)
    b.children = b.children.map((node) => (node.type === 'headline' ? reversed.pop() : node))
  },
  copy: (_, a, b) => b.children.push(ast.cloneNode(a)),
  push: (_, __, b) => b.children.push(build.headline(1, 'pushed', {todoKeyword: 'TODO'})),
  join: (tree) => tree.children.push(...parse('joined <2026-03-13 Fri>\n* DONE e\n').children),
  paragraphFirst: (_, a) => ensureSection(a).children.unshift(dated()),
  sectionFirst: (_, a) => a.children.splice(1, 0, {type: 'section', children: [dated()]}),
  addSetting: (_, a) => ast.appendBody(a, build.keyword('TODO', 'DONE | TODO')),
  dropSettings: (tree) => ast.sectionOf(tree) && Object.assign(ensureSection(tree), {children: []}),
  setBody: (_, a) => ast.setBody(a, dated()),
  replace: (tree) => ast.findAndReplace(tree, 'keep', ['kept ', build.bold('well')]),
  link: (tree, a, b) => ast.appendBody(b, build.paragraph(linkTo(tree, a))),
  rename: (tree, a) => {
    const index = createIndex()
    index.set('a.org', tree)
    renameHeadline(index, 'a.org', a, 'renamed')
  },
  blocks: (tree) => updateDynamicBlocks(tree, {now}),
  recalculate: (tree) => tables.recalculate(tree, {alignAll: true}),
  insertRow: onFirst('table', (table) => tables.insertRow(table, 1, ['4', '5'])),
  insertColumn: onFirst('table', (table) => tables.insertColumn(table, 1))
}

/** Applies a step, and returns whether it was refused. */
function apply(tree, [name, first, second]) {
  const headlines = nodesOf(tree, 'headline')
  if (headlines.length === 0) return true
  const targets = [tree, ...headlines]
  try {
    STEPS[name](tree, headlines[first % headlines.length], targets[second % targets.length])
    return false
  } catch (error) {
    assert.match(error.message, /^Cannot (edit|rename)/)
    return true
  }
}

function answersOf(tree) {
  const headlines = nodesOf(tree, 'headline')
  const numbers = (found) => found.map((node) => headlines.indexOf(node))
  const updated = structuredClone(tree)
  updateDynamicBlocks(updated, {now})
  const items = agenda(tree, {now, days: 14})
  return {
    html: toHtml(tree),
    markdown: without(toMdast(tree), 'position'),
    latex: toLatex(tree),
    matches: ['/!', '/DONE', 'LEVEL=2', 't', 'K="v"', 'TIMESTAMP>"<today>"', 'CLOCKSUM>0'].map(
      (query) => numbers(match(tree, query, {now}))
    ),
    found: numbers(search(tree, 'joined')),
    agenda: items.map(({headline, timestamp: _, ...item}) => [numbers([headline]), item]),
    calendar: toICalendar(tree, {now}),
    blocks: nodesOf(updated, 'dynamic-block').map((block) => stringify(block).trim())
  }
}

const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(20), fc.nat(20))
const steps = fc.array(step, {minLength: 1, maxLength: 8})
const RUNS = {seed: 3, numRuns: 120}

test('after any step, a tree gives the answers of its text, with and without `raws`', () => {
  const holds = fc.property(document, steps, (original, sequence) => {
    const tree = parse(original)
    for (const each of sequence) {
      apply(tree, each)
      for (const form of [tree, without(tree, 'raws', 'position')]) {
        const text = stringify(form)
        const read = parse(text)
        assert.is(stringify(read), text)
        assert.equal(answersOf(form), answersOf(read))
      }
    }
  })
  fc.assert(holds, RUNS)
})

test('after any step, a command does to a tree what it does to its text', () => {
  const command = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(20), fc.nat(20))
  const holds = fc.property(document, steps, command, (original, sequence, last) => {
    const tree = parse(original)
    for (const each of sequence) apply(tree, each)
    const read = parse(stringify(tree))
    // A keyword that the file has lost is part of the title only in the text.
    fc.pre(ast.sameNode(tree, read))
    assert.is(apply(tree, last), apply(read, last))
    const lines = (each) => stringify(each).match(/\S.*\S|\S/g)
    assert.equal(lines(tree), lines(read))
  })
  fc.assert(holds, {...RUNS, numRuns: 4 * RUNS.numRuns})
})

test.run()
