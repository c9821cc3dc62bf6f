// Finds, in one walk, the few nodes that several stages need.
import {type Headline, type Holder, type OrgNode, type Root, walkElements} from 'orga-ast'

export interface FoundNode {
  node: OrgNode
  parent: OrgNode
  entry: Root | Headline
}

function look(parent: OrgNode, entry: Root | Headline, found: FoundNode[]): void {
  const {affiliated, children}: Holder = parent
  if (affiliated) for (const line of affiliated) look(line, entry, found)
  if (!children) return
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as OrgNode
    const {type} = node
    switch (type) {
      case 'text':
        continue
      case 'macro':
      case 'inline-src-block':
      case 'inline-babel-call':
      case 'footnote-reference':
        found.push({node, parent, entry})
    }
    look(node, type === 'headline' ? node : entry, found)
  }
}

/** The macros, inline code and footnote references, in source order. */
export function survey(tree: Root): FoundNode[] {
  const found: FoundNode[] = []
  look(tree, tree, found)
  return found
}

/** The elements that the last phase numbers, lists or reads properties from, in source order. */
export function findElements(parts: readonly OrgNode[]): OrgNode[] {
  const found: OrgNode[] = []
  const note = (node: OrgNode) => {
    switch (node.type) {
      case 'footnote-definition':
      case 'headline':
      case 'inlinetask':
      case 'keyword':
      case 'paragraph':
      case 'src-block':
      case 'example-block':
      case 'table':
      case 'table-el':
        found.push(node)
    }
  }
  for (const part of parts) walkElements(part, note)
  return found
}
