// In a file with mixed line ends, each line end of the rarer kind is recorded on the smallest node
// that contains its line. That way it stays with the line when other parts are edited.
import type {OrgNode, Root} from 'orga-ast'
import {countBlankLines, spell} from './raws.js'
import {lineAfter, type Source} from './source.js'

const firstLine = (node: OrgNode) => (node.position?.start.line ?? 1) - 1

/** The children that are made of whole lines. */
function lineChildren(node: OrgNode): OrgNode[] {
  if (!('children' in node) || /^(paragraph|verse-block|table-row|planning|clock)$/.test(node.type))
    return []
  const children: OrgNode[] = node.children
  return children.filter(({type}) => type !== 'title' && type !== 'item-tag')
}

/** The line after a node and its blank lines. */
function endLine(node: OrgNode): number {
  if (node.type === 'headline' || node.type === 'section') {
    const last = node.children.at(-1)
    return last && last.type !== 'title'
      ? endLine(last)
      : lineAfter(node) + countBlankLines(node.raws?.lead)
  }
  const isEmpty = node.type === 'paragraph' && node.children.length === 0
  return (isEmpty ? firstLine(node) + 1 : lineAfter(node)) + countBlankLines(node.raws?.blank)
}

export function noteStrayLineEnds(root: Root, {strays, lineEnd, lines}: Source): void {
  const other = lineEnd === '\n' ? '\r\n' : '\n'
  let next = 0
  if (strays.length > 0) claim(root, 0, lines.length)

  function claim(node: OrgNode, start: number, end: number) {
    const own: Record<string, string> = {}
    const claimUpTo = (limit: number, fromEnd: boolean) => {
      for (let line = strays[next]; line !== undefined && line < limit; line = strays[++next]) {
        own[fromEnd ? line - end : line - start] = other
      }
    }
    const children = lineChildren(node)
    if (children.length === 0)
      claimUpTo(Math.min(end, Math.max(start + 1, lineAfter(node) - 1)), false)
    for (const child of children) {
      claimUpTo(firstLine(child), false)
      claim(child, firstLine(child), endLine(child))
    }
    claimUpTo(end, node.type !== 'headline')
    if (Object.keys(own).length > 0) spell(node, 'lineEnds', own)
  }
}
