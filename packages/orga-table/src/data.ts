// Tables as rows, records, CSV and TSV.
import {dsvFormat} from 'd3-dsv'
import {build, nameOf, type OrgNode, type Table, toText} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'
import {alignTable, widthOf} from './cells.js'

export type Field = string | number | boolean | null | undefined

export function findTable(tree: OrgNode, name: string): Table | undefined {
  let found: Table | undefined
  walkElements(tree, (node) => {
    if (node.type === 'table' && nameOf(node) === name) found ??= node
  })
  return found
}

/** The plain text of every cell. Rules are left out, and short rows filled up. */
export function toRows(table: Table): string[][] {
  const length = widthOf(table)
  return table.children
    .filter(({rule}) => !rule)
    .map(({children}) =>
      Array.from({length}, (_, index) => toText(children[index] ?? []).replaceAll('\u200b', ''))
    )
}

/** The rows below the first, whose cells are the keys. */
export function toRecords(table: Table): Array<Record<string, string>> {
  const [keys = [], ...rows] = toRows(table)
  return rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index] ?? ''])))
}

/** Fields are plain text. With `header`, a rule follows the first row. */
export function fromRows(
  rows: ReadonlyArray<readonly Field[]>,
  {header = true}: {header?: boolean} = {}
): Table {
  const table: Table = {
    type: 'table',
    children: rows.map((row) => build.tableRow(row.map((field) => String(field ?? '').trim())))
  }
  if (header && rows.length > 1) table.children.splice(1, 0, build.tableRow('rule'))
  alignTable(table)
  return table
}

export interface CsvOptions {
  /** Default: a comma. A tab gives TSV. */
  delimiter?: string
}

export function fromCsv(
  text: string,
  {delimiter = ',', ...options}: CsvOptions & {header?: boolean} = {}
): Table {
  return fromRows(dsvFormat(delimiter).parseRows(text.replace(/^\ufeff/, '')), options)
}

const RUNS = /^\s*[-+=@]/
const NUMBER = /^[-+]?(?:\d[\d,:]*\.?\d*|\.\d+)(?:e[-+]?\d+)?%?$/i

/** A field that a spreadsheet program would run gets a `'` before it, unless `allowFormulas`. */
export function toCsv(
  table: Table,
  {delimiter = ',', allowFormulas}: CsvOptions & {allowFormulas?: boolean} = {}
): string {
  const guard = (field: string) =>
    !allowFormulas && RUNS.test(field) && !(field.length < 100 && NUMBER.test(field))
      ? `'${field}`
      : field
  return `${dsvFormat(delimiter).formatRows(toRows(table).map((row) => row.map(guard)))}\n`
}
