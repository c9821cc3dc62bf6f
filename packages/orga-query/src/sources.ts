import type {Root} from 'orga-ast'
import {type HeadlineEntry, liveEntriesOf} from './entries.js'
import type {SourceFile} from './file.js'
import {type MatchOptions, type Query, toTest} from './match.js'

/** A tree, alone or with the file that it came from. */
export type Source = Root | {tree: Root; file?: SourceFile | undefined}

/** Visit the entries that agenda views see and the query wants. `index` counts the sources. */
export function eachEntry(
  sources: Source | readonly Source[],
  {match = '', ...options}: MatchOptions & {match?: Query | undefined},
  visit: (entry: HeadlineEntry, file: SourceFile | undefined, index: number) => void
): void {
  // A bad query is an error even where there is nothing to ask.
  toTest(match, options)
  for (const [index, source] of [sources].flat().entries()) {
    const {tree, file} = 'tree' in source ? source : {tree: source, file: undefined}
    const isWanted = toTest(match, {...options, file})
    try {
      for (const entry of liveEntriesOf(tree, file?.path))
        if (isWanted(entry)) visit(entry, file, index)
    } catch (error) {
      // Among many files, a limit's message has to say which one is past it.
      if (error instanceof RangeError && file?.path) error.message += ` in ${file.path}`
      throw error
    }
  }
}
