// The export to Org makes one file that needs no other and has nothing private. It skips the last
// phase, because links, numbers and typography are for whatever exports that file next.
import {
  build,
  ensureSection,
  type Headline,
  isTodoKey,
  type Keyword,
  keywords,
  type OrgNode,
  type Root,
  sectionOf,
  subheadlines,
  walk
} from 'orga-ast'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import type {Selection} from './data.js'
import type {Format} from './format.js'
import type {Options} from './options.js'
import {type ExportSettings, isListed} from './settings.js'
import {expandExport} from './stages.js'
import {copyTree, replaceNodes, text} from './tree.js'

/** The description of Org, to pass to `expandExport` when you make a selection for `toOrg`. */
export const orgFormat: Readonly<Format> = {
  name: 'org',
  keywords: ['ORG'],
  pageExtension: '.org',
  defaults: {priorities: true}
}

/** These have already been applied, or are written again at the top. */
const DROPPED_KEYWORDS =
  /^(?:MACRO|SETUPFILE|PROPERTY|(?:SELECT|EXCLUDE)_TAGS|FILE_NAME|EXPORT_FILE_NAME|TITLE|SUBTITLE|AUTHOR|DATE|EMAIL|DESCRIPTION)$/

/** These stand for text at their own place, so they never move to the top. */
const PLACED = /^(?:ORG|TOC|PRINT_BIBLIOGRAPHY)$/

/** These change how the text is read, so they are kept even from a private subtree. */
const isSetting = (key: string) => isTodoKey(key) || /^(?:OPTIONS|LINK|LANGUAGE)$/.test(key)

/** Links and later exports need these properties, whatever `prop:` says. */
const KEPT_PROPERTIES = /^(?:ID|CUSTOM_ID|DIR|UNNUMBERED|ALT_TITLE|(?:HTML|BEAMER)_\w+)$/i

const idOf = ({key, value}: Keyword) => `${key} ${value}`

/** The title, author and so on with their macros expanded, and other keywords that `tree` lacks. */
function headerOf({title, front, metadata, settings, keywords: all}: Selection, tree: Root) {
  const source = (children: Selection['title']) => stringify({type: 'title', children}).trim()
  const fields = {
    TITLE: settings.title && source(title),
    SUBTITLE: settings.title && source(front.subtitle),
    AUTHOR: settings.author && source(front.author),
    EMAIL: settings.email && metadata.email,
    DATE: settings.date && source(front.date),
    DESCRIPTION: metadata.description
  }
  const header = Object.entries(fields).flatMap(([key, value]) =>
    value ? build.keyword(key, value) : []
  )
  const shown = Object.entries(metadata.keywords).flatMap(([key, values]) =>
    PLACED.test(key) ? [] : values.map((value) => build.keyword(key, value))
  )
  const present = new Set(keywords(tree).map(idOf))
  for (const line of [...all.filter(({key}) => isSetting(key)), ...shown]) {
    if (DROPPED_KEYWORDS.test(line.key) || present.has(idOf(line))) continue
    present.add(idOf(line))
    header.push(build.keyword(line.key, line.value))
  }
  return header
}

const elementsOf = (source: string): OrgNode[] =>
  sectionOf(parse(`${source.replace(/^\*+ /gm, ' $&')}\n`))?.children ?? []

/** A link to the name of a block leads to its result, if only that is shown. */
function nameResults(tree: Root): void {
  const [names, results] = [new Set<string>(), [] as Keyword[]]
  walk(tree, 'keyword', (line) => {
    if (line.key === 'NAME') names.add(line.value)
    else if (line.key === 'RESULTS' && line.value) results.push(line)
  })
  for (const line of results) if (!names.has(line.value)) line.key = 'NAME'
}

/** Changes a node in place, or returns what takes its place. */
function rewriteNode(node: OrgNode, settings: ExportSettings): OrgNode[] | undefined {
  if ('affiliated' in node)
    node.affiliated = node.affiliated?.filter(
      (line) => !('key' in line) || !/^(?:RESULTS|HEADER)$/.test(line.key)
    )
  switch (node.type) {
    case 'keyword':
      if (node.key === 'ORG') return elementsOf(node.value)
      return DROPPED_KEYWORDS.test(node.key) ? [] : undefined
    case 'export-block':
      return node.backend?.toLowerCase() === 'org' ? elementsOf(node.value) : undefined
    case 'export-snippet':
      return node.backend.toLowerCase() === 'org' ? [text(node.value)] : undefined
    case 'property-drawer':
      node.children = node.children.filter(
        ({key}) => KEPT_PROPERTIES.test(key) || isListed(key, settings.properties)
      )
      return node.children.length > 0 ? undefined : []
    case 'headline':
    case 'inlinetask':
      if (!settings.todo) delete node.todoKeyword
      if (!settings.priorities) delete node.priority
      if (!settings.tags) delete node.tags
      return undefined
    // Header arguments have been applied, and may hold private values such as a `:var`.
    case 'src-block':
      delete node.parameters
      return undefined
    case 'inline-src-block':
      node.parameters = ':exports code'
      return undefined
    default:
      return undefined
  }
}

const isSelection = (source: OrgNode | Selection): source is Selection =>
  'metadata' in Object(source)

/**
 * Exports an Org tree as Org text. Includes, setup files, macros and noweb references are expanded,
 * and what is not exported is left out. The tree is not changed.
 *
 * @param source A root, any other node, or a selection that was made for `orgFormat`.
 * @throws {TypeError} If `source` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function toOrg(source: OrgNode | Selection, options: Options = {}): string {
  const selection = isSelection(source) ? source : expandExport(source, options, orgFormat).select()
  const {footnotes, settings} = selection
  const tree = copyTree(selection.tree)
  // The footnotes go at the end of the last entry, where they need no heading.
  let last: Root | Headline = tree
  for (let next = subheadlines(last).at(-1); next; next = subheadlines(last).at(-1)) last = next
  for (const note of footnotes) ensureSection(last).children.push(copyTree(note))
  nameResults(tree)
  replaceNodes(tree, (node) => rewriteNode(node, settings))

  const opening = ensureSection(tree)
  const start = opening.children.filter(({type}) => type === 'property-drawer')
  const rest = opening.children.filter(({type}) => type !== 'property-drawer')
  opening.children = [...start.slice(0, 1), ...headerOf(selection, tree), ...rest]
  return stringify(tree)
}
