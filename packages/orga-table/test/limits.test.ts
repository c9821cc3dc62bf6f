import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {alignTable, recalculate, toRows} from 'orga-table'
import {removePosition} from 'unist-util-remove-position'
import {select} from 'unist-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {run} from './support.js'

const isLimit = ({ruleId}) => ruleId === 'limit'
const limits = {work: 0.01}

for (const formula of ['9^9^9^9', '1;p9999', 'nextprime(10^40)', "'(ignore-errors (while t))"]) {
  test(`${formula} leaves its table whole as it was`, () => {
    const source = `|a|old|\n|b|\n#+TBLFM: $1=1/0::$4=2::@2$2=${formula}\n`
    const {text, rules} = run(source, {limits})
    assert.equal([text, rules], [source, ['limit']])
  })
}

test('the message has the formula, its place and the cell', () => {
  const [message] = run('| |\n#+TBLFM: $1=9^9^9').messages
  assert.is(
    String(message),
    'doc.org:2:10-2:18: Cannot recalculate the table: a number has more than 10000 digits (`$1=9^9^9` at @1$1)'
  )
  assert.ok(message.fatal)
})

test('without a file it throws, and changes no table', () => {
  const source = '||\n#+TBLFM: $1=1\n\n||\n#+TBLFM: $1=9^9^9\n'
  const tree = parse(source)
  assert.throws(() => recalculate(tree), isLimit)
  assert.is(stringify(tree), source)
})

test('a table that is refused in a later pass goes back to its start, for its readers too', () => {
  const growing = '#+NAME: n\n|2|\n#+TBLFM: $1=$1^99\n'
  const {text, rules} = run(`||\n#+TBLFM: $1=remote(n,@1$1)\n\n${growing}`, {iterate: true})
  assert.equal([text, rules], [`| 2 |\n#+TBLFM: $1=remote(n,@1$1)\n\n${growing}`, ['limit']])
})

test('`limits` decides what is too much', () => {
  const source = '||\n#+TBLFM: $1=sum(k,k,1,10000)\n'
  assert.equal(run(source, {limits}).rules, ['limit'])
  assert.is(run(source, {limits: false}).cells, '50005000')
})

test("a caller's function that recalculates another table does not end the limits", () => {
  const inner = () => run('||\n#+TBLFM: $1=1', {limits: false}).cells
  const {rules} = run("||\n#+TBLFM: $1='(progn (inner) (while t))", {
    limits,
    lispFunctions: {inner}
  })
  assert.equal(rules, ['limit'])
})

const SQUARES = {
  'one long row above many short ones': `${'|a'.repeat(2000)}\n${'|a\n'.repeat(2000)}`,
  'one deep row above many others': `${' '.repeat(9000)}|a\n${'|a\n'.repeat(2000)}`
}

for (const [name, source] of Object.entries(SQUARES)) {
  test(`${name} is not aligned, and that is reported`, () => {
    const tree = parse(source)
    const file = new VFile()
    removePosition(tree, {force: true})
    alignTable(select('table', tree), {file})
    assert.equal([stringify(tree), file.messages.map(({ruleId}) => ruleId)], [source, ['limit']])
    assert.throws(() => alignTable(select('table', tree)), isLimit)
  })
}

test('a deeply indented table is aligned', () => {
  const indent = ' '.repeat(300)
  assert.is(run(`${indent}|a\n|bb\n`, {alignAll: true}).text, `${indent}| a  |\n${indent}| bb |\n`)
})

test('short rows are not filled up without end', () => {
  const table = select('table', parse(SQUARES['one long row above many short ones']))
  assert.throws(() => toRows(table), isLimit)
})

/** The work that a document counts. No step may count less than nothing. */
function workOf(source) {
  const amounts = []
  const count = (amount) => amounts.push(amount)
  const {rules} = run(source, {limits: {written: 0, work: count, output: count, input() {}}})
  assert.not(rules.includes('limit'))
  assert.equal(
    amounts.filter((amount) => !(amount >= 0 && amount < Number.POSITIVE_INFINITY)),
    []
  )
  return amounts.reduce((sum, amount) => sum + amount, 0)
}

const ROWS = 10
const column = (formula, above = '') =>
  `${above}${'| 1 | |\n'.repeat(ROWS)}#+TBLFM: $2=${formula}\n`
const far = (cell) => `#+NAME: t\n| ${cell} |\n\n`

/** Each puts a text where all rows repeat it. */
const REPEATED = {
  'a field': (text) => column("'(stringp remote(t,@1$1))", far(text)),
  'a result': (text) => column('\'(concat "$c")', `#+CONSTANTS: c=${text}\n`),
  'a formula': (text) => column(`'(stringp "${text}")`),
  'a format': (text) => column(`'(null 1);${text}`),
  'a field that Lisp asks for': (text) =>
    column("'(stringp (org-table-get 1 1))", `| ${text} | |\n|-\n`),
  "another table's name": (text) => column(`remote(${text},@1$1)`, `#+NAME: ${text}\n| 1 |\n\n`),
  'a message': (text) => column(`'(+ "${text}")`)
}

for (const [name, sourceOf] of Object.entries(REPEATED)) {
  test(`${name} is counted by its length in every row`, () => {
    const [short, long] = [1, 1001].map((length) => workOf(sourceOf('a'.repeat(length))))
    assert.ok(long - short >= (ROWS * 1000) / 4, `${short} and ${long}`)
  })
}

test('a range is counted by its area, as a target and as a reference', () => {
  for (const formula of ['@1$1..@>$>=1', "@1$1='(length '(@1$1..@>$>))"]) {
    const [small, large] = [2, 22].map((side) =>
      workOf(`${`${'|'.repeat(side + 1)}\n`.repeat(side)}#+TBLFM: ${formula}\n`)
    )
    assert.ok(large - small >= 2 * (22 * 22 - 2 * 2), formula)
  }
})

test('a range whose fields change in every row is counted in every row', () => {
  for (const name of ['vsum', 'vmedian']) {
    const formulas = `$1=@#::$2=${name}(@1$1..@>$2)::@5$2..@15$2=0`
    const [short, long] = [20, 40].map((rows) =>
      workOf(`${'| 1 | 2 |\n'.repeat(rows)}#+TBLFM: ${formulas}\n`)
    )
    assert.ok(long > 1.5 * short, name)
  }
})

test.run()
