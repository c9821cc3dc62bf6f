// The results in functions.txt are those of Emacs 28.2, showing 8 digits as Org's tables do.
// differences.txt has formulas for which Emacs has another result, or none.
import {calculate} from 'orga-calc'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {testAnswers} from '../../../test/support/answers.js'

for (const name of ['functions.txt', 'differences.txt'])
  testAnswers(new URL(name, import.meta.url), (formula) => calculate(formula, {digits: 8}))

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
  ['[0.5,12.,0.,1e15]', {notation: 'fix', digits: 2}, '[0.50, 12.00, 0.00, 1000000000000000.00]'],
  ['[0.01,0.0099,0.995,9.994]', {notation: 'fix', digits: 2}, '[0.01, 9.9e-3, 1.00, 9.99]'],
  ['[0.0009,0.009,1.5]', {notation: 'fix', digits: -2}, '[0.00, 0.01, 1.50]'],
  ['[0.4,0.5,1.5]', {notation: 'fix', digits: 0}, '[4e-1, 5e-1, 2.]'],
  ['[100.,0.05,-999.9,7]', {notation: 'sci', digits: 3}, '[1e2, 5e-2, -1.000e3, 7]'],
  ['[1.5,0.5,0.0015,1500.,1.5e-7]', {notation: 'eng'}, '[1.5e0, 500e-3, 1.5e-3, 1.5e3, 150e-9]'],
  ['[1e11,1e12,0.01,0.009,0.]', {}, '[100000000000., 1e12, 0.01, 9e-3, 0.]'],
  ['[12345.,123456.,0.1+0.000004]', {precision: 5}, '[12345., 1.2346e5, 0.1]'],
  ['[1.25,1.255,125.]', {digits: 3}, '[1.25, 1.26, 125.]'],
  ['2/3', {precision: 4, digits: -4}, '0.6667'],
  ['2/3', {precision: 1, notation: 'fix', digits: 4}, '0.6670'],
  ['[2/4,4/2,2^-2,2./4,scf(5,-1)]', {fractions: true}, '[1:2, 2, 1:4, 0.5, 1:2]'],
  ['[vvar([1,2]),vpvar([1,2,6]),vvar([1.,2])]', {fractions: true}, '[1:2, 14:3, 0.5]'],
  ['[cos(0),cos(0.),sin(90),tan(1)]', {radians: true, digits: 4}, '[1, 1., 0.8940, 1.557]'],
  ['[arccos(1),arccos(0),arctan(-1)]', {radians: true, digits: 4}, '[0, 1.571, -0.7854]'],
  ['[arg(2),sin((0,1)),deg(1)]', {radians: true, digits: 4}, '[0, (0., 1.175), 57.30]'],
  ['[(2;3)*(1;1),-(1;1)]', {radians: true, digits: 4}, '[(2; -2.283), (1; -2.142)]'],
  ['deriv(arctan(x),x)', {radians: true}, '1 / (1 + x^2)'],
  ['[sin(90),sqrt(4:9),log(8,2),exp(0)]', {symbolic: true}, '[1, 2:3, 3, 1]'],
  ['[exp(1),erf(1),evalv(e+i)]', {symbolic: true}, '[exp(1), erf(1), e + (0, 1)]'],
  ['1 m + 20 cm', {units: true}, '1.2 m'],
  ['1 m + 20 cm', {}, 'm + 20 cm'],
  ['now()', {now: {year: 2026, month: 6, day: 1, hour: 9, minute: 5}}, '<2026-06-01 Mon 09:05>'],
  ['second(now())', {now: new Date(2026, 5, 1, 9, 15, 30)}, '0'],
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

test("a caller's function replaces a built-in one, and takes any number of further operands", () => {
  const functions = {sqrt: (first, ...rest) => first + rest.length, integ: () => 7}
  assert.is(calculate('sqrt(4), sqrt(4, 0, 0), sqrt(), integ(x)', {functions}), '4, 6, sqrt(), 7')
})

test('a string is printed only if all its codes are characters', () =>
  assert.is(
    calculate('string([0, 1114111]), string([1114112]), string([65], 1)'),
    '\0\u{10ffff}, string([1114112]), string([65], 1)'
  ))

test('tabs and line ends separate tokens', () => assert.is(calculate('[1\t2\n3]'), '[1, 2, 3]'))

const REFUSED = [
  ['', 'the formula ends too soon'],
  ['* 2', '`*` is out of place'],
  ['f(1]', '`]` is out of place'],
  ['[1)', '`)` is out of place'],
  ['[1, 2 .. 3]', '`..` is out of place'],
  ['(1, 2, 3)', '`,` is out of place'],
  ['1 ? 2', 'the formula ends too soon'],
  ['map(<# ], [1])', '`]` is out of place'],
  ['1:2:0', 'a fraction has 0 below the line'],
  ['37#1', '`1` is no digit in base 37'],
  ['16#fg', '`g` is no digit in base 16'],
  ['#a', 'Calc cannot read `#a`'],
  ['"a', 'Calc cannot read `"a`'],
  [`1 + {${'a'.repeat(30)}`, `Calc cannot read \`{${'a'.repeat(19)}\``],
  ['<2023-02-29>', 'there is no such date'],
  ['<2024-04-31>', 'there is no such date'],
  ...[
    '<15/12/2024>',
    '<5.1.24 10:00>',
    '<(5-1-24)>',
    '<Mon May 6, 2024>',
    '<6 MAY 2024>',
    '<Monday, September 16, 2024 10:00:00>',
    '<Dec.  6>'
  ].map((date) => [date, 'dates that do not start with their year']),
  ['1 < 2 == 1', 'comparisons of different kinds cannot be chained'],
  ['1 >= 2 <= 1', 'comparisons of different kinds cannot be chained'],
  ['deriv(constructor(x), x)', 'the derivative of `constructor`'],
  ['prod(k, k, n, 5)', '`prod` without numbers for its limits'],
  ['table(k, 1, 1, 5)', '`table` without numbers for its limits'],
  ['sum(k, k)', '`sum` without numbers for its limits'],
  ['unixtime(<2024-01-01>, 5)', 'time zones other than UTC'],
  ['julian(<2024-01-01>, EST)', 'time zones other than UTC'],
  ['[(1;30)] * (1;30)', 'polar forms among vectors and variables'],
  ['(x;30) * 2', 'polar forms among vectors and variables'],
  ['2^(1;30)', '`pow` of a polar form'],
  ['rev((1;30))', '`rev` of a polar form'],
  ['idiv((1;30), 2)', '`idiv` of a polar form'],
  ['exp(1e7)', 'a number is too large'],
  ['1e4000001', 'a number is too large or too small'],
  ['1e-4000001', 'a number is too large or too small'],
  ['date(90000001)', 'a date is too far away'],
  ['date(-90000001)', 'a date is too far away'],
  ...[
    '1'.repeat(10_001),
    `${'1'.repeat(5000)}:${'1'.repeat(5001)}`,
    `1:${'1'.repeat(5000)}:${'1'.repeat(5000)}`,
    `2#${'1'.repeat(10_001)}`,
    'floor(1e10001)',
    '1.^(10^10)'
  ].map((formula) => [formula, 'a number has more than 10000 digits']),
  [`${'('.repeat(200)}1`, 'it nests more than 200 deep'],
  [`1${'+1'.repeat(2002)}`, 'it nests more than 200 deep'],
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
  test(`${formula.slice(0, 40)} is refused with its reason`, () =>
    assert.throws(
      () => calculate(formula),
      (error) => error.message === message
    ))
}

test.run()
