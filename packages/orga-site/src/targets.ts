// Finds what a linked path is in the site: a page, an asset, one of the host's URLs, or nothing.
import {existsSync, realpathSync, statSync} from 'node:fs'
import {join, posix, relative, sep} from 'node:path'
import {remember} from 'orga-elisp/sequences'
import {isInside, isOrgSource} from 'orga-files'
import {encodePath, isOrgFile} from 'orga-links'
import type {Folder} from './folder.js'
import {baseOf, outputOf, pageOfAnchor, type Route} from './routes.js'
import type {PageStub, Source} from './source.js'
import type {Host, SiteOptions} from './types.js'

/** A target with neither `url` nor `problem` exists, but is not published. */
export interface Target {
  url?: string | undefined
  /** The page at that URL, or the file that is copied there. */
  stub?: PageStub | undefined
  asset?: string
  /** Why the link is broken. It is the empty string if the file does not exist. */
  problem?: string
}

export interface Targets {
  /** `path` is relative to the site's folder, or starts with `/` for the site's root. */
  find(path: string, from: PageStub): Target
  routes: ReadonlyMap<PageStub, Route>
  /** The version of each asset that was found. */
  assets: ReadonlyMap<string, string>
}

interface Context {
  folder: Folder
  sources: ReadonlyMap<string, Source>
  routes: ReadonlyMap<PageStub, Route>
  options: SiteOptions
  host: Host
}

const OUTSIDE = "it is outside the site's folder"

const isOutside = (path: string) => /^(\.\.(\/|$)|[/~]|[a-z]:)/i.test(path)

/** `a`, `a/`, `a.html` and `a/index.html` all name one page. */
const keyOf = (path: string) => path.replace(/\.html?$/i, '').replace(/(^|\/)index$|\/$/, '')

/** Returns why a file may not be copied, or `undefined`. Attachments may be in a hidden folder. */
function whyNotCopied(
  path: string,
  {root}: Folder,
  {attachmentFolder}: SiteOptions
): string | undefined {
  if (isOutside(path)) return OUTSIDE
  if (!existsSync(join(root, path))) return ''
  const place = realpathSync.native(join(root, path))
  if (!isInside(root, place)) return "it is a link that leads out of the site's folder"
  const stats = statSync(place)
  if (stats.isDirectory()) return 'the folder has no page: give it an `index.org`'
  if (!stats.isFile()) return 'it is not a regular file'
  const allowedHidden = ['.attach', ...(attachmentFolder?.split('/') ?? [])]
  const names = [...path.split('/'), ...relative(root, place).split(sep)]
  if (names.some((name) => name.startsWith('.') && !allowedHidden.includes(name)))
    return 'it is a hidden file, and those are not published'
  if (/\.org$/i.test(path)) return 'the site ignores this file'
  if (isOrgSource(place) || /\.org(_archive)?(~|\.~\d+~|\.bak|\.orig)$/i.test(place))
    return 'it is Org text that is no page, and a copy could show its private parts'
  return undefined
}

/** Results are cached, so the returned object is valid for one update only. */
export function createTargets({folder, sources, routes, options, host}: Context): Targets {
  const base = baseOf(options)
  const assets = new Map<string, string>()
  const files = new Map<string, Target>()
  const byName = remember(() => {
    const stubs = [...routes.keys()]
    // Exact slugs come last, so that `a.org` wins over `a/index.org` for the name `a`.
    const names = [keyOf, String].flatMap((name) => stubs.map((stub) => [name(stub.slug), stub]))
    return new Map(names as Array<[string, PageStub]>)
  })
  const hostUrlOf = remember(() =>
    host.findUrls?.(Array.from(routes, ([stub, route]) => Object.assign({}, stub, route)))
  )
  const pageAt = (stub: PageStub | undefined): Target => ({
    stub,
    url: stub && routes.get(stub)?.url
  })

  function sourceAt(path: string): Target | undefined {
    const source = sources.get(path)
    if (source?.stubs.length === 0 && source.file.messages.length > 0)
      return {problem: 'the file has an error, and so no page'}
    return source && pageAt(pageOfAnchor(source, undefined)[0])
  }

  function fileAt(path: string): Target {
    let target = files.get(path)
    if (!target) {
      const problem = whyNotCopied(path, folder, options)
      if (problem === undefined) assets.set(path, folder.version(path))
      target =
        problem === undefined ? {asset: path, url: base + encodePath(outputOf(path))} : {problem}
      files.set(path, target)
    }
    return target
  }

  /** An HTML file beside its Org file is an old export, so the page comes first. */
  function findInFolder(path: string): Target {
    const own = sourceAt(path) ?? sourceAt(path.replace(/\.html?$/i, '.org'))
    if (own) return own
    const file = fileAt(path)
    if (file.url || isOrgFile(path) || isOutside(path)) return file
    const key = keyOf(path)
    const stub = byName().get(key)
    const url = stub ? undefined : hostUrlOf()?.(path, false)
    if (stub || url) return url ? {url} : pageAt(stub)
    return sourceAt(`${key}.org`) ?? sourceAt(posix.join(key, 'index.org')) ?? file
  }

  function findFromRoot(whole: string, {hugoBase}: PageStub): Target {
    const path = whole.replace(/^\/+/, '')
    const names = `${whole}/`.startsWith(base) ? [whole.slice(base.length), path] : [path]
    const isHugoBaseInside = hugoBase === undefined || !isOutside(hugoBase)
    const statics = posix.join(hugoBase ?? '.', 'static')
    const found = [...new Set(names)].map(findInFolder)
    const own = found.find(({problem}) => problem === undefined)
    if (own) return own
    const copy = isHugoBaseInside ? fileAt(posix.join(statics, path)) : undefined
    if (copy?.url) return copy
    if (existsSync(whole) && !statSync(whole).isDirectory()) return {problem: OUTSIDE}
    const url = hostUrlOf()?.(whole, true)
    if (url) return {url}
    const problem = isHugoBaseInside
      ? 'the site has no such page or file'
      : `it is no page, and \`${statics}\` is outside the site's folder`
    return [...found, copy].find((target) => target?.problem) ?? {problem}
  }

  function find(path: string, from: PageStub): Target {
    const target = path.startsWith('/') ? findFromRoot(path, from) : findInFolder(path)
    // A link that is written as a URL may end in a query or a fragment.
    const [, bare, rest] = (target.problem !== undefined && /^([^?#]+)([?#].*)$/s.exec(path)) || []
    const other = bare ? find(bare, from) : undefined
    return other?.url ? {...other, url: other.url + rest} : target
  }

  return {find, routes, assets}
}
