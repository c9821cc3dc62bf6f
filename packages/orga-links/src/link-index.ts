import type {Headline, Link, OrgNode, Root} from 'orga-ast'
import {propertyOf} from 'orga-ast'
import {basename, resolvePath} from 'orga-elisp/file-names'
import {anchorsOf} from './anchors.js'
import {
  addPage,
  type Catalog,
  createCatalog,
  firstTwo,
  mentionsOf,
  meterOf,
  refreshPage,
  removePage,
  withhold
} from './catalog.js'
import {allLinksOf} from './embedded.js'
import {createFollower, type Follow, type Followed} from './follow.js'
import {
  cachedByEntry,
  isExported,
  type LinkPlace,
  type Page,
  readPage,
  type Scope,
  titleIn
} from './page.js'
import {aliasesOf, keyOf, namesOf} from './references.js'
import type {Excerpt, LinkOptions, ResolvedLink} from './types.js'

/** A file, or one of its headlines. */
export interface Note {
  file: string
  node: Root | Headline
  title: string
  id?: string
  anchor?: string
  aliases?: string[]
}

/** A link, with the entries at both of its ends. */
export interface IndexedLink {
  link: Link
  resolved: ResolvedLink
  /** The paragraph, title, item tag, cell, caption or property that holds the link. */
  context: OrgNode
  /** The entry that contains the link. */
  from: Note
  /** The entry that it leads to or into, if that is in an Org file. */
  to?: Note
  /** The anchor of the exact place that it leads to. */
  anchor?: string
}

/** The notes of an index and the links between them, as plain JSON. */
export interface Graph {
  /** Each file, and each headline with an ID. `key` is the ID, or else the file. */
  nodes: Array<Omit<Note, 'node'> & {key: string}>
  /** Each end is the `key` of a node. */
  links: Array<{source: string; target: string}>
}

/** Many Org files that can link to each other. */
export interface LinkIndex {
  /** Adds or replaces a file. Call it again after you edit the tree. */
  set(path: string, tree: Root, excerpt?: Excerpt): void
  /**
   * Use it instead of `set` for a file that is not published. A link to it is broken, and says why.
   */
  withhold(path: string, tree: Root): void
  /** Returns the tree of a file. */
  get(path: string): Root | undefined
  /** Removes a file. */
  delete(path: string): void
  /** Returns the paths of all files that were set. */
  paths(): string[]
  /** Returns the note that has this `ID`. */
  findId(id: string): Note | undefined
  /** Returns a note that has an `ID`, by its title or one of its `ROAM_ALIASES`. */
  findTitle(title: string): Note | undefined
  /** Returns the links of a file, followed by those in its property values. */
  links(path: string): IndexedLink[]
  /** Returns the links to a file from the exported parts of other files. */
  backlinks(path: string): IndexedLink[]
  /** Returns the exported notes and the links between them. */
  graph(): Graph
}

const catalogs = new WeakMap<LinkIndex, Catalog>()

export function catalogOf(index: LinkIndex): Catalog {
  const catalog = catalogs.get(index)
  if (!catalog) throw new TypeError('Expected an index that `createIndex` made')
  return catalog
}

export const normalize = (path: string): string =>
  resolvePath(undefined, path.replaceAll('\\', '/'))

function readNote(page: Page, node: Root | Headline): Note {
  const id = propertyOf(node, 'ID')
  const anchor = node.type === 'headline' && anchorsOf(page).get(node)
  const aliases = aliasesOf(node)
  const title =
    titleIn(page, node) || (node.type === 'root' ? basename(page.path).replace(/\.org$/i, '') : '')
  return {
    file: page.path,
    node,
    title,
    ...(id && {id}),
    ...(anchor && {anchor}),
    ...(aliases.length > 0 && {aliases})
  }
}

const knownNote = cachedByEntry(readNote)

const noteOf = (page: Page, node: Root | Headline): Note => ({...knownNote(page, node)})

function describe(
  page: Page,
  {node, scope, context}: LinkPlace,
  resolution: Followed
): IndexedLink {
  const to =
    resolution.page && resolution.found && noteOf(resolution.page, resolution.found.scope.node)
  return {
    link: node,
    resolved: resolution.resolved,
    context,
    from: noteOf(page, scope.node),
    ...(to && {to}),
    ...(resolution.anchor && {anchor: resolution.anchor})
  }
}

