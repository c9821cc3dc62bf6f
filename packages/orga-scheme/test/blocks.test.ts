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
