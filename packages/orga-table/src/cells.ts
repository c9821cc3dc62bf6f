import type {Table, TableCell} from 'orga-ast'
import {stringify} from 'orga-stringify'

/** A cell as it is written. */
export function sourceOf(cell: TableCell): string {
  const [only, more] = cell.children
  return only?.type === 'text' && !more ? only.value : only ? stringify(cell) : ''
}

export const emptyCell = (): TableCell => ({type: 'table-cell', children: []})

export const widthOf = (table: Table): number =>
  table.children.reduce((most, {children}) => Math.max(most, children.length), 0)

/** One long row above many short ones, or many rules, would grow to the square of its size. */
const MAX_ADDED_CELLS = 100_000
/** Every row is indented like the first. */
const MAX_INDENT = 200

/** Give every row all its cells, and have them padded as Emacs does when the table is written. */
export function alignTable(table: Table): void {
  const width = Math.max(1, widthOf(table))
  const present = table.children.reduce((sum, row) => sum + row.children.length, 0)
  const missing = width * table.children.length - present
  if (missing > Math.max(MAX_ADDED_CELLS, 10 * Math.max(present, table.children.length))) return
  const [first] = table.children
  if ((first?.position?.start.column ?? 0) > MAX_INDENT) return
  const indent = first?.raws?.indent
  for (const row of table.children) {
    const lineEnds = row.raws?.lineEnds
    if (row.raws || indent) row.raws = {...(indent && {indent}), ...(lineEnds && {lineEnds})}
    if (row.rule) continue
    for (const cell of row.children) if (cell.raws) cell.raws = undefined
    while (row.children.length < width) row.children.push(emptyCell())
  }
}
