// What the three hosts have in common.
import {existsSync} from 'node:fs'
import {extname, join, posix, relative, sep} from 'node:path'
import {relativePath} from 'orga-elisp/file-names'
import {describeError, printable} from 'orga-files'
import {encodePath} from 'orga-links'
import type {EnrichOptions} from '../enrich/index.js'
import {openFolder} from '../folder.js'
import {replaceUrls} from '../html-urls.js'
import {assetsOf, openOutput} from '../output.js'
import {outputOf} from '../routes.js'
import {createSite, type OpenSite} from '../site.js'
import type {Host, Page, Site, SiteOptions} from '../types.js'

export interface HostOptions extends SiteOptions, Omit<EnrichOptions, 'file'> {
  /** The folder of Org files. A relative path starts from the project's root. */
  folder: string
}

/** Returns the path from a folder to a file, with slashes on every system. */
export const pathFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/')

/** Returns the URL at which a page's HTML names an asset. */
export const assetUrl = (base: string, asset: string): string => base + encodePath(outputOf(asset))

/** Returns the relative specifier with which the module of an Org file imports an asset. */
export function importPath(source: string, asset: string): string {
  const path = relativePath(source, asset)
  return path.startsWith('../') ? path : `./${path}`
}

/** A site whose math is typeset and whose code is highlighted, after the caller's plugins. */
export function createHostedSite(options: HostOptions, host: Host): OpenSite {
  return createSite(options.folder, options, {...host, enriching: options})
}

/**
 * Returns the URL for a link such as `/about/`, if the host may serve it. The host's routes are not
 * known, so any path that could be a page or a feed is accepted.
 */
export const hostUrls =
  (base: string, publicFolder: string) =>
  (path: string, isFromRoot: boolean): string | undefined => {
    if (!isFromRoot || /[?#]/.test(path)) return undefined
    const prefix = posix.join('/', base, '/')
    const own = `${path}/`.startsWith(prefix) ? path.slice(prefix.length) : path
    const isRoute = /^(\.html?|\.xml)?$/i.test(extname(own))
    const isServed = isRoute || (publicFolder !== '' && existsSync(join(publicFolder, own)))
    return isServed ? posix.join(prefix, encodePath(own)) : undefined
  }

export function warnAbout({problems}: Site, warn: (text: string) => void): void {
  for (const {path, messages} of problems) {
    for (const {line, reason} of messages)
      warn(printable(`${path}${line ? `:${line}` : ''}: ${reason}`))
  }
}

/** An asset that a page's HTML names. `rest` is the query and the fragment of its URL. */
export interface AssetUse {
  asset: string
  rest: string
  tag: string
  name: string
  startTag: string
}

/**
 * Lets a host process assets itself. `replace` returns the text for an attribute, or `undefined` to
 * keep it. Returns the HTML, and the assets that are still needed at their usual URLs.
 */
export function delegateAssets(
  {html, assets}: Page,
  base: string,
  replace: (use: AssetUse) => string | undefined
): Pick<Page, 'html' | 'assets'> {
  if (assets.length === 0) return {html, assets}
  const byUrl = new Map(assets.map((asset) => [assetUrl(base, asset), asset]))
  const [taken, kept] = [new Set<string>(), new Set<string | undefined>()]
  const replaced = replaceUrls(html, ({url, ...found}) => {
    if (found.name === 'srcset') for (const each of url.split(/,?\s+/)) kept.add(byUrl.get(each))
    const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
    const asset = byUrl.get(path)
    const text = asset && replace({asset, rest, ...found})
    if (asset && text) taken.add(asset)
    else kept.add(asset)
    return text
  })
  return {html: replaced, assets: assets.filter((asset) => kept.has(asset) || !taken.has(asset))}
}

/** Whether a bundler can import an asset as an image. It would take `#` or `?` for a query. */
export const isImportable = (asset: string): boolean =>
  /^[^#?%\p{Cc}]*\.(png|jpe?g|gif|webp|avif|svg)$/iu.test(asset)

/** Copies the assets of some pages, and deletes the copies that no page uses any more. */
export function copyAssets(
  pages: ReadonlyArray<Pick<Page, 'assets'>>,
  from: string,
  to: string,
  warn: (text: string) => void,
  list?: string
): void {
  openOutput(to, list)(assetsOf(pages, openFolder(from)), (asset, error) =>
    warn(printable(`${asset}: ${describeError(error)}`))
  )
}
