// What a headline, an inline task or the root has of its own.
import {syntaxInUse} from './syntax.js'
import type {Headline, OrgNode, Root, Section} from './types/document.js'
import type {Inlinetask, OrgElement, PlanningEntry, PropertyDrawer} from './types/elements.js'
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

const isPlanning = (node: OrgElement) => node.type === 'planning'
const isPropertyDrawer = (node: OrgElement) => node.type === 'property-drawer'

const NONE: readonly OrgElement[] = []

/** The elements between the heading and its first subheadline, in however many sections. */
export function elementsAsGiven(node: Owner): readonly OrgElement[] {
  if (node.type === 'inlinetask') {
    const [, ...elements] = node.children
    return elements
  }
  let elements = NONE
  for (let index = 0; index < node.children.length; index++) {
    const child = node.children[index]
    if (child?.type === 'headline') break
    if (child?.type !== 'section') continue
    elements = elements === NONE ? child.children : elements.concat(child.children)
  }
  return elements
}

/**
 * The elements between a heading and its first subheadline, in the order in which they are written.
 * The planning line and the property drawer come first, since Org finds them nowhere else.
 */
export function ownElements(node: Owner): readonly OrgElement[] {
  const elements = elementsAsGiven(node)
  if (elements.length < 2) return elements
  const drawer = elements.find(isPropertyDrawer)
  // Only a comment may stand above the properties of a file.
  const above =
    node.type === 'root'
      ? drawer && elements[0]?.type === 'comment' && elements[0]
      : elements.find(isPlanning)
  if (!above && !drawer) return elements
  const opening: OrgElement[] = above ? [above] : []
  if (drawer) opening.push(drawer)
  if (opening.every((element, index) => element === elements[index])) return elements
  return [...opening, ...elements.filter((element) => !opening.includes(element))]
}

/** What is below a headline, without its planning line and properties, as a document of its own. */
export function contentsOf(node: Headline): Root {
  const [, ...below] = node.children
  const first = below.findIndex(({type}) => type === 'headline')
  const children = elementsAsGiven(node).filter(
    ({type}) => type !== 'planning' && type !== 'property-drawer'
  )
  const syntax = syntaxInUse(node)
  return {
    type: 'root',
    ...(syntax && {syntax}),
    children: [{type: 'section', children}, ...(first < 0 ? [] : below.slice(first))]
  }
}

/** The drawer that holds the node's properties. */
export function propertyDrawerOf(node: Owner): PropertyDrawer | undefined {
  return elementsAsGiven(node).find(isPropertyDrawer)
}

/** The timestamps on the planning line. */
export function planningOf(node: Headline | Inlinetask): {
  [Type in PlanningEntry['type']]?: Timestamp
} {
  const dates: ReturnType<typeof planningOf> = {}
  const planning = elementsAsGiven(node).find(isPlanning)
  if (planning) for (const {type, children} of planning.children) dates[type] = children[0]
  return dates
}
