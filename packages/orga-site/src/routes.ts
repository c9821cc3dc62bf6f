// Where each page and each asset is served.
import {encodePath} from 'orga-links'
import type {PageStub, Source} from './source.js'
import type {SiteOptions} from './types.js'

export interface Route {
  url: string
  output: string
}

export const baseOf = ({base = '/'}: SiteOptions): string => `/${base}/`.replace(/\/+/g, '/')

export function routeOf(slug: string, options: SiteOptions): Route {
  const isPlain = options.urlStyle === 'html' || /(^|\/)index$/.test(slug)
  const output = isPlain ? `${slug}.html` : `${slug}/index.html`
  return {output, url: baseOf(options) + encodePath(output.replace(/(?<=^|\/)index\.html$/, ''))}
}

/** Returns an asset's output path, without leading dots (servers hide those) or line ends. */
export const outputOf = (asset: string): string =>
  asset.replace(/(?<=^|\/)\.+/g, '').replace(/\p{Cc}/gu, '-')

/** Beside `a/index.org`, `a.org` becomes `a.html`. A page whose output is taken gets no route. */
export function assignRoutes(
  stubs: PageStub[],
  options: SiteOptions,
  route = routeOf
): Map<PageStub, Route> {
  const routes = new Map<PageStub, Route>()
  const taken = new Set<string>()
  const indexes = new Set(stubs.map(({slug}) => slug.toLowerCase()))
  for (const stub of stubs) {
    const hasFolderPage = indexes.has(`${stub.slug.toLowerCase()}/index`)
    const found = route(stub.slug, hasFolderPage ? {...options, urlStyle: 'html'} : options)
    if (!taken.has(found.output.toLowerCase())) routes.set(stub, found)
    taken.add(found.output.toLowerCase())
  }
  return routes
}

/** Returns the page that holds an anchor of a file, and the anchor's name in that page. */
export function pageOfAnchor(
  source: Source | undefined,
  anchor: string | undefined
): [PageStub | undefined, string | undefined] {
  const [number, own] = source?.anchorMap?.get(anchor) ?? []
  if (number !== undefined) return [source?.stubs[number], own]
  return [source?.stubs.find(({isSubtree}) => !isSubtree) ?? source?.stubs[0], anchor]
}
