import type {NodeMap, OrgNode, OrgParent} from './types/document.js'

/** Receives a node and its parent. Returns `false` to skip the descendants of the node. */
export type Visitor<Visited = OrgNode> = (node: Visited, parent: OrgNode | undefined) => unknown

/** Any node, seen as a possible parent. Reading its fields is faster than testing with `in`. */
export interface Holder {
  type: string
  children?: readonly OrgNode[]
  affiliated?: readonly OrgNode[]
}

// The loops over all nodes use an index. Iterators are slow until the engine has optimised them,
// and a command usually ends before that.
function walkAll(node: OrgNode, visitor: Visitor, parent?: OrgNode): void {
  if (visitor(node, parent) === false || node.type === 'text') return
  const {affiliated, children}: Holder = node
  if (affiliated) for (const line of affiliated) walkAll(line, visitor, node)
  if (!children) return
  for (let index = 0; index < children.length; index++)
    walkAll(children[index] as OrgNode, visitor, node)
}

/**
 * Calls `visitor(node, parent)` for every node in source order, or only for the nodes of one
 * `type`. If the visitor returns `false`, the descendants of that node are skipped.
 *
 * Unlike `unist-util-visit`, it also visits captions and the other nodes in an element's
 * `affiliated` array.
 */
export function walk(tree: OrgNode, visitor: Visitor): void
/**
 * Calls `visitor(node, parent)` for every node of one type in source order, including those in
 * captions. If the visitor returns `false`, the descendants of that node are skipped.
 */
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

const HOLDS_TEXT = new Set([
  'paragraph',
  'title',
  'item-tag',
  'table-cell',
  'verse-block',
  'caption'
])

/**
 * Returns whether a node holds one whole run of text: a paragraph, a title, an item's tag, a cell, a
 * verse block or a caption.
 */
export const holdsText = ({type}: OrgNode): boolean => HOLDS_TEXT.has(type)

function walkOuter(node: OrgNode, visitor: Visitor, parent?: OrgNode): void {
  if (visitor(node, parent) === false || !holdsElements(node)) return
  const {children} = node
  for (let index = 0; index < children.length; index++)
    walkOuter(children[index] as OrgNode, visitor, node)
}

/**
 * Works like `walk`, but enters only the nodes that can contain elements, which is faster. It
 * visits paragraphs, titles and tables, but not their children. It does not visit `affiliated`
 * nodes.
 */
export const walkElements = (tree: OrgNode, visitor: Visitor): void => walkOuter(tree, visitor)

/**
 * Gives `nodes` and all their descendants the position of `origin`, and returns `nodes`. Use it for
 * generated nodes, so that a message about one points at the text that asked for it.
 */
export function placeAt<Node extends OrgNode>(nodes: Node[], origin: OrgNode): Node[] {
  for (const node of nodes) {
    walk(node, (each) => {
      each.position = origin.position
    })
  }
  return nodes
}
