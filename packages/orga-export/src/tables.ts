// A table as it is shown: without the rows and the column that only steer the spreadsheet.

import type {OrgObject, Table, TableRow} from 'orga-ast'
import {type Alignment, alignmentOf} from 'orga-stringify'

export interface LayoutCell {
  children: OrgObject[]
  rowSpan?: number
  columnSpan?: number
}

export interface TableLayout {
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

/** Marks, cookies and numbers have no markup. */
function textsOf(row: TableRow): string[] {
  return row.children.map(({children: [first, more]}) =>
    first?.type === 'text' && !more ? first.value : first ? '?' : ''
  )
}

export function layOutOrgTable({children: rows}: Table): TableLayout {
  const texts = new Map(rows.filter(({rule}) => !rule).map((row) => [row, textsOf(row)]))
  const marks = Array.from(texts.values(), ([first = '']) => first)
  const skipped = marks.some(Boolean) && marks.every((mark) => /^[/#!$*_^]?$/.test(mark)) ? 1 : 0

  const groups: TableRow[][] = [[]]
  const columns: string[][] = []
  const widths: number[] = []
  let grouping: string[] = []
  for (const row of rows) {
    const cells = texts.get(row)
    if (!cells) {
      groups.push([])
      continue
    }
    const isCookies = cells.some(Boolean) && cells.every((cell) => !cell || COOKIE.test(cell))
    const isSpecial = cells[0] === '/' || (skipped > 0 && /^[!$_^]$/.test(cells[0] ?? ''))
    if (cells[0] === '/') grouping = cells.slice(skipped)
    if (!isCookies && !isSpecial) groups.at(-1)?.push(row)
    cells.slice(skipped).forEach((cell, index) => {
      columns[index] ??= []
      if (isCookies) widths[index] ||= Number(cell.replace(/\D/g, ''))
      if (COOKIE.test(cell) ? /[lrc]/i.test(cell) : !isSpecial) columns[index].push(cell)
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
