import type {OrgNode, OrgObject, Paragraph, Root, Text} from 'orga-ast'
import {displayWidth} from 'orga-elisp/width'
import {stringify} from 'orga-stringify'
import {locateNode} from './context.js'
import {columnOf} from './indented.js'
import {refuse} from './refuse.js'

export interface FillOptions {
  /** The column that no line should pass. Default: 70, as in Emacs. */
  column?: number | undefined
}

/** The text between two places where a line may break. */
interface Word {
  source: string
  /** The blanks before it: their text node, and their index among its `parts`. */
  gap?: {parts: string[]; index: number}
  /** It follows a forced line break. */
  startsLine?: boolean
}

/** At the start of a line, these would start another element. */
const OPENS_ELEMENT =
  /^(?:(?:[-+]|\*+|(?:\d+|[a-z])[.)]|[#:]|:[\w-]+:)$|#\+|\||\+-|-----|\[fn:|%%\(|\\begin\{|CLOCK:|\\\\)/i

const isEmphasis = (node: OrgObject) =>
  node.type === 'bold' ||
  node.type === 'italic' ||
  node.type === 'underline' ||
  node.type === 'strike-through'

function readWords({children}: Paragraph, {syntax}: Root) {
  let word: Word = {source: ''}
  const words = [word]
  const texts = new Map<Text, string[]>()
  const start = (next: Word) => {
    word = next
    words.push(next)
  }
  const visit = (node: OrgObject) => {
    if (node.type === 'text') {
      const parts = node.value.split(/([ \t\n]+)/)
      texts.set(node, parts)
      parts.forEach((part, index) => {
        if (index % 2 === 0) word.source += part
        else start({source: '', gap: {parts, index}})
      })
    } else if (isEmphasis(node)) {
      // `/` stands in for the real marker. It is as wide, and cannot start an element.
      word.source += '/'
      node.children.forEach(visit)
      word.source += '/'
    } else {
      word.source += stringify(node, {syntax}).trimEnd()
      if (node.type === 'line-break') start({source: '', startsLine: true})
    }
  }
  children.forEach(visit)
  return {words, texts}
}

/** The columns at which a paragraph's first line and its other lines start. */
function marginsOf(paragraph: Paragraph, ancestors: readonly OrgNode[]): [number, number] {
  let margin = 0
  for (const node of [...ancestors, paragraph])
    margin =
      Math.max(0, margin + columnOf(node)) + (node.type === 'item' ? node.bullet.length + 1 : 0)
  const parent = ancestors.at(-1)
  if (parent?.type !== 'item' && parent?.type !== 'footnote-definition') return [margin, margin]
  const siblings: readonly OrgNode[] = parent.children
  const before = siblings.slice(0, siblings.indexOf(paragraph))
  if (before.some(({type}) => type !== 'item-tag')) return [margin, margin]
  // It shares its first line with a checkbox, a term or a label.
  const opening =
    displayWidth(stringify(Object.assign({...parent}, {children: before, affiliated: []})).trim()) +
    1
  return [margin + opening - (parent.type === 'item' ? parent.bullet.length + 1 : 0), margin]
}

/**
 * Wraps a paragraph at a column. Links, code and timestamps stay on one line, and no line starts
 * with a word that Org would read as a bullet or as the start of another element.
 *
 * @throws If the column is less than 1.
 */
export function fillParagraph(
  tree: Root,
  paragraph: Paragraph,
  {column = 70}: FillOptions = {}
): void {
  if (paragraph?.type !== 'paragraph') refuse(paragraph, 'expected a paragraph')
  if (!(column >= 1)) refuse(paragraph, `expected a column from 1 on, not \`${column}\``)
  const [first, margin] = marginsOf(paragraph, locateNode(tree, paragraph).ancestors)
  const {words, texts} = readWords(paragraph, tree)
  const endsSentence = (index: number) =>
    /[.?!]["')\]/]*$/.test(words[index]?.source.slice(-9) ?? '')
  const blanksOf = ({gap}: Word) => gap?.parts[gap.index] ?? ''
  // Two spaces after a sentence are kept, and are the rule if the paragraph has them anywhere.
  const doubles = words.some((word, index) => blanksOf(word) === '  ' && endsSentence(index - 1))

  let [reached, isLineEmpty] = [first, true]
  words.forEach((word, index) => {
    const {source, gap, startsLine} = word
    const width = displayWidth(source)
    if (startsLine) [reached, isLineEmpty] = [margin, true]
    if (gap) {
      const isDouble = doubles && endsSentence(index - 1) && blanksOf(word) !== ' '
      // Text in several nodes can have several gaps in a row, of which the last one counts.
      const space = !source || isLineEmpty ? '' : isDouble ? '  ' : ' '
      const breaks = space && reached + space.length + width > column && !OPENS_ELEMENT.test(source)
      gap.parts[gap.index] = breaks ? '\n' : space
      reached = breaks ? margin : reached + space.length
    }
    reached += width
    isLineEmpty &&= !source
  })
  for (const [node, parts] of texts) node.value = parts.join('')
  delete paragraph.raws?.oddLines
  delete paragraph.raws?.lineCount
}
