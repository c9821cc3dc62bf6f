// The rows and the column of a table that hold no data, but steer formulas and the layout.
import type {Table, TableCell, TableRow} from './types/elements.js'

/** The parts of a table that control its formulas and layout, and hold no data. */
export interface Steering {
  /** Rows of cookies such as `<r10>`, of column groups, of names and of parameters. */
  rows: Set<TableRow>
  /** Whether the first column has nothing but marks such as `#` and `!`. */
  hasMarkColumn: boolean
}

/** Returns `?` for a cell with markup, which cannot be a mark or a cookie. */
function textOf(cell: TableCell | undefined): string {
  const first = cell?.children[0]
  return first?.type === 'text' && cell?.children.length === 1 ? first.value : first ? '?' : ''
}

const markOf = (row: TableRow) => textOf(row.children[0])

const isCookieRow = ({children}: TableRow) =>
  children.every((cell) => /^(?:<[lrc]?\d*>)?$/i.test(textOf(cell))) && children.some(textOf)

/**
 * Finds the parts of a table that control its formulas and layout and hold no data. An export
 * leaves them out.
 *
 * @returns `{rows, hasMarkColumn}`. `rows` is a `Set` of the rows of cookies such as `<r10>`,
 *   column groups, names and parameters. `hasMarkColumn` is whether the first column has only marks
 *   such as `#` and `!`.
 */
export function steeringOf({children: rows}: Table): Steering {
  const hasMarkColumn = rows.every((row) => /^[/#!$*_^]?$/.test(markOf(row))) && rows.some(markOf)
  const marks = hasMarkColumn ? /^[/!$_^]$/ : /^\/$/
  const steering = rows.filter((row) => marks.test(markOf(row)) || isCookieRow(row))
  return {rows: new Set(steering), hasMarkColumn}
}
