// Every change to the outline goes through these functions, which keep the context up to date.

import {
  type Headline,
  hasOddLevels,
  type OrgNode,
  type Root,
  type Section,
  subheadlines,
  type Title
} from 'orga-ast'
import {type Context, childEntry, type Located, trackSettings} from './context.js'
import {indexOf, trackChildren, trackNewParent, trackSubtree} from './places.js'
import {refuse} from './refuse.js'
import {clearFinishedCache, countTask} from './tasks.js'

/** `scanTree` has made sure that `level` is the number of stars that will be written. */
export const levelOf = (node: Root | Headline): number => (node.type === 'root' ? 0 : node.level)

/** All the headlines below a node, at any depth, in source order. */
export function headlinesIn(parent: Root | Headline, found: Headline[] = []): Headline[] {
  for (const node of parent.children) {
    if (node.type !== 'headline') continue
    found.push(node)
    headlinesIn(node, found)
  }
  return found
}

export function shiftLevels(node: Headline, by: number): void {
  node.level += by
  for (const child of subheadlines(node)) shiftLevels(child, by)
}

/** The stars between a headline and its child: two under `#+STARTUP: odd`. */
const levelStep = ({settings}: Context): 1 | 2 => (hasOddLevels(settings) ? 2 : 1)

/** The level below or above another. Under `#+STARTUP: odd` it is the nearest odd one. */
export const nextLevel = (context: Context, level: number, direction: 1 | -1): number =>
  level + direction * (level % 2 === 1 ? levelStep(context) : 1)

/** Gives a subtree's headline this level. Under `#+STARTUP: odd`, those below it get odd ones. */
export function setLevel(context: Context, node: Headline, level: number): void {
  shiftLevels(node, level - node.level)
  if (levelStep(context) === 2) makeLevelsOdd(node)
}

function makeLevelsOdd(parent: Headline): void {
  for (const child of subheadlines(parent)) {
    child.level = Math.max(child.level, parent.level + 1) | 1
    makeLevelsOdd(child)
  }
}

export function headlineAt(parent: Root | Headline, index: number): Headline | undefined {
  const child = parent.children[index]
  return child?.type === 'headline' ? child : undefined
}

export function firstHeadlineIndex({children}: Root | Headline): number {
  const index = children.findIndex(({type}) => type === 'headline')
  return index < 0 ? children.length : index
}

export function refuseCycle(headline: Headline, target: Located | undefined): void {
  for (let entry = target; entry; entry = entry.parent) {
    if (entry.node === headline) refuse(headline, 'a subtree cannot move into itself')
  }
}

export function detach(parent: Located, node: Headline): void {
  parent.node.children.splice(indexOf(parent.context, node), 1)
  countTask(parent, node, -1, true)
  trackSettings(parent.context, node)
  parent.context.finished.delete(parent.node)
}

/** Call this when another heading may have become the first one with its title. */
export const clearHeadingCache = ({context}: Located): void => context.headingCache.clear()

/** Call this after reordering the children of `parent`. `moved` contains those that moved. */
export function trackNewOrder(parent: Located, moved: readonly OrgNode[]): void {
  clearFinishedCache(parent)
  clearHeadingCache(parent)
  for (const node of moved) trackSettings(parent.context, node)
}

export function attach(
  parent: Located,
  node: Headline,
  index = parent.node.children.length
): Located<Headline> {
  parent.node.children.splice(index, 0, node)
  trackChildren(parent.context, parent.node, index, index + 1)
  trackSubtree(parent.context, node)
  trackSettings(parent.context, node)
  countTask(parent, node, 1, true)
  clearFinishedCache(parent)
  return childEntry(parent, node)
}

/**
 * Attaches a subtree one level below its new parent, or as deep as the sibling that follows it. It
 * gets no more stars than the sibling before it, which would make it that one's child.
 */
export function attachAsChild(
  parent: Located,
  node: Headline,
  index = parent.node.children.length
): Located<Headline> {
  const {context} = parent
  const usual = headlineAt(parent.node, index)?.level ?? nextLevel(context, levelOf(parent.node), 1)
  setLevel(context, node, Math.min(usual, headlineAt(parent.node, index - 1)?.level ?? usual))
  return attach(parent, node, index)
}

/** Attaches a subtree where its stars put it when its text follows the parent's. */
export function attachByLevel(parent: Located, node: Headline): Located<Headline> {
  const last = headlineAt(parent.node, parent.node.children.length - 1)
  return last && last.level < node.level
    ? attachByLevel(childEntry(parent, last), node)
    : attach(parent, node)
}

/** The headlines from `start` to `end` below `from` become the last children of `to`. */
export function moveChildren(
  from: Located,
  start: number,
  end: number,
  to: Located<Headline>
): void {
  const {context} = from
  const siblings: Array<Title | Section | Headline> = from.node.children
  const own = to.node.children
  if (2 * (end - start) <= siblings.length + own.length) {
    for (const node of siblings.splice(start, end - start)) {
      if (node.type !== 'headline') continue
      countTask(from, node, -1, true)
      attach(to, node)
    }
  } else {
    // When most children move, the whole array moves. Otherwise, promoting one sibling after
    // another would take quadratic time. Outside a batch the parent keeps its array, since the
    // caller may be looping over it.
    const list = context.isBatch ? siblings : siblings.slice()
    const staying = context.isBatch ? [] : siblings
    staying.length = 0
    for (const node of [...list.slice(0, start), ...list.splice(end)]) staying.push(node)
    replaceStart(list, start, own)
    Object.assign(from.node, {children: staying})
    Object.assign(to.node, {children: list})
    trackNewParent(context, from.node, to.node)
    trackChildren(context, from.node)
    trackChildren(context, to.node, 0, own.length)
    for (const {node} of [from, to]) context.tallies.delete(node)
  }
  for (const entry of [from, to]) clearFinishedCache(entry)
}

/** Like `splice`, which would overflow the stack if given very many items at once. */
function replaceStart<Item>(list: Item[], count: number, items: Item[]): void {
  const AT_ONCE = 10_000
  for (let index = 0; index < items.length; index += AT_ONCE)
    list.splice(index, index === 0 ? count : 0, ...items.slice(index, index + AT_ONCE))
}
