// What all the clock tables and column views of a document share, so that each costs only its scope.
import {
  type Entry,
  type Headline,
  keywordValues,
  type OrgNode,
  propertyOf,
  type Root
} from 'orga-ast'
import {type Properties, rememberProperties, walkElements} from 'orga-ast/internal'
import {createMatcher, createPropertyReader, type PropertyReader} from 'orga-query/internal'

/** The steps that reports may take, and that each element adds: enough for the longest `:step`. */
const FIRST_STEPS = 3_000_000
const STEPS_PER_ELEMENT = 1200
/** Looking at an element takes one step, and writing a cell so many. */
const CELL = 40

export interface Reports {
  entries: Map<Root | Headline, Entry>
  byId(id: string): Entry | undefined
  /** The file's `#+COLUMNS`. */
  columns: string | undefined
  read: PropertyReader
  inherited: Properties['inherited']
  matcher(query: string | undefined): (entry: Entry) => boolean
  /** Each of these throws once the document's reports have taken too many steps. */
  payToRead(scope: OrgNode): void
  payToWrite(cells: number): void
}

function sizeOf(scope: OrgNode): number {
  let size = 0
  walkElements(scope, () => void size++)
  return size
}

export function createReports(
  tree: Root,
  entries: Reports['entries'],
  options: {now: Date; file: {path: string | undefined}}
): Reports {
  const ids = new Map(
    [...entries.values()].reverse().map((entry) => [propertyOf(entry.node, 'ID'), entry])
  )
  const matchers = new Map<string, (entry: Entry) => boolean>()
  const sizes = new Map<OrgNode, number>()
  const read = createPropertyReader(options)
  let steps = FIRST_STEPS + STEPS_PER_ELEMENT * sizeOf(tree)
  function pay(cost: number): void {
    steps -= cost
    if (steps < 0) throw new RangeError('the reports of this file are too many or too large')
  }
  function remembering(query: string): (entry: Entry) => boolean {
    const matches = createMatcher(query, options, read)
    const known = new Map<OrgNode, boolean>()
    return (entry) => {
      if (!known.has(entry.node)) {
        pay(query.length)
        known.set(entry.node, matches(entry))
      }
      return known.get(entry.node) === true
    }
  }
  return {
    entries,
    byId: (id) => ids.get(id),
    columns: keywordValues(tree, 'COLUMNS')[0],
    read(entry, key) {
      const value = read(entry, key)
      pay(3 + (value?.length ?? 0) / 5)
      return value
    },
    inherited: rememberProperties().inherited,
    matcher(query = '') {
      const matches = matchers.get(query) ?? remembering(query)
      matchers.set(query, matches)
      return matches
    },
    payToRead(scope) {
      pay(0)
      const size = sizes.get(scope) ?? sizeOf(scope)
      sizes.set(scope, size)
      pay(size)
    },
    payToWrite: (cells) => pay(CELL * cells)
  }
}
