// Records the parent and index of nodes. A recorded place is checked each time that it is used.
import {type OrgNode, type OrgParent, type Root, walkElements} from 'orga-ast'

/** The children of one parent share this object, so that all can get a new parent at once. */
interface Siblings {
  parent: OrgParent
}

export interface Places {
  tree: Root
  /** The index is only a hint, since siblings may have been added or removed. */
  ofNode: Map<OrgNode, {siblings: Siblings; index: number}>
  belowNode: Map<OrgParent, Siblings>
}

export const createPlaces = (tree: Root): Places => ({
  tree,
  ofNode: new Map(),
  belowNode: new Map()
})

const childrenOf = ({children}: OrgParent): readonly OrgNode[] => children

/** Whether headlines or list items can be below a node. */
const mayHoldTargets = (node: OrgNode): node is OrgParent =>
  'children' in node && node.type !== 'title' && node.type !== 'paragraph' && node.type !== 'table'

function siblingsBelow({belowNode}: Places, parent: OrgParent): Siblings {
  const siblings = belowNode.get(parent) ?? {parent}
  belowNode.set(parent, siblings)
  return siblings
}

/** Records where the children from `start` to `end` are. */
export function trackChildren(
  places: Places,
  parent: OrgParent,
  start = 0,
  end = parent.children.length
): void {
  const siblings = siblingsBelow(places, parent)
  for (let index = start; index < end; index++) {
    const child = parent.children[index]
    if (child) places.ofNode.set(child, {siblings, index})
  }
}

/** Records where the headlines and elements below a node are. */
export function trackSubtree(places: Places, node: OrgNode): void {
  walkElements(node, (parent) => {
    if (mayHoldTargets(parent)) trackChildren(places, parent)
  })
}

/** From now on, what was known as a child of `from` is known as a child of `to`. */
export function trackNewParent(places: Places, from: OrgParent, to: OrgParent): void {
  places.belowNode.set(to, Object.assign(siblingsBelow(places, from), {parent: to}))
  places.belowNode.delete(from)
}

export const parentOf = ({ofNode}: Places, node: OrgNode): OrgParent | undefined =>
  ofNode.get(node)?.siblings.parent

/** The node's index in the parent that it is known to have, or -1 if it is not there. */
export function indexOf({ofNode}: Places, node: OrgNode): number {
  const place = ofNode.get(node)
  if (!place) return -1
  const children = childrenOf(place.siblings.parent)
  if (children[place.index] !== node) place.index = children.indexOf(node)
  return place.index
}

/** A node's ancestors from the root down, if it is still where it was recorded. */
export function knownAncestors(places: Places, node: OrgNode): OrgParent[] | undefined {
  const ancestors: OrgParent[] = []
  for (let child = node; child !== places.tree; ) {
    const parent = parentOf(places, child)
    if (!parent || indexOf(places, child) < 0 || ancestors.includes(parent)) return undefined
    ancestors.unshift(parent)
    child = parent
  }
  return ancestors
}

/** Records the places on the way to the node, and returns whether it is below `parent`. */
function search(places: Places, parent: OrgParent, node: OrgNode): boolean {
  const children = childrenOf(parent)
  let index = children.indexOf(node)
  if (index < 0) {
    const leadsOn = node.type === 'headline' ? hasSubheadlines : mayHoldTargets
    index = children.findIndex((child) => leadsOn(child) && search(places, child, node))
  }
  if (index >= 0) trackChildren(places, parent, index, index + 1)
  return index >= 0
}

const hasSubheadlines = (node: OrgNode): node is OrgParent =>
  node.type === 'headline' && node.children.length > 1

/** A node's ancestors from the root down, if it is in the tree. */
export function findAncestors(places: Places, node: OrgNode): OrgParent[] | undefined {
  const known = knownAncestors(places, node)
  return known ?? (search(places, places.tree, node) ? knownAncestors(places, node) : undefined)
}
