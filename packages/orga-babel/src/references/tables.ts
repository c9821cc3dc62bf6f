// Indexes, and the column names, row names and rules of a table that is passed to a block.
import {work} from 'orga-elisp/runtime'
import {type Arguments, isOff} from '../arguments.js'
import {Refusal} from '../steps.js'
import {isTable, type Value} from '../value.js'

function pick(items: Value[], index: string): Value[] {
  work(items.length)
  if (index === '' || index === '*') return items
  const [, first, last = first] = /^(-?\d+)(?::(-?\d+))?$/.exec(index) ?? []
  const [from = 0, to = 0] = [first, last].map(
    (end) => Number(end) + (Number(end) < 0 ? items.length : 0)
  )
  if (!(from >= 0 && to >= 0 && from < items.length && to < items.length))
    throw new Refusal(
      'invalid-index',
      `The index \`${index}\` does not fit a list of ${items.length}`
    )
  return items.slice(from, to + 1)
}

/** `indexes` has one for each dimension. A list of one item gives that item. */
export function indexValue(value: Value, indexes: string[], dimension = 0): Value {
  const index = indexes[dimension]
  if (index === undefined || !Array.isArray(value)) return value
  const picked = pick(value, index.trim()).map((item) => indexValue(item, indexes, dimension + 1))
  return picked.length === 1 ? (picked[0] ?? null) : picked
}

/** The column names and row names that were removed from a table. */
export interface Names {
  columns?: Value[] | undefined
  rows?: Value[] | undefined
}

/** Removes a table's header, row names and rules, as `:colnames`, `:rownames` and `:hlines` say. */
export function takeNames(value: Value, given: Arguments): Names & {value: Value} {
  if (!Array.isArray(value)) return {value}
  work(5 * value.length)
  const [colnames = 'nil', rownames = 'no'] = ['colnames', 'rownames'].map(
    (key) => given.get(key)?.value
  )
  const names: Names = {}
  let rows = value
  const hasHeader = rows[1] === null && rows.lastIndexOf(null) === 1
  if (colnames === 'yes' || (colnames !== 'no' && hasHeader)) {
    const start = rows.findIndex((row) => row !== null)
    names.columns = [rows[start] ?? []].flat()
    rows = rows.slice(start + (rows[start + 1] === null ? 2 : 1))
  }
  const hasRowNames = !isOff(rownames) && isTable(rows)
  if (hasRowNames || given.get('hlines')?.value !== 'yes') rows = rows.filter((row) => row !== null)
  if (hasRowNames) {
    names.rows = rows.map((row) => (Array.isArray(row) ? (row[0] ?? '') : ''))
    rows = rows.map((row) => (Array.isArray(row) ? row.slice(1) : row))
  }
  return {...names, value: rows}
}

/** Adds the names to a result of the same size, if the block has `:colnames` or `:rownames`. */
export function restoreNames(value: Value, taken: Names, given: Arguments): Value {
  if (!isTable(value)) return value
  const namesFor = (key: string, names: Value[] | undefined) =>
    given.has(key) ? (given.get(key)?.items ?? names) : undefined
  const rowNames = namesFor('rownames', taken.rows)
  const columnNames = namesFor('colnames', taken.columns)
  let rows = value
  let next = 0
  if (rowNames?.length === rows.filter(Boolean).length)
    rows = rows.map((row) => row && [rowNames[next++] ?? '', ...row])
  const fits = columnNames && columnNames.length === rows[0]?.length && rows[1] !== null
  return fits ? [columnNames, null, ...rows] : rows
}
