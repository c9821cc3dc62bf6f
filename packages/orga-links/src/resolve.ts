import type {Headline, Link, OrgNode, Root} from 'orga-ast'
import {createMeter, type Meter, report, sizeOf} from 'orga-meter'
import type {VFile} from 'vfile'
import {anchorsOf} from './anchors.js'
import {refreshPage} from './catalog.js'
import {createFollower, type Followed} from './follow.js'
import {catalogOf, type LinkIndex, normalize} from './link-index.js'
import {type Page, readPage, titleIn} from './page.js'
import {anchorOf, findBySearch, findInternal} from './search.js'
import type {Excerpt, LinkOptions, LinkType, ResolvedLink} from './types.js'

/** The options of `resolveLinks`, `checkLinks` and `createResolver`. */
export interface Options extends LinkOptions {
  /** The other files that links can lead to. Its options are the defaults for these. */
  index?: LinkIndex
  /** Receives the messages. Relative links start from its `path`. */
  file?: VFile
  /** Make the messages errors instead of warnings. They are still not thrown. Default: `false`. */
  strict?: boolean
  /** What links need from the whole file, if the tree is only a part of it. */
  excerpt?: Excerpt | undefined
}

/** A node, and the headline or root that contains it. The entry of a headline is that headline. */
export interface Located<Node = OrgNode> {
  node: Node
  entry: Root | Headline
}

/** The place in an Org file that a link or a search leads to. */
export interface Destination extends Located {
  tree: Root
  /** The entry's title as plain text. */
  title: string
  anchor: string | undefined
  /** The label, if the place is a line of code. */
  coderef: string | undefined
}

/** Where a link leads. */
export interface Resolution {
  resolved: ResolvedLink
  type: LinkType | undefined
  /** The link's target, with its abbreviation expanded. */
  target: string
  /** The path of the file that the link leads to, if that is another one. */
  file: string | undefined
  /** The place in an Org file. If a search fails, this is the file or entry that was searched. */
  to: Destination | undefined
  /** Why the link is broken. */
  problem: string | undefined
}

/** The links of one tree, as it was when the resolver was made. */
export interface Resolver {
  /** Returns every link. `context` is the paragraph, title, cell or caption around it. */
  links(): Array<Located<Link> & {context: OrgNode}>
  /** Returns where a link leads, and reports it if it is broken or ambiguous. */
  resolve(link: Link): Resolution
  /**
   * Finds the place that a search after `::` names, or with `internal`, that of `[[search]]`. It
   * does not look for lines, regexps or words in the text.
   */
  find(search: string, options?: {internal?: boolean}): Destination | undefined
  /** Returns the anchor of each headline, target and named element. */
  anchors(): ReadonlyMap<OrgNode, string>
}

/** A program may have changed the tree since it was indexed, so it is always read again. */
export function openPage(tree: Root, options: Options): Page {
  const {index, file, excerpt} = options
  const catalog = index && catalogOf(index)
  const {locate, logseqGraphOf} = Object.assign({}, catalog?.options, options)
  const given = normalize(file?.path ?? '')
  const path = catalog?.pages.has(given) ? given : (given && locate?.(given)) || given
  const indexed = catalog?.pages.get(path)
  if (catalog && indexed?.tree === tree) return refreshPage(catalog, indexed)
  return readPage(tree, path, {excerpt, graph: logseqGraphOf?.(path)})
}

export const meterFor = (tree: Root, {limits, index}: Options): Meter =>
  createMeter(limits ?? (index && catalogOf(index).options.limits), () => sizeOf(tree))

export function reportProblem(
  {file, strict}: Options,
  node: OrgNode,
  reason: string,
  ruleId: string
) {
  report(file, {source: 'orga-links', ruleId, reason, place: node.position, fatal: strict})
}

function destinationOf({page, found, anchor}: Pick<Followed, 'page' | 'found' | 'anchor'>) {
  if (!page || !found) return undefined
  const {node, scope, coderef} = found
  const entry = scope.node
  return {tree: page.tree, node, entry, title: titleIn(page, entry), anchor, coderef}
}

export function resolverFor(page: Page, options: Options): Resolver {
  const {index, file} = options
  const meter = meterFor(page.tree, options)
  const follow = createFollower(page, options, {catalog: index && catalogOf(index), meter, file})
  return {
    links: () =>
      [...page.links.values()].map(({node, scope, context}) => ({
        node,
        entry: scope.node,
        context
      })),
    resolve(link) {
      const followed = follow(link)
      const {resolved, type, target, problem, alternative} = followed
      if (problem)
        reportProblem(options, link, `Broken link \`${link.target}\`: ${problem}`, 'broken-link')
      else if (alternative)
        reportProblem(
          options,
          link,
          `Ambiguous link \`${link.target}\`: ${alternative} fits too`,
          'ambiguous-link'
        )
      return {resolved, type, target, file: followed.file, to: destinationOf(followed), problem}
    },
    find(search, {internal} = {}) {
      const found = internal ? findInternal(page, search) : findBySearch(page, search)
      return destinationOf({page, found, anchor: found && anchorOf(page, found)})
    },
    anchors: () => anchorsOf(page)
  }
}

/**
 * Creates an object that looks up links, searches and anchors in a tree, without changing it. Make
 * a new one after an edit.
 *
 * @throws {TypeError} If `index` was not made by `createIndex`.
 */
export const createResolver = (tree: Root, options: Options = {}): Resolver =>
  resolverFor(openPage(tree, options), options)

/**
 * Sets `data.resolved` on every link, and reports those that are broken or ambiguous to `file`.
 *
 * @throws {TypeError} If `index` was not made by `createIndex`.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function resolveLinks(tree: Root, options: Options = {}): void {
  const {links, resolve} = createResolver(tree, options)
  for (const {node} of links()) node.data = {...node.data, resolved: resolve(node).resolved}
}
