import type {OrgNode} from './types/document.js'
import {walk} from './walk.js'

/**
 * Returns a deep copy of a node, with the same formatting and without positions. An `ID` property
 * is copied like any other, so give the copy a new one.
 */
export function cloneNode<Node extends OrgNode>(node: Node): Node {
  const copy = structuredClone(node)
  walk(copy, (each) => void delete each.position)
  return copy
}
