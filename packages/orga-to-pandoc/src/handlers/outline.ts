import type {Headline, Inlinetask} from 'orga-ast'
import {anchoredBlocks, claim} from '../anchors.js'
import {blocks, type Handler, inlines, type State} from '../state.js'
import {INDICES} from '../texinfo.js'
import {
  attr,
  type Block,
  code,
  type Inline,
  para,
  rawBlock,
  spaced,
  span,
  trimmed,
  words
} from '../tree.js'

/** A heading's number, keyword, priority and tags around its title. */
export function headingParts(
  state: State,
  node: Headline | Inlinetask,
  title: Inline[],
  inContents = false
): Inline[] {
  const {before, tags} = state.marksOf(node, inContents)
  // Texinfo numbers its sections itself.
  const marks = before.filter(
    ({kind}) => kind !== 'section-number' || state.target.name !== 'texinfo'
  )
  const mark = ({kind, text}: (typeof marks)[number]) =>
    state.target.name === 'pandoc' ? [span(attr('', [kind]), words(text))] : words(text)
  return trimmed(spaced([...marks.map(mark), title, ...tags.map((tag) => [code(tag)])]))
}

const strong = (parts: Inline[]) => para([{t: 'Strong', c: parts}])

function heading(state: State, node: Headline, parts: Inline[]): Block[] {
  const {name, depth} = state.target
  const {anchor, properties} = node.data ?? {}
  // Texinfo allows no level to be skipped.
  const deepest = name === 'texinfo' ? state.level + 1 : Infinity
  state.level = Math.min(node.data?.depth ?? 1, deepest)
  if (name === 'texinfo' && state.level > depth)
    return anchoredBlocks(state, anchor, [strong(parts)])
  const classes = (properties?.UNNUMBERED ?? 'nil') === 'nil' ? [] : ['unnumbered']
  return [
    {t: 'Header', c: [Math.min(state.level, depth), attr(claim(state, anchor), classes), parts]}
  ]
}

function index({target}: State, {data}: Headline): Block[] {
  const name = data?.properties?.INDEX ?? ''
  return target.name === 'texinfo' && [...INDICES.values()].includes(name)
    ? [rawBlock('texinfo', `@printindex ${name}\n`)]
    : []
}

export const headline: Handler<Headline> = (state, node) => {
  const [title, ...rest] = node.children
  const parts = headingParts(state, node, inlines(state, [title]))
  return [...heading(state, node, parts), ...index(state, node), ...blocks(state, rest)]
}

export const inlinetask: Handler<Inlinetask> = (state, node) => {
  const [title, ...rest] = node.children
  const parts = headingParts(state, node, inlines(state, [title]))
  return {t: 'BlockQuote', c: [strong(parts), ...blocks(state, rest)]}
}
