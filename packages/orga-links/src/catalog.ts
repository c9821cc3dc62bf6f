// The pages of an index, with what each offers and asks for. Nothing resolved is kept, so that
// replacing one page touches no other.
import {abbreviationsOf, type LinkPlace, type Page, type Place} from './page.js'
import {splitLink, type Vocabulary} from './parts.js'
import {keyOf, namesOf, referenceOf} from './references.js'
import {createRegistry, type Registry} from './registry.js'
import type {LinkOptions} from './types.js'

type Table<Value> = Map<string, Map<Page, Value[]>>

export interface Catalog {
  options: LinkOptions
  registry: Registry
  pages: Map<string, Page>
  names: Table<Place>
  mentions: Table<LinkPlace>
  /** The keys under which each page is in the two tables. */
  keys: Map<Page, string[]>
}

export function createCatalog(options: LinkOptions): Catalog {
  const registry = createRegistry(options.linkTypes)
  return {
    options,
    registry,
    pages: new Map(),
    names: new Map(),
    mentions: new Map(),
    keys: new Map()
  }
}

export function vocabularyOf(
  page: Page,
  registry: Registry,
  {abbreviations = {}}: LinkOptions
): Vocabulary {
  return {registry, local: abbreviationsOf(page), global: abbreviations}
}

export function removePage(catalog: Catalog, path: string): void {
  const page = catalog.pages.get(path)
  if (!page) return
  for (const key of catalog.keys.get(page) ?? []) {
    for (const table of [catalog.names, catalog.mentions]) {
      if (table.get(key)?.delete(page) && table.get(key)?.size === 0) table.delete(key)
    }
  }
  catalog.keys.delete(page)
  catalog.pages.delete(path)
}

export function addPage(catalog: Catalog, page: Page): void {
  removePage(catalog, page.path)
  const keys: string[] = []
  const enter = <Value>(table: Table<Value>, key: string, value: Value) => {
    const byPage = table.get(key) ?? new Map<Page, Value[]>()
    if (!byPage.get(page)?.push(value)) byPage.set(page, [value])
    table.set(key, byPage)
    keys.push(key)
  }

  for (const [key, place] of namesOf(page)) enter(catalog.names, key, place)
  const vocabulary = vocabularyOf(page, catalog.registry, catalog.options)
  for (const place of page.links.values()) {
    const reference = referenceOf(
      page,
      place.scope,
      splitLink(place.node, vocabulary),
      catalog.options
    )
    if (reference) enter(catalog.mentions, keyOf(reference), place)
  }
  catalog.pages.set(page.path, page)
  catalog.keys.set(page, keys)
}

/** What a table has under a key, in the order of the paths, whichever was added first. */
export function lookUp<Value>(table: Table<Value>, key: string): Array<[Page, Value]> {
  const byPage = [...(table.get(key) ?? [])].sort(([a], [b]) => (a.path < b.path ? -1 : 1))
  return byPage.flatMap(([page, values]) => values.map((value): [Page, Value] => [page, value]))
}

/** The first two places with a name, which is enough to tell whether it is ambiguous. */
export function firstTwo(catalog: Catalog, key: string): Array<[Page, Place]> {
  const found: Array<[Page, Place]> = []
  for (const [page, places] of catalog.names.get(key) ?? []) {
    for (const place of places.slice(0, 2)) found.push([page, place])
  }
  return found.sort(([a], [b]) => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0)).slice(0, 2)
}

export function* namesOfKind(catalog: Catalog, kind: string): Generator<string> {
  for (const key of catalog.names.keys())
    if (key.startsWith(`${kind}:`)) yield key.slice(kind.length + 1)
}
