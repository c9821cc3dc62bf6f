// Pandoc leaves the table of contents of an office file empty, and knows no local ones and no lists
// of tables. So the entries are written here.
import type {Contents, ContentsEntry} from 'orga-export'
import {linkTo} from '../anchors.js'
import {wordField} from '../fields.js'
import {inlines, type State} from '../state.js'
import {attr, type Block, div, type Inline, para, str, words} from '../tree.js'
import {headingParts} from './outline.js'

function linesOf(state: State, entries: readonly ContentsEntry[], depth: number): Inline[][] {
  return entries.flatMap(({node, title, children}) => {
    const text = inlines(state, title)
    const label =
      node.type === 'headline'
        ? headingParts(state, node, text, true)
        : [...words(`${state.labelOf(node)?.text} `), ...text]
    const entry = node.data?.anchor ? linkTo(state, node.data.anchor, label) : label
    const indentation = depth > 0 ? [str('\u00a0'.repeat(4 * depth))] : []
    return [[...indentation, ...entry], ...linesOf(state, children, depth + 1)]
  })
}

const depthOf = (entries: readonly ContentsEntry[]): number =>
  entries.reduce(
    (most, {node, children}) => Math.max(most, node.data?.depth ?? 1, depthOf(children)),
    1
  )

export function contentsTable(state: State, {kind, entries}: Contents): Block[] {
  const lines = linesOf(state, entries, 0)
  const isWord = state.target.name === 'docx'
  if (isWord && kind === 'headlines') {
    // An update in Word then adds the page numbers.
    const [start, end] = wordField(`TOC \\o "1-${Math.min(9, depthOf(entries))}" \\h \\z`)
    lines[0]?.unshift(start)
    lines.at(-1)?.push(end)
  }
  const list: Block = {t: 'LineBlock', c: lines}
  if (kind === 'local') return [list]
  const label = words(state.document.labels[kind === 'headlines' ? 'contents' : kind])
  const heading = isWord
    ? div(attr('', [], [['custom-style', 'TOC Heading']]), [para(label)])
    : para([{t: 'Strong', c: label}])
  return [heading, list]
}
