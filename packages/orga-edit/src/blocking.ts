// What keeps a task from being finished.
import {type Headline, propertyOf, type Root, type Settings, subheadlines} from 'orga-ast'
import {indexOf, type Located} from './context.js'
import {keywordOf, MANY} from './tasks.js'

function isOn(node: Root | Headline, key: string): boolean {
  const value = propertyOf(node, key)
  return Boolean(value) && value !== 'nil'
}

export const isOrdered = (node: Root | Headline): boolean => isOn(node, 'ORDERED')

const isOpen = (settings: Settings, node: Headline) =>
  keywordOf(settings, node.todoKeyword)?.type === 'todo'

function firstOpen(settings: Settings, headlines: Headline[]): Headline | undefined {
  for (const node of headlines) {
    const open = isOpen(settings, node) ? node : firstOpen(settings, subheadlines(node))
    if (open) return open
  }
  return undefined
}

/** Among many siblings the search goes on where it last ended, or a loop would be quadratic. */
function openBefore(
  {node: parent, context, settings}: Located,
  node: Headline
): Headline | undefined {
  const frontier = parent.children.length >= MANY && context.frontiers.get(parent)
  const isHere = frontier && context.places.get(frontier)?.parent === parent
  const start = isHere ? Math.max(0, indexOf(context, frontier)) : 0
  const end = indexOf(context, node)
  for (let index = start; index < end; index++) {
    const sibling = parent.children[index]
    if (sibling?.type !== 'headline') continue
    context.frontiers.set(parent, sibling)
    const open = firstOpen(settings, [sibling])
    if (open) return open
  }
  return undefined
}

/** An open task may have come to stand earlier below `parent`. */
export function forgetFrontiers(parent: Located | undefined): void {
  for (let entry = parent; entry; entry = entry.parent) entry.context.frontiers.delete(entry.node)
}

export function findBlocker(entry: Located<Headline>): Headline | undefined {
  if (isOn(entry.node, 'NOBLOCKING')) return undefined
  let blocker = firstOpen(entry.settings, subheadlines(entry.node))
  // A task waits for whatever its open parent waits for.
  for (
    let at: Located = entry;
    !blocker && at.parent && at.node.type === 'headline';
    at = at.parent
  ) {
    if (at !== entry && !isOpen(at.settings, at.node)) break
    if (isOrdered(at.parent.node)) blocker = openBefore(at.parent, at.node)
  }
  return blocker
}
