import type {ElementContent} from 'hast'
import type * as Org from 'orga-ast'
import {attributesOf, propertiesOf} from '../attributes.js'
import {element, onLines, text} from '../hast.js'
import type {Handler, State} from '../state.js'
import {captionElement} from './figure.js'

const HTML5_BLOCKS =
  /^(article|aside|audio|canvas|details|figcaption|figure|footer|header|menu|meter|nav|output|picture|progress|section|summary|video)$/

/** HTML does not allow a `p` in these elements. */
const PHRASING_BLOCKS = /^(meter|output|progress|summary)$/

function innermostLink(link: Org.Link): Org.Link {
  const [first] = link.children
  return first?.type === 'link' ? first : link
}

export const paragraph: Handler<Org.Paragraph> = (state, node) => {
  if (!node.affiliated) return element('p', {}, state.all(node.children))
  const id = node.data?.anchor ? {id: node.data.anchor} : {}
  const [link, more] = node.children.filter(
    (child) => child.type !== 'text' || /\S/.test(child.value)
  )
  const firstLink = node.children.find((child) => child.type === 'link')
  // Attributes above an image or a lone link apply to it, and not to the paragraph.
  const receiver =
    firstLink && (innermostLink(firstLink).data?.image || (link === firstLink && !more))
      ? innermostLink(firstLink)
      : undefined
  if (!receiver) return element('p', propertiesOf(state, node), state.all(node.children))

  state.linkAttributes.set(receiver, attributesOf(state, node))
  const children = state.all(node.children)
  const caption = captionElement(state, node, 'figcaption')
  return caption.length > 0
    ? element('figure', id, onLines([...children, ...caption]))
    : element('p', id, children)
}

function container(
  state: State,
  node: Org.OrgNode & Org.ElementParent,
  tagName: string,
  className?: string
) {
  return element(
    tagName,
    propertiesOf(state, node, className ? {className: [className]} : {}),
    onLines(state.all(node.children))
  )
}

export const quoteBlock: Handler<Org.QuoteBlock> = (state, node) =>
  container(state, node, 'blockquote')

export const centerBlock: Handler<Org.CenterBlock> = (state, node) =>
  container(state, node, 'div', 'center')

export const specialBlock: Handler<Org.SpecialBlock> = (state, node) => {
  const name = node.name.toLowerCase()
  // Org's quote blocks cannot nest, so a quote within a quote is written `#+begin_quotation`.
  if (name === 'quotation') return container(state, node, 'blockquote', node.name)
  if (!HTML5_BLOCKS.test(name)) return container(state, node, 'div', node.name)
  const [only, more] = node.children
  if (!PHRASING_BLOCKS.test(name) || only?.type !== 'paragraph' || more)
    return container(state, node, name)
  return element(name, propertiesOf(state, node), state.all(only.children))
}

/** A drawer or a dynamic block is just its contents, unless a link needs to reach it. */
export const transparent: Handler<Org.Drawer | Org.DynamicBlock> = (state, node) =>
  node.data?.anchor ? container(state, node, 'div') : state.all(node.children)

/** Keeps the line ends and the indentation of a verse, as `br` elements and no-break spaces. */
function keepLines(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node, place): ElementContent[] => {
    if (node.type === 'element')
      return [
        {...node, children: node.tagName === 'code' ? node.children : keepLines(node.children)}
      ]
    if (node.type !== 'text') return [node]
    const before = nodes[place - 1]
    const followsBreak = before?.type === 'element' && before.tagName === 'br'
    return node.value.split('\n').flatMap((line, index) => {
      if (index === 0) return [text(line)]
      const indented = text(`\n${indent(line)}`)
      return index === 1 && followsBreak ? [indented] : [element('br'), indented]
    })
  })
}

const indent = (line: string) => line.replace(/^[ \t]+/, (blanks) => '\u00a0'.repeat(blanks.length))

export const verseBlock: Handler<Org.VerseBlock> = (state, node) => {
  const children = keepLines(state.all(node.children))
  if (children[0]?.type === 'text') children[0].value = indent(children[0].value)
  return element('p', propertiesOf(state, node, {className: ['verse']}), children)
}

export const horizontalRule: Handler<Org.HorizontalRule> = (state, node) =>
  element('hr', propertiesOf(state, node))
