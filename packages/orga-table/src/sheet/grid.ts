// A table as the text of its cells. Rows and columns count from 1, as in formulas.

import type {Syntax, Table} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import {emptyCell, sourceOf, widthOf} from '../cells.js'

/** An error at which Emacs stops computing the table. It keeps what it has computed so far. */
export class Abort extends Error {}

export interface Grid {
  table: Table
  /** A property that the table's entry has or inherits. */
  property(key: string): string | undefined
  /** The cells of each line. A rule is `undefined`. */
  lines: Array<string[] | undefined>
  /** The line of each row, and the number of rows before each line. */
  rowLines: number[]
  rowsBefore: number[]
  ruleLines: number[]
  width: number
  /** What `$>` means: the last of the first row, before any formula has added one. */
  lastColumn: number
  /** How many cells the table had when it was read. */
  cellCount: number
  /** For each column, the line of every change so far. The table gets them only in `writeGrid`. */
  changes: number[][]
}

export function readGrid(table: Table, property: Grid['property']): Grid {
  const lines = table.children.map((row) => (row.rule ? undefined : row.children.map(sourceOf)))
  const grid: Grid = {
    table,
    property,
    lines,
    rowLines: [],
    rowsBefore: [],
    ruleLines: [],
    width: widthOf(table),
    lastColumn: lines.find(Boolean)?.length ?? 0,
    cellCount: lines.reduce((sum, cells) => sum + (cells?.length ?? 0), 0),
    changes: []
  }
  lines.forEach((cells, line) => {
    grid.rowsBefore.push(grid.rowLines.length)
    if (cells) grid.rowLines.push(line)
    else grid.ruleLines.push(line)
  })
  return grid
}

export const fieldAt = (grid: Grid, line: number, column: number): string =>
  grid.lines[line]?.[column - 1] ?? ''

export const rowOf = (grid: Grid, line: number): number => (grid.rowsBefore[line] ?? 0) + 1

export function lineOf(grid: Grid, row: number): number {
  const line = grid.rowLines[row - 1]
  if (line === undefined) throw new Abort(`the table has no row ${row}`)
  return line
}

/** Returns whether that changed the cell. */
export function setField(grid: Grid, line: number, column: number, text: string): boolean {
  const cells = grid.lines[line] ?? []
  while (cells.length < column) cells.push('')
  grid.width = Math.max(grid.width, column)
  if (cells[column - 1] === text) return false
  cells[column - 1] = text
  if (!grid.changes[column]?.push(line)) grid.changes[column] = [line]
  return true
}

/** Give the table the cells that were added or changed. */
export function writeGrid({table, lines, changes}: Grid, syntax: Syntax | undefined): void {
  const options = {...syntax, within: 'table-cell'} as const
  table.children.forEach(({children}, line) => {
    while (children.length < (lines[line]?.length ?? 0)) children.push(emptyCell())
  })
  changes.forEach((changed, column) => {
    for (const line of new Set(changed)) {
      const cell = table.children[line]?.children[column - 1]
      if (cell) cell.children = parseObjects(lines[line]?.[column - 1] ?? '', options)
    }
  })
}
