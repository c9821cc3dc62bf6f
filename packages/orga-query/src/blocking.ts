// What keeps a task from being finished, with Emacs's `org-enforce-todo-dependencies`.
import {
  type Entry,
  type Headline,
  propertyOf,
  type Root,
  type Settings,
  subheadlines
} from 'orga-ast'
import {todoKeywordOf} from 'orga-ast/internal'

function isOn(node: Root | Headline, key: string): boolean {
  const value = propertyOf(node, key)
  return Boolean(value) && value !== 'nil'
}

export const isOrdered = (node: Root | Headline): boolean => isOn(node, 'ORDERED')

const isOpen = (settings: Settings, node: Headline) =>
  todoKeywordOf(settings, node.todoKeyword)?.type === 'todo'

/** The first open task in these subtrees. */
export function firstOpen(settings: Settings, headlines: Headline[]): Headline | undefined {
  for (const node of headlines) {
    const open = isOpen(settings, node) ? node : firstOpen(settings, subheadlines(node))
    if (open) return open
  }
  return undefined
}

/** `openBefore` gives an open task that a child must wait for among its parent's earlier ones. */
export function findBlocker(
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

/** Says which open tasks are blocked, in a tree that does not change meanwhile. */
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
    const blocker = findBlocker(entry, (parent, child) => {
      if (!seen.has(parent)) noteWaiting(settings, parent)
      return waiting.get(child)
    })
    return blocker !== undefined
  }
}
