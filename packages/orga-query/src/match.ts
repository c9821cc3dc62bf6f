import type {Entry, Headline, Root} from 'orga-ast'
import type {LimitOptions, Meter} from 'orga-meter'
import {entriesOf} from './entries.js'
import {runQuery} from './file.js'
import {createMatcher, type Matcher} from './matcher.js'
import type {PropertyOptions} from './properties.js'

/** A match string, or a function that says whether a headline is wanted. */
export type Query = string | ((headline: Headline, entry: Entry) => unknown)

export interface MatchOptions extends PropertyOptions, LimitOptions {}

/** A test for the entries of one tree. */
export function toTest(query: Query, options: MatchOptions, meter: Meter): Matcher {
  if (typeof query === 'string') return createMatcher(query, options, meter)
  return (entry) => Boolean(query(entry.node, entry))
}

/**
 * Returns the headlines that match a query, in source order.
 *
 * @param query A match string such as `work-boss/NEXT`, or a function.
 * @throws {QueryError} If the match string is not valid.
 */
export function match(tree: Root, query: Query, options: MatchOptions = {}): Headline[] {
  return runQuery(tree, options, (meter) =>
    entriesOf(tree, options.file?.path)
      .filter(toTest(query, options, meter))
      .map(({node}) => node)
  )
}
