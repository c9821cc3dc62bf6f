import {calculate, createCalc, isConstant, isReal, joinMoments, momentsOf} from 'orga-calc'
import {UnsupportedError} from 'orga-elisp/runtime'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const isLimit = ({ruleId}) => ruleId === 'limit'
const limits = {work: 0.01}

test('the options set the modes', () => {
  assert.is(calculate('2/3'), '0.666666666667')
  assert.is(calculate('2/3', {precision: 20}), '0.66666666666666666667')
  assert.is(calculate('2/3', {notation: 'fix', digits: 2}), '0.67')
  assert.is(calculate('sqrt(2)', {symbolic: true}), 'sqrt(2)')
  assert.is(calculate('cos(1)', {radians: true, digits: 3}), '0.540')
  assert.is(calculate('now()', {now: new Date(2026, 5, 1, 9, 15, 30)}), '<2026-06-01 Mon 09:15>')
})

test('bad text and missing functions are told apart', () => {
  assert.throws(
    () => calculate('1 +'),
    (error) => error instanceof SyntaxError
  )
  assert.throws(
    () => calculate('integ(x, x)'),
    (error) => error instanceof UnsupportedError
  )
})

test('the precision may be 500 digits and no more', () => {
  assert.is(calculate('1/3', {precision: 500}), `0.${'3'.repeat(500)}`)
  assert.is(calculate('sqrt(2)^0.5', {precision: 500}).slice(0, 6), '1.1892')
  assert.throws(() => calculate('1', {precision: 501}), /the precision is more than 500 digits/)
})

test('a calculation within another changes neither its modes nor its limits', () => {
  function inner() {
    assert.throws(() => calculate('9^9^9', {precision: 30}), isLimit)
    return calculate('1/3', {precision: 3, limits: false}).length
  }
  const options = {precision: 5, limits, functions: {inner}}
  assert.is(calculate('inner() + 1/3', options), '5.3333')
  const functions = {inner: () => Number(calculate('1', {limits: false}))}
  assert.throws(() => calculate('sum(inner() + k, k, 1, 1e9)', {limits, functions}), isLimit)
})

test("a result is reused for the same vector, but not under other modes or of the caller's function", () => {
  const vector = {kind: 'vector', items: [1n, 1n, 2n]}
  const [mean, counted] = createCalc().parse(['vmean(', '), map(next, ', ')'])
  const resultOf = (calc, formula) => calc.print(calc.evaluate(formula, [vector, vector]))
  assert.is(resultOf(createCalc({fractions: true}), mean), '4:3')
  assert.is(resultOf(createCalc({precision: 3}), mean), '1.33')
  let count = 0
  const calc = createCalc({functions: {next: () => ++count}})
  assert.equal([resultOf(calc, counted), resultOf(calc, counted)], ['[1, 2, 3]', '[4, 5, 6]'])
})

const {parse, evaluate, print} = createCalc()
const valuesOf = (text) => parse(text).map((formula) => evaluate(formula))

test('a slot is filled wherever it stands, also where nothing is evaluated', () => {
  const resultOf = (text) => print(evaluate(parse(text.split('$'))[0], [2n, 7n]))
  assert.is(resultOf('$ - $'), '-5')
  assert.is(resultOf('if(x, $ + 1, [$])'), 'x ? 2 + 1 : [7]')
  assert.is(resultOf('map(<in(#, [$ .. $])>, [1, 5])'), '[0, 1]')
  assert.is(print(parse(['1 + ', ''])[0]), '1 + ?')
  const eleven = parse(['[', ...Array(10).fill(','), ']_11'])[0]
  assert.is(evaluate(eleven, valuesOf('0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10')), 10n)
})

test('a number with other text around it is parsed as a formula', () =>
  assert.is(
    calculate('12') + calculate('-1.5') + calculate('1+2') + calculate('2 x'),
    '12-1.532 x'
  ))

test('a formula may nest 200 levels deep, and be much longer', () => {
  assert.is(calculate(`${'('.repeat(199)}1`), '1')
  assert.is(calculate(`vlen([${'(1),'.repeat(3000)}1])`), '3001')
  assert.is(calculate(`1${'+1'.repeat(1000)}`), '1001')
})

test('`isReal` and `isConstant` tell numbers from forms and formulas', () => {
  const values = valuesOf('1, 1:2, 0.5, (1, 2), 1 +/- 2, [1, [2]], [1, [x]], 1 +/- x, x, f(1)')
  assert.is(values.map((value) => Number(isReal(value))).join(''), '1110000000')
  assert.is(values.map((value) => Number(isConstant(value))).join(''), '1111110000')
})

