// Cells that came from a file keep their padding. New ones are aligned to their column.

import type {Table, TableCell, TableEl, TableRow} from 'orga-ast'
import {LimitError, report} from 'orga-meter'
import {writeObjects} from '../objects/index.js'
import {marginOf, markerOf, restoreLineEnds, spaces, trailing} from '../spelling.js'
import {addLine, type ElementWriter, type Margin, type State} from '../state.js'
import {type Alignment, alignmentOf, cellWidth} from './columns.js'
import {addContent} from './content.js'
import {valueLine} from './keywords.js'

interface Cell {
  node: TableCell
  text: string
  /** The display width, once it has been measured. */
  width: number | undefined
}

interface Column {
  width: number
  alignment: Alignment
}

/** Padding up to this width costs little more than the cell itself. */
const NARROW = 200

function padAsBefore({node: {raws}, text}: Cell): string | undefined {
  if (raws?.width === undefined) {
    if (raws?.before === undefined) return undefined
    return raws.before + text + (raws.after ?? '')
  }
  const fill = spaces(Math.max(1, raws.width - text.length - 1))
  return raws.alignRight ? `${fill}${text} ` : ` ${text}${fill}`
}

/**
 * Padding many rows to one very wide cell makes quadratic output. Past the limit, that cell is left
 * unaligned.
 */
function limitWidths({meter, file}: State, table: Table, columns: Column[]): Column[] {
  const beyond = columns.reduce((sum, {width}) => sum + Math.max(0, width - NARROW), 0)
  if (beyond === 0) return columns
  try {
    meter.output(table.children.length * beyond)
    return columns
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    const reason = `Cells wider than ${NARROW} characters are not aligned: ${error.message}`
    report(file, {source: 'orga-stringify', ruleId: 'limit', reason, place: table.position})
    return columns.map((column) => ({...column, width: Math.min(column.width, NARROW)}))
  }
}

function measureColumns(rows: Cell[][]): Column[] {
  const columns: Cell[][] = []
  for (const row of rows) {
    for (let index = 0; index < row.length; index++) {
      const cell = row[index] as Cell
      if (!columns[index]?.push(cell)) columns[index] = [cell]
    }
  }
  return columns.map((cells) => {
    // Parsed cells set the width of their column, so that one long new cell does not move them.
    let kept = 0
    let needed = 1
    for (const cell of cells) {
      const padded = padAsBefore(cell)
      if (padded) kept ||= cellWidth(cell.node, padded) - 2
      else {
        cell.width = cellWidth(cell.node, cell.text)
        needed = Math.max(needed, cell.width)
      }
    }
    return {
      width: kept > 0 ? kept : needed,
      alignment: alignmentOf(cells.map(({text}) => text))
    }
  })
}

function padToColumn({node, text, width}: Cell, column: Column | undefined): string {
  const spare = Math.max(0, (column?.width ?? 0) - (width ?? cellWidth(node, text)))
  const before =
    column?.alignment === 'right' ? spare : column?.alignment === 'center' ? spare >> 1 : 0
  return spaces(before + 1) + text + spaces(spare - before + 1)
}

function rowText(row: TableRow, cells: Cell[], columns: () => Column[]): string {
  if (row.rule)
    return (
      row.raws?.text ??
      `|${
        columns()
          .map(({width}) => '-'.repeat(width + 2))
          .join('+') || '-'
      }|`
    )
  let text = '|'
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index] as Cell
    text += `${padAsBefore(cell) ?? padToColumn(cell, columns()[index])}|`
  }
  if (row.raws?.open && cells.at(-1)?.text) text = text.slice(0, -1)
  return text[1] === '-' ? `| ${text.slice(1)}` : text
}

function writeRows(state: State, table: Table, {column}: Margin): void {
  const rows = table.children
  const cells = rows.map((row) =>
    row.children.map((node) => ({
      node,
      text: writeObjects(state, node.children, 'cell'),
      width: undefined
    }))
  )
  let columns: Column[] | undefined
  const measured = () => {
    columns ??= limitWidths(state, table, measureColumns(cells))
    return columns
  }
  rows.forEach((row, index) => {
    const {indent} = marginOf(row.raws?.indent, column)
    addLine(state, indent + rowText(row, cells[index] ?? [], measured) + trailing(row))
    restoreLineEnds(state, row.raws, state.lines.length - 1)
  })
}

function writeFormulas(
  state: State,
  {formulas = [], raws}: Table | TableEl,
  {column}: Margin
): void {
  formulas.forEach((line, index) => {
    const spelling = raws?.formulas?.[index]
    const text = valueLine(markerOf(spelling, '#+TBLFM:'), line, spelling)
    // Without a space after it, this would be an ordinary keyword.
    addLine(
      state,
      marginOf(spelling?.indent, column).indent +
        text.slice(0, 8) +
        (text[8] === ' ' ? '' : ' ') +
        text.slice(8)
    )
  })
}

export const table: ElementWriter<Table> = (state, node, margin) => {
  writeRows(state, node, margin)
  writeFormulas(state, node, margin)
}

export const tableEl: ElementWriter<TableEl> = (state, node, margin) => {
  addContent(state, node.value.split('\n'), margin.column, node.raws, margin.indent)
  writeFormulas(state, node, margin)
}