const isShown = (page: Page, place: LinkPlace) =>
  isExported(page, place, place.context.type === 'title')

export const followerOf = (catalog: Catalog, page: Page): Follow =>
  createFollower(page, {}, {catalog, meter: meterOf(catalog, page)})

/** The links of all pages that refer to one, with where each leads. */
export function linksTo(catalog: Catalog, target: Page): Array<[Page, LinkPlace, Followed]> {
  const resolvers = new Map<Page, Follow>()
  const keys = new Set(Array.from(namesOf(target), ([key]) => key))
  return [...keys]
    .flatMap((key) => mentionsOf(catalog, key))
    .map(([page, place]): [Page, LinkPlace, Followed] => {
      const resolve = resolvers.get(page) ?? followerOf(catalog, page)
      resolvers.set(page, resolve)
      return [page, place, resolve(place.node)]
    })
    .filter(([, , resolution]) => resolution.page?.path === target.path)
}

function graphOf(catalog: Catalog): Graph {
  const graph: Graph = {nodes: [], links: []}
  const idOf = (page: Page, start: Scope) => {
    for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
      const id = propertyOf(scope.node, 'ID')
      if (id) return id
    }
    return page.path
  }
  const seen = new Set<string>()
  for (const page of catalog.pages.values()) {
    const entries = page.headlines.filter(
      (place) => propertyOf(place.node, 'ID') && isExported(page, place, true)
    )
    for (const {scope} of [{scope: page.top}, ...entries]) {
      const {node: _, ...note} = noteOf(page, scope.node)
      graph.nodes.push({key: idOf(page, scope), ...note})
    }
    const resolve = followerOf(catalog, page)
    for (const place of allLinksOf(page)) {
      const {page: other, found} = isShown(page, place) ? resolve(place.node) : {}
      if (!other || !found || (found.scope.parent && !isExported(other, found, true))) continue
      const link = {source: idOf(page, place.scope), target: idOf(other, found.scope)}
      if (link.source !== link.target && !seen.has(JSON.stringify(link))) graph.links.push(link)
      seen.add(JSON.stringify(link))
    }
  }
  return graph
}

/**
 * Creates an empty index, which resolves links between files and finds backlinks. Its paths must
 * all be relative to one folder, or all be absolute.
 *
 * @param options They are also the defaults for every call that is given this index.
 */
export function createIndex(options: LinkOptions = {}): LinkIndex {
  const catalog = createCatalog(options)
  const pageAt = (path: string) => catalog.pages.get(normalize(path))
  const read = (path: string, tree: Root, excerpt?: Excerpt) =>
    readPage(tree, path, {excerpt, graph: options.logseqGraphOf?.(path)})
  const currentAt = (path: string) => {
    const page = pageAt(path)
    return page && refreshPage(catalog, page)
  }
  const find = (kind: 'id' | 'roam', name: string) => {
    const [first] = firstTwo(catalog, keyOf({kind, name}))
    return first && noteOf(first[0], first[1].scope.node)
  }

  const index: LinkIndex = {
    set: (path, tree, excerpt) => addPage(catalog, read(normalize(path), tree, excerpt)),
    withhold(given, tree) {
      const page = read(normalize(given), tree)
      removePage(catalog, page.path)
      withhold(
        catalog,
        page.path,
        Array.from(namesOf(page), ([key]) => key)
      )
    },
    get: (path) => pageAt(path)?.tree,
    delete: (path) => removePage(catalog, normalize(path)),
    paths: () => [...catalog.pages.keys()],
    findId: (id) => find('id', id),
    findTitle: (title) => find('roam', title),
    links(path) {
      const page = currentAt(path)
      if (!page) return []
      const resolve = followerOf(catalog, page)
      return allLinksOf(page).map((place) => describe(page, place, resolve(place.node)))
    },
    backlinks(path) {
      const target = currentAt(path)
      if (!target) return []
      return linksTo(catalog, target)
        .filter(([page, place]) => page.path !== target.path && isShown(page, place))
        .map((found) => describe(...found))
    },
    graph: () => graphOf(catalog)
  }
  catalogs.set(index, catalog)
  return index
}
