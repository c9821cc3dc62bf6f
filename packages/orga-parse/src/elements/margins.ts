// Removes the indentation from an element's lines, and records in `raws` how to restore it.

import type {OrgElement} from 'orga-ast'
import {dedent, indentation, leastIndentation} from 'orga-elisp/indentation'
import {leadingBlanks, skipBlanks, skipBlanksBack} from '../blanks.js'
import {addOddLine, blankLines, indentOf, type Spelled, spell} from '../raws.js'
import {lineAfter, skipBlankLines} from '../source.js'
import type {Scope, State} from '../state.js'
import {sliceOf} from '../strings.js'

/** Records the blank lines after an element, and returns the line after them. */
export function readBlankLinesAfter(state: State, node: OrgElement, {end}: Scope): number {
  const after = lineAfter(node)
  const next = skipBlankLines(state, after, end)
  spell(node, 'blank', blankLines(state.lines, after, next), 0)
  return next
}

/** Records the blanks at the end of an element's first line, and returns the line without them. */
export function trimTrailing(node: Spelled, line: string): string {
  const end = skipBlanksBack(line)
  spell(node, 'trailing', sliceOf(line, end), '')
  return sliceOf(line, 0, end)
}

/** Records how a closing line is written, unless it is `usual` and starts at the margin. */
export function spellCloser(node: Spelled, line: string, margin: number, usual: string): void {
  const closer: Spelled = {}
  spell(closer, 'indent', indentOf(line, margin), 0)
  spell(closer, 'marker', trimTrailing(closer, line).slice(skipBlanks(line)), usual)
  spell(node, 'closer', closer.raws)
}

/** Records a line that differs from what writing `content` at the margin would produce. */
export function spellLine(
  node: Spelled,
  lines: readonly string[],
  line: number,
  content: string,
  margin: number,
  variant = false
): void {
  const text = lines[line] ?? ''
  if (text === content && margin === 0 && !variant) return
  const usual = content && ' '.repeat(margin) + leadingBlanks(content)
  const regular = leadingBlanks(text) === usual
  if (regular && !variant) return
  addOddLine(node, lines.length, {
    line,
    length: content.length,
    ...(!regular && {indent: indentOf(text, indentation(usual))}),
    ...(variant && {variant})
  })
}

/** Returns the indentation that all non-blank lines share, and records it relative to `column`. */
export function sharedIndentation(node: Spelled, lines: readonly string[], column: number): number {
  const least = leastIndentation(lines)
  if (least === undefined) return column
  spell(node, 'contentIndent', indentOf(' '.repeat(least), column), 0)
  return least
}

export function dedentLines(node: Spelled, lines: readonly string[], margin: number): string[] {
  return lines.map((text, line) => {
    const content = dedent(text, margin)
    spellLine(node, lines, line, content, margin)
    return content
  })
}
