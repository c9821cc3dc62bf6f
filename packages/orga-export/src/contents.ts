// Tables of contents, and lists of tables and listings.
import {
  captionOf,
  type Headline,
  type Keyword,
  type OrgObject,
  propertyOf,
  type Root,
  subheadlines
} from 'orga-ast'
import {splitQuoted, walkElements} from 'orga-ast/internal'
import {findBySearch, type Page} from 'orga-links/internal'
import {type Grammar, parseObjects} from 'orga-parse/internal'
import type {Contents, ContentsEntry} from './data.js'
import {asDescription, weightOf} from './links.js'
import {type Options, report} from './options.js'
import type {ExportSettings} from './settings.js'
import {annotate} from './tree.js'

/** Each table repeats the outline, so the headlines looked at and the titles copied are limited. */
const MAX_WEIGHT = 400_000

export interface ContentsMaker {
  forDocument(): Contents | undefined
  /** Give each `#+TOC` line its `data.contents`. */
  forKeywords(): void
}

export function createContents(
  page: Page,
  settings: ExportSettings,
  grammar: Grammar,
  options: Options,
  finish: (objects: OrgObject[]) => OrgObject[]
): ContentsMaker {
  const {tree} = page
  const lists = new Map<string, ContentsEntry[]>()
  let count = 0

  function headlinesOf(parent: Root | Headline, deepest: number): ContentsEntry[] {
    count += parent.children.length
    return subheadlines(parent)
      .filter(
        (node) => (node.data?.depth ?? 1) <= deepest && propertyOf(node, 'UNNUMBERED') !== 'notoc'
      )
      .map((node) => {
        const other = propertyOf(node, 'ALT_TITLE')
        const title = finish(
          asDescription(other ? parseObjects(other, grammar) : node.children[0].children)
        )
        count += weightOf(title) + (node.tags?.length ?? 0)
        return {node, title, children: headlinesOf(node, deepest)}
      })
  }

  function captioned(type: string): ContentsEntry[] {
    const known = lists.get(type)
    const entries = known ?? []
    if (!known)
      walkElements(tree, (node) => {
        if (!node.type.startsWith(type) || !node.data?.number || !('affiliated' in node)) return
        const short = node.affiliated?.flatMap((line) =>
          line.type === 'caption' && line.children[0]?.type === 'short-caption'
            ? line.children[0].children
            : []
        )
        entries.push({
          node,
          title: finish(asDescription(short?.length ? short : captionOf(node))),
          children: []
        })
      })
    lists.set(type, entries)
    for (const {title} of entries) count += 1 + weightOf(title)
    return entries
  }

  function forKeyword(line: Keyword, entry: Root | Headline): Contents | undefined {
    const words = splitQuoted(line.value)
    if (words[0] === 'tables') return {kind: 'tables', entries: captioned('table')}
    if (words[0] === 'listings') return {kind: 'listings', entries: captioned('src-block')}
    if (words[0] !== 'headlines') return undefined

    let scope: Root | Headline | undefined = words.includes('local') ? entry : tree
    if (words.includes(':target')) {
      scope = findBySearch(page, words[words.indexOf(':target') + 1] ?? '')?.scope.node
    }
    if (!scope)
      report(options, line, 'The target of this table of contents is not there', 'broken-link')
    const depth = Number(words.find((word) => /^\d+$/.test(word)) ?? Number.POSITIVE_INFINITY)
    const deepest = Math.min((scope?.data?.depth ?? 0) + depth, settings.headlineLevels)
    return (
      scope && {kind: scope === tree ? 'headlines' : 'local', entries: headlinesOf(scope, deepest)}
    )
  }

  return {
    forDocument() {
      const {toc, headlineLevels} = settings
      const entries = toc ? headlinesOf(tree, toc === true ? headlineLevels : toc) : []
      return entries.length > 0 ? {kind: 'headlines', entries} : undefined
    },
    forKeywords() {
      for (const {node, scope} of page.keywords) {
        if (node.key !== 'TOC') continue
        if (count > MAX_WEIGHT)
          report(options, node, 'There are too many tables of contents', 'contents-limit')
        const contents = count <= MAX_WEIGHT && forKeyword(node, scope.node)
        if (contents && contents.entries.length > 0) annotate(node, {contents})
      }
    }
  }
}
