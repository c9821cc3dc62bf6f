// Small tools for rewriting a copy of the tree.
import type {OrgNode, OrgObject} from 'orga-ast'
import {walk} from 'orga-ast/internal'

/** A copy whose nodes can be changed, though not the values in their fields. */
export function copyTree<Node extends OrgNode>(
  node: Node,
  onCopy?: (original: OrgNode, copy: OrgNode) => void
): Node {
  const copy: Node & {children?: OrgNode[]; affiliated?: OrgNode[]} = {...node}
  if (copy.children) copy.children = copy.children.map((child) => copyTree(child, onCopy))
  if (copy.affiliated) copy.affiliated = copy.affiliated.map((line) => copyTree(line))
  onCopy?.(node, copy)
  return copy
}

/** Gives what takes a node's place, or nothing to keep it. */
export type Replacer = (node: OrgNode, parent: OrgNode) => readonly OrgNode[] | undefined

/** Replace nodes from the top down, in captions too. The replacer answers for what fits where. */
export function replaceNodes(parent: OrgNode, replace: Replacer): void {
  if ('affiliated' in parent)
    for (const line of parent.affiliated ?? []) replaceNodes(line, replace)
  if (!('children' in parent)) return
  const holder: {children: OrgNode[]} = parent
  let changed: OrgNode[] | undefined
  const add = (node: OrgNode, index: number) => {
    const others = replace(node, parent)
    if (others) {
      changed ??= holder.children.slice(0, index)
      for (const other of others) add(other, index)
    } else {
      replaceNodes(node, replace)
      changed?.push(node)
    }
  }
  holder.children.forEach(add)
  if (changed) holder.children = changed
}

/** Give nodes that were made from other text the place of what asked for them. */
export function placeAt<Node extends OrgNode>(nodes: Node[], {position}: OrgNode): Node[] {
  for (const node of nodes) {
    walk(node, (each) => {
      each.position = position
    })
  }
  return nodes
}

export const text = (value: string): OrgObject => ({type: 'text', value})

export function annotate(node: OrgNode, data: NonNullable<OrgNode['data']>): void {
  node.data = {...node.data, ...data}
}
