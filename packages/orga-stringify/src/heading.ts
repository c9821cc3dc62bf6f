import type {Headline, Inlinetask, OrgElement} from 'orga-ast'
import {ownElements} from 'orga-ast'
import {isTag} from 'orga-parse'
import {isBlankLine, readHeadingLine, skipBlanks, skipBlanksBack} from 'orga-parse/internal'
import {checked, refuse, WORD} from './check.js'
import {writeObjects} from './objects/index.js'
import {addBlankLines, joinParts, ZERO_WIDTH_SPACE} from './spelling.js'
import {addLine, type ElementWriter, type State} from './state.js'

function tagsOf(node: Headline | Inlinetask): string {
  if (!node.tags?.length) return ''
  const text = `:${node.tags.join(':')}:`
  if (node.tags.every((tag) => tag === '' || isTag(tag)) && text !== '::') return text
  return refuse(
    node,
    `tags can hold letters, digits and \`_@#%\`, unlike ${JSON.stringify(node.tags)}`
  )
}

/** Returns the line up to the end of the title. */
function headOf(node: Headline | Inlinetask, level: number, title: string): string {
  const {todoKeyword, priority, commented, raws} = node
  const stars = '*'.repeat(level)
  if (title && !todoKeyword && !priority && !commented)
    return stars + (raws?.afterMarker ?? ' ') + title
  return joinParts(
    [stars, raws?.afterMarker],
    [todoKeyword && checked(node, 'todoKeyword', todoKeyword, WORD), raws?.afterKeyword],
    [
      priority && `[#${checked(node, 'priority', priority, /^(?:[A-Za-z]|\d\d?)$/)}]`,
      raws?.afterPriority
    ],
    [commented && 'COMMENT', raws?.afterComment],
    [title]
  )
}

function compose(node: Headline | Inlinetask, level: number, title: string) {
  const {raws} = node
  const tags = tagsOf(node)
  const head = headOf(node, level, title)
  const gap = raws?.beforeTags ?? ' '
  const fill =
    typeof gap === 'string' ? gap : ' '.repeat(Math.max(1, gap - head.length - tags.length))
  const rest = (tags && fill + tags) + (raws?.trailing ?? '')
  // Only a space ends the stars, a keyword or COMMENT.
  const lacksSpace =
    !title && (node.commented || !node.priority) && (rest ? rest[0] !== ' ' : head.length === level)
  return {head, line: lacksSpace ? `${head} ${rest}` : head + rest}
}

export function headingLine(state: State, node: Headline | Inlinetask, level: number): string {
  const title = writeObjects(state, node.children[0].children, 'title')
  const {head, line} = compose(node, level, title)
  if (isBlankLine(title)) return line
  // Escape a title that would be read as a keyword, a priority or tags.
  const {start, end} = readHeadingLine({level}, line, state.grammar)
  const titleStart = head.length - title.length + skipBlanks(title)
  const isCut = end < skipBlanksBack(head)
  if (start <= titleStart && !isCut) return line
  const escaped =
    (start > titleStart ? ZERO_WIDTH_SPACE : '') + title + (isCut ? ZERO_WIDTH_SPACE : '')
  return compose(node, level, escaped).line
}

/** The planning line and the properties go right below the heading, before its blank lines. */
export function writeBody(
  state: State,
  node: Headline | Inlinetask,
  elements: readonly OrgElement[]
): void {
  let opening = 0
  const lead = node.raws?.lead
  if (lead) {
    if (elements[opening]?.type === 'planning') opening++
    if (elements[opening]?.type === 'property-drawer') opening++
    state.writeElements(state, elements.slice(0, opening), 0)
    addBlankLines(state, lead)
  }
  state.writeElements(state, opening > 0 ? elements.slice(opening) : elements, 0)
}

export const inlinetask: ElementWriter<Inlinetask> = (state, node) => {
  const elements = ownElements(node)
  // With fewer stars it would be a headline, and contain everything that follows it.
  const least = state.grammar.inlinetaskLevel
  const level = Number.isFinite(least) ? Math.max(node.level, least) : node.level
  addLine(state, headingLine(state, node, level))
  if (elements.length === 0 && !node.raws?.closer) return
  writeBody(state, node, elements)
  addLine(state, node.raws?.closer?.text ?? `${'*'.repeat(level)} END`)
}
