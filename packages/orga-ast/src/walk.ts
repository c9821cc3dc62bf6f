import type {NodeMap, OrgNode, OrgParent} from './types/document.js'

/** Returns `false` to leave out what is below the node. */
export type Visitor<Visited = OrgNode> = (node: Visited, parent: OrgNode | undefined) => unknown

/** What may lie below a node. Among so many kinds of node, reading a field is quicker than `in`. */
export interface Holder {
  type: string
  children?: readonly OrgNode[]
  affiliated?: readonly OrgNode[]
}

// A command ends before most of its code is optimized, and until then an iterator is slow. So the
// loops that every node passes through count an index.
function walkAll(node: OrgNode, visitor: Visitor, parent?: OrgNode): void {
  if (visitor(node, parent) === false || node.type === 'text') return
  const {affiliated, children}: Holder = node
  if (affiliated) for (const line of affiliated) walkAll(line, visitor, node)
  if (!children) return
  for (let index = 0; index < children.length; index++)
    walkAll(children[index] as OrgNode, visitor, node)
}

/** Visit every node in source order, captions and the other `affiliated` lines too. */
export function walk(tree: OrgNode, visitor: Visitor): void
/** Visit every node of one type in source order, those in captions too. */
export function walk<Type extends keyof NodeMap>(
  tree: OrgNode,
  type: Type,
  visitor: Visitor<NodeMap[Type]>
): void
export function walk(tree: OrgNode, test: string | Visitor, visitor?: Visitor<never>): void {
  if (typeof test !== 'string') walkAll(tree, test)
  // The overload ties the visitor to this type.
  else walkAll(tree, (node, parent) => node.type !== test || visitor?.(node as never, parent))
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

function walkOuter(node: OrgNode, visitor: Visitor, parent?: OrgNode): void {
  if (visitor(node, parent) === false || !holdsElements(node)) return
  const {children} = node
  for (let index = 0; index < children.length; index++)
    walkOuter(children[index] as OrgNode, visitor, node)
}

/** Like `walk`, but quicker: it enters only the nodes that can hold elements. */
export const walkElements = (tree: OrgNode, visitor: Visitor): void => walkOuter(tree, visitor)
