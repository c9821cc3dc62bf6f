// Numbers sections, figures, tables, listings and lines of code.
import {
  captionOf,
  codeLines,
  type ExampleBlock,
  type Headline,
  type OrgNode,
  propertyOf,
  type SrcBlock,
  subheadlines
} from 'orga-ast'
import {coderefAnchor} from 'orga-links'
import type {CodeLine} from './data.js'
import {isLoneImage} from './images.js'
import type {Finishing} from './links.js'
import {type Context, withinLimits} from './options.js'
import {annotate} from './tree.js'

/** Deeper numbers are metered, because `:minlevel` can make very long ones from little text. */
const UNCOUNTED_DEPTH = 40

export function numberSections({document}: Finishing, context: Context): void {
  const {tree} = document
  const {sectionNumbers} = document.settings
  const top = subheadlines(tree).reduce(
    (least, {level}) => Math.min(least, level),
    Number.POSITIVE_INFINITY
  )
  const deepest = sectionNumbers === true ? Number.POSITIVE_INFINITY : Number(sectionNumbers)
  let counts: number[] = []
  const number = (node: Headline, depth: number) => {
    if (depth > UNCOUNTED_DEPTH) context.limits.output(2 * depth)
    counts = Array.from(
      {length: depth},
      (_, level) => (counts[level] ?? 0) + (level === depth - 1 ? 1 : 0)
    )
    annotate(node, {number: counts.join('.')})
  }
  const visit = (node: Headline, isNumbered: boolean, parentDepth: number) => {
    const depth = Math.max(parentDepth + 1, node.level - top + 1)
    const property = propertyOf(node, 'UNNUMBERED')
    const numbered = property === undefined ? isNumbered : property === 'nil'
    annotate(node, {depth})
    if (numbered && depth <= deepest)
      withinLimits(context, node, 'number the headline', () => number(node, depth))
    for (const child of subheadlines(node)) visit(child, numbered, depth)
  }
  for (const node of subheadlines(tree)) visit(node, true, 0)
}

/**
 * Takes the last line number so far, and returns the new one. Adds the block's labels to `labels`.
 */
function numberLines(
  node: SrcBlock | ExampleBlock,
  last: number,
  labels: Map<string, string>
): number {
  const {switches = ''} = node
  // Without a switch there are no numbers, and labels have the default form.
  if (!switches && !node.value.includes('(ref:')) return last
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

export function numberElements({elements, coderefs}: Finishing): void {
  const counts = new Map<string, number>()
  let lastLine = 0
  const visit = (node: OrgNode) => {
    const {type} = node
    if (type === 'paragraph' && isLoneImage(node.children)) annotate(node, {image: true})
    if (type === 'src-block' || type === 'example-block')
      lastLine = numberLines(node, lastLine, coderefs)
    const kind = type === 'table-el' ? 'table' : type
    const isCounted =
      kind === 'table' || kind === 'src-block' || (kind === 'paragraph' && node.data?.image)
    if (!isCounted || captionOf(node).length === 0) return
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    annotate(node, {number: String(counts.get(kind))})
  }
  for (const node of elements) visit(node)
}
