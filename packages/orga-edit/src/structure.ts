import {type Headline, normalizeOutline, type Root, subheadlines} from 'orga-ast'
import {type Context, childEntry, type Located, locate, locateHeadline} from './context.js'
import {parseFragment} from './fragment.js'
import {
  attach,
  attachAsChild,
  attachByLevel,
  clearHeadingCache,
  detach,
  firstHeadlineIndex,
  headlineAt,
  levelOf,
  moveChildren,
  nextLevel,
  setLevel,
  trackNewOrder
} from './nesting.js'
import {findAncestors, indexOf, knownAncestors} from './places.js'
import {refuse} from './refuse.js'
import {refreshTaskCookies} from './tasks.js'

/**
 * Moves a subtree one level up. As in the text, later siblings that now have more stars become its
 * children.
 *
 * @throws If the headline has level 1.
 */
export function promote(tree: Root, headline: Headline): void {
  const {parent, context} = locateHeadline(tree, headline)
  if (headline.level <= 1) refuse(headline, 'a headline of level 1 cannot be promoted')
  clearHeadingCache(parent)
  setLevel(context, headline, nextLevel(context, headline.level, -1))
  reparent(parent, headline)
}

/** Moves a headline that has lost stars to the parent that its new level gives it. */
function reparent(parent: Located, headline: Headline): void {
  const {context} = parent
  const index = indexOf(context, headline)
  const {children} = parent.node
  const isDeeper = (at: number) => (headlineAt(parent.node, at)?.level ?? 0) > headline.level
  // No sibling has more stars than the one before it, so if the last one is deeper, all are.
  let end = isDeeper(children.length - 1) ? children.length : index + 1
  while (isDeeper(end)) end++

  if (parent.parent && headline.level <= levelOf(parent.node)) {
    detach(parent, headline)
    const entry = attach(parent.parent, headline, indexOf(context, parent.node) + 1)
    moveChildren(parent, index, end - 1, entry)
    // With two stars fewer, it may have passed its grandparent too.
    if (headline.level < levelOf(parent.node)) reparent(parent.parent, headline)
  } else moveChildren(parent, index + 1, end, childEntry(parent, headline))
}

/** Moves a subtree one level down. It becomes a child of the sibling before it, if there is one. */
export function demote(tree: Root, headline: Headline): void {
  const {parent, context} = locateHeadline(tree, headline)
  const previous = headlineAt(parent.node, indexOf(context, headline) - 1)
  clearHeadingCache(parent)
  setLevel(context, headline, nextLevel(context, headline.level, 1))
  if (!previous || previous.level >= headline.level) return
  detach(parent, headline)
  attachByLevel(childEntry(parent, previous), headline)
}

function swap(tree: Root, headline: Headline, step: 1 | -1): void {
  const {parent, context} = locateHeadline(tree, headline)
  const index = indexOf(context, headline)
  const other = headlineAt(parent.node, index + step)
  if (other?.level !== headline.level)
    refuse(headline, `no headline of its level comes ${step < 0 ? 'before' : 'after'} it`)
  parent.node.children[index] = other
  parent.node.children[index + step] = headline
  trackNewOrder(parent, [headline, other])
}

/**
 * Swaps a subtree with the sibling before it.
 *
 * @throws If no sibling of the same level comes right before it.
 */
export const moveUp = (tree: Root, headline: Headline): void => swap(tree, headline, -1)

/**
 * Swaps a subtree with the sibling after it.
 *
 * @throws If no sibling of the same level comes right after it.
 */
export const moveDown = (tree: Root, headline: Headline): void => swap(tree, headline, 1)

/** Parses headlines. They have no spacing of their own, and so take that of their new siblings. */
export function newHeadlines(context: Context, text: string): Headline[] {
  const headlines = subheadlines(parseFragment(context, text))
  for (const {raws} of headlines) if (!raws?.lead) delete raws?.lead
  return headlines
}

export interface InsertOptions {
  /**
   * Where to insert it: as the `first` or `last` child of the given node, or `before` or `after`
   * that node. Default: `last`.
   */
  at?: 'first' | 'last' | 'before' | 'after' | undefined
}

/**
 * Inserts a headline below or beside a node, at the level that fits there.
 *
 * @param headline A node, or the text of a headline without its stars: `TODO Call Ann :phone:`.
 * @returns The inserted headline.
 * @throws If the text has several lines, or the node is already in the tree.
 */
export function insertHeadline(
  tree: Root,
  node: Root | Headline,
  headline: Headline | string,
  {at = 'last'}: InsertOptions = {}
): Headline {
  const entry = locate(tree, node)
  const {context, parent} = entry
  if (typeof headline === 'string' && /[\r\n]/.test(headline)) refuse(node, 'a heading is one line')
  const [fresh] = typeof headline === 'string' ? newHeadlines(context, `* ${headline}`) : [headline]
  if (fresh?.type !== 'headline') refuse(node, 'expected a headline to insert')
  if (fresh === headline && (context.isBatch ? knownAncestors : findAncestors)(context, fresh))
    refuse(fresh, 'the headline is in the tree already; refile it')
  clearHeadingCache(entry)
  if (fresh === headline) normalizeOutline({type: 'root', children: [fresh]})
  if (at === 'first' || at === 'last') {
    attachAsChild(entry, fresh, at === 'first' ? firstHeadlineIndex(node) : undefined)
    if (fresh.todoKeyword) refreshTaskCookies(entry)
    return fresh
  }
  if (!parent) refuse(node, 'the root cannot have a sibling')
  setLevel(context, fresh, levelOf(node))
  attach(parent, fresh, indexOf(context, node) + (at === 'after' ? 1 : 0))
  if (fresh.todoKeyword) refreshTaskCookies(parent)
  return fresh
}
