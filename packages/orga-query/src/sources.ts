import type {Root} from 'orga-ast'
import {createMeter, type Meter} from 'orga-meter'
import {agendaEntriesOf, type HeadlineEntry} from './entries.js'
import {runQuery, type SourceFile} from './file.js'
import {type MatchOptions, type Query, toTest} from './match.js'
import {createPropertyReader, type PropertyReader} from './properties.js'

/** A tree, alone or with the file that it came from. */
export type Source = Root | {tree: Root; file?: SourceFile | undefined}

/** What the code that handles an entry needs to know about its source. */
export interface QueryContext {
  tree: Root
  file: SourceFile | undefined
  /** The source's position among all the sources. */
  index: number
  meter: Meter
  read: PropertyReader
}

type CollectOptions = MatchOptions & {match?: Query | readonly Query[] | undefined}

/** Is called once for each source, and returns the function that handles its entries. */
type CreateHandler<Result> = (queryContext: QueryContext) => (entry: HeadlineEntry) => Result[]

/**
 * Returns a function that collects the results for one source. It handles the entries that satisfy
 * `match` and are not commented or archived.
 */
export function createCollector<Result>(
  {match = [], ...options}: CollectOptions,
  createHandler: CreateHandler<Result>
): (source: Source) => Result[] {
  const queries = [match].flat()
  // A bad query must throw even if there are no sources.
  for (const query of queries) toTest(query, options, createMeter(options.limits))
  let count = 0
  return (source) => {
    const {tree, file} = 'tree' in source ? source : {tree: source, file: undefined}
    const [own, index] = [{...options, file}, count++]
    return runQuery(tree, own, (meter) => {
      const queryContext = {tree, file, index, meter, read: createPropertyReader(own, meter)}
      let wanted = agendaEntriesOf(tree, file?.path)
      for (const query of queries) wanted = wanted.filter(toTest(query, own, meter))
      const handle = createHandler(queryContext)
      const results: Result[] = []
      for (const entry of wanted) for (const result of handle(entry)) results.push(result)
      return results
    })
  }
}

/** Collects the results of all sources, in order. */
export const collectFromEntries = <Result>(
  sources: Source | readonly Source[],
  options: CollectOptions,
  createHandler: CreateHandler<Result>
): Result[] => [sources].flat().flatMap(createCollector(options, createHandler))
