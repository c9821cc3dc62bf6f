// Random edits, one after another: the text must say what the tree says, and keep every line.
import fc from 'fast-check'
import {planningOf, propertyOf, subheadlines} from 'orga-ast'
import * as edit from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const now = new Date(2026, 2, 11, 14, 30)

// No edit has a reason to touch a line with `keep` in it.
const PREAMBLES = [
  '',
  '\n',
  '# keep\n#+STARTUP: logdone logdrawer logrefile logreschedule\n',
  '#+STARTUP: lognotedone nologstatesreversed\n#+TODO: TODO(!) | DONE(@)\n\n',
  '#+ARCHIVE: ::* Old\nkeep\n',
  '#+ARCHIVE: ::datetree/\n',
  '#+ARCHIVE: ::datetree/* Old\n',
  '#+ARCHIVE: ::\n'
]
const HEADINGS = ['a', 'TODO b [/]', 'DONE [#A] c :t:', 'TODO', 'Old', '2026', 'COMMENT d [%]']
const OPENINGS = [
  '',
  '\n',
  'SCHEDULED: <2026-03-01 Sun +1w>\n',
  '  DEADLINE: <2026-03-20 Fri>\n  :PROPERTIES:\n  :K: v\n  :END:\n\n',
  ':PROPERTIES:\n:ORDERED: t\n:END:\n',
  ':LOGBOOK:\nCLOCK: [2026-03-11 Wed 09:00]\n:END:\n'
]
const BODIES = [
  'keep\n',
  '  keep\n\n',
  '\n\n',
  '- [ ] x\n  - [X] y\n    keep\n',
  '  1. x\n  1. [ ] y\n',
  '| a | b |\n',
  '#+begin_src sh\n,* keep\n#+end_src\n',
  'CLOCK: [2026-03-10 Tue 09:00]--[2026-03-10 Tue 10:00] =>  1:00\n',
  '[fn:1] keep\n',
  ': keep\n'
]

const entry = fc
  .tuple(
    fc.integer({min: 1, max: 4}),
    fc.constantFrom(...HEADINGS),
    fc.constantFrom(...OPENINGS),
    fc.array(fc.constantFrom(...BODIES), {maxLength: 3})
  )
  .map(
    ([level, heading, opening, body]) =>
      `${'*'.repeat(level)} ${heading}\n${opening}${body.join('')}`
  )

const document = fc
  .tuple(
    fc.constantFrom(...PREAMBLES),
    fc.array(entry, {minLength: 1, maxLength: 6}),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean()
  )
  .map(([preamble, entries, end, isCut]) =>
    (preamble + entries.join('')).slice(0, isCut ? -1 : undefined).replaceAll('\n', end)
  )

function nodesOf(tree, type) {
  const nodes = []
  visit(tree, type, (node) => void nodes.push(node))
  return nodes
}

const EDITS = {
  finish: (tree, a) => edit.setTodo(tree, a, 'DONE', {now, enforceDependencies: true}),
  reopen: (tree, a) => edit.setTodo(tree, a, 'TODO', {now, note: 'why\n\n* so'}),
  clear: (tree, a) => edit.setTodo(tree, a, undefined, {now}),
  priority: (tree, a) => edit.setPriority(tree, a, a.priority ? undefined : 'B'),
  tags: (tree, a) => edit.setTags(tree, a, a.tags ? [] : ['u']),
  set: (tree, _, b) => edit.setProperty(tree, b, 'K', 'w'),
  unset: (tree, _, b) => edit.deleteProperty(tree, b, 'K'),
  schedule: (tree, a) => edit.setScheduled(tree, a, '2026-06-01', {now}),
  unschedule: (tree, a) => edit.setScheduled(tree, a, undefined, {now}),
  noDeadline: (tree, a) => edit.setDeadline(tree, a, undefined, {now}),
  clockIn: (tree, a) => edit.clockIn(tree, a, {now}),
  clockOut: (tree, a) => edit.clockOut(tree, a, {now, note: 'done'}),
  toggle: (tree, a) => edit.toggleCheckbox(tree, nodesOf(a, 'item').at(-1)),
  renumber: (tree, a) => edit.renumberList(tree, nodesOf(a, 'plain-list')[0]),
  cookies: (tree) => edit.updateCookies(tree),
  promote: edit.promote,
  demote: edit.demote,
  moveUp: edit.moveUp,
  moveDown: edit.moveDown,
  before: (tree, _, b) => edit.insertHeadline(tree, b, 'TODO new', {at: 'before'}),
  after: (tree, _, b) => edit.insertHeadline(tree, b, 'new :t:', {at: 'after'}),
  first: (tree, _, b) => edit.insertHeadline(tree, b, 'new', {at: 'first'}),
  sort: (tree, _, b) => edit.sortEntries(tree, b, 'alphabetic', {now}),
  refile: (tree, a, b) => edit.refile(tree, a, b, {now}),
  prepend: (tree, a, b) => edit.refile(tree, a, b, {now, prepend: true}),
  archive: (tree, a) => edit.archive(tree, a, {now}),
  entry: (tree, _, b) => edit.capture(tree, b, '* TODO new\n%U\n** sub', {now, dateTree: 'day'}),
  item: (tree, _, b) => edit.capture(tree, b, '- [ ] new', {now}),
  row: (tree, _, b) => edit.capture(tree, b, '| new | 1 |', {now}),
  text: (tree, _, b) => edit.capture(tree, b, 'new', {now, prepend: true})
}

const shapeOf = (node) => ({
  heading: [node.level, node.todoKeyword, node.priority, node.tags ?? []],
  planning: node.type === 'headline' && Object.keys(planningOf(node)).sort(),
  property: propertyOf(node, 'K'),
  children: subheadlines(node).map(shapeOf)
})
const keptLines = (text) => text.match(/^.*keep.*$/gm)?.sort()

test('any sequence of edits keeps the outline true and loses no line', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(20), fc.nat(20)))
  fc.assert(
    fc.property(document, steps, (original, sequence) => {
      const tree = parse(original)
      let text = original
      for (const [name, first, second] of sequence) {
        const headlines = nodesOf(tree, 'headline')
        const targets = [tree, ...headlines]
        try {
          EDITS[name](tree, headlines[first % headlines.length], targets[second % targets.length])
        } catch (error) {
          assert.match(error.message, /^Cannot edit/)
          assert.is(stringify(tree), text)
        }
        text = stringify(tree)
        assert.equal(shapeOf(parse(text)), shapeOf(tree))
        assert.equal(keptLines(text), keptLines(original))
      }
    }),
    {seed: 1, numRuns: 400}
  )
})

test.run()
