// The lines inside an element.

import type {OddLine, Raws} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {closerKey, skipBlanks, starsOf} from 'orga-parse/internal'
import {marginOf, oddLinesOf, spaces, ZERO_WIDTH_SPACE} from '../spelling.js'
import {addLine, type State} from '../state.js'

export function indentLine(content: string, column: number, odd: OddLine | undefined): string {
  const usual = column > 0 && content ? spaces(column) + content : content
  if (odd?.indent === undefined) return usual
  return marginOf(odd.indent, indentation(usual)).indent + content.slice(skipBlanks(content))
}

export function isHeadline(state: State, text: string): boolean {
  const stars = starsOf(text)
  return stars > 0 && stars < state.grammar.inlinetaskLevel
}

/** Whether a line would end the section, or a block around it. */
export function breaksOut(state: State, text: string): boolean {
  return (
    isHeadline(state, text) ||
    (state.closers.length > 0 && state.closers.includes(closerKey(text) ?? ''))
  )
}

/**
 * A quick test for a line before it is indented. Looking into the indented line would make the
 * engine copy it.
 */
export const mayBreakOut = (state: State, content: string): boolean =>
  starsOf(content) > 0 || (state.closers.length > 0 && closerKey(content) !== undefined)

export function escapeLine(text: string): string {
  const start = skipBlanks(text)
  return text.slice(0, start) + ZERO_WIDTH_SPACE + text.slice(start)
}

export const guardLine = (state: State, text: string): string =>
  breaksOut(state, text) ? escapeLine(text) : text

/** An empty value has no lines, unless it was parsed from one empty line. */
export function linesOf(value: string, raws: Raws | undefined): string[] {
  return value || raws?.lineCount === 1 ? value.split('\n') : []
}

export function addContent(
  state: State,
  contents: string[],
  column: number,
  raws: Raws | undefined,
  firstIndent?: string
): void {
  const odd = oddLinesOf(raws, contents)
  contents.forEach((content, index) => {
    const isOpening = index === 0 && firstIndent !== undefined
    addLine(
      state,
      guardLine(
        state,
        isOpening ? firstIndent + content : indentLine(content, column, odd?.get(index))
      )
    )
  })
}
