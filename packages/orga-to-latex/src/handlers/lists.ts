import {type Item, listTypeOf, type OrgNode, type PlainList} from 'orga-ast'
import {attributesOf, inBrackets} from '../attributes.js'
import {shielded} from '../escape.js'
import {overlayOf, splitOverlay} from '../overlays.js'
import {type Handler, type State, within} from '../state.js'
import {elements, environment, lines, objectsInLine} from '../write.js'
import {withNotesAfter} from './footnotes.js'

const ENVIRONMENTS = {ordered: 'enumerate', unordered: 'itemize', descriptive: 'description'}
const BOXES = {on: '$\\boxtimes$', off: '$\\square$', trans: '$\\boxminus$'}
const COUNTERS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix']

/** Beamer has three levels, and the preamble raises LaTeX's four to nine. */
const deepestList = ({isBeamer}: State) => (isBeamer ? 3 : COUNTERS.length)

/** A list environment around what `write` returns. Past the deepest level, the items stand alone. */
export function list(state: State, name: string, options: string, write: () => string): string {
  const {around, needs} = state
  if (around.lists >= deepestList(state)) return write()
  const lists = around.lists + 1
  const isNumbered = name === 'enumerate'
  const enumerations = around.enumerations + Number(isNumbered)
  needs.listDepth = Math.max(needs.listDepth, lists)
  return environment(name, options, within(state, {lists, enumerations, isNumbered}, write))
}

export const plainList: Handler<PlainList> = (state, node) => {
  const latex = attributesOf(state, node)
  const slides = state.isBeamer ? attributesOf(state, node, 'beamer') : undefined
  const name = slides?.environment('environment') ?? latex.environment('environment')
  const overlay = overlayOf(state, node, slides?.word('overlay'))
  const own = slides?.latex('options') ?? latex.latex('options')
  if (!slides && own && /=|sep\b/.test(own) && !name) state.needs.packages.add('enumitem')
  const options = inBrackets(overlay) + (slides ? inBrackets(own) : (own ?? ''))
  const write = () => elements(state, node.children)
  return list(state, name ?? ENVIRONMENTS[listTypeOf(node)], options, write)
}

/** Takes an overlay off the start of an item's text. */
function splitContent(state: State, nodes: OrgNode[]): [string, OrgNode[]] {
  const [first, ...rest] = nodes
  if (first?.type !== 'paragraph') return ['', nodes]
  const [overlay] = splitOverlay(state, first.children)
  return [overlay, overlay ? [{...first, children: first.children.slice(1)}, ...rest] : nodes]
}

export const item: Handler<Item> = (state, node) => {
  const [first, ...rest] = node.children
  const isTagged = first?.type === 'item-tag'
  const [tag, notes] = isTagged
    ? withNotesAfter(state, () => objectsInLine(state, first.children))
    : []
  const mark = [node.checkbox && BOXES[node.checkbox], tag].filter(Boolean).join(' ')
  const [overlay, content] = splitContent(state, isTagged ? rest : node.children)
  // In a numbered list, a mark in `\item[…]` would replace the number.
  const start = mark && (state.around.isNumbered ? ` {${mark}}` : `[{${mark}}]`)
  const text = elements(state, content).trimStart()
  // Many slides have `- <2-> text`, which Beamer takes for an overlay.
  const isTyped = state.isBeamer && /^<[\d+.][\w\s,+.()|@:-]*>/.test(text)
  const counter = COUNTERS[state.around.enumerations - 1]
  return lines(
    node.counter !== undefined && counter && `\\setcounter{enum${counter}}{${node.counter - 1}}`,
    `\\item${overlay}${start} ${notes ?? ''}${isTyped ? text : shielded(text)}`
  )
}
