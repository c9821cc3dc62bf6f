// The results in functions.txt are those of Emacs 28.2, showing 8 digits as Org's tables do.
import {calculate} from 'orga-calc'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {testAnswers} from '../../../test/support/answers.js'

testAnswers(new URL('functions.txt', import.meta.url), (formula) => calculate(formula, {digits: 8}))

const MODES = [
  ['1234.5678', {notation: 'fix', digits: 0}, '1235.'],
  ['0.004', {notation: 'fix', digits: 2}, '4e-3'],
  ['0.004', {notation: 'fix', digits: -2}, '0.00'],
  ['0.005', {notation: 'fix', digits: -2}, '0.01'],
  ['-1.5', {notation: 'fix', digits: 3}, '-1.500'],
  ['1234.5678', {notation: 'sci', digits: 3}, '1.23e3'],
  ['1.5', {notation: 'sci', digits: 3}, '1.5e0'],
  ['[12345.,0.012,100000.]', {notation: 'eng', digits: 3}, '[12.3e3, 12e-3, 100e3]'],
  ['2/3', {digits: -8}, '0.6667'],
  ['[sin(0),sin(1),arcsin(0),arcsin(1)]', {radians: true, digits: 4}, '[0, 0.8415, 0, 1.571]'],
  ['[arg(-1),arctan2(1,1)]', {radians: true, digits: 4}, '[3.142, 0.7854]'],
  ['deriv(sin(x),x)', {radians: true}, 'cos(x)'],
  ['[sin(30),ln(2),evalv(pi),sqrt(4)]', {symbolic: true}, '[sin(30), ln(2), pi, 2]'],
  ['date(3,4)', {now: new Date(2026, 5, 1)}, '<2026-03-04 Wed>']
]

for (const [formula, options, expected] of MODES) {
  test(`${formula} obeys the modes ${Object.keys(options)}`, () =>
    assert.is(calculate(formula, options), expected))
}

test("a caller's function gets and returns plain values", () => {
  const given = []
  function echo(...values) {
    given.push(...values)
    return [1.5, 2, true, false, 'ab']
  }
  assert.is(calculate('echo(1:2, [3, x+1])', {functions: {echo}}), '[1.5, 2, 1, 0, ab]')
  assert.equal(given, [0.5, [3, 'x + 1']])
})

const REFUSED = [
  ['1 +', 'the formula ends too soon'],
  ['1 )', '`)` is out of place'],
  ['(1]', '`]` is out of place'],
  ['1 ? 2 , 3', '`,` is out of place'],
  ['1:0', 'a fraction has 0 below the line'],
  ['2#12', '`2` is no digit in base 2'],
  ['1.2.', '`1.2.` is no number'],
  ['1 + {a}', 'Calc cannot read `{a}`'],
  ['<2024-13-01>', 'there is no such date'],
  ['<2024-00-01>', 'there is no such date'],
  ['<2024-01-32>', 'there is no such date'],
  ['<2024-01-00>', 'there is no such date'],
  ['<Jan 5, 2024>', 'dates that do not start with their year'],
  ['<5/1/24>', 'dates that do not start with their year'],
  ['1 < 2 > 3', 'comparisons of different kinds cannot be chained'],
  ['1 == 2 != 3', 'comparisons of different kinds cannot be chained'],
  ['map(<x>, [1])', '`<…>` holds neither a date nor a function'],
  ['integ(x, x)', 'the Calc function `integ`'],
  ['deriv(f(x), x)', 'the derivative of `f`'],
  ['sum(k, k, 1, n)', '`sum` without numbers for its limits'],
  ['pack(3, [1])', '`pack` in mode 3'],
  ['(1;30) + x', 'polar forms among vectors and variables'],
  ['ln((1;30))', '`ln` of a polar form'],
  ['exp(1e8)', 'a number is too large'],
  ['1e3000000^2', 'a number is too large or too small'],
  ['date(10^9)', 'a date is too far away']
]

for (const [formula, message] of REFUSED) {
  test(`${formula} is refused with its reason`, () =>
    assert.throws(
      () => calculate(formula),
      (error) => error.message === message
    ))
}

test.run()
