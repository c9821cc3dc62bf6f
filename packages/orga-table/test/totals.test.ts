// Rows share the work of a long range. That must be quick, and never change a result.
import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from './support.js'

const tableOf = (fields, formula) =>
  `|a|b|\n|-\n${fields.map((field) => `|${field}|1|\n`).join('')}#+TBLFM: $2=${formula}\n`

const cents = fc.integer({min: -9999, max: 9999}).map((count) => (count / 100).toFixed(2))
const long = fc
  .tuple(fc.nat(99_999_999), fc.nat(12))
  .map(([digits, places]) => `${digits}e-${places}`)
const ties = fc.constantFrom('', '1', '1.', '2.0', '2', '999999999999', '9999999999999999')
const odd = fc.constantFrom('x', '1:3', '1,5', '[1,2]', 'é', '1 +/- 2', '<2024-01-05 Fri>', 'inf')
const columns = fc.oneof(
  ...[cents, long, ties, fc.oneof({weight: 20, arbitrary: cents}, odd)].map((field) =>
    fc.array(field, {minLength: 25, maxLength: 40})
  )
)
const ranges = fc.constantFrom(
  '@I$1..@0$1',
  '@<$1..@-1$1',
  '@0$1..@>$1',
  '@I$1..@>$1',
  '@I..@0',
  '@0$1..@>$2'
)

function holdsFor(formulas) {
  const isSame = (fields, range, pair) => {
    // One field has no deviation, so each row would quote all those above it, up to the limits.
    fc.pre(range !== '@I..@0' || !pair[0].startsWith('vsdev'))
    const [shared, plain] = pair.map(
      (formula) => run(tableOf(fields, formula.replace('§', range))).cells
    )
    // In the first and the last row, a range may be a single field.
    assert.equal(shared.split(' / ').slice(2, -1), plain.split(' / ').slice(2, -1))
  }
  fc.assert(fc.property(columns, ranges, formulas, isSame), {seed: 1, numRuns: 150})
}

test('a shared Calc total is that of a copy of the range', () => {
  const names = fc.constantFrom(
    'vsum',
    'vmean',
    'vmin',
    'vmax',
    'vcount',
    'vprod',
    'vmedian',
    'vsdev',
    'vpvar'
  )
  const modes = fc.constantFrom(';n12', ';n12N', ';n12E', ';p5')
  holdsFor(
    fc
      .tuple(names, modes)
      .map(([name, mode]) => [`${name}(§)${mode}`, `${name}(subvec(§,1))${mode}`])
  )
})

test('a shared Lisp total is that of a copy of the range', () => {
  const names = fc.constantFrom("apply '+", "apply #'max", "apply 'min", 'length')
  holdsFor(names.map((name) => [`'(${name} '(§));N`, `'(${name} (identity '(§)));N`]))
})

const ROWS = 4000
const FIELDS = Array.from({length: ROWS}, (_, index) => `${index + 1}.5`)

/** Each with its last cell. */
const LINEAR = {
  'vsum(@I$1..@0$1)': '8004000.',
  'vsum(@2$1..@0$1);p5': '8.0043e6',
  'vmean(@I$1..@0$1)': '2001.',
  'vmax(@I$1..@0$1)': '4000.5',
  'vcount(@<$1..@-1$1)': '4000',
  'vsum(@<$1..@-1$1)': 'a + 7999999.5',
  'vcount(@I..@0)': '4000',
  'vsum(@0$1..@>$1)': '4000.5',
  'vmin(@0$1..@>$1)+1': '4001.5',
  'vmedian(@I$1..@0$1)': '2001.',
  'vmedian(@I..@0)': '1',
  'vsdev(@I$1..@0$1)': '1154.8449',
  'vpvar(@0$1..@>$1)+1': '1.',
  '$1-vmedian(@I$1..@>$1)': '1999.5',
  'vcorr(@I$1..@>$1,@I$1..@>$1)': '1.',
  "'(apply '+ '(@I$1..@0$1));N": '8004000.0',
  "'(org-lookup-first $1 '(@I$1..@>$1) nil)": '4000.5'
}

for (const [formula, expected] of Object.entries(LINEAR)) {
  test(`${formula} takes linear work`, () => {
    // About 900 steps for each row, which a table of any length gets by default.
    const {cells, rules} = run(tableOf(FIELDS, formula), {limits: {work: 0.11}})
    assert.equal([rules, cells.split('|').at(-1)], [[], expected])
  })
}

test('a running total over 50,000 rows is within the default limits', () => {
  const {text, rules} = run(tableOf(new Array(50_000).fill('1.25'), 'vsum(@I$1..@0$1);%.2f'))
  assert.equal([rules, text.split('\n').at(-3)], [[], '| 1.25 | 62500.00 |'])
})

test.run()
