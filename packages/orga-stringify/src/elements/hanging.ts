// Items and footnote definitions, whose first paragraph can start on their own line.
import type {FootnoteDefinition, Item, OrgElement, PlainList, Raws} from 'orga-ast'
import {CHECKBOXES, counterValue, skipBlanks, splitItemLine} from 'orga-parse/internal'
import {checked} from '../check.js'
import {writeObjects} from '../objects/index.js'
import {LABEL_PATTERN} from '../objects/print.js'
import {
  addBlankLines,
  blankLinesBefore,
  endWithBlankLines,
  joinParts,
  marginOf,
  markerOf,
  restoreLineEnds,
  trailing,
  ZERO_WIDTH_SPACE
} from '../spelling.js'
import {addLine, type ElementWriter, type State} from '../state.js'

function writeHanging(
  state: State,
  children: OrgElement[],
  raws: Raws | undefined,
  column: number,
  opening: (text: string) => string
): void {
  const [first] = children
  if (first?.type === 'paragraph' && !first.affiliated?.length && raws?.lead === undefined) {
    state.opening = opening
  } else {
    addLine(state, opening('') + trailing({raws}))
    addBlankLines(state, raws?.lead)
  }
  state.depth++
  state.writeElements(state, children, column, true)
  state.depth--
}

function joinItemLine({bullet, counter, checkbox, raws}: Item, term: string, text: string): string {
  const box = checkbox ? CHECKBOXES[checkbox] : raws?.checkbox
  if (!box && !term && counter === undefined)
    return text ? bullet + (raws?.afterMarker ?? ' ') + text : bullet
  const fits = raws?.counter && counterValue(raws.counter) === counter
  return joinParts(
    [bullet, raws?.afterMarker],
    [counter !== undefined && (fits ? raws.counter : `[@${counter}]`), raws?.afterCounter],
    [box, raws?.afterCheckbox],
    [term, raws?.afterTag],
    [term && '::', raws?.afterSeparator],
    [text]
  )
}

/** Escapes text that would be read as a counter, a checkbox or a tag. */
function guardItemLine(node: Item, tag: string, text: string): string {
  const {bullet, counter, checkbox, raws} = node
  const read = (line: string) =>
    splitItemLine(line, bullet.length + (raws?.afterMarker ?? ' ').length, bullet)
  const marks = read(joinItemLine(node, tag, text))
  const hasBox = checkbox || raws?.checkbox
  const lead =
    (marks.counter && counter === undefined) || (marks.checkbox && !hasBox) ? ZERO_WIDTH_SPACE : ''
  const guard = (rest: string) =>
    tag ? joinItemLine(node, lead + tag, rest) : joinItemLine(node, '', lead + rest)
  const guarded = guard(text)
  const parts = read(guarded)
  const splits = parts.tag && parts.rest > guarded.length - text.length
  return splits ? guard(text.replace(/(?<![^ \t])::(?![^ \t])/g, `:${ZERO_WIDTH_SPACE}:`)) : guarded
}

/** Whether the text could be read as a counter, a checkbox or a tag. */
function looksMarked(text: string): boolean {
  const start = skipBlanks(text)
  return (text[start] === '[' && text[start + 1] !== '[') || text.includes('::')
}

function itemLine(state: State, node: Item, text: string): string {
  const [first] = node.children
  const tag = first?.type === 'item-tag' ? writeObjects(state, first.children, 'title') : ''
  const isDoubtful = looksMarked(tag + text)
  return (isDoubtful ? guardItemLine : joinItemLine)(node, tag, text)
}

export const item: ElementWriter<Item> = (state, node, {column, indent}) => {
  const {raws} = node
  const bullet = checked(node, 'bullet', node.bullet, /^(?:[-+*]|(?:\d+|[A-Za-z])[.)])$/)
  const start = state.lines.length
  const children = node.children.filter((child) => child.type !== 'item-tag')
  const opening = (text: string) => indent + itemLine(state, node, text)
  writeHanging(state, children, raws, column + bullet.length + 1, opening)
  addBlankLines(state, raws?.blank)
  restoreLineEnds(state, raws, start)
}

export const plainList: ElementWriter<PlainList> = (state, {children}, {column}) => {
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Item
    // Two blank lines would end the list.
    if (index > 0 && blankLinesBefore(state.lines, state.lines.length) > 1)
      endWithBlankLines(state.lines, 1)
    item(state, child, marginOf(child.raws?.indent, column))
  }
}

export const footnoteDefinition: ElementWriter<FootnoteDefinition> = (state, node) => {
  const {children, raws} = node
  const label = `${markerOf(raws, '[fn:')}${checked(node, 'label', node.label, LABEL_PATTERN)}]`
  writeHanging(state, children, raws, 0, (text) => joinParts([label, raws?.afterMarker], [text]))
}
