// Reuses the formatting that `raws` records, as long as it still fits the node.

import type {BlankLines, Indent, OddLine, Raws} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {isBlankLine} from 'orga-parse/internal'
import {addLine, type Line, type Margin, type State} from './state.js'

export const ZERO_WIDTH_SPACE = '\u200b'

const SHORT_RUNS = Array.from({length: 32}, (_, count) => ' '.repeat(count))

export const spaces = (count: number): string => SHORT_RUNS[count] ?? ' '.repeat(count)

const NO_MARGIN: Margin = {column: 0, indent: ''}

export const marginAt = (column: number): Margin =>
  column === 0 ? NO_MARGIN : {column, indent: spaces(column)}

export function marginOf(indent: Indent | undefined, base: number): Margin {
  if (typeof indent !== 'object') return marginAt(base + (indent ?? 0))
  const [columns, spelling] = indent
  const column = base + columns
  return indentation(spelling) === column
    ? {column, indent: spelling}
    : marginAt(Math.max(base, column))
}

/** The marker in the letter case that it had. */
export function markerOf(raws: Raws | undefined, usual: string): string {
  const marker = raws?.marker
  return marker && marker.toUpperCase() === usual.toUpperCase() ? marker : usual
}

/** Joins the non-empty parts of a line, each with the blanks that followed it. */
export function joinParts(
  ...parts: Array<[text: string | undefined | false, gap?: string]>
): string {
  let line = ''
  let pending = ''
  for (const [text, gap = ' '] of parts) {
    if (!text) continue
    line += pending + text
    pending = gap
  }
  return line
}

export const trailing = (node: {raws?: Raws}): string => node.raws?.trailing ?? ''

export function addBlankLines(state: State, blank: BlankLines = 0): void {
  if (typeof blank !== 'number') for (const text of blank) addLine(state, text)
  else for (let count = 0; count < blank; count++) addLine(state, '')
}

export function blankLinesBefore(lines: readonly Line[], index: number): number {
  let start = index
  while (start > 0 && isBlankLine(lines[start - 1]?.text ?? '')) start--
  return index - start
}

/** Adds or removes blank lines, so that `lines` ends in `count` of them. */
export function endWithBlankLines(lines: Line[], count: number): void {
  const missing = count - blankLinesBefore(lines, lines.length)
  if (missing < 0) lines.length += missing
  for (let added = 0; added < missing; added++) lines.push({text: '', end: undefined})
}

/** Restores the line ends that the node records, on the lines written since `start`. */
export function restoreLineEnds({lines}: State, raws: Raws | undefined, start: number): void {
  if (!raws?.lineEnds) return
  for (const [key, end] of Object.entries(raws.lineEnds)) {
    const index = Number(key) + (key.startsWith('-') ? lines.length : start)
    const line = index >= start && lines[index]
    if (line) line.end = end
  }
}

/** Maps a node's odd lines to their index in `contents`, where an edit may have moved them. */
export function oddLinesOf(
  raws: Raws | undefined,
  contents: readonly string[]
): Map<number, OddLine> | undefined {
  if (!raws?.oddLines) return undefined
  const added = contents.length - (raws.lineCount ?? 0)
  const found = new Map<number, OddLine>()
  for (const odd of raws.oddLines) {
    const places = [odd.line, odd.line + added]
    const index = added ? places.find((place) => contents[place]?.length === odd.length) : odd.line
    if (index !== undefined) found.set(index, odd)
  }
  return found
}
