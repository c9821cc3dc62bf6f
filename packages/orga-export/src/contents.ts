// Tables of contents, and lists of tables and listings.

import {
  captionOf,
  type Headline,
  type Keyword,
  type OrgNode,
  type OrgObject,
  propertiesOf,
  type Root,
  shortCaptionOf,
  subheadlines
} from 'orga-ast'
import {splitQuoted} from 'orga-elisp/strings'
import {parseObjects} from 'orga-parse'
import {createCopier} from './costs.js'
import type {Contents, ContentsEntry} from './data.js'
import type {Finishing} from './links.js'
import {styleObjects} from './objects.js'
import {type Context, warn, withinLimits} from './options.js'
import {annotate, objectSyntaxOf} from './tree.js'

/** The work, on the meter, of making and converting an entry, apart from its title. */
const STEPS_PER_ENTRY = 700

function listedCaptionOf(node: OrgNode): OrgObject[] {
  const short = shortCaptionOf(node)
  return short.length > 0 ? short : captionOf(node)
}

/** Sets `document.contents`, and `data.contents` on each `#+TOC` line. */
export function makeContents({document, elements, resolver}: Finishing, context: Context): void {
  const {tree, settings} = document
  const {limits: meter} = context
  const copy = createCopier(meter)
  /** The title of each entry. It is `undefined` for a headline with `UNNUMBERED: notoc`. */
  const titles = new Map<OrgNode, OrgObject[] | undefined>()
  const captioned = {tables: [] as OrgNode[], listings: [] as OrgNode[]}
  const lines: Array<[Keyword, Root | Headline]> = []

  function readTitle(node: OrgNode): OrgObject[] | undefined {
    if (node.type !== 'headline') return listedCaptionOf(node)
    const properties = propertiesOf(node)
    if (properties.get('UNNUMBERED') === 'notoc') return undefined
    const other = properties.get('ALT_TITLE')
    return other ? parseObjects(other, objectSyntaxOf(tree)) : node.children[0].children
  }

  function entriesFor(nodes: readonly OrgNode[], deepest = Number.POSITIVE_INFINITY) {
    meter.work(nodes.length)
    return nodes.flatMap((node): ContentsEntry[] => {
      if ((node.data?.depth ?? 1) > deepest) return []
      if (!titles.has(node)) titles.set(node, readTitle(node))
      const source = titles.get(node)
      if (!source) return []
      const {anchor = '', number = ''} = node.data ?? {}
      const {tags = [], todoKeyword = ''} = node.type === 'headline' ? node : {}
      meter.work(STEPS_PER_ENTRY * (1 + tags.length))
      meter.output(anchor.length + number.length + todoKeyword.length + tags.join().length)
      const title = styleObjects(copy(source), settings, context)
      const children = node.type === 'headline' ? headlinesOf(node, deepest) : []
      return [{node, title, children}]
    })
  }

  function headlinesOf(parent: Root | Headline, deepest: number): ContentsEntry[] {
    meter.work(parent.children.length)
    return entriesFor(subheadlines(parent), deepest)
  }

  function forLine(line: Keyword, entry: Root | Headline): Contents | undefined {
    const words = splitQuoted(line.value)
    const [kind] = words
    if (kind === 'tables' || kind === 'listings')
      return {kind, entries: entriesFor(captioned[kind])}
    if (kind !== 'headlines') return undefined

    let scope: Root | Headline | undefined = words.includes('local') ? entry : tree
    if (words.includes(':target'))
      scope = resolver?.find(words[words.indexOf(':target') + 1] ?? '')?.entry
    if (!scope) {
      warn(context, line, 'The target of this table of contents is not there', 'broken-link')
      return undefined
    }
    const depth = Number(words.find((word) => /^\d+$/.test(word)) ?? Number.POSITIVE_INFINITY)
    const deepest = Math.min((scope.data?.depth ?? 0) + depth, settings.headlineLevels)
    return {kind: scope === tree ? 'headlines' : 'local', entries: headlinesOf(scope, deepest)}
  }

  function make(origin: OrgNode, run: () => Contents | undefined): Contents | undefined {
    const contents = withinLimits(context, origin, 'make the table of contents', () => {
      meter.work(1)
      return run()
    })
    return contents?.entries.length ? contents : undefined
  }

  let current: Root | Headline = tree
  for (const node of elements) {
    if (node.type === 'headline') current = node
    else if (node.type === 'footnote-definition') current = tree
    else if (node.type === 'keyword' && node.key === 'TOC') lines.push([node, current])
    else if (node.type === 'paragraph' || !node.data?.number) continue
    else if (node.type.startsWith('table')) captioned.tables.push(node)
    else if (node.type === 'src-block') captioned.listings.push(node)
  }

  const {toc, headlineLevels} = settings
  if (toc) {
    const deepest = toc === true ? headlineLevels : toc
    document.contents = make(tree, () => ({kind: 'headlines', entries: headlinesOf(tree, deepest)}))
  }
  for (const [line, entry] of lines) {
    const contents = make(line, () => forLine(line, entry))
    if (contents) annotate(line, {contents})
  }
}
