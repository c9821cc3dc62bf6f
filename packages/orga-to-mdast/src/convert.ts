import Slugger from 'github-slugger'
import type {Root, RootContent} from 'mdast'
import {type OrgNode, walk} from 'orga-ast'
import {type Backend, createState, type ExportDocument, type Format, webFormat} from 'orga-export'
import {toFragment} from 'orga-links'
import {frontMatter} from './front-matter.js'
import {defaultHandlers} from './handlers/index.js'
import {contentsTable} from './handlers/outline.js'
import {anchor, paragraph, separator, text} from './mdast.js'
import type {Handler, Options, State} from './state.js'

const unknown: Handler = (state, node) =>
  'value' in node ? text(node.value) : 'children' in node ? state.all(node.children) : []

/** The delimiters of two such nodes in a row would run together, as in `$x$$y$`. */
const DELIMITED = /^(?:inlineMath|inlineCode|emphasis|strong|delete)$/

/** At the start of a line, `[^1]:` would define the footnote. */
function wouldDefineFootnote(nodes: readonly RootContent[], next: RootContent): boolean {
  if (nodes.at(-1)?.type !== 'footnoteReference' || next.type !== 'text' || next.value[0] !== ':')
    return false
  const before = nodes.at(-2)
  if (before?.type === 'text') return /(?:^|\n)[ \t]*$/.test(before.value)
  return !before || before.type === 'break'
}

/** Joins adjacent text, because remark decides what to escape one text node at a time. */
function append(nodes: RootContent[], node: RootContent): void {
  const last = nodes.at(-1)
  if (last?.type === 'text' && node.type === 'text')
    nodes[nodes.length - 1] = text(last.value + node.value)
  else if (
    (last?.type === node.type && DELIMITED.test(node.type)) ||
    wouldDefineFootnote(nodes, node)
  )
    nodes.push(separator(), node)
  else nodes.push(node)
}

type Result = ReturnType<Handler>

/** A named element gets an anchor where a link, or a list of tables or listings, may need one. */
function decorate({linked}: State, {type, data, position}: OrgNode, result: Result): Result {
  if (result && position && !Array.isArray(result)) result.position ??= position
  if (!data?.anchor || /^(headline|(radio-)?target)$/.test(type)) return result
  const isNeeded = data.number || linked.has(data.anchor)
  return isNeeded ? [paragraph([anchor(data.anchor)]), result ?? []].flat() : result
}

/**
 * The description of Markdown, to pass to `prepareExport`, `expandExport` or `finishExport`. The
 * `email` setting is on by default, because front matter is data and is not displayed.
 */
export const markdownFormat: Readonly<Format> = {
  ...webFormat,
  name: 'md',
  aliases: ['markdown', 'html'],
  properties: ['CUSTOM_ID'],
  pageExtension: '.md',
  defaults: {email: true}
}

const backend: Backend<RootContent, State> = {
  ...markdownFormat,
  source: 'orga-to-mdast',
  handlers: defaultHandlers,
  unknown,
  decorate,
  append
}

/** Tags make a heading's id longer, and every link repeats it. Past this, links use an `<a id>`. */
const MAX_EXTRA_ID_LENGTH = 500

/** What a reader sees of a node: a footnote's number, and nothing of an image. */
function visibleText(node: RootContent): string {
  if (node.type === 'footnoteReference') return node.identifier
  if ('children' in node) return node.children.map(visibleText).join('')
  return 'value' in node && node.type !== 'html' ? node.value : ''
}

/** A renderer makes a heading's id from all its words, so links must use that one. */
function pointAtHeadings({headings, links, options}: State): void {
  const wanted = new Set(options.linkedAnchors)
  const slugger = new Slugger()
  const fragments = new Map<string, string>()
  for (const [heading, {anchor: own, isNamed}] of headings) {
    const id = slugger.slug(visibleText(heading))
    if (id) heading.data = {...heading.data, hProperties: {id}}
    if (!own || own === id) continue
    const isUsable = id && id.length <= own.length + MAX_EXTRA_ID_LENGTH
    if (isUsable) fragments.set(toFragment(own), toFragment(id))
    // Links from other files use the anchor that orga-links gives the headline.
    if (isNamed || !isUsable || wanted.has(own)) heading.children.unshift(anchor(own))
  }
  for (const link of links) link.url = fragments.get(link.url) ?? link.url
}

/**
 * Converts an Org tree to mdast. The tree is not changed.
 *
 * @param tree A root, any other node, or a document that orga-export has prepared for
 *   `markdownFormat`.
 * @returns An mdast root, which may have GFM, math and YAML nodes.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function toMdast(tree: OrgNode | ExportDocument, options: Options = {}): Root {
  const own = {
    headings: new Map(),
    links: [] as State['links'],
    linked: new Set(options.linkedAnchors),
    alts: new Map()
  }
  const state: State = createState(backend, tree, options, own)
  const {document} = state
  for (const part of [document.tree, ...document.footnotes])
    walk(part, 'link', ({data}) => {
      if (data?.target?.anchor && !data.target.file) state.linked.add(data.target.anchor)
    })
  const children = [
    ...(options.frontMatter === false ? [] : frontMatter(document)),
    ...(document.contents ? contentsTable(state, document.contents) : []),
    ...state.all([document.tree, ...document.footnotes])
  ]
  pointAtHeadings(state)
  return {type: 'root', children, position: 'type' in tree ? tree.position : document.tree.position}
}
