import type {Entry, Headline, Root} from 'orga-ast'
import {entriesOf, type HeadlineEntry} from './entries.js'
import {createMatcher} from './matcher.js'
import type {SourceFile} from './sources.js'

/** A match string, or a function that says whether a headline is wanted. */
export type Query = string | ((headline: Headline, entry: Entry) => unknown)

export interface MatchOptions {
  /** For `<today>` and its like. Default: the present. */
  now?: Date | undefined
  file?: SourceFile | undefined
}

export function toTest(query: Query, now = new Date()): (entry: HeadlineEntry) => boolean {
  if (typeof query === 'string') return createMatcher(query, now)
  return (entry) => Boolean(query(entry.node, entry))
}

/** The headlines that match, in source order. */
export function match(tree: Root, query: Query, {now, file}: MatchOptions = {}): Headline[] {
  const test = toTest(query, now)
  return entriesOf(tree, file?.path).flatMap((entry) => (test(entry) ? [entry.node] : []))
}
