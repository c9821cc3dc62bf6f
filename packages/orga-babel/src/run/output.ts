// Reads what a program printed as a table, as Org does.
import type {Meter} from 'orga-meter'
import {fromCsv, toRows} from 'orga-table'
import {readCell, type Value} from '../value.js'

function splitLines(lines: string[], meter: Meter): string[][] {
  if (lines.every((line) => line.includes('\t'))) return lines.map((line) => line.split('\t'))
  if (lines.every((line) => line.includes(',')))
    return toRows(fromCsv(lines.join('\n'), {header: false, limits: meter}), {limits: meter})
  return lines.length > 1 ? lines.map((line) => line.trim().split(/[ \t]+/)) : [lines]
}

/** Lines are split at tabs if each has one, else at commas, else at blanks. One cell is no table. */
export function readOutput(text: string, meter: Meter): Value {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '')
  if (lines.length === 0) return []
  const rows = splitLines(lines, meter).map((row) => row.map((cell) => readCell(cell.trim())))
  const [first = []] = rows
  return rows.length === 1 && first.length === 1 ? (first[0] ?? '') : rows
}
