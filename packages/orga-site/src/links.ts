// Resolves the links of one page, and records what the page uses from the rest of the site.
import {posix} from 'node:path'
import {type Holder, holdsText, type Keyword, type Link, type OrgNode} from 'orga-ast'
import type {ExportDocument, Format} from 'orga-export'
import {createResolver, decodePath, type LinkOptions, type Resolution, toFragment} from 'orga-links'
import {VFile} from 'vfile'
import type {Collection} from './collection.js'
import {createExcerpter, shorten} from './excerpts.js'
import type {Folder} from './folder.js'
import {attribute, replaceUrls} from './html-urls.js'
import {pageOfAnchor} from './routes.js'
import type {PageStub} from './source.js'
import type {Target, Targets} from './targets.js'

/** What links need to know of the site during one update. */
export interface LinkContext {
  folder: Folder
  collection: Collection
  targets: Targets
  /** Whether this ID exists, but only on an unpublished entry. */
  isWithheld(id: string): boolean
}

/** What a page uses from other files. It is rendered again when their fingerprint changes. */
export interface Dependencies {
  links: Array<Pick<Link, 'format' | 'target'>>
  /** Its `#+LINK` lines. */
  abbreviations: Keyword[]
  paths: string[]
  /** The anchors that it links to in other pages of the same file. */
  anchors: string[]
}

/** A page's first link to another page, from which that page's backlink is made. */
export interface OutgoingLink {
  to: string
  anchor: string
  excerpt: string
}

export interface FoundLink {
  link: Link
  context: OrgNode
  anchor: string | undefined
}

/** Returns each link of a document, with the block that holds it and its headline's anchor. */
export function linksOf({tree, footnotes}: ExportDocument): FoundLink[] {
  const found: FoundLink[] = []
  const visit = (nodes: readonly OrgNode[], around: OrgNode, above: string | undefined) => {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as OrgNode
      if (node.type === 'text') continue
      if (node.type === 'link') found.push({link: node, context: around, anchor: above})
      const context = holdsText(node) ? node : around
      const anchor = node.type === 'headline' ? node.data?.anchor : above
      const {affiliated, children}: Holder = node
      if (affiliated) visit(affiliated, context, anchor)
      if (children) visit(children, context, anchor)
    }
  }
  visit([tree, ...footnotes], tree, undefined)
  return found
}

/** A subtree's page gets its own path, so that a link to its file counts as an outside link. */
export const fileOf = (path: string, {isSubtree}: PageStub, {root}: Folder): VFile =>
  new VFile({cwd: root, path: isSubtree ? `${path}~` : path})

export type Linker = ReturnType<typeof createLinker>

