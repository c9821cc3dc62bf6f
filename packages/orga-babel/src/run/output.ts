// Reads what a program printed as a table, as Org does.
import type {Meter} from 'orga-meter'
import {fromCsv, toRows} from 'orga-table'
import {readCell, type Value} from '../value.js'

/** A bar also ends a cell, so that the output of tools such as `psql` becomes a table. */
const splitAt = (separator: RegExp) => (line: string) => line.replace(/\|$/, '').split(separator)

function splitLines(lines: string[], meter: Meter): string[][] {
  const allHave = (separator: string) => lines.every((line) => !line || line.includes(separator))
  if (allHave('\t')) return lines.map(splitAt(/[\t|]/))
  if (allHave(','))
    return toRows(fromCsv(lines.join('\n'), {header: false, limits: meter}), {limits: meter})
  return lines.map((line) => line.trim()).map(splitAt(lines.length > 1 ? /[ \t]+|\|/ : /\|/))
}

/** Lines are split at tabs if each has one, else at commas, else at blanks. One cell is no table. */
export function readOutput(text: string, meter: Meter): Value {
  const all = text.split(/\r?\n/)
  const hasText = (line: string) => line.trim() !== ''
  const lines = all.slice(all.findIndex(hasText), all.findLastIndex(hasText) + 1)
  if (lines.length === 0) return []
  const rows = splitLines(lines, meter).map((row) => row.map((cell) => readCell(cell.trim())))
  const [first = []] = rows
  return rows.length === 1 && first.length === 1 ? (first[0] ?? '') : rows
}
