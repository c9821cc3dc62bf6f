import type {OrgNode, OrgParent} from './types/document.js'

/** Returns `false` to leave out what is below the node. */
type Visitor = (node: OrgNode, parent: OrgNode | undefined) => unknown

/** What may lie below a node. Among so many kinds of node, reading a field is quicker than `in`. */
export interface Holder {
  type: string
  children?: readonly OrgNode[]
  affiliated?: readonly OrgNode[]
}

/** Visit every node in source order, those in `affiliated` too. */
export function walk(node: OrgNode, visitor: Visitor, parent?: OrgNode): void {
  if (visitor(node, parent) === false || node.type === 'text') return
  const {affiliated, children}: Holder = node
  if (affiliated) for (const line of affiliated) walk(line, visitor, node)
  if (children) for (const child of children) walk(child, visitor, node)
}

function holdsElements(node: OrgNode): node is OrgParent {
  switch (node.type) {
    case 'root':
    case 'headline':
    case 'section':
    case 'plain-list':
    case 'item':
    case 'drawer':
    case 'quote-block':
    case 'center-block':
    case 'special-block':
    case 'dynamic-block':
    case 'footnote-definition':
    case 'inlinetask':
      return true
    default:
      return false
  }
}

/** Like `walk`, but quicker: it enters only the nodes that can hold elements. */
export function walkElements(node: OrgNode, visitor: Visitor, parent?: OrgNode): void {
  if (visitor(node, parent) === false || !holdsElements(node)) return
  for (const child of node.children) walkElements(child, visitor, node)
}
