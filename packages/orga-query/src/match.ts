import type {Entry, Headline, Root} from 'orga-ast'
import {entriesOf, type HeadlineEntry} from './entries.js'
import {createMatcher} from './matcher.js'
import type {PropertyOptions} from './properties.js'

/** A match string, or a function that says whether a headline is wanted. */
export type Query = string | ((headline: Headline, entry: Entry) => unknown)

export interface MatchOptions extends PropertyOptions {}

/** A test for the entries of one tree. */
export function toTest(query: Query, options: MatchOptions): (entry: HeadlineEntry) => boolean {
  if (typeof query === 'string') return createMatcher(query, options)
  return (entry) => Boolean(query(entry.node, entry))
}

/** The headlines that match, in source order. */
export function match(tree: Root, query: Query, options: MatchOptions = {}): Headline[] {
  const test = toTest(query, options)
  return entriesOf(tree, options.file?.path).flatMap((entry) => (test(entry) ? [entry.node] : []))
}
