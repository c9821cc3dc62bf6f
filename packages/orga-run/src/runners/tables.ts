// Tables as the files that programs read and write.
import {readCell, type Value, valueText} from 'orga-babel'
import {writeCsv} from 'orga-table/csv'

/** Returns the value of a program's rows. A single cell without a header gives just that cell. */
export function tableOf(rows: string[][], hasHeader: boolean): Value {
  const [first, ...rest] = rows.map((row) => row.map(readCell))
  if (!first) return []
  if (hasHeader) return [first, null, ...rest]
  return rest.length === 0 && first.length === 1 ? (first[0] ?? '') : [first, ...rest]
}

/** The rows without the rules. Each item of a list is a row. */
const cellsOf = (rows: Value[]): Value[][] =>
  rows.filter((row) => row !== null).map((row) => (Array.isArray(row) ? row : [row]))

export const asCsv = (rows: Value[]): string =>
  writeCsv(
    cellsOf(rows).map((row) => row.map(valueText)),
    ','
  )

/** gnuplot splits at blanks too, and has no way to escape a quote in its data. */
export function asPlotData(rows: Value[]): string {
  const write = (cell: Value) => {
    const text = valueText(cell)
    return /^$|^#|[\s"]/.test(text) ? `"${text.replaceAll('"', "''").replace(/\s/g, ' ')}"` : text
  }
  return cellsOf(rows)
    .map((row) => `${row.map(write).join('\t')}\n`)
    .join('')
}
