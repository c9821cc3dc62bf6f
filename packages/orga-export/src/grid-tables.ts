// Reads the cells of a table.el table, which can span rows and columns.
import type {OrgObject, TableEl} from 'orga-ast'
import {displayWidth} from 'orga-elisp/width'
import type {LayoutCell, TableLayout} from './tables.js'

/** Splits a line into screen columns. A wide character is followed by an empty string. */
function toColumns(line: string): string[] {
  const columns: string[] = []
  for (const character of line) {
    const width = displayWidth(character)
    if (width === 0 && columns.length > 0) columns[columns.length - 1] += character
    else columns.push(character, ...(width === 2 ? [''] : []))
  }
  return columns
}

function cellContents(lines: readonly string[]): OrgObject[] {
  const filled = lines.map((line) => line.trim()).filter(Boolean)
  return filled.flatMap((value, index): OrgObject[] => [
    ...(index > 0 ? [{type: 'line-break'} as const] : []),
    {type: 'text', value}
  ])
}

export function layOutGridTable({value}: TableEl): TableLayout {
  const grid = value.split('\n').map(toColumns)
  const at = (y: number, x: number) => grid[y]?.[x] ?? ''
  const isCorner = (y: number, x: number) =>
    at(y, x) === '+' &&
    /[-=]/.test(at(y, x - 1) + at(y, x + 1)) &&
    /[|+]/.test(at(y - 1, x) + at(y + 1, x))
  const corners = grid.flatMap((line, y) =>
    line.flatMap((_, x) => (isCorner(y, x) ? [{x, y}] : []))
  )
  const xs = [...new Set(corners.map(({x}) => x))].sort((a, b) => a - b)
  const ys = [...new Set(corners.map(({y}) => y))]

  const rows: LayoutCell[][] = ys.slice(1).map(() => [])
  // For each column, the first row that no cell above reaches into.
  const free = xs.map(() => 0)
  rows.forEach((cells, row) => {
    const top = (ys[row] ?? 0) + 1
    for (
      let column = 0;
      column < xs.length - 1 && (xs[column] ?? 0) < (grid[top]?.length ?? 0);
      column++
    ) {
      if ((free[column] ?? 0) > row) continue
      const left = (xs[column] ?? 0) + 1
      let right = column + 1
      while (right < xs.length - 1 && !/[|+]/.test(at(top, xs[right] ?? 0))) right++
      let bottom = row + 1
      while (bottom < ys.length - 1 && !/[-=]/.test(at(ys[bottom] ?? 0, left))) bottom++
      free.fill(bottom, column, right)
      cells.push({
        children: cellContents(
          grid.slice(top, ys[bottom]).map((line) => line.slice(left, xs[right]).join(''))
        ),
        ...(bottom > row + 1 && {rowSpan: bottom - row}),
        ...(right > column + 1 && {columnSpan: right - column})
      })
      column = right - 1
    }
  })
  return {
    head: [],
    bodies: [rows],
    columns: xs.slice(1).map((_, index) => ({alignment: 'left', startsGroup: index === 0}))
  }
}
