// Counts the tasks below a headline, and updates the statistics cookies that show the counts.

import {type Headline, type OrgNode, propertyOf, type Settings, todoTypeOf} from 'orga-ast'
import type {Located, Tally} from './context.js'
import {cookiesIn, countsRecursively, fillCookies} from './tally.js'

function add(
  tally: Tally,
  settings: Settings,
  nodes: readonly OrgNode[],
  sign: number,
  deep: boolean
): void {
  // Neighbours mostly have the same keyword, and a long list is counted for every edit in it.
  let keyword: string | undefined
  let type: ReturnType<typeof todoTypeOf>
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node?.type !== 'headline') continue
    if (node.todoKeyword !== keyword) {
      keyword = node.todoKeyword
      type = todoTypeOf(node, settings)
    }
    if (type) tally.total += sign
    if (type === 'done') tally.done += sign
    if (deep) add(tally, settings, node.children, sign, true)
  }
}

/**
 * Updates the cached counts when a task, or with `deep` a subtree, is added (1) or removed (-1).
 */
export function countTask(
  parent: Located | undefined,
  node: Headline,
  sign: 1 | -1,
  deep = false
): void {
  for (let entry = parent; entry; entry = entry.parent) {
    const tally = entry.context.tallies.get(entry.node)
    if (tally && (tally.recursive || entry === parent))
      add(tally, entry.settings, [node], sign, deep && tally.recursive)
  }
}

export function fillTaskCookies(entry: Located, recursive: boolean): void {
  const {node, settings, context} = entry
  const cookies = node.type === 'headline' ? cookiesIn(node.children[0]) : []
  if (cookies.length === 0 || /\bcheckbox\b/i.test(propertyOf(node, 'COOKIE_DATA') ?? '')) return
  let tally = context.tallies.get(node)
  if (tally?.recursive !== recursive) {
    tally = {done: 0, total: 0, recursive}
    add(tally, settings, node.children, 1, recursive)
    context.tallies.set(node, tally)
  }
  fillCookies(cookies, tally)
}

/** Call this when an open task may now come earlier below `parent` than before. */
export function clearFinishedCache(parent: Located | undefined): void {
  for (let entry = parent; entry; entry = entry.parent) entry.context.finished.delete(entry.node)
}

/** Updates the parent's cookies, and those of the ancestors that count recursively. */
export function refreshTaskCookies(parent: Located | undefined): void {
  for (let entry = parent; entry; entry = entry.parent) {
    const recursive = countsRecursively(entry)
    if (entry === parent || recursive) fillTaskCookies(entry, recursive)
  }
}
