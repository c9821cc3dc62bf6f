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
