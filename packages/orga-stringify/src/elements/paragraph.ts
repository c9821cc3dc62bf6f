import type {Paragraph} from 'orga-ast'
import {lengthOf, patterns, skipBlanks, sliceOf} from 'orga-parse/internal'
import {writeObjects} from '../objects/index.js'
import {oddLinesOf, trailing, ZERO_WIDTH_SPACE} from '../spelling.js'
import {addLine, type ElementWriter} from '../state.js'
import {guardLine, indentLine, mayBreakOut} from './content.js'

/** This may match too much, because `settleDoubts` asks the parser before it escapes a line. */
const COULD_START_ELEMENT =
  /^(?:(?:[-+*]|\d+[.)]|[a-z][.)])(?![^ \t])|#(?![^ +])|[:|]|\+-|-----|\\begin\{|clock:)/i

/** These are elements only at the very start of a line, so a space before them is enough. */
function needsIndent(line: string): boolean {
  const first = line[0]
  if (first === '[') return patterns.FOOTNOTE_DEFINITION.test(line)
  return (first === '%' || first === '*') && /^(?:%%\(|\*\*+ )/.test(line)
}

/** The lines of a text without their indentation, and without the empty ones at its end. */
function contentsOf(text: string): string[] {
  const contents: string[] = []
  const length = lengthOf(text)
  for (let start = 0; start < length; ) {
    const end = text.indexOf('\n', start)
    const line = sliceOf(text, skipBlanks(text, start), end < 0 ? length : end)
    if (end < 0 && start === 0) return line ? [line] : []
    contents.push(line)
    start = end < 0 ? length : end + 1
  }
  while (contents.at(-1) === '') contents.pop()
  return contents
}

export const paragraph: ElementWriter<Paragraph> = (state, node, {column, indent}) => {
  const {opening} = state
  state.opening = undefined
  const contents = contentsOf(writeObjects(state, node.children, 'paragraph'))
  const odd = oddLinesOf(node.raws, contents)
  if (opening) addLine(state, opening(contents.length > 0 ? contents[0] || ZERO_WIDTH_SPACE : ''))
  else if (contents.length === 0) addLine(state, trailing(node))

  for (let index = opening ? 1 : 0; index < contents.length; index++) {
    const content = contents[index] || ZERO_WIDTH_SPACE
    const indented = index === 0 ? indent + content : indentLine(content, column, odd?.get(index))
    const isBare = lengthOf(indented) === lengthOf(content) && needsIndent(content)
    const text = isBare ? ` ${content}` : indented
    const line = addLine(state, mayBreakOut(state, content) ? guardLine(state, text) : text)
    if (COULD_START_ELEMENT.test(content)) {
      line.mustBeText = index === 0 ? 'first' : 'later'
      state.doubtful = true
    }
  }
}
