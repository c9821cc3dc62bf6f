// Small decisions that every back end makes the same way.
import {
  type Citation,
  type FixedWidth,
  type Headline,
  type Inlinetask,
  type LatexFragment,
  type Link,
  type OrgNode,
  type OrgObject,
  type Planning,
  type Timestamp,
  toText
} from 'orga-ast'
import {dedent, leastIndentation} from 'orga-parse/internal'
import type {Labels} from './labels.js'
import type {ExportSettings} from './settings.js'
import {text} from './tree.js'

/** A browser skips control characters and blanks when it looks for the scheme. */
function isSafeUrl(url: string): boolean {
  return !/^(?:javascript|vbscript|data):/i.test(url.replace(/[^!-~]/g, ''))
}

/** A link's address, unless it could run a script. */
export function safeHref(
  link: Link,
  warn: (node: OrgNode, reason: string, ruleId: string) => void
): string | undefined {
  const href = link.data?.resolved?.href
  if (!href || isSafeUrl(href)) return href
  warn(
    link,
    `The address of \`${link.target}\` could run a script, so it is left out`,
    'dangerous-url'
  )
  return undefined
}

/** The LaTeX within the delimiters, or nothing for a bare command such as `\clearpage`. */
export function mathOf({value}: LatexFragment): {value: string; display: boolean} | undefined {
  const [delimiter] = /^(?:\$\$?|\\[([])/.exec(value) ?? []
  if (!delimiter) return undefined
  return {
    value: value.slice(delimiter.length, -delimiter.length),
    display: delimiter === '$$' || delimiter === '\\['
  }
}

/** A citation without a bibliography: `(see ray2020 p. 7; lee2021)`. */
export function citationText({style = '', children}: Citation): OrgObject[] {
  if (/^n(ocite)?(\/|$)/.test(style)) return []
  const affix = (nodes: Citation['children'], type: string) =>
    nodes.flatMap((node) =>
      node.type === type && node.type !== 'citation-reference' ? node.children : []
    )
  const spaced = (objects: OrgObject[]) => (objects.length > 0 ? [text(' ')] : [])
  const prefix = affix(children, 'citation-prefix')
  const suffix = affix(children, 'citation-suffix')
  const references = children
    .filter((node) => node.type === 'citation-reference')
    .flatMap(({key, children: affixes}, index) => [
      ...(index > 0 ? [text('; ')] : []),
      ...affix(affixes, 'citation-prefix'),
      text(key),
      ...affix(affixes, 'citation-suffix')
    ])
  const body = [...prefix, ...spaced(prefix), ...references, ...spaced(suffix), ...suffix]
  return /^(t|text|a|author)(\/|$)/.test(style) ? body : [text('('), ...body, text(')')]
}

/** Without the indentation that its lines share. */
export function fixedWidthText({value}: FixedWidth): string {
  const lines = value.split('\n')
  const shared = Math.min(leastIndentation(lines) ?? value.length, value.length)
  return lines.map((line) => dedent(line, shared)).join('\n')
}

export const timestampText = (node: Timestamp): string => toText(node).replace(/(?<=[\]>])--/, '–')

const PLANNING = ['closed', 'deadline', 'scheduled']

export const planningInOrder = ({children}: Planning): Planning['children'] =>
  children.toSorted((a, b) => PLANNING.indexOf(a.type) - PLANNING.indexOf(b.type))

/** Such as `Table 2:`, for an element that has a caption. */
export function captionLabel(
  {type, data}: OrgNode,
  labels: Labels
): {kind: string; text: string} | undefined {
  const kind = type === 'paragraph' ? 'figure' : type === 'src-block' ? 'listing' : 'table'
  return data?.number ? {kind, text: `${labels[kind]} ${data.number}:`} : undefined
}

/** What the settings show before a heading's title, and the tags after it. */
export function headingMarks(
  node: Headline | Inlinetask,
  {todo, priorities, tags}: ExportSettings,
  inContents: boolean
): {before: Array<{kind: string; text: string}>; tags: string[]} {
  const before = []
  if (node.data?.number) before.push({kind: 'section-number', text: `${node.data.number}.`})
  if (todo && node.todoKeyword) before.push({kind: node.todoType ?? 'todo', text: node.todoKeyword})
  if (priorities && node.priority) before.push({kind: 'priority', text: `[${node.priority}]`})
  const showsTags = inContents ? tags === true : tags
  return {before, tags: showsTags ? (node.tags ?? []).filter(Boolean) : []}
}
