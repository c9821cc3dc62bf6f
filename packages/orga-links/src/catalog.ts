// The tables behind an index: the names that each page defines, and those that its links use. No
// resolved link is stored, so replacing one page does not affect any other.
import {stem} from 'orga-elisp/file-names'
import {createMeter, LimitError, type Meter, sizeOf} from 'orga-meter'
import {allLinksOf} from './embedded.js'
import {abbreviationsOf, type LinkPlace, type Page, type Place, readPage} from './page.js'
import {splitLink, type Vocabulary} from './parts.js'
import {keyOf, namesOf, type Reference, referenceOf} from './references.js'
import {createRegistry, type Registry} from './registry.js'
import {createSuggest, type Suggest} from './suggest.js'
import type {LinkOptions} from './types.js'

type Table<Value> = Map<string, Map<Page, Value[]>>

export interface Catalog {
  options: LinkOptions
  registry: Registry
  pages: Map<string, Page>
  /** The places that links can refer to, by the key of their path, ID or title. */
  names: Table<Place>
  /** The links, by the key of what they refer to. */
  mentions: Table<LinkPlace>
  /** The keys under which each page is in the two tables. */
  keys: Map<Page, string[]>
  mentionKeys: Map<Page, string[]>
  /** The pages whose links are not yet in `mentions`. */
  unread: Set<Page>
  /** The keys of files and entries that are not exported, each with the paths that have it. */
  withheld: Map<string, Set<string>>
  withheldKeys: Map<string, string[]>
  /** Suggestions, by kind of name. They are cleared when a page's names change. */
  similar: Map<string, {suggest: Suggest; names: Map<string, string>}>
}

export function createCatalog(options: LinkOptions): Catalog {
  const registry = createRegistry(options.linkTypes)
  return {
    options,
    registry,
    pages: new Map(),
    names: new Map(),
    mentions: new Map(),
    keys: new Map(),
    mentionKeys: new Map(),
    unread: new Set(),
    withheld: new Map(),
    withheldKeys: new Map(),
    similar: new Map()
  }
}

export function vocabularyOf(
  page: Page,
  registry: Registry,
  {abbreviations = {}}: LinkOptions,
  meter: Meter
): Vocabulary {
  return {registry, local: abbreviationsOf(page), global: abbreviations, meter}
}

export const meterOf = ({options}: Catalog, {tree}: Page): Meter =>
  createMeter(options.limits, () => sizeOf(tree))

function enter<Value>(table: Table<Value>, key: string, page: Page, value: Value): void {
  const byPage = table.get(key) ?? new Map<Page, Value[]>()
  if (!byPage.get(page)?.push(value)) byPage.set(page, [value])
  table.set(key, byPage)
}

function leave<Value>(table: Table<Value>, keys: Map<Page, string[]>, page: Page): void {
  for (const key of keys.get(page) ?? [])
    if (table.get(key)?.delete(page) && table.get(key)?.size === 0) table.delete(key)
  keys.delete(page)
}

function removeFromTables(catalog: Catalog, page: Page): void {
  leave(catalog.names, catalog.keys, page)
  leave(catalog.mentions, catalog.mentionKeys, page)
  catalog.unread.delete(page)
}

function addNames(catalog: Catalog, page: Page): void {
  const keys: string[] = []
  for (const [key, place] of namesOf(page)) {
    enter(catalog.names, key, page, place)
    keys.push(key)
  }
  catalog.pages.set(page.path, page)
  catalog.keys.set(page, keys)
  catalog.unread.add(page)
}

function readMentions(catalog: Catalog, page: Page): void {
  const {registry, options} = catalog
  const vocabulary = vocabularyOf(page, registry, options, meterOf(catalog, page))
  const keys: string[] = []
  for (const place of allLinksOf(page)) {
    try {
      const parts = splitLink(place.node, vocabulary)
      const reference = referenceOf(page, place.scope, parts, options, vocabulary.meter)
      if (!reference) continue
      const key = keyOf(reference)
      enter(catalog.mentions, key, page, place)
      keys.push(key)
    } catch (error) {
      // Such a link leads nowhere, and is reported when it is resolved.
      if (!(error instanceof LimitError)) throw error
    }
  }
  catalog.mentionKeys.set(page, keys)
}

/** Returns the links that refer to this key. Links are indexed only when this is first called. */
export function mentionsOf(catalog: Catalog, key: string): Array<[Page, LinkPlace]> {
  for (const page of catalog.unread) readMentions(catalog, page)
  catalog.unread.clear()
  return lookUp(catalog.mentions, key)
}

/** Replaces the keys under which a file has something that is not exported. */
export function withhold({withheld, withheldKeys}: Catalog, path: string, keys: string[]): void {
  for (const key of withheldKeys.get(path) ?? [])
    if (withheld.get(key)?.delete(path) && withheld.get(key)?.size === 0) withheld.delete(key)
  for (const key of keys) withheld.set(key, (withheld.get(key) ?? new Set<string>()).add(path))
  if (keys.length > 0) withheldKeys.set(path, keys)
  else withheldKeys.delete(path)
}

export function removePage(catalog: Catalog, path: string): void {
  const page = catalog.pages.get(path)
  if (page) removeFromTables(catalog, page)
  catalog.pages.delete(path)
  withhold(catalog, path, [])
  catalog.similar.clear()
}

export function addPage(catalog: Catalog, page: Page): void {
  removePage(catalog, page.path)
  addNames(catalog, page)
  const ids = page.excerpt?.omitted?.filter((search) => search.startsWith('#')) ?? []
  withhold(
    catalog,
    page.path,
    ids.map((id) => keyOf({kind: 'id', name: id.slice(1)}))
  )
}

/** Reads a page's tree again, since a program may have changed it. */
export function refreshPage(catalog: Catalog, old: Page): Page {
  const page = readPage(old.tree, old.path, old)
  const before = catalog.keys.get(old) ?? []
  removeFromTables(catalog, old)
  addNames(catalog, page)
  const after = catalog.keys.get(page) ?? []
  if (before.length !== after.length || before.some((key, index) => key !== after[index]))
    catalog.similar.clear()
  return page
}

/**
 * Returns what a table has under a key, sorted by path so that the order of adding does not matter.
 */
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

/**
 * Returns the end of a message that suggests a similar name. Files are compared without folders.
 */
export function suggestName(
  catalog: Catalog,
  kind: Reference['kind'],
  wanted: string,
  meter: Meter,
  show: (name: string) => string = String
): string {
  const shorten = kind === 'file' ? stem : String
  let similar = catalog.similar.get(kind)
  if (!similar) {
    const prefix = keyOf({kind, name: ''})
    const all = [...catalog.names.keys()].filter((key) => key.startsWith(prefix)).sort()
    const whole = all
      .map((key) => key.slice(prefix.length))
      .filter((name) => kind !== 'file' || catalog.pages.has(name))
    const names = new Map(whole.map((name) => [shorten(name), name]))
    similar = {names, suggest: createSuggest(names.keys())}
    catalog.similar.set(kind, similar)
  }
  const {names, suggest} = similar
  return suggest(shorten(wanted), meter, (near) => show(names.get(near) ?? near))
}
