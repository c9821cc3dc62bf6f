// Resolves the links of the exported tree, and adds a description to those that have none.
import {
  type Data,
  type Keyword,
  type Link,
  type OrgNode,
  type OrgObject,
  toText,
  walk
} from 'orga-ast'
import {createResolver, type Resolution, type Resolver} from 'orga-links'
import {createCopier} from './costs.js'
import type {ExportDocument} from './data.js'
import {type Context, withinLimits} from './options.js'
import {annotate, partsOf, text} from './tree.js'

/** What the stages of the last phase share. */
export interface Finishing {
  document: ExportDocument
  keywords: Keyword[]
  omitted: string[] | undefined
  resolver?: Resolver
  /** The headings, the keywords and the elements that may get a number, in reading order. */
  elements: OrgNode[]
  resolutions: Map<Link, Resolution>
  /** For each label in code, the text that a link to it shows. */
  coderefs: Map<string, string>
}

const LINK_OPTIONS = [
  'linkTypes',
  'abbreviations',
  'toUrl',
  'read',
  'exists',
  'locate',
  'listFiles',
  'logseqGraphOf',
  'attachmentFolder'
] as const

export function resolveAll(work: Finishing, context: Context): void {
  const {tree, footnotes, settings} = work.document
  const {format} = context
  // An `undefined` option must not override the same option of the index.
  const given = LINK_OPTIONS.map((name) => [name, context[name]])
  const resolver = createResolver(tree, {
    index: context.index,
    file: context.file,
    limits: context.limits,
    pageExtension: context.pageExtension ?? format.pageExtension ?? '.org',
    strict: !settings.brokenLinks,
    excerpt: {keywords: work.keywords, omitted: work.omitted, footnotes},
    ...Object.fromEntries(given.filter(([, value]) => value))
  })
  for (const {node: link} of resolver.links()) {
    const resolution = resolver.resolve(link)
    const {resolved, file, to} = resolution
    work.resolutions.set(link, resolution)
    const anchor = to?.anchor
    const isImage = link.children.length === 0 && resolved.href && format.isImage?.(resolved)
    const data: Data = {resolved}
    if (file || anchor) data.target = {...(file && {file}), ...(anchor && {anchor})}
    if (isImage) data.image = true
    annotate(link, data)
  }
  for (const [node, anchor] of resolver.anchors()) annotate(node, {anchor})
  work.resolver = resolver
}

/** For each target, the number of the item, table, footnote or section that holds it. */
function numberTargets(document: ExportDocument): Map<OrgNode, string> {
  const numbers = new Map<OrgNode, string>()
  const visit = (node: OrgNode, around: string | undefined, items: string) => {
    if (node.type === 'target' && around) numbers.set(node, around)
    if (node.type === 'plain-list') {
      let count = 0
      for (const item of node.children) {
        count = item.counter ?? count + 1
        const number = items ? `${items}.${count}` : String(count)
        visit(item, number, number)
      }
    } else if ('children' in node) {
      const counts =
        node.type === 'headline' || node.type === 'table' || node.type === 'footnote-definition'
      for (const child of node.children) visit(child, counts ? node.data?.number : around, items)
    }
  }
  for (const part of partsOf(document)) visit(part, undefined, '')
  return numbers
}

const literal = (value: string): OrgObject[] => [{type: 'text', value, data: {literal: true}}]

function describeExternal({resolved, type, target, to}: Resolution): string {
  // A Logseq link is part of its sentence, so it keeps its wording even if that is an alias.
  if (resolved.type === 'fuzzy') return target
  const title = resolved.type !== 'file' && to?.title
  // A lone `%` is escaped in the URL, but is shown as it was typed.
  const shown = target.includes('%25') ? resolved.href : resolved.href?.replaceAll('%25', '%')
  return type?.description?.(resolved.path) || title || (!resolved.broken && shown) || target
}

/**
 * Descriptions up to this length are not metered, because their total grows only with the input.
 */
const UNCOUNTED_LENGTH = 200

export function describeLinks(
  {document, resolutions, coderefs}: Finishing,
  context: Context
): void {
  const {tree, title} = document
  const copy = createCopier(context.limits, UNCOUNTED_LENGTH)
  const hasTitle = toText(title) !== ''
  let targets: Map<OrgNode, string> | undefined

  function counted(link: Link, value: string): string {
    if (value.length > link.target.length + UNCOUNTED_LENGTH) context.limits.output(value.length)
    return value
  }

  function describe(link: Link, resolution: Resolution, label: string | undefined): OrgObject[] {
    const {to, resolved} = resolution
    const node = to?.tree === tree && !resolved.broken ? to.node : undefined
    if (node?.type === 'target') targets ??= numberTargets(document)
    const number = label ?? node?.data?.number ?? (node && targets?.get(node))
    if (number) return [text(counted(link, number))]
    if (node?.type === 'headline') return copy(node.children[0].children)
    if (node?.type === 'root' && hasTitle) return copy(title)
    return literal(node ? link.target : counted(link, describeExternal(resolution)))
  }

  // A title may hold links too, so none is changed until all titles are copied.
  const descriptions = new Map<Link, OrgObject[]>()
  for (const [link, resolution] of resolutions) {
    const coderef = resolution.to?.coderef
    const label = coderef ? coderefs.get(coderef) : undefined
    if (label)
      walk(link, 'text', (node) => {
        node.value = node.value.replaceAll(`(${coderef})`, () => label)
      })
    if (link.children.length > 0 || link.data?.image) continue
    const description =
      context.format.describeLink?.(link, resolution) ??
      withinLimits(context, link, 'describe the link', () => describe(link, resolution, label))
    descriptions.set(link, description ?? literal(link.target))
  }
  for (const [link, children] of descriptions) {
    link.children = children
    annotate(link, {generated: true})
  }
}
