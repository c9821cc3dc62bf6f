// What keeps a task from being finished, with Emacs's `org-enforce-todo-dependencies`.
import {
  type Entry,
  type Headline,
  type OrgNode,
  propertyOf,
  type Root,
  type Settings,
  subheadlines,
  todoTypeOf
} from 'orga-ast'

function isOn(node: Root | Headline, key: string): boolean {
  const value = propertyOf(node, key)
  return Boolean(value) && value !== 'nil'
}

/** Returns whether a node has the ORDERED property, so that its tasks must be finished in order. */
export const isOrdered = (node: Root | Headline): boolean => isOn(node, 'ORDERED')

const isOpen = (settings: Settings, node: Headline) => todoTypeOf(node, settings) === 'todo'

/** The first open task in these subtrees. */
function firstOpen(settings: Settings, headlines: Headline[]): Headline | undefined {
  for (const node of headlines) {
    const open = isOpen(settings, node) ? node : firstOpen(settings, subheadlines(node))
    if (open) return open
  }
  return undefined
}

/** `openBefore` returns an open task that `child` must wait for among its earlier siblings. */
function findBlockerWith(
  entry: Entry,
  openBefore: (parent: Root | Headline, child: Headline) => Headline | undefined
): Headline | undefined {
  if (isOn(entry.node, 'NOBLOCKING')) return undefined
  let blocker = firstOpen(entry.settings, subheadlines(entry.node))
  // A task waits for whatever its open parent waits for.
  for (let at = entry; !blocker && at.parent && at.node.type === 'headline'; at = at.parent) {
    if (at !== entry && !isOpen(at.settings, at.node)) break
    blocker = openBefore(at.parent.node, at.node)
  }
  return blocker
}

/**
 * Returns the open task that keeps an entry from being finished, if there is one. That is a task
 * below the entry or, under an ORDERED parent, a task before it.
 *
 * @param finished A cache for a loop that finishes many tasks. It holds how many of a parent's
 *   first children have no open task. Delete a parent from it when that may no longer be true.
 */
export function findBlocker(
  entry: Entry,
  finished: Map<Root | Headline, number> = new Map()
): Headline | undefined {
  return findBlockerWith(entry, (parent, child) => {
    if (!isOrdered(parent)) return undefined
    const siblings: readonly OrgNode[] = parent.children
    const start = finished.get(parent) ?? 0
    const end = siblings.indexOf(child, start)
    for (let index = start; index < end; index++) {
      const sibling = siblings[index]
      const open = sibling?.type === 'headline' && firstOpen(entry.settings, [sibling])
      if (open) return open
      finished.set(parent, index + 1)
    }
    return undefined
  })
}

/**
 * Returns a test for whether an open task is blocked. The tree must not change while it is used.
 */
export function createBlockedTest(): (entry: Entry) => boolean {
  const seen = new Set<Root | Headline>()
  const waiting = new Map<Headline, Headline>()
  function noteWaiting(settings: Settings, parent: Root | Headline): void {
    seen.add(parent)
    if (!isOrdered(parent)) return
    let open: Headline | undefined
    for (const child of subheadlines(parent)) {
      if (open) waiting.set(child, open)
      else open = firstOpen(settings, [child])
    }
  }
  return (entry) => {
    const {node, settings} = entry
    if (node.type === 'root' || !isOpen(settings, node)) return false
    const blocker = findBlockerWith(entry, (parent, child) => {
      if (!seen.has(parent)) noteWaiting(settings, parent)
      return waiting.get(child)
    })
    return blocker !== undefined
  }
}
