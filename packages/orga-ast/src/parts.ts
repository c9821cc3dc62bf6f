// What a headline, an inline task or the root has of its own.
import type {Headline, OrgNode, Root, Section} from './types/document.js'
import type {Inlinetask, PlanningEntry, PropertyDrawer} from './types/elements.js'
import type {Timestamp} from './types/objects.js'

export type Owner = Root | Headline | Inlinetask

export function sectionOf(node: Root | Headline): Section | undefined {
  const first = node.children[node.type === 'root' ? 0 : 1]
  return first?.type === 'section' ? first : undefined
}

export function subheadlines(node: Root | Headline): Headline[] {
  const children: readonly OrgNode[] = node.children
  return children.filter((child) => child.type === 'headline')
}

/** What is below a headline, without its planning line and properties, as a document of its own. */
export function bodyOf(node: Headline): Root {
  const elements = sectionOf(node)?.children ?? []
  const children = elements.filter(({type}) => type !== 'planning' && type !== 'property-drawer')
  return {type: 'root', children: [{type: 'section', children}, ...subheadlines(node)]}
}

/** Planning and properties are the first two elements at most. */
function openingElement(node: Owner, index: 0 | 1): OrgNode | undefined {
  return node.type === 'inlinetask' ? node.children[index + 1] : sectionOf(node)?.children[index]
}

export function propertyDrawerOf(node: Owner): PropertyDrawer | undefined {
  const first = openingElement(node, 0)
  const drawer = first?.type === 'property-drawer' ? first : openingElement(node, 1)
  return drawer?.type === 'property-drawer' ? drawer : undefined
}

export function planningOf(node: Headline | Inlinetask): {
  [Type in PlanningEntry['type']]?: Timestamp
} {
  const first = openingElement(node, 0)
  if (first?.type !== 'planning') return {}
  return Object.fromEntries(first.children.map((entry) => [entry.type, entry.children[0]]))
}

export const levelOf = (node: Root | Headline): number => (node.type === 'root' ? 0 : node.level)
