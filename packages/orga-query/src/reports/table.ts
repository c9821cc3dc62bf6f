// What the reports have in common: the text of their tables.

import {build, type DateTime, toSearchText} from 'orga-ast'
import type {Meter} from 'orga-meter'
import {parseObjects} from 'orga-parse'
import {stringify} from 'orga-stringify'
import type {HeadlineEntry} from '../entries.js'
import type {Context} from './context.js'

export type Row = string[] | 'rule'

/** In the meter's steps. They include what it takes to read, align and write the table again. */
const COST = {table: 2000, cell: 40, content: 160}

/** Call this before the rows are made. */
export const countCells = (meter: Meter, cells: number): void => meter.work(COST.cell * cells)

export function tableText(rows: Row[], meter: Meter): string {
  meter.work(COST.table)
  const lines = rows.map((row) => {
    if (row === 'rule') return '|-'
    meter.work(COST.content * row.filter(Boolean).length)
    meter.output(row.reduce((sum, {length}) => sum + length + 3, 0))
    return `| ${row.map((cell) => cell.replaceAll('|', '\\vert{}')).join(' | ')} |`
  })
  return lines.join('\n')
}

export const indentMark = (level: number): string =>
  level > 1 ? `\\_${' '.repeat(2 * (level - 1))}` : ''

/** When the first timestamp in a text starts. */
export const dateIn = (text: string): DateTime | undefined =>
  parseObjects(text).find((node) => node.type === 'timestamp')?.start

export function linkText(
  {heading, syntax}: HeadlineEntry,
  {name}: Context,
  description: string
): string {
  const target = `${name ? `file:${name}::` : ''}*${toSearchText(stringify(heading.children[0], {syntax}))}`
  return stringify(build.link(target, description))
}
