import type {Point, Position} from 'unist'
import {isBlankLine, skipBlanks} from './blanks.js'
import {lengthOf} from './strings.js'

/** A text split into lines. Lines count from 0, and a range of lines excludes its `to`. */
export interface Source {
  text: string
  /** Without their line ends. */
  lines: string[]
  /** The offset of each line, and of the end of the text. */
  starts: number[]
  /** The line end that most lines have. */
  lineEnd: string
  /** The lines that have the other kind of line end, in order. */
  strays: number[]
  /** Whether the last line has a line end. */
  terminated: boolean
}

export function splitLines(text: string): Source {
  const separator = text.includes('\n') || !text.includes('\r') ? '\n' : '\r'
  const lines: string[] = []
  const starts: number[] = []
  let returns = 0
  let start = text.startsWith('\ufeff') ? 1 : 0
  let terminated = true

  while (start < text.length) {
    const end = text.indexOf(separator, start)
    const hasReturn = end > start && text.charCodeAt(end - 1) === 13
    if (hasReturn) returns++
    terminated = end >= 0
    starts.push(start)
    lines.push(terminated ? text.slice(start, hasReturn ? end - 1 : end) : text.slice(start))
    start = terminated ? end + 1 : text.length
  }
  starts.push(start)

  const ended = terminated ? lines.length : lines.length - 1
  const lineEnd = returns * 2 > ended ? '\r\n' : separator
  const source: Source = {text, lines, starts, lineEnd, strays: [], terminated}
  for (let line = 0; returns > 0 && returns < ended && line < ended; line++) {
    const length = (starts[line + 1] ?? 0) - lineEndPoint(source, line).offset
    if (length !== lineEnd.length) source.strays.push(line)
  }
  return source
}

export const lineAt = (source: Source, line: number): string => source.lines[line] ?? ''

/**
 * Joins what is left of the lines from `first` on without their margins. Whole lines are already
 * joined in the source, and a slice of that takes no time and no memory.
 */
export function joinPieces(source: Source, first: number, pieces: readonly string[]): string {
  if (pieces.length < 2) return pieces[0] ?? ''
  const {text, lines, starts} = source
  let isWhole = source.lineEnd === '\n' && source.strays.length === 0
  for (let index = 0; isWhole && index < pieces.length; index++)
    isWhole = pieces[index] === lines[first + index]
  if (!isWhole) return pieces.join('\n')
  const last = first + pieces.length - 1
  return text.slice(starts[first], (starts[last] ?? 0) + lineAt(source, last).length)
}

export function point(source: Source, line: number, index: number): Point & {offset: number} {
  return {line: line + 1, column: index + 1, offset: (source.starts[line] ?? 0) + index}
}

function lineEndPoint(source: Source, line: number) {
  return point(source, line, lengthOf(lineAt(source, line)))
}

/** From the first character of one line to the end of another. */
export function span(source: Source, from: number, to = from + 1): Position {
  return {
    start: point(source, from, skipBlanks(lineAt(source, from))),
    end: lineEndPoint(source, to - 1)
  }
}

/** The line after a node that has been read. */
export const lineAfter = (node: {position?: Position}): number => node.position?.end.line ?? 0

export function skipBlankLines(source: Source, from: number, to: number): number {
  let line = from
  while (line < to && isBlankLine(lineAt(source, line))) line++
  return line
}

export function skipBlankLinesBack(source: Source, from: number, to: number): number {
  let line = to
  while (line > from && isBlankLine(lineAt(source, line - 1))) line--
  return line
}

/** The end of the run of lines that match. */
export function skipMatching(source: Source, pattern: RegExp, from: number, to: number): number {
  let line = from
  while (line < to && pattern.test(lineAt(source, line))) line++
  return line
}
