import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {findTable, fromCsv, fromRows, recalculate, toCsv, toRecords, toRows} from 'orga-table'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const tableOf = (source) => findTable(parse(`#+NAME: t\n${source}`), 't')
const read = (csv, options) =>
  toRows(fromCsv(csv, options))
    .map((row) => row.join('|'))
    .join(' / ')

const DELIMITED = [
  ['a\tb, c\n1\t2, 3', 'a|b, c / 1|2, 3'],
  ['\ufeffWare;Preis\r\nTee;1,50\r\n', 'Ware|Preis / Tee|1,50'],
  ['Tee;1,50', 'Tee|1,50'],
  ['a,b\n"1;2;3",4\n"5;6;7",8', 'a|b / 1;2;3|4 / 5;6;7|8'],
  ['Title\na;b\n1;2', 'Title| / a|b / 1|2'],
  ['a\nb;c\nd\ne', 'a / b;c / d / e'],
  ['sep=:\r\na:b,c', 'a|b,c'],
  ['"SEP=;"\na,b;c', 'a,b|c'],
  ['\n,\na, "b,c"\n,\n1,2\n,\n', 'a|b,c / | / 1|2']
]

for (const [csv, expected] of DELIMITED)
  test(`the delimiter of ${JSON.stringify(csv)}`, () => assert.is(read(csv), expected))

test('a given delimiter wins', () => assert.is(read('sep=;\na;b,c', {delimiter: ','}), 'a;b|c'))

test('line ends in fields and an open quote are reported, each once', () => {
  const file = new VFile()
  assert.is(read('sep=,\n"a\n",b\nc,"d\r\ne"\n"f\ng", "h', {file}), 'a|b / c|d e / f g|h')
  assert.equal(
    file.messages.map(({ruleId, line, column}) => `${line}:${column} ${ruleId}`),
    ['4:3 line-end-in-field', '7:5 unclosed-quote']
  )
})

test('fields that look like marks or cookies stay data', () => {
  for (const csv of ['#,a\n*,b\n', 'a,b\n/,c\n<5>,\n', '$5 and $6,a|b,/usr/\n'])
    assert.is(toCsv(tableOf(stringify(fromCsv(csv)))), csv)
})

test('cookies, groups, names and marks are no data', () => {
  const table = tableOf(
    '| | <l> | <r5> |\n| / | < | > |\n| ! | n | q |\n| | N | Q |\n|-\n| # | a | 1 |'
  )
  assert.equal(toRecords(table), [{N: 'a', Q: '1'}])
})

test('cells go out as they were typed, unless plain text is asked for', () => {
  const table = tableOf('| /usr/bin/ | [[a][b]] | c\\vert d |')
  assert.is(toCsv(table), '/usr/bin/,[[a][b]],c| d\n')
  assert.is(toCsv(table, {asTyped: false}), 'usr/bin,b,c| d\n')
})

test('negative amounts stay numbers, and formulas text', () => {
  const lineOf = (fields) =>
    toCsv(fromRows([fields]), {delimiter: '\t'})
      .trim()
      .split('\t')
  const amounts = [
    '-1.234,50',
    '-1 200',
    '-$5',
    '-3 €',
    '-2.5%',
    '-1:30',
    '-1e-3',
    '-4 EUR',
    '-',
    '+1'
  ]
  assert.equal(lineOf(amounts), amounts)
  const formulas = ['-1+A1', '-A1', '-2*3', '=1', '@a', '+SUM(1)']
  assert.equal(
    lineOf(formulas),
    formulas.map((field) => `'${field}`)
  )
})

test('a first cell that looks like a mark does not keep a formula from the other rows', () => {
  const table = {...fromCsv('#,n\n1,2\n!,3\nb,4'), formulas: ['$3=2*$2']}
  recalculate({type: 'root', children: [{type: 'section', children: [table]}]})
  assert.is(toCsv(table), '#,n,\n1,2,4\n!,3,6\nb,4,8\n')
})

test.run()
