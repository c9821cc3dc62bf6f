import type {Headline, Root} from 'orga-ast'
import {locate, locateHeadline} from './context.js'
import {addLog, loggingOf} from './log.js'
import {
  attachAsChild,
  clearHeadingCache,
  detach,
  firstHeadlineIndex,
  refuseCycle
} from './nesting.js'
import {type LogOptions, nowOf, stampText} from './options.js'
import {refreshTaskCookies} from './tasks.js'

export interface RefileOptions extends LogOptions {
  /** The tree that contains the target headline. Default: the tree that the subtree is in. */
  to?: Root | undefined
  /** Whether to make it the first child instead of the last. Default: `false`. */
  prepend?: boolean | undefined
}

/**
 * Moves a subtree below a headline, or to the top level of a tree.
 *
 * @param target A headline, or a tree. For a headline of another tree, also pass `options.to`.
 * @throws If the target is inside the subtree.
 */
export function refile(
  tree: Root,
  headline: Headline,
  target: Root | Headline,
  options: RefileOptions = {}
): void {
  const {parent} = locateHeadline(tree, headline)
  const destination = locate(
    target?.type === 'root' ? target : (options.to ?? tree),
    target,
    parent.context
  )
  const now = nowOf(options)
  refuseCycle(headline, destination)
  clearHeadingCache(destination)
  detach(parent, headline)
  const entry = attachAsChild(
    destination,
    headline,
    options.prepend ? firstHeadlineIndex(target) : undefined
  )
  if (headline.todoKeyword) for (const changed of [parent, destination]) refreshTaskCookies(changed)
  const logging = loggingOf(entry, options)
  if (logging.events.has('refile') || options.note)
    addLog(entry, logging, `Refiled on ${stampText(now)}`, options.note)
}
