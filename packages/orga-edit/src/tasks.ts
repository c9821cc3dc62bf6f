// The cookies that count the tasks below a headline.
import {type Headline, propertyOf, type Root, type Settings, subheadlines} from 'orga-ast'
import {todoKeywordOf} from 'orga-ast/internal'
import type {Located} from './context.js'
import {cookiesIn, countsRecursively, fillCookies, type Tally} from './tally.js'

/** From this many tasks on, a count is kept and adjusted, or a loop over them would be quadratic. */
export const MANY = 200

const kept = new WeakMap<Root | Headline, Tally & {recursive: boolean}>()

function add(tally: Tally, settings: Settings, node: Headline, sign: number, deep: boolean): void {
  const type = todoKeywordOf(settings, node.todoKeyword)?.type
  if (type) tally.total += sign
  if (type === 'done') tally.done += sign
  if (deep) for (const child of subheadlines(node)) add(tally, settings, child, sign, true)
}

/** Tell the kept counts that a task, or with `deep` a subtree, comes (1) or goes (-1). */
export function countTask(
  parent: Located | undefined,
  node: Headline,
  sign: 1 | -1,
  deep = false
): void {
  for (let entry = parent; entry; entry = entry.parent) {
    const tally = kept.get(entry.node)
    if (tally && (tally.recursive || entry === parent))
      add(tally, entry.settings, node, sign, deep && tally.recursive)
  }
}

/** Its tasks are counted again when they are next needed. */
export const forgetCount = (node: Root | Headline): void => void kept.delete(node)

export function fillTaskCookies(entry: Located, afresh: boolean, recursive: boolean): void {
  const {node, settings} = entry
  const cookies = node.type === 'headline' ? cookiesIn(node.children[0]) : []
  if (cookies.length === 0 || /\bcheckbox\b/i.test(propertyOf(node, 'COOKIE_DATA') ?? '')) return
  let tally = kept.get(node)
  if (afresh || tally?.recursive !== recursive) {
    tally = {done: 0, total: 0, recursive}
    const children = subheadlines(node)
    for (const child of children) add(tally, settings, child, 1, recursive)
    if (Math.max(tally.total, children.length) >= MANY) kept.set(node, tally)
    else kept.delete(node)
  }
  fillCookies(cookies, tally)
}

/** The parent's cookies, and those of the ancestors that count recursively. */
export function refreshTaskCookies(parent: Located | undefined): void {
  for (let entry = parent; entry; entry = entry.parent) {
    const recursive = countsRecursively(entry)
    if (entry === parent || recursive) fillTaskCookies(entry, false, recursive)
  }
}
