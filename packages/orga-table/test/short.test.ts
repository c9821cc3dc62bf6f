import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from './support.js'

const decimal = fc
  .tuple(fc.integer({min: -99_999_999, max: 99_999_999}), fc.nat(8), fc.nat(9))
  .map(([digits, cut, places]) => (Math.trunc(digits / 10 ** cut) / 10 ** places).toFixed(places))
const field = fc.oneof(
  {weight: 5, arbitrary: decimal},
  fc.constantFrom('', '0', '-0.0', '2.', '007', '0.01', '0.0099', '99999999', '1e2', 'x', '1:30')
)
const {formula} = fc.letrec((tie) => ({
  formula: fc.oneof(
    {maxDepth: 3},
    fc.constantFrom('$1', '$2', '$1', '$2', '3', '0.5', '100.', '1e-9', '1e20'),
    fc
      .tuple(tie('formula'), fc.constantFrom('+', '-', '*'), tie('formula'))
      .map((parts) => `(${parts.join('')})`),
    tie('formula').map((inner) => `(-${inner})`)
  )
}))
const modes = fc.constantFrom(
  '',
  '',
  ';%.2f',
  ';n12',
  ';p20n20',
  ';p4',
  ';n3',
  ';n0',
  ';f2',
  ';N',
  ';E',
  ';T'
)

test('short decimals give what Calc gives', () => {
  const rows = fc.array(fc.tuple(field, field), {minLength: 10, maxLength: 10})
  const isSame = (pairs, text, mode) => {
    const table = pairs.map((pair) => `|${pair.join('|')}|\n`).join('')
    // Only Calc knows `if`.
    const [short, plain] = [text, `if(1,${text},0)`].map((each) =>
      run(`${table}#+TBLFM: $3=${each}${mode}`)
    )
    assert.equal([short.cells, short.rules], [plain.cells, plain.rules])
  }
  fc.assert(fc.property(rows, formula, modes, isSame), {
    seed: 1,
    numRuns: 200 * Number(process.env.FUZZ ?? 1)
  })
})

test('a function of the caller replaces an operator', () =>
  assert.is(run('| 2 |\n#+TBLFM: $1=$1*3', {calcFunctions: {mul: () => 7}}).cells, '7'))

test.run()
