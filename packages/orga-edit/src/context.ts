// What an edit must know about a tree, gathered once so that no later edit walks all of it.
import {
  type Entry,
  type Headline,
  type Keyword,
  keywords,
  type OrgNode,
  type OrgParent,
  type Root,
  readSettings,
  type Settings,
  sectionOf
} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'
import {refuse} from './refuse.js'

/** The children of one parent. They share this, so that all can get a new parent at once. */
interface Family {
  parent: OrgParent
  /** Where the last search among them ended, since loops edit one neighbour after another. */
  cursor: number
}

export interface Context {
  tree: Root
  settings: Settings
  /** The lines that the settings were read from, with the value that each had. */
  lines: Array<[Keyword, string]>
  preambleLength: number | undefined
  places: WeakMap<OrgNode, {family: Family; index: number}>
  families: WeakMap<OrgParent, Family>
  /** The headings that entries were filed under, by the node that the search began at and a name. */
  landmarks: WeakMap<OrgNode, Map<string, Headline>>
  /** For an ORDERED parent: the child before which no task is open. */
  frontiers: WeakMap<OrgNode, Headline>
}

export interface Located<Node extends Root | Headline = Root | Headline> extends Entry {
  node: Node
  parent: Located | undefined
  context: Context
}

const SETTING = /^((TYP_|SEQ_)?TODO|STARTUP|PRIORITIES|PROPERTY|FILETAGS|CATEGORY|ARCHIVE|COLUMNS)$/

const NEARBY = 2

const contexts = new WeakMap<Root, Context>()

function familyOf({families}: Context, parent: OrgParent): Family {
  const family = families.get(parent) ?? {parent, cursor: 0}
  families.set(parent, family)
  return family
}

export const parentOf = ({places}: Context, node: OrgNode): OrgParent | undefined =>
  places.get(node)?.family.parent

/** Remember where the children from `start` to `end` are. */
export function registerChildren(
  context: Context,
  parent: OrgParent,
  start = 0,
  end = parent.children.length
): void {
  const family = familyOf(context, parent)
  const children: readonly OrgNode[] = parent.children
  children
    .slice(start, end)
    .forEach((child, offset) => void context.places.set(child, {family, index: start + offset}))
}

/** From now on, what was known as a child of `from` is known as a child of `to`. */
export function passFamily(context: Context, from: OrgParent, to: OrgParent): void {
  context.families.set(to, Object.assign(familyOf(context, from), {parent: to, cursor: 0}))
  context.families.delete(from)
}

/** Remember where a node and the elements in it are. */
export function register(context: Context, node: OrgNode): void {
  walkElements(node, (parent) => {
    if (!('children' in parent) || parent.type === 'paragraph' || parent.type === 'title') return
    registerChildren(context, parent)
  })
}

/** After elements were added or moved, so that an edit of one need not read the tree again. */
export function registerSection({node, context}: Located): void {
  const section = sectionOf(node)
  if (!section) return
  registerChildren(context, node, 0, node.type === 'root' ? 1 : 2)
  register(context, section)
}

function readContext(tree: Root): Context {
  const context: Context = {
    tree,
    settings: readSettings(tree),
    lines: keywords(tree).flatMap((line) => (SETTING.test(line.key) ? [[line, line.value]] : [])),
    preambleLength: sectionOf(tree)?.children.length,
    places: new WeakMap(),
    families: new WeakMap(),
    landmarks: new WeakMap(),
    frontiers: new WeakMap()
  }
  register(context, tree)
  contexts.set(tree, context)
  return context
}

/** The node's index in its parent, or -1 if it is no longer there. */
export function indexOf({places}: Context, node: OrgNode): number {
  const place = places.get(node)
  if (!place) return -1
  const siblings: readonly OrgNode[] = place.family.parent.children
  const from = Math.min(place.family.cursor, siblings.length)
  const near = (index: number, step: number) =>
    siblings[index + step] === node
      ? index + step
      : siblings[index - step] === node
        ? index - step
        : -1
  if (siblings[place.index] === node) return place.index
  const last = Math.min(place.index, siblings.length)
  for (let step = 0; step <= siblings.length; step++) {
    const byCursor = near(from, step)
    const index = byCursor < 0 ? near(last, step) : byCursor
    if (index < 0) continue
    // A loop's fixed target has hardly moved, and must not draw the cursor away from the loop.
    if (byCursor >= 0 || step > NEARBY) place.family.cursor = index
    place.index = index
    return index
  }
  return -1
}

function ancestorsIn(context: Context, node: OrgNode): OrgParent[] | undefined {
  const ancestors: OrgParent[] = []
  for (let child = node; child !== context.tree; ) {
    const parent = parentOf(context, child)
    if (!parent || indexOf(context, child) < 0) return undefined
    ancestors.unshift(parent)
    child = parent
  }
  return ancestors
}

/** A node's ancestors from the root down. The tree is read again if a program has changed it. */
export function trace(tree: Root, node: OrgNode): {context: Context; ancestors: OrgParent[]} {
  if (tree?.type !== 'root') throw new TypeError('Expected the tree as the first argument')
  let context = contexts.get(tree)
  const isCurrent =
    context?.preambleLength === sectionOf(tree)?.children.length &&
    context?.lines.every(([line, value]) => line.value === value)
  let ancestors = context && isCurrent ? ancestorsIn(context, node) : undefined
  if (!context || !ancestors) {
    context = readContext(tree)
    ancestors = ancestorsIn(context, node)
  }
  return {context, ancestors: ancestors ?? refuse(node, 'the node is not in this tree')}
}

export function entryAbove(context: Context, ancestors: OrgParent[]): Located | undefined {
  let entry: Located | undefined
  for (const node of ancestors) {
    if (node.type === 'root' || node.type === 'headline')
      entry = {node, parent: entry, settings: context.settings, context}
  }
  return entry
}

export function locate<Node extends Root | Headline>(tree: Root, node: Node): Located<Node> {
  if (node?.type !== 'root' && node?.type !== 'headline') refuse(node, 'expected a headline')
  const {context, ancestors} = trace(tree, node)
  return {node, parent: entryAbove(context, ancestors), settings: context.settings, context}
}

export function locateHeadline(tree: Root, node: Headline): Located<Headline> & {parent: Located} {
  const entry = locate(tree, node)
  return {...entry, parent: entry.parent ?? refuse(node, 'expected a headline')}
}

export const childEntry = (parent: Located, node: Headline): Located<Headline> => ({
  ...parent,
  node,
  parent
})

/** A heading below `from`. A loop that files entries under it searches for it once. */
export function findLandmark(
  from: Located,
  name: string,
  fits: (node: Headline) => boolean,
  search: () => Located<Headline> | undefined
): Located | undefined {
  const {context} = from
  const known = context.landmarks.get(from.node) ?? new Map<string, Headline>()
  context.landmarks.set(from.node, known)
  const node = known.get(name)
  const ancestors = node && fits(node) ? ancestorsIn(context, node) : undefined
  if (node && ancestors?.includes(from.node)) return entryAbove(context, [...ancestors, node])
  const found = search()
  if (found) known.set(name, found.node)
  return found
}

export function settingLines({lines}: Context, key: string): string[] {
  return lines.flatMap(([line, value]) => (line.key === key ? value : []))
}
