// Finds what blocks a task in a tree that is being edited.
import type {Headline, Root} from 'orga-ast'
import {findBlocker, firstOpen, isOrdered} from 'orga-query/internal'
import {type Context, indexOf, type Located, parentOf} from './context.js'
import {MANY} from './tasks.js'

/** Among many siblings the search goes on where it last ended, or a loop would be quadratic. */
function openBefore(
  context: Context,
  parent: Root | Headline,
  node: Headline
): Headline | undefined {
  const frontier = parent.children.length >= MANY && context.frontiers.get(parent)
  const isHere = frontier && parentOf(context, frontier) === parent
  const start = isHere ? Math.max(0, indexOf(context, frontier)) : 0
  const end = indexOf(context, node)
  for (let index = start; index < end; index++) {
    const sibling = parent.children[index]
    if (sibling?.type !== 'headline') continue
    context.frontiers.set(parent, sibling)
    const open = firstOpen(context.settings, [sibling])
    if (open) return open
  }
  return undefined
}

/** An open task may have come to stand earlier below `parent`. */
export function forgetFrontiers(parent: Located | undefined): void {
  for (let entry = parent; entry; entry = entry.parent) entry.context.frontiers.delete(entry.node)
}

export const blockerOf = (entry: Located): Headline | undefined =>
  findBlocker(entry, (parent, child) =>
    isOrdered(parent) ? openBefore(entry.context, parent, child) : undefined
  )
