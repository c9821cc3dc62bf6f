import {calculate, createCalc} from 'orga-calc'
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
