import {createMeter} from 'orga-meter'
import {createSchemeLanguage} from 'orga-scheme'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const scheme = createSchemeLanguage()
const run = (code, job = {}) => scheme.run({code, collects: 'value', meter: createMeter(), ...job})

test('a value is data, and what is printed on the way is dropped', () => {
  assert.equal(run(`(display "x") '((1 2.5) hline ("a" b #t))`), {
    output: '((1 2.5) hline (a b #t))',
    value: [[1n, 2.5], null, ['a', 'b', '#t']],
    stderr: ''
  })
  assert.equal(run('(define x 1)'), {output: '', stderr: ''})
})

test('a number that is not a safe integer stays a float, or becomes text', () =>
  assert.equal(run(`(list -3 1e21 (/ 1 0) "hline" '())`).value, [-3n, 1e21, '+inf.0', 'hline', []]))

test('the option `print` gets the output at once, and the outcome has none', () => {
  const printed = []
  const language = createSchemeLanguage({print: (text) => printed.push(text)})
  const code = '(display "a") (display "b" (current-error-port))'
  const outcome = language.run({code, collects: 'output', meter: createMeter()})
  assert.equal([printed, outcome], [['a'], {output: '', stderr: 'b'}])
})

test('a block that fails has printed nothing if it collects its value', () =>
  assert.equal(run('(display "a") (error \'no "b")'), {output: '', stderr: '', failure: 'no "b"'}))

test('code cannot wait, and cannot set a variable that does not exist', () => {
  for (const name of ['sleep', 'timer', 'set-timer!'])
    assert.is(run(`(${name} 1)`).failure, `\`${name}\` is not available`)
  assert.match(run('(set! unknown 1)').failure, "'unknown' is not defined")
})

test('an error keeps its own words, even if they look like those of the interpreter', () => {
  for (const text of [
    'a [b] c',
    "no execute: unbound symbol: 'a'",
    "execute: unbound symbol: 'a' b",
    'not found EOS in list'
  ])
    assert.is(run(`(error "${text}")`).failure, text)
  assert.is(run('(gcd "a")').failure, 'expected a number, not "a"')
  assert.is(run('(string-prefix? "a")').failure, 'expected a string, not nothing')
})

test('output is kept apart from errors, also when the code fails', () => {
  const code = '(display "a") (display "b" (current-error-port))'
  assert.equal(run(`${code} 1`, {collects: 'output'}), {output: 'a', stderr: 'b'})
  assert.equal(run(`${code} (exit)`, {collects: 'output'}), {
    output: 'a',
    stderr: 'b',
    failure: '`exit` is not available'
  })
})

test('only blocks in one session share variables', () => {
  run('(define x 1)', {session: ''})
  run('(define y 1)')
  assert.is(run('x', {session: ''}).output, '1')
  assert.is(run('x', {session: 'other'}).failure, '`x` is not defined')
  assert.is(run('y').failure, '`y` is not defined')
})

test('the everyday procedures are there', () => {
  const answers = {
    '(modulo -7 2) (modulo 7 -2) (remainder -7 2) (quotient -7 2)': '1 -1 -1 -3',
    '(gcd -12 18) (gcd) (lcm 4 -6) (lcm 0 3) (square 3) (inexact (exact 2))': '6 0 12 0 9 2',
    '(string-contains "abc" "a") (string-contains "abc" "x") (string-null? "")': '0 #f #t',
    '(string-prefix? "a" "ab") (string-prefix? "b" "ab") (string-suffix? "b" "ab")': '#t #f #t',
    "(fold cons '() '(1 2)) (reduce - 0 '(1 5)) (reduce + 7 '())": '(2 1) 4 7',
    '(lcm 3 0) (lcm 0 0) (lcm) (string-contains "abc" "c") (string-suffix? "a" "ab")': '0 0 1 2 #f',
    "(any odd? '(2 3)) (every odd? '(2 3))": '#t #f'
  }
  for (const [forms, answer] of Object.entries(answers))
    assert.is(run(`(list ${forms})`).output, `(${answer})`)
})

test('endless work and endless output meet the limits', () => {
  for (const [code, limits] of [
    ['(let loop () (loop))', {work: 0.001}],
    ['(let loop () (display "0123456789") (loop))', {output: 0.0001}]
  ])
    assert.throws(
      () => run(code, {meter: createMeter(limits)}),
      ({name}) => name === 'LimitError'
    )
})

test.run()
