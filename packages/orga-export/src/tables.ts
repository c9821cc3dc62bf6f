// A table as it is shown, without the rows and the column that only control the spreadsheet.

import {type OrgObject, steeringOf, type Table, type TableRow} from 'orga-ast'
import {type Alignment, alignmentOf} from 'orga-stringify'

/** A cell. Only those of a table.el table can span rows or columns. */
export interface LayoutCell {
  children: OrgObject[]
  rowSpan?: number
  columnSpan?: number
}

/** The result of `layOutTable`. */
export interface TableLayout {
  /** The rows before the first rule, if more rows follow it. */
  head: LayoutCell[][]
  /** The groups of rows that rules divide. */
  bodies: LayoutCell[][][]
  /**
   * A `width` is that of a cookie such as `<10>`, in characters. `groupMark` is the `<`, `>` or `<>`
   * that the column has in a row that starts with `/`.
   */
  columns: Array<{alignment: Alignment; startsGroup: boolean; width?: number; groupMark?: string}>
}

const COOKIE = /^<[lrc]?\d*>$/i

/** The text of each cell. One with markup cannot be a mark, a cookie or a number, so it is `?`. */
function textsOf(row: TableRow): string[] {
  return row.children.map(({children: [first, more]}) =>
    first?.type === 'text' && !more ? first.value : first ? '?' : ''
  )
}

export function layOutOrgTable(table: Table): TableLayout {
  const steering = steeringOf(table)
  const skipped = steering.hasMarkColumn ? 1 : 0

  const groups: TableRow[][] = [[]]
  const columns: string[][] = []
  const widths: number[] = []
  let grouping: string[] = []
  for (const row of table.children) {
    if (row.rule) {
      groups.push([])
      continue
    }
    const cells = textsOf(row)
    const isData = !steering.rows.has(row)
    if (cells[0] === '/') grouping = cells.slice(skipped)
    if (isData) groups.at(-1)?.push(row)
    cells.slice(skipped).forEach((cell, index) => {
      columns[index] ??= []
      if (!isData && COOKIE.test(cell)) widths[index] ||= Number(cell.replace(/\D/g, ''))
      if (COOKIE.test(cell) ? /[lrc]/i.test(cell) : isData) columns[index].push(cell)
    })
  }

  const bodies = groups
    .filter((group) => group.length > 0)
    .map((group) => group.map((row) => row.children.slice(skipped)))
  return {
    head: (bodies.length > 1 && bodies.shift()) || [],
    bodies,
    columns: columns.map((cells, index) => ({
      alignment: alignmentOf(cells),
      ...(widths[index] && {width: widths[index]}),
      ...(/^(<|>|<>)$/.test(grouping[index] ?? '') && {groupMark: grouping[index]}),
      startsGroup:
        index === 0 ||
        /^<>?$/.test(grouping[index] ?? '') ||
        /^<?>$/.test(grouping[index - 1] ?? '')
    }))
  }
}
