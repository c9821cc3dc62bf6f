// What a headline, an inline task or the root has of its own.
import type {Headline, OrgNode, Root, Section} from './types/document.js'
import type {Inlinetask, PlanningEntry, PropertyDrawer} from './types/elements.js'
import type {Timestamp} from './types/objects.js'

type Owner = Root | Headline | Inlinetask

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

/** `KEY+` adds to the value so far, and `KEY` replaces it. */
export function addProperty(properties: Map<string, string>, key: string, value: string): void {
  const adds = key.endsWith('+')
  const name = (adds ? key.slice(0, -1) : key).toUpperCase()
  const before = adds ? properties.get(name) : undefined
  properties.set(name, before ? `${before} ${value}` : value)
}

/** The node's own properties, by key in upper case, with `KEY+` lines added to their key. */
export function propertiesOf(node: Owner): Map<string, string> {
  const properties = new Map<string, string>()
  const lines = propertyDrawerOf(node)?.children ?? []
  // In a drawer the first `KEY` line counts, and stands before every `KEY+` line.
  for (const {key, value} of lines) {
    if (!key.endsWith('+') && !properties.has(key.toUpperCase()))
      addProperty(properties, key, value)
  }
  for (const {key, value} of lines) if (key.endsWith('+')) addProperty(properties, key, value)
  return properties
}

/** One of the node's own properties, by key in any letter case. */
export function propertyOf(node: Owner, key: string): string | undefined {
  const lines = propertyDrawerOf(node)?.children
  if (!lines) return undefined
  const name = key.toUpperCase()
  // Most drawers lack the key, and for those no map need be made.
  const mayHold = lines.some((line) => line.key.toUpperCase().startsWith(name))
  return mayHold ? propertiesOf(node).get(name) : undefined
}
