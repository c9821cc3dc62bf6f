import type * as Org from 'orga-ast'
import {readAttributes} from 'orga-export'
import {blocks, type Handler, inlines, type State} from '../state.js'
import {
  type Attr,
  attr,
  type Block,
  div,
  type Inline,
  isMarkup,
  para,
  plain,
  rawBlock,
  trimmed
} from '../tree.js'
import {captionInlines} from './captions.js'
import {noteImageAttributes} from './image.js'

/** The name of a style of the reference document, as in `#+ATTR_ODT: :style "Signature"`. */
function styleOf({target}: State, node: Org.OrgNode, usual?: string): Attr[2] {
  if (target.name !== 'docx' && target.name !== 'odt') return []
  const name = readAttributes(node, target.name).get('style')?.replaceAll('"', '') ?? usual
  return name && /^[\p{L}\p{N} _.-]+$/u.test(name) ? [['custom-style', name]] : []
}

function figure(state: State, content: Inline[], caption: Inline[]): Block[] {
  const [image] = content
  if (state.target.isPlain || state.target.name === 'texinfo') return [para(content), para(caption)]
  if (!state.isPandoc2)
    return [{t: 'Figure', c: [attr(), [null, [plain(caption)]], [plain(content)]]}]
  // Before 1.23, a figure is an image with this title, and its description is the caption.
  return image?.t === 'Image'
    ? [para([{...image, c: [image.c[0], caption, [image.c[2][0], 'fig:']]}])]
    : [para(content), para(caption)]
}

export const paragraph: Handler<Org.Paragraph> = (state, node) => {
  if (node.affiliated) noteImageAttributes(state, node)
  const content = trimmed(inlines(state, node.children))
  const caption = captionInlines(state, node)
  if (caption.length > 0) return figure(state, content, caption)
  if (content.length === 0) return undefined
  const style = node.affiliated ? styleOf(state, node) : []
  return style.length > 0 ? div(attr('', [], style), [para(content)]) : para(content)
}

export const quoteBlock: Handler<Org.QuoteBlock> = (state, node) => ({
  t: 'BlockQuote',
  c: blocks(state, node.children)
})

export const centerBlock: Handler<Org.CenterBlock> = (state, node) => {
  const content = blocks(state, node.children)
  const {name} = state.target
  if (name === 'typst') return [rawBlock(name, '#align(center)['), ...content, rawBlock(name, ']')]
  const look: Attr[2] = name === 'epub' ? [['style', 'text-align: center']] : []
  const style = styleOf(state, node, name === 'docx' ? 'Center' : undefined)
  return div(attr('', ['center'], [...look, ...style]), content)
}

/** In DOCX, the block's name is its default style. In ODT, an unknown style would mean no style. */
export const specialBlock: Handler<Org.SpecialBlock> = (state, node) => {
  const name = node.name.replace(/^./, (letter) => letter.toUpperCase())
  const style = styleOf(state, node, state.target.name === 'docx' ? name : undefined)
  return div(attr('', [node.name], style), blocks(state, node.children))
}

/** The blanks that indent a line become ones that Pandoc keeps. */
function indented(nodes: readonly Org.OrgObject[], startsBlock: boolean): Org.OrgObject[] {
  return nodes.map((node, index) => {
    if (node.type !== 'text')
      return 'children' in node
        ? ({...node, children: indented(node.children as Org.OrgObject[], false)} as Org.OrgObject)
        : node
    const startsLine = (index === 0 && startsBlock) || nodes[index - 1]?.type === 'line-break'
    const lines = node.value.split('\n').map((line, at, {length}) => {
      if (at === 0 && !startsLine) return line
      // An empty line needs some text, or the line ends around it would become one.
      if (!line && at < length - 1) return '\u00a0'
      return line.replace(/^[ \t]+/, (blanks) => '\u00a0'.repeat(blanks.length))
    })
    return {...node, value: lines.join('\n')}
  })
}

function withBreaks(content: Inline[]): Inline[] {
  return content.map((node): Inline => {
    if (node.t === 'SoftBreak') return {t: 'LineBreak'}
    return isMarkup(node) ? {t: node.t, c: withBreaks(node.c)} : node
  })
}

export const verseBlock: Handler<Org.VerseBlock> = (state, node) => {
  const lines: Inline[][] = [[]]
  for (const inline of withBreaks(trimmed(inlines(state, indented(node.children, true))))) {
    if (inline.t === 'LineBreak') lines.push([])
    else lines.at(-1)?.push(inline)
  }
  return {t: 'LineBlock', c: lines}
}
