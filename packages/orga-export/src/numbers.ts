// Numbers sections, figures, tables, listings and lines of code.
import {
  captionOf,
  type ExampleBlock,
  type Headline,
  type OrgNode,
  propertyOf,
  type Root,
  type SrcBlock,
  subheadlines
} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'
import {codeLines, coderefAnchor} from 'orga-links/internal'
import type {CodeLine} from './data.js'
import {isLoneImage} from './images.js'
import type {ExportSettings} from './settings.js'
import {annotate} from './tree.js'

export function numberSections(tree: Root, {sectionNumbers}: ExportSettings): void {
  const top = subheadlines(tree).reduce(
    (least, {level}) => Math.min(least, level),
    Number.POSITIVE_INFINITY
  )
  const deepest = sectionNumbers === true ? Number.POSITIVE_INFINITY : Number(sectionNumbers)
  let counts: number[] = []
  const visit = (node: Headline, isNumbered: boolean, parentDepth: number) => {
    // A level beyond any real one would only make the number long.
    const depth = Math.max(parentDepth + 1, Math.min(node.level - top + 1, 40))
    const property = propertyOf(node, 'UNNUMBERED')
    const numbered = property === undefined ? isNumbered : property === 'nil'
    annotate(node, {depth})
    if (numbered && depth <= deepest) {
      counts = Array.from(
        {length: depth},
        (_, level) => (counts[level] ?? 0) + (level === depth - 1 ? 1 : 0)
      )
      annotate(node, {number: counts.join('.')})
    }
    for (const child of subheadlines(node)) visit(child, numbered, depth)
  }
  for (const node of subheadlines(tree)) visit(node, true, 0)
}

/** `last` is the last line number so far. Gives the new one, and what links to each label show. */
function numberLines(
  node: SrcBlock | ExampleBlock,
  last: number,
  labels: Map<string, string>
): number {
  const {switches = ''} = node
  const [, sign, start] = /([-+])n(?: *(\d{1,9}))?\b/.exec(switches) ?? []
  const first = sign === '+' ? last + Number(start ?? 1) : Number(start ?? 1)
  const removes = /-r\b/.test(switches)
  const keeps = !removes || (sign !== undefined && /-k\b/.test(switches))
  const source = codeLines(node)
  if (!sign && !source.some(({coderef}) => coderef)) return last

  const lines = source.map(({text, coderef}, index): CodeLine => {
    const number = sign ? {number: first + index} : {}
    if (!coderef) return {text, ...number}
    const {label, code} = coderef
    if (!labels.has(label))
      labels.set(label, keeps && !/-k\b/.test(switches) ? label : String(first + index))
    return {text: keeps ? `${code} (${label})` : code, ...number, anchor: coderefAnchor(label)}
  })
  node.value = lines.map(({text}) => text).join('\n')
  annotate(node, {lines})
  return sign ? first + lines.length - 1 : last
}

/** Gives what a link to each label in code shows. */
export function numberElements(tree: Root): Map<string, string> {
  const counts = new Map<string, number>()
  const labels = new Map<string, string>()
  let lastLine = 0
  walkElements(tree, (node: OrgNode) => {
    if (node.type === 'paragraph' && isLoneImage(node.children)) annotate(node, {image: true})
    if (node.type === 'src-block' || node.type === 'example-block')
      lastLine = numberLines(node, lastLine, labels)
    const kind = node.type === 'table-el' ? 'table' : node.type
    const isCounted =
      kind === 'table' || kind === 'src-block' || (kind === 'paragraph' && node.data?.image)
    if (!isCounted || captionOf(node).length === 0) return
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    annotate(node, {number: String(counts.get(kind))})
  })
  return labels
}
