import type {Headline, Root} from 'orga-ast'
import {isTag} from 'orga-parse'
import {priorityNumber} from 'orga-query'
import {locateHeadline, requireHeadline} from './context.js'
import {refuse} from './refuse.js'

/**
 * Sets a headline's priority, such as `A` or `1`. `undefined` removes it.
 *
 * @throws If the priority is outside the range of the file's `#+PRIORITIES`.
 */
export function setPriority(
  tree: Root,
  headline: Headline,
  priority: string | number | undefined
): void {
  const {highest, lowest} = locateHeadline(tree, headline).settings.priorities
  if (priority === undefined) {
    delete headline.priority
    return
  }
  const text = /[a-z]/.test(highest) ? String(priority) : String(priority).toUpperCase()
  const rank = priorityNumber(text)
  const form = /\d/.test(highest) ? /^\d\d?$/ : /^[A-Za-z]$/
  if (!form.test(text) || rank < priorityNumber(highest) || rank > priorityNumber(lowest))
    refuse(headline, `expected a priority from ${highest} to ${lowest}, not \`${priority}\``)
  headline.priority = text
}

/**
 * Replaces a headline's own tags. `undefined` or an empty list removes them.
 *
 * @throws If a tag has a character other than letters, digits and `_@#%`.
 */
export function setTags(tree: Root, headline: Headline, tags: readonly string[] | undefined): void {
  requireHeadline(tree, headline)
  if (tags !== undefined && !Array.isArray(tags)) refuse(headline, 'expected a list of tags')
  for (const tag of tags ?? []) {
    if (!isTag(tag))
      refuse(headline, `expected a tag of letters, digits and \`_@#%\`, not \`${tag}\``)
  }
  if (tags?.length) headline.tags = [...new Set(tags)]
  else delete headline.tags
}
