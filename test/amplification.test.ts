// One long thing, repeated by many short ones, must not make a result the square of the input's size.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {tangle} from '../packages/orga-babel/dist/index.js'
import {updateDynamicBlocks} from '../packages/orga-edit/dist/index.js'
import {createIndex} from '../packages/orga-links/dist/index.js'
import {parse} from '../packages/orga-parse/dist/index.js'
import {toICalendar} from '../packages/orga-query/dist/index.js'
import {stringify} from '../packages/orga-stringify/dist/index.js'
import {recalculate} from '../packages/orga-table/dist/index.js'
import {toHtml} from '../packages/orga-to-hast/dist/index.js'
import {toLatex} from '../packages/orga-to-latex/dist/index.js'
import {toMdast} from '../packages/orga-to-mdast/dist/index.js'

const now = new Date(2026, 2, 11)
const LONG = 'a'.repeat(50_000)
const many = (text, length = 1000) =>
  Array.from({length}, (_, index) => text.replaceAll('§', index)).join('')
const drawer = (lines) => `:PROPERTIES:\n${lines}\n:END:\n`
const block = (header, code = 'x') => `#+begin_src sh ${header}\n${code}\n#+end_src\n`

const TASKS = {
  html: (text, file) => {
    const options = {file, read: () => LONG}
    return toHtml(parse(text, options), options)
  },
  linked(text, file) {
    const index = createIndex()
    index.set('b.org', parse(`* ${LONG}\n${drawer(':ID: i')}`))
    return toHtml(parse(text), {file, index})
  },
  markdown: (text, file) => JSON.stringify(toMdast(parse(text), {file})),
  latex: (text, file) => toLatex(parse(text), {file}),
  setup: (text, file) => JSON.stringify(parse(text, {file, read: () => many('#+A: b\n')})),
  tangle: (text, file) => tangle(parse(text), {file}).join(''),
  update(text, file) {
    const tree = parse(text)
    updateDynamicBlocks(tree, {file, now})
    recalculate(tree, {file, alignAll: true})
    return stringify(tree)
  }
}

// biome-ignore format: a table
const CASES = [
  ['links to a long title', 'html', `* ${LONG}\n${drawer(':ID: i')}${many('[[id:i][x]] ')}`, 'limit'],
  ['links to a long title', 'markdown', `* ${LONG}\n${drawer(':ID: i')}${many('[[id:i][x]] ')}`, 'limit'],
  ['links to a long custom ID', 'html', `* b\n${drawer(`:CUSTOM_ID: ${LONG}`)}${many('[[*b][x]] ')}`, 'limit'],
  ['attachments in a long folder', 'html', `* b\n${drawer(`:DIR: ${LONG}`)}${many('[[attachment:x]] ')}`, 'limit'],
  ['a long macro that gives nothing', 'html', `#+MACRO: m ${LONG.replaceAll('aa', '$$1')}\n${many('{{{m}}}')}`, 'limit'],
  ['one file included often', 'html', many('#+INCLUDE: b.org\n', 500), 'limit'],
  ['one setup file read often', 'setup', many('#+SETUPFILE: b.org\n'), 'limit'],
  ['a wide cell above many rows', 'update', `|${LONG}|\n${many('|a|\n')}`],
  ['many rules below many columns', 'update', `${many('|a', 3000)}|\n${many('|-\n')}`, 'limit'],
  ['a deep first row above many', 'update', `${' '.repeat(50_000)}|a|\n${many('|a|\n')}`, 'limit'],
  ['a wide grid above narrow rows', 'markdown', `+${many('-+')}\n|${many('a|')}\n+${many('-+')}\n${many('|a|\n+-+\n', 300)}`, 'limit'],
  ['a wide grid above narrow rows', 'latex', `+${many('-+', 20_000)}\n|${many('a|', 20_000)}\n+${many('-+', 20_000)}\n${many('|a|\n+-+\n', 300)}`, 'limit'],
  ['many images with a long attribute', 'latex', `#+ATTR_LATEX: :width ${LONG}\n${many('[[./a.png]] ')}`, 'limit'],
  ['links to a long title elsewhere', 'linked', many('[[id:i]] '), 'limit'],
  ['a long field in every row', 'update', `|${LONG}||\n${many('|||\n')}#+TBLFM: $2=@1$1\n`, 'limit'],
  ['a long constant, used often', 'update', `#+CONSTANTS: c=${LONG}\n|1|\n#+TBLFM: $1=${many('$c+')}1\n`, 'limit'],
  ['many columns for many entries', 'update', `#+COLUMNS: ${many('%A ', 2000)}\n#+BEGIN: columnview :id global\n#+END:\n${many('* a\n')}`, 'limit'],
  ['a long title in every comment', 'tangle', `* ${LONG}\n${many(block(':tangle a :comments link'))}`, 'limit'],
  ['a long entry, referred to often', 'tangle', `* a\n${drawer(':ID: i')}${LONG}\n* b\n${block(':tangle a :noweb yes', many('<<i>>\n'))}`, 'limit']
]

