// What the handlers share: joining objects and elements, environments and captions.
import {type BlankLines, captionOf, type OrgNode, shortCaptionOf} from 'orga-ast'
import {attempt} from 'orga-meter'
import type {Attributes} from './attributes.js'
import {labelCommand} from './labels.js'
import type {Piece} from './places.js'
import {type State, within} from './state.js'

export const SOURCE = 'orga-to-latex'

type Line = string | false | undefined

/** Joins those lines that are not empty. */
export const lines = (...all: Line[]): string => all.filter(Boolean).join('\n')

/** Returns an environment. `rest` is what follows its `\begin`, such as the arguments. */
export const environment = (name: string, rest: string, ...body: Line[]): string =>
  lines(`\\begin{${name}}${rest}`, ...body, `\\end{${name}}`)

/** An optional argument, or nothing for no text. Braces keep a `]` in it from ending it. */
export const optional = (latex: string): string =>
  latex && `[${latex.includes(']') ? `{${latex}}` : latex}]`

export const objects = (state: State, nodes: readonly OrgNode[]): string =>
  state.all(nodes).join('')

/** Objects for a command's argument that is set as one line. */
export const objectsInLine = (state: State, nodes: readonly OrgNode[]): string =>
  within(state, {isArgument: true, isLine: true}, () => objects(state, nodes))

/**
 * In LaTeX a blank line ends the paragraph, and a list or an equation without one is part of it. So
 * the blank lines are kept, as Emacs does. Two paragraphs have one in any Org text.
 */
export function isApart(before: OrgNode, node: OrgNode): boolean {
  if (before.type === 'paragraph' && node.type === 'paragraph') return true
  return hasBlanks(before.raws?.blank)
}

export const hasBlanks = (blank: BlankLines | undefined): boolean =>
  Boolean(Array.isArray(blank) ? blank.length : blank)

/** Writes a node with `write`, and remembers the result for `placeOf`. */
export function traced(state: State, node: OrgNode, write: () => string): string {
  const {around} = state
  const outer = around.pieces
  const pieces: Piece[] = []
  around.pieces = pieces
  const latex = write()
  around.pieces = outer
  if (latex) outer.push({node, latex, pieces})
  return latex
}

export function elements(state: State, nodes: readonly OrgNode[]): string {
  // Many commands take no blank line in their argument.
  const gap = state.around.isLine ? '\\endgraf\n' : '\n\n'
  let result = ''
  let hasGap = false
  let before: OrgNode | undefined
  for (const node of nodes) {
    hasGap ||= before !== undefined && isApart(before, node)
    before = node
    const latex = traced(state, node, () => state.one(node).join('\n'))
    if (!latex) continue
    result += result ? (hasGap || node.type === 'headline' ? gap : '\n') + latex : latex
    hasGap = false
  }
  return result
}

export const hasCaption = (node: OrgNode, attributes: Attributes): boolean =>
  attributes.isOn('caption') || captionOf(node).length > 0

/** An element's caption with its label, or the label alone. Outside of a float, give the `kind`. */
export function caption(
  state: State,
  node: OrgNode,
  attributes: Attributes,
  kind?: string
): string {
  const label = labelCommand(state, node)
  const own = attributes.latex('caption')
  if (own) return own + label
  const write = (nodes: readonly OrgNode[]) =>
    within(state, {isCaption: true}, () => objectsInLine(state, nodes))
  const text = write(captionOf(node))
  if (!text) return label
  const short = write(shortCaptionOf(node))
  const command = kind ? `\\captionof{${kind}}` : '\\caption'
  return `${command}${optional(short)}{${label}${text}}`
}

/** The environment that `:float` asks for. `kind` is `figure` or `table`. */
export function floatOf(state: State, attributes: Attributes, kind: string, isUsual: boolean) {
  if (state.around.isArgument || attributes.isOff('float')) return undefined
  const word = attributes.word('float')
  if (!word) return isUsual ? kind : undefined
  if (word === 't') return kind
  if (word === 'multicolumn') return `${kind}*`
  if (word === 'sideways' || word === 'wrap') return word + kind
  return attributes.environment('float') ?? kind
}

export function placementOf(state: State, attributes: Attributes, usual: string): string {
  const placement = attributes.latex('placement') ?? usual
  if (/^\[!?H\]$/.test(placement)) state.needs.packages.add('float')
  return placement
}

/** Writes what can be much longer than its source. Past a limit, it reports and returns nothing. */
export function metered(
  {meter, options}: State,
  node: OrgNode,
  steps: number,
  write: () => string
) {
  const action = `write the ${node.type === 'link' ? 'link' : 'table'}`
  const unit = {file: options.file, source: SOURCE, action, place: node.position}
  return attempt(meter, unit, () => {
    meter.work(steps)
    const latex = write()
    meter.output(latex.length)
    return latex
  })
}

/** Splits a list where the key changes. */
export function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = []
  let last: unknown
  for (const item of items) {
    const key = keyOf(item)
    if (runs.length === 0 || key !== last) runs.push([])
    runs.at(-1)?.push(item)
    last = key
  }
  return runs
}
