import type {OrgElement, OrgObject} from 'orga-ast'
import type {VFile} from 'vfile'
import type {Grammar} from './grammar.js'
import {createScanner, readObjects} from './objects/index.js'
import type {Allowed, Scanner} from './objects/scanner.js'
import {joinPieces, lineAt, point, type Source} from './source.js'
import {lengthOf, sliceOf} from './strings.js'

export interface State extends Source {
  grammar: Grammar
  file: VFile | undefined
  depth: number
  /** The numbers of all closing lines, by `closerKey`. It is filled in on first use. */
  closers: Map<string, number[]> | undefined
  /** The end of the last run of lines that could be a table.el table. */
  gridEnd: number
  readElements(state: State, from: number, scope: Scope): OrgElement[]
}

/** The container whose elements are being read. */
export interface Scope {
  end: number
  /** The default indentation of its elements. */
  margin: number
  /** Where the first line's text starts, when a bullet or a label comes before it. */
  firstIndex?: number
}

/** Reads an element that starts at a line. Returns `undefined` if there is none of its type. */
export type ElementReader = (state: State, line: number, scope: Scope) => OrgElement | undefined

export function scanLine(state: State, line: number, start: number, end?: number): Scanner {
  const inline = {grammar: state.grammar, locate: (index: number) => point(state, line, index)}
  return createScanner(inline, sliceOf(lineAt(state, line), start, end), start, state.depth)
}

export function objectsInLine(
  state: State,
  line: number,
  start: number,
  end: number,
  allowed: Allowed
): OrgObject[] {
  return readObjects(scanLine(state, line, start, end), allowed)
}

/** Reads objects that span lines. `pieces` are the lines from `first` on, without their margins. */
export function objectsInLines(
  state: State,
  first: number,
  pieces: string[],
  allowed: Allowed
): OrgObject[] {
  const pieceLength = (index: number) => lengthOf(pieces[index] ?? '')
  // Offsets are located almost in order, so a cursor finds each in a step or two.
  let piece = 0
  let pieceStart = 0
  const locate = (offset: number) => {
    while (offset < pieceStart) pieceStart -= pieceLength(--piece) + 1
    while (offset > pieceStart + pieceLength(piece)) pieceStart += pieceLength(piece++) + 1
    const fromEnd = pieceStart + pieceLength(piece) - offset
    return point(
      state,
      first + piece,
      Math.max(0, lengthOf(lineAt(state, first + piece)) - fromEnd)
    )
  }
  const text = joinPieces(state, first, pieces)
  return readObjects(createScanner({grammar: state.grammar, locate}, text, 0, state.depth), allowed)
}
