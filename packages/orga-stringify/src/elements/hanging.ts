// Items and footnote definitions, whose first paragraph can start on their own line.
import type {FootnoteDefinition, Item, OrgElement, PlainList, Raws} from 'orga-ast'
import {CHECKBOXES, counterValue, splitItemLine} from 'orga-parse/internal'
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

function itemLine(state: State, node: Item, text: string): string {
  const {bullet, counter, checkbox, children, raws} = node
  const [first] = children
  const counted =
    raws?.counter && counterValue(raws.counter) === counter ? raws.counter : `[@${counter}]`
  const box = checkbox ? CHECKBOXES[checkbox] : raws?.checkbox
  const tag = first?.type === 'item-tag' ? writeObjects(state, first.children, 'title') : ''
  const join = (term: string, rest: string) =>
    joinParts(
      [bullet, raws?.afterMarker],
      [counter !== undefined && counted, raws?.afterCounter],
      [box, raws?.afterCheckbox],
      [term, raws?.afterTag],
      [term && '::', raws?.afterSeparator],
      [rest]
    )
  const line = join(tag, text)
  if (!/^[ \t]*\[|::/.test(tag + text)) return line

  // The text must not be taken for a counter, a checkbox or a tag.
  const read = (whole: string) =>
    splitItemLine(whole, bullet.length + (raws?.afterMarker ?? ' ').length, bullet)
  const marks = read(line)
  const lead =
    (marks.counter && counter === undefined) || (marks.checkbox && !box) ? ZERO_WIDTH_SPACE : ''
  const guard = (rest: string) => (tag ? join(lead + tag, rest) : join('', lead + rest))
  const guarded = guard(text)
  const parts = read(guarded)
  const splits = parts.tag && parts.rest > guarded.length - text.length
  return splits ? guard(text.replace(/(?<![^ \t])::(?![^ \t])/g, `:${ZERO_WIDTH_SPACE}:`)) : guarded
}

export const item: ElementWriter<Item> = (state, node, {column, indent}) => {
  const bullet = checked(node, 'bullet', node.bullet, /^(?:[-+*]|(?:\d+|[A-Za-z])[.)])$/)
  const start = state.lines.length
  const children = node.children.filter((child) => child.type !== 'item-tag')
  const opening = (text: string) => indent + itemLine(state, node, text)
  writeHanging(state, children, node.raws, column + bullet.length + 1, opening)
  addBlankLines(state, node.raws?.blank)
  restoreLineEnds(state, node.raws, start)
}

export const plainList: ElementWriter<PlainList> = (state, {children}, {column}) => {
  children.forEach((child, index) => {
    // Two blank lines would end the list.
    if (index > 0 && blankLinesBefore(state.lines, state.lines.length) > 1)
      endWithBlankLines(state.lines, 1)
    item(state, child, marginOf(child.raws?.indent, column))
  })
}

export const footnoteDefinition: ElementWriter<FootnoteDefinition> = (state, node) => {
  const {children, raws} = node
  const label = `${markerOf(raws, '[fn:')}${checked(node, 'label', node.label, LABEL_PATTERN)}]`
  writeHanging(state, children, raws, 0, (text) => joinParts([label, raws?.afterMarker], [text]))
}