export function createLinker(stub: PageStub, path: string, site: LinkContext) {
  const {folder, collection, targets} = site
  const usedPaths = new Set<string>()
  const assets = new Set<string>()

  function targetOf(file: string, anchor?: string): Target {
    const source = collection.sources.get(file)
    if (!source?.stubs[0]) usedPaths.add(file)
    const [page, own] = pageOfAnchor(source, anchor)
    const target = page
      ? {stub: page, url: targets.routes.get(page)?.url}
      : targets.find(file, stub)
    return own && target.url ? {...target, url: target.url + toFragment(own)} : target
  }

  const options: LinkOptions = {
    toUrl: ({file, anchor}) => targetOf(file, anchor).url,
    exists(file) {
      const {problem} = targetOf(file)
      if (problem) throw new Error(problem)
      return problem === undefined
    },
    locate(file) {
      const name = folder.links.locate(file)
      if (name === undefined) usedPaths.add(file)
      return name
    }
  }

  /** The title of the headline that a link leads to, or else of the page. */
  function titleOf({file, to, resolved, type}: Resolution): string | undefined {
    // A Logseq link keeps the name as it was typed, because that is part of a sentence.
    if (file === undefined || resolved.broken || type?.description || resolved.type === 'fuzzy')
      return undefined
    const {stub: page, url} = targetOf(file, to?.anchor)
    const isWithin = to?.entry.type === 'headline' && url?.includes('#')
    return url && page && shorten((isWithin && to.title) || page.metadata.title)
  }

  const describeLink: Format['describeLink'] = (_, resolution) => {
    const value = titleOf(resolution)
    return value ? [{type: 'text', value, data: {literal: true}}] : undefined
  }

  /** Sets the final URL of each link, and returns the first link to each other page. */
  function assignUrls(links: FoundLink[]): OutgoingLink[] {
    const outgoing = new Map<PageStub, OutgoingLink>()
    const excerptOf = createExcerpter()
    for (const {link, context, anchor} of links) {
      const {resolved, target, anchorInFile} = link.data ?? {}
      if (!resolved) continue
      // For the page of a whole file, a link to one of its subtree pages has no other file.
      const file = anchorInFile ? (target?.file ?? path) : target?.file
      const isLinked = file !== undefined && anchorInFile !== ''
      const found = isLinked ? targetOf(file, anchorInFile ?? target?.anchor) : {}
      if (anchorInFile !== undefined) resolved.href = found.url
      // Resolving a path drops its trailing slash, which one of the host's routes may need.
      if (found.url && !found.stub && !found.asset && /^[^?#]*\/$/.test(resolved.path))
        resolved.href = found.url.replace(/\/[^/.]+$/, '$&/')
      if (resolved.broken) delete resolved.href
      else if (found.asset) assets.add(found.asset)
      const to = found.stub && found.stub !== stub && targets.routes.get(found.stub)?.url
      if (to && found.stub && !outgoing.has(found.stub))
        outgoing.set(found.stub, {
          to,
          anchor: toFragment(anchor),
          excerpt: excerptOf(link, context)
        })
    }
    return [...outgoing.values()]
  }

  /** Rewrites a URL in raw HTML, since a page is not served from its Org file's folder. */
  function localUrl(url: string): string {
    const [, written, rest] = /^(?!\/\/|[a-z][\w+.-]*:)([^?#]+)(.*)$/is.exec(url) ?? []
    if (!written) return url
    const from = written.startsWith('/') ? '/' : posix.dirname(path)
    const target = targetOf(posix.join(from, decodePath(written)).replace(/^\.\/?$/, ''))
    if (target.asset) assets.add(target.asset)
    return target.url ? target.url + rest : url
  }

  const relinkHtml = (html: string) =>
    replaceUrls(html, ({name, url}) => {
      const local = name === 'srcset' ? url.replace(/(?<=^|,\s+)[^\s,]+/g, localUrl) : localUrl(url)
      return local === url ? undefined : attribute(name, local)
    })

  function dependenciesOf(links: FoundLink[], keywords: Keyword[]): Dependencies {
    const external = links.filter(({link: {data}}) => data?.target?.file ?? data?.resolved?.broken)
    const distinct = new Map(external.map(({link: {format, target}}) => [target, {format, target}]))
    const abbreviations = keywords.filter(({key}) => key === 'LINK')
    const anchors = links.flatMap(({link}) => link.data?.anchorInFile || [])
    return {links: [...distinct.values()], abbreviations, paths: [...usedPaths], anchors}
  }

  /** Returns a string that changes whenever something that the page shows of other files does. */
  function fingerprint({links, abbreviations, paths, anchors}: Dependencies): string {
    const file = fileOf(path, stub, folder)
    const excerpt = {keywords: abbreviations, footnotes: []}
    const {index} = collection
    const resolver = createResolver(
      {type: 'root', children: []},
      {...options, index, file, excerpt}
    )
    const seen = links.map((link) => {
      const resolution = resolver.resolve({type: 'link', ...link, children: []})
      const {file, resolved, to} = resolution
      return [file, resolved.href, to?.title, titleOf(resolution), site.isWithheld(resolved.path)]
    })
    const found = paths.map((each) => {
      const {url, problem} = targetOf(each)
      return [url, problem, folder.links.locate(each)]
    })
    const urls = anchors.map((anchor) => targetOf(path, anchor).url)
    return JSON.stringify([targets.routes.get(stub), seen, found, urls, file.messages.map(String)])
  }

  return {options, describeLink, assignUrls, relinkHtml, dependenciesOf, fingerprint, assets}
}
