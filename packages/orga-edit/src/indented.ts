// Indented text after a list is part of its last item. The tree must say so too, or the text
// would lose its indentation when it is written.

import type {Item, OrgElement, OrgNode, Paragraph} from 'orga-ast'
import {stringify} from 'orga-stringify'
import type {Context} from './context.js'
import {parseElements} from './fragment.js'
import {moveBlankLines} from './section.js'

export function columnOf({raws: {indent = 0} = {}}: OrgNode): number {
  return typeof indent === 'number' ? indent : indent[0]
}

function endsLists({raws: {blank = 0} = {}}: OrgElement): boolean {
  return (typeof blank === 'number' ? blank : blank.length) > 1
}

/** Keeps the element's place on the line when its container's margin moves right. */
function reindent(element: OrgElement, by: number): void {
  const old = element.raws?.indent ?? 0
  const columns = columnOf(element) - by
  const spelling = typeof old === 'number' ? ' '.repeat(old) : old[1]
  const isPlain = typeof old === 'number' && columns >= 0
  element.raws = {...element.raws, indent: isPlain ? columns : [columns, spelling]}
}

/**
 * Joins `next` to the item's last paragraph, unless a blank line is between them.
 *
 * @returns The rest of `next`, from its first line that is not indented enough to be in the item.
 *   It is `undefined` if nothing was joined.
 */
function continueItem(
  context: Context,
  item: Item,
  next: Paragraph,
  column: number
): OrgElement[] | undefined {
  const end = item.children.at(-1)
  if (end?.type !== 'paragraph' || end.raws?.blank || next.affiliated) return undefined
  const textOf = (node: Paragraph) => stringify({type: 'section', children: [node]})
  // Parsing the lines inside an item with the same margin preserves their indentation.
  const opening = `${' '.repeat(column)}${item.bullet} `
  const lines = textOf(end)
    .trimEnd()
    .replace(/\n(?=[^\n])/g, `\n${' '.repeat(opening.length)}`)
  const [list, ...rest] = parseElements(
    context,
    `${opening}${lines}\n${textOf(next).replace(/\n\s*$/, '')}`
  )
  const joined = list?.type === 'plain-list' ? list.children[0]?.children : undefined
  if (joined?.length !== 1 || joined[0]?.type !== 'paragraph') return undefined
  moveBlankLines(next, rest.at(-1) ?? joined[0])
  item.children.splice(-1, 1, joined[0])
  return rest
}

/** If a list stands at `index`, its last item takes the indented elements that follow. */
export function absorbIndented(context: Context, elements: OrgElement[], index: number): void {
  const list = elements[index]
  const item = list?.type === 'plain-list' ? list.children.at(-1) : undefined
  if (!list || !item) return
  const margin = columnOf(list) + item.bullet.length + 1
  let last: OrgElement = list
  for (let next = elements[index + 1]; next; next = elements[index + 1]) {
    if (endsLists(last) || columnOf(next) <= columnOf(list)) break
    if (last === list) moveBlankLines(list, item.children.at(-1) ?? item)
    const rest = next.type === 'paragraph' && continueItem(context, item, next, columnOf(list))
    if (!rest) {
      reindent(next, margin)
      item.children.push(next)
    }
    elements.splice(index + 1, 1, ...(rest || []))
    const end = item.children.at(-1)
    last = end && end.type !== 'item-tag' ? end : next
  }
  if (last !== list) moveBlankLines(last, list)
}

/**
 * Indents a new list like the element after it, so that this element does not become part of it.
 */
export function indentLike(list: OrgElement, next: OrgElement | undefined): void {
  if (next?.raws?.indent && columnOf(next) > columnOf(list))
    list.raws = {...list.raws, indent: next.raws.indent}
}
