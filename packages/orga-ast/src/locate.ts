import type {OrgNode} from './types/document.js'
import {walk} from './walk.js'

/**
 * Returns all the nodes at an offset into the text that was parsed, from the outermost to the
 * innermost.
 */
export function nodesAt(tree: OrgNode, offset: number): OrgNode[] {
  const found: OrgNode[] = []
  walk(tree, (node) => {
    // A node that a program created has no position, but its children may have one.
    if (!node.position) return true
    const {start, end} = node.position
    const holds = (start.offset ?? 0) <= offset && offset < (end.offset ?? 0)
    if (holds) found.push(node)
    return holds
  })
  return found
}

/**
 * Returns the innermost node at an offset into the text that was parsed, or `undefined` if there is
 * none.
 */
export const nodeAt = (tree: OrgNode, offset: number): OrgNode | undefined =>
  nodesAt(tree, offset).at(-1)
