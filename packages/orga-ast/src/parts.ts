// Finds the parts of a headline, an inline task or the root.
import {syntaxInUse} from './syntax.js'
import type {Headline, OrgNode, Root, Section} from './types/document.js'
import type {Inlinetask, OrgElement, PlanningEntry, PropertyDrawer} from './types/elements.js'
import type {Timestamp} from './types/objects.js'

export type Owner = Root | Headline | Inlinetask

/** Returns the `section` of a headline or the root, or `undefined` if it has none. */
export function sectionOf(node: Root | Headline): Section | undefined {
  const first = node.children[node.type === 'root' ? 0 : 1]
  return first?.type === 'section' ? first : undefined
}

/** Returns the headlines that are direct children of a headline or the root. */
export function subheadlines(node: Root | Headline): Headline[] {
  const children: readonly OrgNode[] = node.children
  return children.filter((child) => child.type === 'headline')
}

const isPlanning = (node: OrgElement) => node.type === 'planning'
const isPropertyDrawer = (node: OrgElement) => node.type === 'property-drawer'

/** Whether an element belongs directly below a heading. */
export const opensEntry = ({type}: OrgElement): boolean =>
  type === 'planning' || type === 'property-drawer'

const NONE: readonly OrgElement[] = []

/** Returns the elements before the first subheadline in tree order, even from several sections. */
export function elementsAsGiven(node: Owner): readonly OrgElement[] {
  const {type, children} = node
  if (type === 'inlinetask') {
    const [, ...elements] = children
    return elements
  }
  let elements = NONE
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (child?.type === 'section')
      elements = elements === NONE ? child.children : elements.concat(child.children)
    else if (child?.type === 'headline') break
  }
  return elements
}

/**
 * Returns the elements between a heading and its first subheadline, in the order in which they will
 * be written. The planning line and the property drawer come first, because Org recognises them
 * nowhere else.
 */
export function ownElements(node: Owner): readonly OrgElement[] {
  const elements = elementsAsGiven(node)
  if (elements.length < 2 || !elements.some(opensEntry)) return elements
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

/**
 * Returns a new root that holds the elements and subheadlines of a headline, without its planning
 * line and properties. The nodes are shared with the headline, and are not copies.
 */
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

/**
 * Returns the `property-drawer` of a headline, an inline task or the root, or `undefined` if it has
 * none.
 */
export function propertyDrawerOf(node: Owner): PropertyDrawer | undefined {
  return elementsAsGiven(node).find(isPropertyDrawer)
}

/**
 * Returns `{scheduled, deadline, closed}`, the timestamp nodes on the planning line of a headline
 * or an inline task. Dates that it does not have are left out.
 */
export function planningOf(node: Headline | Inlinetask): {
  [Type in PlanningEntry['type']]?: Timestamp
} {
  const dates: ReturnType<typeof planningOf> = {}
  const planning = elementsAsGiven(node).find(isPlanning)
  if (planning) for (const {type, children} of planning.children) dates[type] = children[0]
  return dates
}
