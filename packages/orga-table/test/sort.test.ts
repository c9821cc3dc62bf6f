import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {findTable, fromRows, sortRows, toRows, transposeTable} from 'orga-table'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

function changed(source, change) {
  const tree = parse(`#+NAME: t\n${source}\n`)
  change(findTable(tree, 't'))
  return stringify(tree).replace('#+NAME: t\n', '').trimEnd()
}

const ORDERS = [
  [['a2', 'a10', 'B', 'ö', 'z', ''], {}],
  [['z', 'ö'], {locale: 'sv'}],
  [['−3', '-$2', '.5', '9 kg', '1e2', '1,200', 'none'], {}],
  [['1,5', '2', '1.200', '1.200,5'], {}],
  [['-1:30', '0:45', '10:00', '1d 2h'], {}],
  [['[2024-01-02 Tue 9:00]', '<2024-01-02 Tue 10:00>', '2024-02-01'], {}],
  [['($4.00)', '3-', '-2', '1'], {}],
  [['20.12.1999', '15.02.26', '1.3.2026', '01.03.2026 00:01'], {}],
  [['1.2.10', '1.3.9', '2.1.9'], {}],
  [['12/15/30', '2/1/26', '1/2/2027 12:30 AM', '1/2/2027 9:00:01', '1/2/2027 1:00 PM'], {}],
  [['15/12/2025', '2/1/2026', '1/2/2026'], {}],
  [['2/1/2026', '1/2/2026'], {locale: 'en-GB'}],
  [['1/2/2026', '2/1/2026'], {locale: 'en-US'}],
  [['2/2/2025', '1/1/2026'], {}],
  [['2025/12/9', '15-Dec-25', '2 February 2026', 'Mar 1, 2026', '1 Foo 2020'], {}],
  [['10', '9', '', ''], {reverse: true}],
  [['1.5', '1.25'], {by: 'text'}],
  [['2h', '3', 'a', 'a', 'a'], {by: 'number'}],
  [['3', '2h'], {by: 'time'}],
  [['z', 'aa'], {by: (a, b) => a.length - b.length}]
]

for (const [cells, options] of ORDERS) {
  test(`${cells} are in order`, () => {
    const table = fromRows(
      cells.toReversed().map((cell) => [cell]),
      {header: false}
    )
    sortRows(table, 1, options)
    assert.equal(toRows(table).flat(), cells)
  })
}

test('the header, cookies and rules stay, and equal rows keep their order', () =>
  assert.is(
    changed('|z|h|\n|y|h|\n|-\n|b|1|\n|<l>||\n|a|3|\n|*a*|2|\n|-\n|0|s|\n#+TBLFM: $2=1', (table) =>
      sortRows(table, 1)
    ).replace(/[ -]/g, ''),
    '|z|h|\n|y|h|\n|+|\n|a|3|\n|<l>||\n|*a*|2|\n|b|1|\n|+|\n|0|s|\n#+TBLFM:$2=1'
  ))

test('the option header says whether the first row stays', () => {
  assert.is(
    changed('|c|\n|b|\n|a|', (table) => sortRows(table, 1, {header: true})),
    '| c |\n| a |\n| b |'
  )
  assert.is(
    changed('|c|\n|b|\n|-\n|a|', (table) => sortRows(table, 1, {header: false})),
    '| b |\n| c |\n|---|\n| a |'
  )
})

test('dates that can be read in two ways are refused, and so is a kind that no cell has', () => {
  const table = fromRows([['1/1/2026'], ['1/2/2026']], {header: false})
  assert.throws(() => sortRows(table, 1), /day from the month in `1\/2\/2026`; give a locale/)
  assert.throws(() => sortRows(table, 1, {by: 'number'}), /is a number; the first is `1\/1\/2026`/)
})

for (const [targets, order] of [
  ['@>$1=1', '2341'],
  ['@4$1..@4$2=1::@>>=1', '3421'],
  ['@3$1..@>$1=1', '1234'],
  ['@2$1=1', '1234'],
  ['@2=1::@3=1::@4=1', '1234']
])
  test(`only totals at the end stay in their place: ${targets}`, () => {
    const table = {...fromRows([[4], [3], [2], [1]], {header: false}), formulas: [targets]}
    sortRows(table, 1)
    assert.is(toRows(table).join(''), order)
  })

test('a wrong column or kind is refused', () => {
  assert.throws(() => sortRows(fromRows([[1]]), 2), /column from 1 to 1/)
  assert.throws(() => sortRows(fromRows([[1]]), 1, {by: 'size'}), /not `size`/)
})

test('transposing keeps the markup, the indentation and a header, and drops what steers', () => {
  assert.is(
    changed('  | | <r> |\n  | | a | *b* |\n  |-\n  | # | 1 |', transposeTable),
    '  | a   | 1 |\n  |-----+---|\n  | *b* |   |'
  )
  assert.is(changed('| a | b |', transposeTable), '| a |\n| b |')
})

test('a table with formulas is not transposed', () =>
  assert.throws(() => changed('| 1 |\n#+TBLFM: $1=2', transposeTable), /with formulas/))

test.run()
