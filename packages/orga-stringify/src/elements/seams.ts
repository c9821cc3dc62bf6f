// A seam is where two elements meet. The second must not be read as a continuation of the first.
import type {OrgElement} from 'orga-ast'
import {countBlankLines, patterns} from 'orga-parse/internal'
import {marginAt, marginOf} from '../spelling.js'
import type {Margin} from '../state.js'

const RUNS_ON = /^(paragraph|comment|fixed-width|table|table-el)$/

function mayMerge(previous: OrgElement | undefined, next: OrgElement, text: string): boolean {
  const {type} = next
  if (type === 'drawer' && next.name.toUpperCase() === 'PROPERTIES') return true
  if (type === 'keyword' && next.key === 'TBLFM' && !previous) return true
  if (!previous) return type === 'paragraph' && patterns.PLANNING.test(text)
  const {type: before} = previous
  if (before === 'keyword') return patterns.AFFILIATED.test(`#+${previous.key}:`)
  if (before === 'table-el') return true
  if (type === 'keyword') return next.key === 'TBLFM' || before === 'paragraph'
  return before === type && RUNS_ON.test(type)
}

/**
 * Rows right below a table.el grid make the grid itself read as text. Reading back would miss that,
 * because it only checks where the second element starts.
 */
export const spoilsGrid = (previous: OrgElement | undefined, next: OrgElement): boolean =>
  previous?.type === 'table-el' &&
  !previous.formulas?.length &&
  next.type === 'table' &&
  !next.affiliated?.length

interface Seam {
  /** The first line of the second element. */
  text: string
  /** The number of blank lines between the two. */
  blank: number
  hanging: boolean
  /** Whether the second element is close enough, and indented enough, to continue a list. */
  joinsList: boolean
}

/**
 * Returns a number of blank lines that is sure to separate two elements, or `undefined` if the
 * current number already is.
 */
export function safeBlankLines(
  previous: OrgElement | undefined,
  next: OrgElement,
  {text, blank, hanging, joinsList}: Seam
): number | undefined {
  if (blank > 1) return hanging ? 1 : undefined
  if (previous?.type === 'footnote-definition' && next.type !== previous.type) return 2
  if (joinsList && !hanging) return 2
  return blank === 0 && mayMerge(previous, next, text) ? 1 : undefined
}

/** Each element's margin. Within an item, only less indentation can start a second list. */
export function marginsOf(nodes: readonly OrgElement[], base: number, hanging: boolean): Margin[] {
  const margins = nodes.map((node) => marginOf(node.raws?.indent, base))
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index]
    if (node?.type !== 'plain-list') continue
    const next = nodes[index + 1]
    const touches =
      hanging &&
      next?.type === 'plain-list' &&
      !next.affiliated &&
      countBlankLines(node.raws?.blank) < 2
    const starred = node.children.some(({bullet}) => bullet === '*')
    const least = Math.max(touches ? (margins[index + 1]?.column ?? 0) + 1 : 0, starred ? 1 : 0)
    if ((margins[index]?.column ?? 0) < least) margins[index] = marginAt(least)
  }
  return margins
}
