import Slugger from 'github-slugger'
import type {RootContent} from 'mdast'
import {toString as textOf} from 'mdast-util-to-string'
import type {OrgNode} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import type {ExportDocument} from 'orga-export'
import {createDispatch} from 'orga-export/internal'
import {createRegistry} from 'orga-links'
import {fragment, MAX_NAME} from 'orga-links/internal'
import {stringify as toYaml} from 'yaml'
import {defaultHandlers} from './handlers/index.js'
import {contentsTable} from './handlers/outline.js'
import {anchor, paragraph, text} from './mdast.js'
import type {Handler, Options, State} from './state.js'

const unknown: Handler = (state, node) =>
  'value' in node ? text(node.value) : 'children' in node ? state.all(node.children) : []

function linkedFragments({tree, footnotes}: ExportDocument): Set<string> {
  const hrefs = new Set<string>()
  for (const part of [tree, ...footnotes])
    walk(part, ({data}) => hrefs.add(data?.resolved?.href ?? ''))
  return hrefs
}

/** Remark decides what to escape one text node at a time, so neighbours become one. */
function append(nodes: RootContent[], node: RootContent): void {
  const last = nodes.at(-1)
  if (last?.type === 'text' && node.type === 'text')
    nodes[nodes.length - 1] = text(last.value + node.value)
  else nodes.push(node)
}

function createState(document: ExportDocument, options: Options): State {
  const handlerFor = createDispatch<Handler>(defaultHandlers, options.handlers, unknown)
  const linked = linkedFragments(document)
  /** A named element gets an anchor where a link, or a list of tables or listings, may need one. */
  const anchorFor = ({data, type}: OrgNode) =>
    data?.anchor &&
    !/^(headline|(radio-)?target)$/.test(type) &&
    (data.number || linked.has(fragment(data.anchor)))
      ? [paragraph([anchor(data.anchor)])]
      : []
  const state: State = {
    document,
    options,
    linkTypes: createRegistry(options.linkTypes),
    headings: new Map(),
    links: [],
    warn: (node, reason, ruleId) =>
      void options.file?.message(reason, {place: node.position, ruleId, source: 'orga-to-mdast'}),
    one(node) {
      const result = handlerFor(node)(state, node) ?? []
      if (!Array.isArray(result) && node.position) result.position ??= node.position
      const nodes = Array.isArray(result) ? result : [result]
      return node.data?.anchor ? [...anchorFor(node), ...nodes] : nodes
    },
    all(nodes) {
      const result: RootContent[] = []
      for (const node of nodes) for (const each of state.one(node)) append(result, each)
      return result
    }
  }
  return state
}

/** A renderer makes a heading's id from all its words, so links must use that one. */
function pointAtHeadings({headings, links}: State): void {
  const slugger = new Slugger()
  const fragments = new Map<string, string>()
  for (const [heading, {anchor: own, isNamed}] of headings) {
    const id = slugger.slug(textOf(heading, {includeHtml: false}))
    if (id) heading.data = {...heading.data, hProperties: {id}}
    if (!own || own === id) continue
    const isUsable = id && id.length <= MAX_NAME
    if (isUsable) fragments.set(fragment(own), fragment(id))
    // Other files know the heading by its Org name.
    if (isNamed || !isUsable) heading.children.unshift(anchor(own))
  }
  for (const link of links) link.url = fragments.get(link.url) ?? link.url
}

function frontMatter({metadata}: ExportDocument): RootContent[] {
  const {keywords, properties: _, language, tags, ...fields} = metadata
  const all = {...fields, ...(keywords.LANGUAGE && {language}), ...(tags.length > 0 && {tags})}
  return Object.keys(all).length > 0
    ? [{type: 'yaml', value: toYaml(all, {lineWidth: 0}).trimEnd()}]
    : []
}

export function convert(document: ExportDocument, options: Options): RootContent[] {
  const state = createState(document, options)
  const children = [
    ...(options.frontMatter === false ? [] : frontMatter(document)),
    ...(document.contents ? contentsTable(state, document.contents) : []),
    ...state.all([document.tree, ...document.footnotes])
  ]
  pointAtHeadings(state)
  return children
}
