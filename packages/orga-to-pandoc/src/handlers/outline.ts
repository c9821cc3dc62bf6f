import {type Headline, type Inlinetask, toText} from 'orga-ast'
import {anchoredBlocks, claim, isRawAnchor} from '../anchors.js'
import {blocks, type Handler, inlines, type State} from '../state.js'
import {INDICES, nodeName, texinfoHeading} from '../texinfo.js'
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
  withLead,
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
  const {name, depth: deepest} = state.target
  const {anchor, properties, depth = 1} = node.data ?? {}
  const isNumbered = (properties?.UNNUMBERED ?? 'nil') === 'nil'
  if (name !== 'texinfo') {
    const attributes = attr(claim(state, anchor), isNumbered ? [] : ['unnumbered'])
    // An entry of a book's navigation must have text.
    const title = name === 'epub' && parts.length === 0 ? words('…') : parts
    return [{t: 'Header', c: [Math.min(depth, deepest), attributes, title]}]
  }
  // Texinfo allows no level to be skipped, so the stars do not count.
  if (state.level > deepest) return anchoredBlocks(state, anchor, [strong(parts)])
  const own = nodeName(toText(node.children[0]), state.nodeNames)
  return [
    ...texinfoHeading(own, state.level, isNumbered, parts),
    ...anchoredBlocks(state, anchor, [])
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
  const content = inlines(state, [title])
  // A table of contents repeats the heading, and must not repeat the targets in it.
  const [anchors, text] = [
    content.filter(isRawAnchor),
    content.filter((each) => !isRawAnchor(each))
  ]
  state.level++
  const result = [
    ...heading(state, node, headingParts(state, node, text)),
    ...withLead(anchors, []),
    ...index(state, node),
    ...blocks(state, rest)
  ]
  state.level--
  return result
}

export const inlinetask: Handler<Inlinetask> = (state, node) => {
  const [title, ...rest] = node.children
  const parts = headingParts(state, node, inlines(state, [title]))
  return {t: 'BlockQuote', c: [strong(parts), ...blocks(state, rest)]}
}