test('moments are exact sums, in units of the finest item', () => {
  const moments = {count: 3, sum: 275n, squares: 50_625n, places: 2, hasFloat: true}
  assert.equal(momentsOf(valuesOf('2, 1., -0.25')), moments)
  const [coarse, fine] = [momentsOf(valuesOf('2')), momentsOf(valuesOf('1., -0.25'))]
  assert.equal([joinMoments(coarse, fine), joinMoments(fine, coarse)], [moments, moments])
  assert.equal(coarse, {count: 1, sum: 2n, squares: 4n, places: 0, hasFloat: false})
  assert.equal(
    [joinMoments(coarse, undefined), joinMoments(undefined, coarse)],
    [undefined, undefined]
  )
})

test('only integers and floats of a moderate size have moments', () => {
  const have = (text) => valuesOf(text).map((value) => momentsOf([value]) !== undefined)
  assert.equal(have('10^30 - 1, 1 - 10^30, 1e30, 1e-30'), Array(4).fill(true))
  assert.equal(have('10^30, -10^30, 1e31, 1e-31, 1:2, x'), Array(6).fill(false))
})

test('what a vector knows is used only for a built-in function of that vector alone', () => {
  const known = {
    kind: 'vector',
    items: [1n, 3n],
    summarize: (name) => (name === 'vsum' ? 100n : undefined),
    moments: () => momentsOf([0n, 4n])
  }
  const resultOf = (start, end, calc = createCalc()) =>
    print(calc.evaluate(calc.parse([start, end])[0], [known]))
  assert.equal([resultOf('vsum(', ')'), resultOf('vmax(', ')')], ['100', '3'])
  assert.equal([resultOf('vsum(', ', 1)'), resultOf('vvar(', ', 5)')], ['5', '4'])
  assert.is(resultOf('vvar(', ')'), '8')
  assert.is(resultOf('vsum(', ')', createCalc({functions: {vsum: () => 7}})), '7')
})

test('a call on a vector is computed again only if an operand has changed', () => {
  const [formula] = parse(['append(', ', ', ')'])
  const [one, two] = valuesOf('[1], [2]')
  const first = evaluate(formula, [one, one])
  assert.is(evaluate(formula, [one, one]), first)
  assert.is(print(evaluate(formula, [one, two])), '[1, 2]')
})

function stepsOf(text, options = {}, slots = []) {
  let steps = 0
  const meter = {written: 0, work: (more) => (steps += more), output() {}, input() {}}
  createCalc({...options, limits: meter}).evaluate(parse(text)[0], slots)
  return steps
}

test('a function is charged for each item of a vector, unless it reads only one', () => {
  const long = {kind: 'vector', items: Array(1000).fill(1n), moments: () => momentsOf([1n, 2n])}
  const isCheap = (name, more = '') => stepsOf([`${name}(`, `${more})`], {}, [long]) < 1000
  for (const name of ['vlen', 'head', 'rtail', 'vvar', 'vpvar', 'vsdev', 'vpsdev'])
    assert.ok(isCheap(name), name)
  assert.equal([isCheap('subscr', ', 1'), isCheap('mrow', ', 1')], [true, true])
  assert.is(Math.round(stepsOf(['rev(', ')'], {}, [long]) / 1000), 2)
})

/** A formula, its precision, and about how many steps of 30 nanoseconds it is charged. */
const COSTS = [
  ['sin(1)', 12, 750],
  ['sin(1)', 60, 11000],
  ['arcsin(0.5)', 40, 24000],
  ['ln(2)', 40, 8100],
  ['sqrt(2)', 12, 210],
  ['sqrt(2)', 100, 3700],
  ['1.5*1.5', 200, 430],
  ['1.5^1000', 12, 250],
  ['1.5^1000', 100, 2300],
  ['floor(1e3000)', 12, 6300],
  ['isqrt(10^600)', 12, 5100],
  ['gcd(3^500,2^700)', 12, 29000],
  ['gcd(3^100,2^150)', 12, 210],
  ['prime(1000003)', 12, 1000],
  ['prfac(2^70*10007*10009)', 12, 10000],
  ['stir2(40,3)', 12, 8600],
  ['irr(-100,cvec(1,500))', 12, 69000],
  ['vvar(index(200)*1.000000001)', 12, 14000],
  ['vint(index(50),index(50))', 12, 29000]
]

test('the work that is counted grows with the precision and the size of the operands', () => {
  for (const [formula, precision, expected] of COSTS) {
    const steps = stepsOf(formula, {precision})
    assert.ok(steps > expected / 1.5 && steps < expected * 1.5, `${formula} takes ${steps} steps`)
  }
})

const ENDLESS = [
  '9^9^9^9',
  '100000!',
  'index(1e9)',
  'nextprime(10^40)',
  'fixp(<#+1>, 1)',
  'cvec(1, 999, 999, 999)'
]

for (const formula of ENDLESS)
  test(`${formula} meets a limit`, () => assert.throws(() => calculate(formula, {limits}), isLimit))

test.run()
