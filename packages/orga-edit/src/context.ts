// The settings and caches that an edit works with. A single edit builds them from the tree, and the
// edits of a batch share them.

import {
  type Entry,
  type Headline,
  isTodoKey,
  type Keyword,
  keywords,
  type OrgNode,
  type OrgParent,
  type Root,
  type Settings,
  settingsFrom
} from 'orga-ast'
import {createPlaces, findAncestors, knownAncestors, type Places, trackSubtree} from './places.js'
import {refuse} from './refuse.js'
import {findDateTrees, isDateTreeKey, scanTree} from './scan.js'

export interface Tally {
  done: number
  total: number
}

export interface Context extends Places {
  keywords: Keyword[]
  settings: Settings
  /** Whether this is the context of a batch, in which the place of every node is recorded. */
  isBatch: boolean
  /** Whether an edit has added or moved a line that the settings depend on. */
  isOutdated: boolean
  /** The numbers of tasks below each headline that has a statistics cookie. */
  tallies: Map<Root | Headline, Tally & {recursive: boolean}>
  /** For an ORDERED parent: how many of its first children have no open task. */
  finished: Map<Root | Headline, number>
  /** Date tree and archive headings that were found, by the node that was searched and by name. */
  headingCache: Map<OrgNode, Map<string, Headline>>
  /** The headlines with a DATE_TREE or WEEK_TREE property, or `undefined` until they are needed. */
  dateTrees: Headline[] | undefined
}

/** An entry together with the context of its tree. */
export interface Located<Node extends Root | Headline = Root | Headline> extends Entry {
  node: Node
  parent: Located | undefined
  context: Context
}

/** The trees that `batch` is running on. */
const batches = new Map<Root, Context>()

function checkTree(tree: Root): void {
  if (tree?.type !== 'root') throw new TypeError('Expected the tree as the first argument')
}

function checkEntry(node: Root | Headline): void {
  if (node?.type !== 'root' && node?.type !== 'headline') refuse(node, 'expected a headline')
}

function readContext(tree: Root, isBatch: boolean): Context {
  checkTree(tree)
  const {lines, marksDateTree} = scanTree(tree)
  const context: Context = {
    ...createPlaces(tree),
    keywords: lines,
    settings: settingsFrom(lines, tree),
    isBatch,
    isOutdated: false,
    tallies: new Map(),
    finished: new Map(),
    headingCache: new Map(),
    dateTrees: marksDateTree ? undefined : []
  }
  if (isBatch) trackSubtree(context, tree)
  return context
}

export function contextOf(tree: Root): Context {
  if (batches.get(tree)?.isOutdated) batches.set(tree, readContext(tree, true))
  return batches.get(tree) ?? readContext(tree, false)
}

/**
 * Speeds up many edits of one tree. On its own, each edit reads the tree's settings and counts its
 * tasks again. Within `run`, the edits share that work.
 *
 * During a batch, change TODO keywords, settings and the outline only with this package's
 * functions. The batch ends when `run` returns, so `run` should not be asynchronous. If `run`
 * throws, the edits that it has made remain.
 *
 * @param trees The tree, or all the trees that entries are moved between.
 * @returns What `run` returns.
 */
export function batch<Result>(trees: Root | readonly Root[], run: () => Result): Result {
  const started = [trees].flat().filter((tree) => !batches.has(tree))
  try {
    for (const tree of started) batches.set(tree, readContext(tree, true))
    return run()
  } finally {
    for (const tree of started) batches.delete(tree)
  }
}

const SETTING = /^(?:STARTUP|PRIORITIES|PROPERTY|FILETAGS|CATEGORY|ARCHIVE|SETUPFILE)$/

/** Call this for each node that is added, moved or removed, since it may contain settings. */
export function trackSettings(context: Context, node: OrgNode): void {
  context.isOutdated ||= keywords(node).some(({key}) => isTodoKey(key) || SETTING.test(key))
  if (context.dateTrees && node.type === 'headline' && findDateTrees(node).length > 0)
    context.dateTrees = undefined
}

/** Call this for each property that is set or deleted. */
export function trackProperty(tree: Root, key: string): void {
  const context = batches.get(tree)
  if (context && isDateTreeKey(key)) context.dateTrees = undefined
}

function ancestorsIn(places: Places, node: OrgNode): OrgParent[] {
  return findAncestors(places, node) ?? refuse(node, 'the node is not in this tree')
}

/** Throws if a node is not in the tree. This is cheaper than `locate`, which reads the settings. */
export function requireIn(tree: Root, node: OrgNode): void {
  checkTree(tree)
  ancestorsIn(batches.get(tree) ?? createPlaces(tree), node)
}

export function requireEntry(tree: Root, node: Root | Headline): void {
  checkEntry(node)
  requireIn(tree, node)
}

export function requireHeadline(tree: Root, node: Headline): void {
  if (node?.type !== 'headline') refuse(node, 'expected a headline')
  requireIn(tree, node)
}

/** Returns the tree's context, and the ancestors of any node from the root down. */
export function locateNode(tree: Root, node: OrgNode): {context: Context; ancestors: OrgParent[]} {
  const context = contextOf(tree)
  return {context, ancestors: ancestorsIn(context, node)}
}

export function entryAbove(context: Context, ancestors: OrgParent[]): Located | undefined {
  let entry: Located | undefined
  for (const node of ancestors) {
    if (node.type === 'root' || node.type === 'headline')
      entry = {node, parent: entry, settings: context.settings, context}
  }
  return entry
}

/** Returns the entry of a headline or the root. `known` is reused if it is this tree's context. */
export function locate<Node extends Root | Headline>(
  tree: Root,
  node: Node,
  known?: Context
): Located<Node> {
  checkEntry(node)
  const context = known && known.tree === tree ? known : contextOf(tree)
  const ancestors = ancestorsIn(context, node)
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

/** Finds a heading below `from`. A batch that files many entries under it searches only once. */
export function findCachedHeading(
  from: Located,
  name: string,
  fits: (node: Headline) => boolean,
  search: () => Located<Headline> | undefined
): Located | undefined {
  const {context} = from
  const known = context.headingCache.get(from.node) ?? new Map<string, Headline>()
  context.headingCache.set(from.node, known)
  const node = known.get(name)
  const ancestors = node && fits(node) ? knownAncestors(context, node) : undefined
  if (node && ancestors?.includes(from.node)) return entryAbove(context, [...ancestors, node])
  const found = search()
  if (found) known.set(name, found.node)
  return found
}

export function settingLines({keywords}: Context, wanted: string): string[] {
  return keywords.flatMap(({key, value}) => (key === wanted ? value : []))
}

/**
 * Whether the sequence at an index of `settings.todo` is from `#+TYP_TODO`, whose sequences come
 * first. Its open keywords are kinds of task, not stages.
 */
export const isTypeSequence = (context: Context, index: number): boolean =>
  index < settingLines(context, 'TYP_TODO').length
