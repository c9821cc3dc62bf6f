// Plans the generated pages of a static site, and their URLs.
import {groupBy} from 'orga-elisp/sequences'
import {encodePath} from 'orga-links'
import {baseOf, type Route, routeOf} from '../routes.js'
import type {PageOutline, SiteOptions} from '../types.js'
import {collatorFor, languageOf} from './words.js'

/** The page that hosts serve for a URL that has none. */
export const NOT_FOUND = '404.html'

export interface Tag<Page> extends Route {
  name: string
  pages: Page[]
}

export interface Directory<Page> extends Route {
  /** The path from the site's root. That of the root itself is the empty string. */
  path: string
  name: string
  parent: Directory<Page> | undefined
  /** The author's page for it: `a/index.org` or `a.org`. */
  page: Page | undefined
  directories: Array<Directory<Page>>
  pages: Page[]
}

export interface Plan<Page> {
  language: string
  /** The newest first, and then those without a date by title. The 404 page is not among them. */
  pages: Page[]
  /** By the name in lower case, since `Emacs` and `emacs` are one subject. */
  tags: Map<string, Tag<Page>>
  /** By path, each after its parent. */
  directories: Map<string, Directory<Page>>
  routes: Record<'index' | 'tags' | 'search' | 'graph', Route>
}

/** `a/index` stands for `a`. */
const pathOf = ({slug}: PageOutline) => slug.replace(/(^|\/)index$/, '')

const parentOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf('/')))

function inOrder<Page extends PageOutline>(pages: Page[], {compare}: Intl.Collator): Page[] {
  const oldest = Number.MIN_SAFE_INTEGER
  return pages
    .map((page) => ({
      page,
      time: page.metadata.instant ? Date.parse(page.metadata.instant) : oldest
    }))
    .sort((a, b) => b.time - a.time || compare(a.page.metadata.title, b.page.metadata.title))
    .map(({page}) => page)
}

/** Returns free routes for generated pages. The author's own pages keep theirs. */
function createRouter(pages: readonly PageOutline[], options: SiteOptions) {
  const taken = new Set(pages.map(({output}) => output.toLowerCase()))
  return (name: string, ending = ''): Route => {
    let route = routeOf(name + ending, options)
    for (let count = 2; taken.has(route.output.toLowerCase()); count++)
      route = routeOf(`${name}-${count}${ending}`, options)
    taken.add(route.output.toLowerCase())
    return route
  }
}

type Router = ReturnType<typeof createRouter>

function planTags<Page extends PageOutline>(pages: Page[], route: Router): Plan<Page>['tags'] {
  const uses = pages.flatMap((page) => page.metadata.tags.map((name) => ({name, page})))
  const groups = [...groupBy(uses, ({name}) => name.toLowerCase())]
  return new Map(
    groups
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, group]) => {
        const [name = key] = group.map((use) => use.name).sort()
        const place = route(`tags/${name.replace(/[^\p{L}\p{N}_@-]/gu, '-')}`)
        return [key, {name, pages: [...new Set(group.map(({page}) => page))], ...place}]
      })
  )
}

function planDirectories<Page extends PageOutline>(
  pages: Page[],
  home: Route,
  route: Router,
  {compare}: Intl.Collator
): Plan<Page>['directories'] {
  const paths = new Set([''])
  for (const page of pages)
    for (let path = parentOf(pathOf(page)); !paths.has(path); path = parentOf(path)) paths.add(path)
  const byPath = groupBy(pages, pathOf)
  const directories: Plan<Page>['directories'] = new Map()
  for (const path of [...paths].sort(
    (a, b) => a.split('/').length - b.split('/').length || compare(a, b)
  )) {
    const own = byPath.get(path)
    const page = own?.find(({slug}) => slug !== path) ?? own?.[0]
    const {url, output} = page ?? (path ? route(path, '/index') : home)
    const parent = path ? directories.get(parentOf(path)) : undefined
    const hasTitle = page && page.metadata.title !== 'index'
    const name = hasTitle ? page.metadata.title : path.slice(path.lastIndexOf('/') + 1)
    const directory = {path, name, url, output, parent, page, directories: [], pages: []}
    parent?.directories.push(directory)
    directories.set(path, directory)
  }
  for (const page of pages) {
    const path = pathOf(page)
    if (directories.get(path)?.page !== page) directories.get(parentOf(path))?.pages.push(page)
  }
  return directories
}

export function planSite<Page extends PageOutline>(all: Page[], options: SiteOptions): Plan<Page> {
  const language = options.force?.language ?? options.language ?? languageOf(all)
  const collator = collatorFor(language)
  const pages = inOrder(
    all.filter(({output}) => output !== NOT_FOUND),
    collator
  )
  const route = createRouter(all, options)
  const tags = planTags(pages, route)
  const index = route(pages.some(({slug}) => slug === 'index') ? 'pages' : 'index')
  const menu = {index, tags: route('tags'), search: route('search')}
  const directories = planDirectories(pages, index, route, collator)
  return {language, pages, tags, directories, routes: {...menu, graph: route('graph')}}
}

/**
 * Returns a function that finds the URL of a generated page or file, so that links can lead there.
 */
export function findUrls(
  {tags, directories, routes}: Plan<PageOutline>,
  files: readonly string[],
  options: SiteOptions
): (path: string, isFromRoot: boolean) => string | undefined {
  const base = baseOf(options)
  const urls = new Map(files.map((path) => [path, base + encodePath(path)]))
  const listed = [routes.index, routes.search, ...(tags.size > 0 ? [routes.tags] : [])]
  for (const {output, url} of [
    ...listed,
    routes.graph,
    ...tags.values(),
    ...directories.values()
  ]) {
    urls.set(output, url)
    urls.set(output.replace(/(^|\/)index\.html$|\.html$/, ''), url)
  }
  for (const {path, url} of directories.values()) urls.set(path, url)
  return (path, isFromRoot) => {
    const inSite = isFromRoot && `/${path}/`.startsWith(base) ? path.slice(base.length - 1) : path
    return urls.get(inSite.replace(/\/$/, ''))
  }
}
