// Fills an Astro content collection with the pages of a site.
import {existsSync, rmSync} from 'node:fs'
import {join, posix, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {isInside} from 'orga-files'
import {encodePath} from 'orga-links'
import {attribute} from '../html-urls.js'
import {MANIFEST} from '../output.js'
import {oneAtATime} from '../queue.js'
import {baseOf, type Route} from '../routes.js'
import type {Page} from '../types.js'
import {
  copyAssets,
  createHostedSite,
  delegateAssets,
  type HostOptions,
  hostUrls,
  importPath,
  isImportable,
  pathFrom,
  warnAbout
} from './shared.js'

type Data = Record<string, unknown>

/** The part of Astro's `LoaderContext` that is used, so that this package builds without Astro. */
export interface LoaderContext {
  collection: string
  config: {
    root: URL
    publicDir: URL
    base: string
    trailingSlash?: string
    build?: {format: string}
  }
  logger: {warn(text: string): void; error(text: string): void}
  store: {
    keys(): string[]
    delete(id: string): void
    set(entry: {
      id: string
      data: Data
      body: string
      filePath: string
      digest: string
      assetImports: string[]
      rendered: {html: string; metadata: Data}
    }): unknown
  }
  parseData(entry: {id: string; data: Data}): Promise<Data>
  generateDigest(data: string): string
  watcher?: {
    add(path: string): unknown
    on(event: 'all', listener: (event: string, path: string) => void): unknown
  }
}

/** An ID is the value for `[...slug]`. It cannot be empty, and Astro cannot route `#`, `?` or `%`. */
const idOf = (slug: string) => slug.replace(/(^|\/)index$/, '').replace(/[#?%]/g, '-') || '/'

/** Returns a function for the URL at which Astro serves a page. */
function routeIn(config: LoaderContext['config'], base: string, options: HostOptions) {
  const isFile = /^(file|preserve)$/.test(config.build?.format ?? '') || options.urlStyle === 'html'
  const ending = isFile ? '.html' : config.trailingSlash === 'never' ? '' : '/'
  const home = baseOf({base: config.base})
  return (slug: string): Route => {
    const id = idOf(slug)
    const path = posix.join(base, encodePath(id)).replace(/\/$/, '')
    const url = `${path}/` === home && ending ? home : path + ending
    return {url: url || '/', output: id}
  }
}

/** Marks images as Astro's Markdown does, so that `render` passes them through astro:assets. */
function markImages(page: Page, base: string) {
  const imagePaths: string[] = []
  const rest = delegateAssets(page, base, ({asset, tag, name, startTag, rest}) => {
    if (tag !== 'img' || name !== 'src' || rest || !isImportable(asset)) return undefined
    const found = startTag.matchAll(/\s(width|height|loading|decoding|srcset)=["']?([^"'\s>]*)/g)
    const given = Array.from(found, ([, key = '', value = '']) => [key, Number(value) || value])
    // Astro writes these attributes itself. It cannot keep a `srcset`, or a size that is not pixels.
    if (given.some(([key, value]) => !/ing$/.test(`${key}`) && typeof value !== 'number'))
      return undefined
    const src = importPath(page.source, asset)
    imagePaths.push(src)
    const image = JSON.stringify({...Object.fromEntries(given), src, index: 0})
    // Of all character references, Astro reads only that of the double quote.
    return attribute('__ASTRO_IMAGE_', image.replaceAll('&', '\\u0026').replaceAll("'", '\\u0027'))
  })
  return {...rest, imagePaths}
}

/** Astro publishes all of `public`, so the manifest of the copies is kept in the project's root. */
function copyFiles(
  pages: Array<Pick<Page, 'assets'>>,
  from: string,
  to: string,
  {config, collection, logger}: LoaderContext
): void {
  const warn = (text: string) => logger.warn(text)
  // A manifest in `public` would be published. Its copies are deleted with it, and made again below.
  if (existsSync(join(to, MANIFEST))) {
    copyAssets([], from, to, warn)
    rmSync(join(to, MANIFEST))
  }
  const list = join(fileURLToPath(config.root), `${MANIFEST}-${encodeURIComponent(collection)}`)
  if (existsSync(list) || pages.some(({assets}) => assets.length > 0))
    copyAssets(pages, from, to, warn, list)
}

export async function loadEntries(context: LoaderContext, options: HostOptions): Promise<void> {
  const {config, logger, store, parseData, generateDigest, watcher} = context
  const [root, publicFolder] = [fileURLToPath(config.root), fileURLToPath(config.publicDir)]
  const folder = resolve(root, options.folder)
  const base = baseOf({base: posix.join(config.base, options.base ?? '')})
  const site = createHostedSite(
    {...options, folder, base},
    {route: routeIn(config, base, options), findUrls: () => hostUrls(config.base, publicFolder)}
  )
  const load = oneAtATime(async (isFirst: boolean) => {
    if (!(await site.update()) && !isFirst) return
    warnAbout(site, (text) => logger.warn(text))
    // Astro notices an entry's images only when the entry is new, so the first load clears the
    // store.
    const kept = new Set(isFirst ? [] : site.pages.map(({slug}) => idOf(slug)))
    for (const id of store.keys()) if (!kept.has(id)) store.delete(id)
    const copies: Array<Pick<Page, 'assets'>> = []
    for (const page of site.pages) {
      const {metadata, titleHtml, url, backlinks, headings} = page
      const id = idOf(page.slug)
      const {html, assets, imagePaths} = markImages(page, base)
      copies.push({assets})
      store.set({
        id,
        data: await parseData({id, data: {...metadata, titleHtml, url, backlinks}}),
        body: page.text,
        filePath: pathFrom(root, join(folder, page.source)),
        digest: generateDigest(JSON.stringify(page)),
        assetImports: imagePaths,
        rendered: {html, metadata: {headings, imagePaths}}
      })
    }
    copyFiles(copies, folder, join(publicFolder, options.base ?? ''), context)
  })
  await load(true)
  watcher?.add(folder)
  watcher?.on('all', (_, path) => {
    if (isInside(folder, path)) load(false).catch((error) => logger.error(String(error)))
  })
}
