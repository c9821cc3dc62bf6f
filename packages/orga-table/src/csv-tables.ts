// Tables from and to CSV, as spreadsheet programs save it and open it.
import {type Table, toText} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {type LimitOptions, report} from 'orga-meter'
import type {VFile} from 'vfile'
import {readCsv, type Warn, writeCsv} from './csv.js'
import {
  escapeCell,
  type FromRowsOptions,
  fromRows,
  keepAsData,
  type RowOptions,
  toRows
} from './data.js'

export interface CsvOptions extends LimitOptions {
  /** The separator, such as a tab for TSV. Default: a comma when writing, and detected when reading. */
  delimiter?: string | undefined
}

export interface FromCsvOptions extends CsvOptions, FromRowsOptions {
  /** Receives the warnings `line-end-in-field` and `unclosed-quote`. */
  file?: VFile | undefined
}

export interface ToCsvOptions extends CsvOptions, RowOptions {
  /** Do not put a `'` before a field that a spreadsheet program would run. Default: `false`. */
  allowFormulas?: boolean | undefined
}

/** Where they fit equally well, the first wins: `Tee;1,50` has a decimal comma. */
const DELIMITERS = ['\t', ';', ',']
const SAMPLE_LENGTH = 65_536

/** The delimiter that the most lines have equally often, outside quotes. */
function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?<=^|[\t;,] ?)(?:"[^"]*")+/gm, 'x')
    .split(/[\r\n]+/)
    .filter(Boolean)
  const scores = DELIMITERS.map((delimiter) => {
    const byCount = groupBy(lines, (line) => line.split(delimiter).length - 1)
    const lacking = byCount.get(0)?.length ?? 0
    if (delimiter === '\t' && lacking === 0) return lines.length
    // A title may lack the delimiter, but what most lines lack is only a character of the text.
    if (2 * lacking > lines.length) return 0
    return Math.max(0, ...Array.from(byCount, ([count, same]) => (count > 0 ? same.length : 0)))
  })
  const best = Math.max(...scores)
  return (best > 0 && DELIMITERS[scores.indexOf(best)]) || ','
}

const WARNINGS = {
  'unclosed-quote': 'This quote is never closed, so the rest of the file is one field',
  'line-end-in-field': 'A cell has only one line, so line ends in this and later fields are spaces'
}

/** Each kind of warning is given once. */
function createWarn(text: string, start: number, file: VFile | undefined): Warn {
  const given = new Set<string>()
  return (ruleId, index) => {
    if (given.has(ruleId)) return
    given.add(ruleId)
    const lines = text.slice(0, start + index).split(/\r\n?|\n/)
    const place = {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
    report(file, {source: 'orga-table', ruleId, reason: WARNINGS[ruleId], place})
  }
}

/**
 * Returns a new table for CSV or TSV. Empty rows at the start and at the end are left out.
 *
 * @throws {TypeError} If `delimiter` is empty, or contains a double quote or a line end.
 * @throws {LimitError} If the work exceeds the limits.
 */
export function fromCsv(csv: string, {delimiter, file, ...options}: FromCsvOptions = {}): Table {
  const text = csv.replace(/^\ufeff/, '')
  const [declaration = '', , declared] = /^("?)sep=([^"\r\n])\1(?:\r\n?|\n|$)/i.exec(text) ?? []
  const separator = delimiter ?? declared ?? detectDelimiter(text)
  const rows = readCsv(
    text.slice(declaration.length),
    separator,
    createWarn(text, declaration.length, file)
  )
  const isFilled = (row: string[]) => row.some((field) => field.trim())
  const table = fromRows(
    rows.slice(Math.max(0, rows.findIndex(isFilled)), rows.findLastIndex(isFilled) + 1),
    options
  )
  keepAsData(table)
  // With one such mark, as in the title `#`, a column formula would skip all the other rows.
  for (const [first] of table.children.map(({children}) => children))
    if (first && /^[!$^_#*]$/.test(toText(first))) escapeCell(first)
  return table
}

const STARTS_FORMULA = /^\s*[-+=@]/
/** A number as any country writes it, or a dash for none. Nothing in it can name a cell or a function. */
const AMOUNT =
  /^(?:-+|[-+]\s?(?:\p{Sc}\s?)?[.,]?\d[\d.,:'’\s]*(?:[eE][-+]?\d+)?(?:[%‰\p{Sc}]|(?<=\s)[A-Z]{3})?)$/u

/**
 * Returns a table's data as CSV. The cells keep their markup unless `asTyped` is `false`.
 *
 * @throws {TypeError} If `delimiter` is empty, or contains a double quote or a line end.
 * @throws {LimitError} If the work exceeds the limits.
 */
export function toCsv(
  table: Table,
  {delimiter = ',', allowFormulas, asTyped = true, limits}: ToCsvOptions = {}
): string {
  const guard = (field: string) =>
    !allowFormulas && STARTS_FORMULA.test(field) && !AMOUNT.test(field) ? `'${field}` : field
  const rows = toRows(table, {asTyped, limits})
  return writeCsv(
    rows.map((row) => row.map(guard)),
    delimiter
  )
}
