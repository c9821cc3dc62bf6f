// What the clock tables and column views know about one file. It is computed once and shared, so
// that many reports in one file stay cheap.
import {
  type Headline,
  keywordValues,
  type OutlineEntry,
  outline,
  type Properties,
  propertyOf,
  type Root,
  rememberProperties
} from 'orga-ast'
import {remember} from 'orga-elisp/sequences'
import type {Meter} from 'orga-meter'
import type {Read} from 'orga-parse'
import {type Clocked, clocksIn, type ZoneOptions} from '../clocks.js'
import {entriesOf, type HeadlineEntry} from '../entries.js'
import type {SourceFile} from '../file.js'
import {createMatcher, type Matcher} from '../matcher.js'
import {createPropertyReader, type PropertyReader} from '../properties.js'

/** The headlines of a subtree or of the file, as a range of `entries`. */
export interface Scope {
  top: OutlineEntry
  start: number
  end: number
}

/** A file that a report can cover. */
export interface ReportSource {
  tree: Root
  /** The names of other files start from its path. */
  file?: SourceFile | undefined
  /** Reads the other files that this one names, such as its archives. */
  read?: Read | undefined
}

export interface ContextOptions extends ZoneOptions {
  now: Date
}

export interface Context extends ContextOptions {
  source: ReportSource
  /** The path that leads to the file from the report's own. */
  name: string | undefined
  /** The file's `#+TITLE`. */
  title: string
  root: OutlineEntry
  meter: Meter
  entries: HeadlineEntry[]
  entryOf(node: Root | Headline): OutlineEntry
  scopeOf(top: OutlineEntry): Scope
  byId(id: string): OutlineEntry | undefined
  /** The clocks in a scope, in source order. */
  clocksOf(scope: Scope): Array<{entry: HeadlineEntry; clock: Clocked}>
  /** The file's `#+COLUMNS`. */
  columns: string | undefined
  read: PropertyReader
  inherited: Properties['inherited']
  matcher(query: string | undefined): Matcher
}

function findScopes(all: readonly OutlineEntry[]): Map<OutlineEntry | undefined, Scope> {
  // `all` starts with the root, which is not in `entries`.
  const scopes = all.map((top, index) => ({top, start: Math.max(0, index - 1), end: index}))
  const byEntry = new Map<OutlineEntry | undefined, Scope>(scopes.map((each) => [each.top, each]))
  for (const {top, end} of scopes.toReversed()) {
    const above = byEntry.get(top.parent)
    if (above) above.end = Math.max(above.end, end)
  }
  return byEntry
}

export function createContext(
  source: ReportSource,
  name: string | undefined,
  {now, timeZone}: ContextOptions,
  meter: Meter
): Context {
  const {tree} = source
  const all = outline(tree)
  const entries = entriesOf(tree, name, all)
  const scopes = findScopes([...all.values()])
  const ids = new Map(
    [...all.values()].reverse().map((each) => [propertyOf(each.node, 'ID'), each])
  )
  const options = {now, timeZone, file: {path: name}}
  const read = createPropertyReader(options, meter)
  const ownClocks = remember((entry: HeadlineEntry) =>
    clocksIn(entry.elements, options).map((clock) => ({entry, clock}))
  )
  const missing = (): never => {
    throw new Error('Expected the root or a headline of this tree')
  }
  const matchers = remember((query: string) => {
    meter.work(30 * query.length)
    return remember(createMatcher(query, options, meter, read))
  })
  return {
    now,
    timeZone,
    source,
    title: keywordValues(tree, 'TITLE').join(' '),
    root: all.get(tree) ?? missing(),
    name,
    meter,
    entries,
    entryOf: (node) => all.get(node) ?? missing(),
    scopeOf: (top) => scopes.get(top) ?? missing(),
    byId: (id) => ids.get(id),
    clocksOf: remember(({start, end}: Scope) => {
      meter.work(end - start)
      const clocks = entries.slice(start, end).flatMap(ownClocks)
      meter.work(clocks.length)
      return clocks
    }),
    columns: keywordValues(tree, 'COLUMNS')[0],
    read,
    inherited: rememberProperties().inherited,
    matcher: (query) => (query ? matchers(query) : () => true)
  }
}
