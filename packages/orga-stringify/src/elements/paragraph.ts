import type {Paragraph} from 'orga-ast'
import {patterns, skipBlanks} from 'orga-parse/internal'
import {writeObjects} from '../objects/index.js'
import {oddLinesOf, trailing, ZERO_WIDTH_SPACE} from '../spelling.js'
import {addLine, type ElementWriter} from '../state.js'
import {guardLine, indentLine} from './content.js'

/** This may match too much, because `settleDoubts` asks the parser before it escapes a line. */
const COULD_START_ELEMENT =
  /^(?:(?:[-+*]|\d+[.)]|[a-z][.)])(?![^ \t])|#(?![^ +])|[:|]|\+-|-----|\\begin\{|clock:)/i

/** These are elements only at the very start of a line, so a space before them is enough. */
const needsIndent = (line: string) =>
  /^(?:%%\(|\*\*+ )/.test(line) || (line[0] === '[' && patterns.FOOTNOTE_DEFINITION.test(line))

const unindented = (line: string) => line.slice(skipBlanks(line))

export const paragraph: ElementWriter<Paragraph> = (state, node, {column, indent}) => {
  const {opening} = state
  state.opening = undefined
  const text = writeObjects(state, node.children, 'paragraph')
  const contents = (text.includes('\n') ? text.split('\n') : [text]).map(unindented)
  while (contents.at(-1) === '') contents.pop()
  const odd = oddLinesOf(node.raws, contents)
  if (contents.length === 0) addLine(state, opening ? opening('') : trailing(node))

  contents.forEach((written, index) => {
    const content = written || ZERO_WIDTH_SPACE
    if (index === 0 && opening) {
      addLine(state, opening(content))
      return
    }
    const indented = index === 0 ? indent + content : indentLine(content, column, odd?.get(index))
    const line = addLine(state, guardLine(state, needsIndent(indented) ? ` ${indented}` : indented))
    if (COULD_START_ELEMENT.test(content)) {
      line.mustBeText = index === 0 ? 'first' : 'later'
      state.doubtful = true
    }
  })
}
