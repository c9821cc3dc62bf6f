// Tables as rows and records.

import {
  build,
  nameOf,
  type OrgNode,
  type OrgObject,
  steeringOf,
  type Table,
  type TableCell,
  toText,
  walkElements
} from 'orga-ast'
import {createMeter, type LimitOptions, sizeOf} from 'orga-meter'
import {parseObjects} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {alignTable, sourceOf, widthOf} from './cells.js'

/** What a cell is made from: a plain value, or objects for a cell with markup. */
export type Field = string | number | boolean | null | undefined | OrgObject[]

export interface RowOptions extends LimitOptions {
  /** Keep the markup, so that `/usr/bin/` keeps its slashes. Default: `false`, but `true` for `toCsv`. */
  asTyped?: boolean | undefined
}

const ESCAPE = '\u200b'

/** Returns the first table with that `#+NAME`, or `undefined` if there is none. */
export function findTable(tree: OrgNode, name: string): Table | undefined {
  let found: Table | undefined
  walkElements(tree, (node) => {
    if (node.type === 'table' && nameOf(node) === name) found ??= node
  })
  return found
}

/** Returns a cell's text without markup. A timestamp stays as it was typed. */
export function plainTextOf(cell: TableCell | undefined): string {
  const [only, more] = cell?.children ?? []
  if (only?.type === 'timestamp' && !more) return stringify(only)
  return toText(cell ?? []).replaceAll(ESCAPE, '')
}

/** Returns a cell's text with its markup, but without the escapes that only an Org table needs. */
const typedTextOf = (cell: TableCell | undefined): string =>
  (cell ? sourceOf(cell) : '')
    .replace(/\\vert(?:\{\}|(?![a-zA-Z]))/g, '|')
    .replaceAll('\\dollar{}', '$')
    .replaceAll(ESCAPE, '')

/**
 * Returns an array of strings for each row. Rules, cookies and marks are left out, and short rows
 * are filled with empty strings.
 *
 * @throws {LimitError} If the work exceeds the limits.
 */
export function toRows(table: Table, {asTyped, limits}: RowOptions = {}): string[][] {
  const steering = steeringOf(table)
  const first = steering.hasMarkColumn ? 1 : 0
  const length = widthOf(table) - first
  const textOf = asTyped ? typedTextOf : plainTextOf
  createMeter(limits, () => sizeOf(table)).work(10 * length * table.children.length)
  return table.children
    .filter((row) => !row.rule && !steering.rows.has(row))
    .map(({children}) => Array.from({length}, (_, index) => textOf(children[first + index])))
}

/**
 * Returns an object for each row but the first, whose cells are the keys.
 *
 * @throws {LimitError} If the work exceeds the limits.
 */
export function toRecords(table: Table, options?: RowOptions): Array<Record<string, string>> {
  const [keys = [], ...rows] = toRows(table, options)
  return rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index] ?? ''])))
}

/** A string is plain text, unless it is a timestamp, which formulas and the agenda have to see. */
export function toCell(field: Field): string | OrgObject | OrgObject[] {
  if (Array.isArray(field)) return field
  const text = String(field ?? '')
    .trim()
    .replace(/\r\n?|\n/g, ' ')
  const [only, more] = /^[<[]\d/.test(text) ? parseObjects(text, {within: 'table-cell'}) : []
  return only?.type === 'timestamp' && !more ? only : text
}

export function escapeCell(cell: TableCell | undefined): void {
  cell?.children.unshift(build.text(ESCAPE))
}

/** Put a zero-width space into each cell that would make an export drop its row or column. */
export function keepAsData(table: Table): void {
  const {rows, hasMarkColumn} = steeringOf(table)
  for (const row of hasMarkColumn ? table.children : rows) {
    const cells = rows.has(row) ? row.children : row.children.slice(0, 1)
    escapeCell(cells.find(({children}) => children.length > 0))
  }
}

export interface FromRowsOptions extends LimitOptions {
  /** Whether a rule follows the first row. Default: `true`. */
  header?: boolean | undefined
}

/**
 * Returns a new, aligned table. A string is taken as plain text, unless it is a timestamp.
 *
 * @throws {LimitError} If the work exceeds the limits.
 */
export function fromRows(
  rows: ReadonlyArray<readonly Field[]>,
  {header = true, limits}: FromRowsOptions = {}
): Table {
  const table: Table = {
    type: 'table',
    children: rows.map((row) => build.tableRow(row.map(toCell)))
  }
  if (header && rows.length > 1) table.children.splice(1, 0, build.tableRow('rule'))
  alignTable(table, {limits})
  return table
}
