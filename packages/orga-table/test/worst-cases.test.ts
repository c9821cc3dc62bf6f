import {parse} from 'orga-parse'
import {recalculate, toRows} from 'orga-table'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const tableOf = (tree) => tree.children[0].children[0]

function compute(formula) {
  const tree = parse(`#+name: t\n| 1 | 7 |\n#+TBLFM: $1=${formula}\n`)
  recalculate(tree, {file: new VFile()})
  return toRows(tableOf(tree))[0][0]
}

test('`remote` with many blanks, or never closed', () => {
  assert.is(compute(`remote(${' '.repeat(50_000)}t , @1$2)`), '7')
  assert.is(compute(`remote(${' '.repeat(50_000)}t`), 'remote(t)')
  assert.is(compute('remote(t,'.repeat(20_000)), '1')
})

test('brackets are looked through once for commas', () => {
  assert.is(compute('[[1 2], [3, 4 5]]'), '[[1, 2], [3, 20]]')
  assert.is(compute('['.repeat(50_000)), '1')
})

test('many functions in angle brackets', () => {
  assert.is(compute(`vlen([${'call(<#1 + 1>, 1), '.repeat(2000)}1])`), '2001')
})

test('a count in a regexp that is never closed is an error, as in Emacs', () => {
  const digits = '1'.repeat(5000)
  assert.is(compute(String.raw`'(string-match "a\\{${digits}" "bba{${digits}")`), '#ERROR')
})

test('a result with a long run of blanks', () => {
  assert.is(compute(`'(concat "a" (make-string 200000 32) "b")`).length, 200_002)
})

test('a regexp that backtracks without end leaves the cell alone', () => {
  assert.is(compute(String.raw`'(string-match "\\(a*\\)*\\1b" "${'a'.repeat(100)}")`), '1')
})

test.run()
