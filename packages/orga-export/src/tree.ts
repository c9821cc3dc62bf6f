// Small tools for rewriting a copy of the tree.
import {type Holder, type OrgNode, type OrgObject, type Root, walkElements} from 'orga-ast'
import type {ObjectOptions} from 'orga-parse'

/** Is called for each node except text, after its children. */
type OnCopy = (original: OrgNode, copy: OrgNode) => void

/** Copies every node. The values of other fields, such as `tags` and `data`, are shared. */
export function copyTree<Node extends OrgNode>(node: Node, onCopy?: OnCopy): Node {
  // V8 makes a spread fast only if it sees few shapes of object, so text gets its own.
  if (node.type === 'text') return {...node}
  const copy: Node & Holder = {...node}
  const {children, affiliated} = copy
  if (children) copy.children = copyAll(children, onCopy)
  if (affiliated) copy.affiliated = copyAll(affiliated, onCopy)
  onCopy?.(node, copy)
  return copy
}

/** This is a loop, because `map` would allocate a closure for every parent in the document. */
function copyAll(nodes: readonly OrgNode[], onCopy?: OnCopy): OrgNode[] {
  const copies = nodes.slice()
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node) copies[index] = copyTree(node, onCopy)
  }
  return copies
}

/** Returns what takes a node's place, or nothing to keep it. */
export type Replacer = (node: OrgNode, parent: OrgNode) => readonly OrgNode[] | undefined

/** Replace nodes from the top down, in captions too. Nothing checks that a new node may stand there. */
export function replaceNodes(parent: OrgNode, replace: Replacer): void {
  const holder: Holder = parent
  const {affiliated, children} = holder
  if (affiliated) for (const line of affiliated) replaceNodes(line, replace)
  if (!children) return
  let changed: OrgNode[] | undefined
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as OrgNode
    const others = replace(node, parent)
    if (others) {
      changed ??= children.slice(0, index)
      addReplacements(changed, others, parent, replace)
    } else {
      if (node.type !== 'text') replaceNodes(node, replace)
      changed?.push(node)
    }
  }
  if (changed) holder.children = changed
}

/** What takes a node's place may be replaced in its turn. */
function addReplacements(
  result: OrgNode[],
  nodes: readonly OrgNode[],
  parent: OrgNode,
  replace: Replacer
): void {
  for (const node of nodes) {
    const others = replace(node, parent)
    if (others) addReplacements(result, others, parent, replace)
    else {
      replaceNodes(node, replace)
      result.push(node)
    }
  }
}

export function removeElements(tree: OrgNode, isRemoved: (node: OrgNode) => boolean): void {
  walkElements(tree, (node: Holder) => {
    if (node.children?.some(isRemoved))
      node.children = node.children.filter((child) => !isRemoved(child))
  })
}

export const text = (value: string): OrgObject => ({type: 'text', value})

export const isBlank = (node: OrgNode): boolean => node.type === 'text' && !/\S/.test(node.value)

/** The node's `data` is replaced, because the original shares it. It may become the given object. */
export function annotate(node: OrgNode, data: NonNullable<OrgNode['data']>): void {
  node.data = node.data ? Object.assign({}, node.data, data) : data
}

/** A document's text and its footnotes. */
export const partsOf = (document: {tree: OrgNode; footnotes: OrgNode[]}): OrgNode[] => [
  document.tree,
  ...document.footnotes
]

/** A title's objects, fit to stand in a link: without links, targets and footnotes of its own. */
export function asDescription(objects: readonly OrgObject[]): OrgObject[] {
  const holder: OrgNode = copyTree({type: 'title', children: [...objects]})
  replaceNodes(holder, (node) => {
    if (node.type === 'link') return node.children.length > 0 ? node.children : [text(node.target)]
    if (node.type === 'radio-target') return node.children
    return node.type === 'target' || node.type === 'footnote-reference' ? [] : undefined
  })
  return holder.children
}

/**
 * The options for parsing objects. TODO keywords are left out, because they only cost time there.
 */
export const objectSyntaxOf = ({syntax}: Root): ObjectOptions => ({
  linkTypes: syntax?.linkTypes,
  cjkEmphasis: syntax?.cjkEmphasis,
  positions: true
})