for (const [name, task, text, ruleId] of CASES) {
  test(`${task}: ${name}`, () => {
    const file = new VFile({path: 'a.org'})
    assert.ok(TASKS[task](text, file).length < 5_000_000)
    assert.is(file.messages[0]?.ruleId, ruleId)
  })
}

// biome-ignore format: a table
const HONEST = [
  ['a running total over signed amounts', `|+20.00||\n${many('|120.50||\n')}#+TBLFM: $2=vsum(@1$1..@0$1)\n`, '120520. |'],
  ['two years of daily reports', `#+BEGIN: clocktable :tstart "2025-01-01" :tend "2027-01-01" :step day :stepskip0 t :match "work-private"\n#+END:\n${many('* a :work:\nCLOCK: [2026-12-01 Tue 10:00]--[2026-12-01 Tue 10:01] =>  0:01\n', 240)}`, '*4:00*'],
  ['a column view for each of many tags', many('#+BEGIN: columnview :id global :match "p§"\n#+END:\n', 20) + many('* a :p§:\n'), '| :p19: |'],
  ['a wide table that was aligned', `|${'a'.repeat(3000)}|\n${many(`|b${' '.repeat(2999)}|\n`)}`, `| b${' '.repeat(2999)} |`]
]

for (const [name, text, expected] of HONEST) {
  test(`within the limits: ${name}`, () => {
    const file = new VFile()
    assert.ok(TASKS.update(text, file).includes(expected))
    assert.equal(file.messages, [])
  })
}

test('within the limits: a long log in a calendar, and a file after too many repeats', () => {
  const calendar = toICalendar(parse(`* Log\n${many('- <2025-01-01 Wed> ran 5 km\n', 2500)}`), {
    now
  })
  assert.is(calendar.split('BEGIN:VEVENT').length, 2501)
  const tree = parse(`${many('#+INCLUDE: a.org\n', 30)}#+INCLUDE: end.org\n`)
  assert.ok(
    toHtml(tree, {read: (path) => (path === 'a.org' ? LONG : 'End')}).endsWith('<p>End</p>')
  )
})

test('a calendar that repeats a long title is refused', () => {
  const tree = parse(`* ${LONG}\n${many('<2026-03-11> ')}`)
  assert.throws(() => toICalendar(tree, {now}), /more text than the limits allow/)
})

test('a long drawer gives the same properties as a short one', () => {
  const page = (more) =>
    toHtml(
      parse(`#+PROPERTY: header-args :exports none
* a
${drawer(`${more}:k+: 2\n:K: 1\n:k: 3\n:header-args+: :x y`)}{{{property(k)}}}
${block('')}`)
    )
  assert.match(page(''), '<p>1 2</p>\n</section>')
  assert.is(page(many(':p§: v\n')), page(''))
})

test('more nodes than a call takes arguments', () => {
  const [list] = toMdast(parse(`- ${'=a= '.repeat(70_000)}:: b\n`)).children
  assert.is(list.children[0].children[0].children[0].children.length, 139_999)
})

test.run()
