import {createIndex} from 'orga-links'
import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {resultOf, run} from './support.js'

test('tables with formulas are aligned, and the others only on request', () => {
  const source = '|a|\n\n  |[[x][字]]|\n|-\n|1\n  #+tblfm: $2=$1*100\n'
  assert.is(
    run(source).text,
    '|a|\n\n  | [[x][字]] |     |\n  |----+-----|\n  |  1 | 100 |\n  #+tblfm: $2=$1*100\n'
  )
  assert.match(run(source, {alignAll: true}).text, /^\| a \|/)
})

test('`formulaLine` and `iterate`', () => {
  assert.is(run('| |\n#+TBLFM: $1=1\n#+TBLFM: $1=2', {formulaLine: 2}).cells, '2')
  const chain = '| | |\n#+TBLFM: $1=$2+1::$2=5'
  assert.equal([run(chain).cells, run(chain, {iterate: true}).cells], ['1|5', '6|5'])
  assert.equal(run('| |\n#+TBLFM: $1=$1+1', {iterate: 3}).rules, ['no-convergence'])
})

test('remote tables in other files', () => {
  const other = '* a\n:PROPERTIES:\n:ID: i1\n:END:\n#+NAME: n\n| 7 |'
  const index = createIndex()
  index.set('b.org', parse(other))
  assert.is(resultOf('remote(b.org:n,@1$1)', {read: (path) => path === 'b.org' && other}), '7')
  assert.is(resultOf('remote(i1,@1$1)', {index}), '7')
})

test("the caller's functions and constants", () => {
  const options = {
    constants: {vat: 0.2},
    calcFunctions: {most: (all) => Math.max(...all)},
    lispFunctions: {shout: (text) => `${text}!`}
  }
  assert.is(resultOf('most([1,5])*$vat', options), '1.')
  assert.is(resultOf('\'(shout "a")', options), 'a!')
})

test('an #ERROR has a message with the formula, its place, the cell and the cause', () => {
  const {cells, messages} = run('| 1 | |\n#+TBLFM: $1=1::$2=$nope')
  assert.is(cells, '1|#ERROR')
  assert.is(String(messages[0]), 'doc.org:2:16-2:24: `$2=$nope`: `$nope` is not defined (at @1$2)')
})

test('a formula that Emacs gives up on stops the table', () => {
  const {cells, rules} = run('| | |\n#+TBLFM: $1=1::$2=@9$1')
  assert.equal([cells, rules], ['1|', ['invalid-formula']])
})

const WARNINGS = {
  '12345678/7;%.2f': 'lost-precision',
  '3.5;%.1f EUR': 'mode-letters',
  '12/3*2': 'precedence',
  '1/0': 'division-by-zero',
  'abc;%.2f': 'not-a-number',
  '12345678/7;n12%.2f': undefined
}

for (const [formula, ruleId] of Object.entries(WARNINGS)) {
  test(`${formula} warns of ${ruleId}`, () =>
    assert.is(run(`| |\n#+TBLFM: $1=${formula}`).rules[0], ruleId))
}

const KEEPERS = {
  'integ(x,x)': 'unsupported',
  '\'(shell-command "ls")': 'unsupported',
  "'(my-own-function)": 'unsupported',
  "'(constructor 1)": 'unsupported',
  '9^9^9^9': 'formula-limit',
  '100000!': 'formula-limit',
  'index(1e9)': 'formula-limit',
  'nextprime(10^40)': 'formula-limit',
  '1;p9999': 'formula-limit',
  "'(ignore-errors (while t))": 'formula-limit',
  '\'(let ((s "ab")) (while t (setq s (concat s s))))': 'formula-limit',
  "'(let ((f (lambda (f) (funcall f f)))) (funcall f f))": 'formula-limit',
  '\'(string-match "\\\\(a*\\\\)*\\\\1b" (make-string 40 ?a))': 'formula-limit'
}

for (const [formula, ruleId] of Object.entries(KEEPERS)) {
  test(`${formula} leaves the cell as it is`, () => {
    const {cells, rules} = run(`| old |\n| old |\n#+TBLFM: $1=${formula}`)
    assert.equal([cells, rules], ['old / old', [ruleId]])
  })
}

test.run()
