// How Emacs lays out a table's columns.

import type {TableCell} from 'orga-ast'
import {walk} from 'orga-ast'
import {displayWidth} from 'orga-elisp/width'
import {escapeTarget} from 'orga-parse/internal'

export type Alignment = 'left' | 'center' | 'right'

const NUMBER =
  /^(?:[<>]?[-+^.]*\d[-+^.\deEdDx()%:]*|[<>]?[-+]?0x[\da-f.]+|[<>]?[-+]?\d+#[\da-z.]+|nan|[-+u]?inf)$/i
const COOKIE = /^<([lcr])\d*>$/i

/** The width of a cell in Emacs, which shows only a link's description, or else its target. */
export function cellWidth(cell: TableCell, text: string): number {
  let width = displayWidth(text)
  if (!text.includes('[[')) return width
  walk(cell, (node) => {
    if (node.type !== 'link' || node.format !== 'bracket') return
    width -= node.children.length > 0 ? displayWidth(escapeTarget(node.target)) + 6 : 4
  })
  return width
}

/**
 * Returns `left`, `center` or `right` for a table column, given the text of each cell. As in Emacs,
 * a cookie such as `<r>` decides. Without one, the column is aligned right if at least half of its
 * non-empty cells are numbers.
 */
export function alignmentOf(cells: readonly string[]): Alignment {
  let balance = 0
  let filled = false
  for (const text of cells) {
    const cookie = text[0] === '<' && COOKIE.exec(text)?.[1]?.toLowerCase()
    if (cookie) return cookie === 'l' ? 'left' : cookie === 'c' ? 'center' : 'right'
    if (!text) continue
    filled = true
    balance += NUMBER.test(text) ? 1 : -1
  }
  return filled && balance >= 0 ? 'right' : 'left'
}
