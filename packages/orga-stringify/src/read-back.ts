// Some questions depend on the surrounding lines, such as whether `#+begin_x` in a paragraph is
// text, or whether two elements need a blank line between them. The writers mark such lines as
// doubtful. A section that has any is parsed again, and only the lines that the parser misreads are
// changed.
import type {OrgNode} from 'orga-ast'
import {parseWith} from 'orga-parse/internal'
import {escapeLine} from './elements/content.js'
import {endWithBlankLines} from './spelling.js'
import type {Line, State} from './state.js'

/** How the parser read each line, by the index of the line. */
interface Reading {
  text: Map<number, 'first' | 'later'>
  /** `line type depth` for each element. */
  starts: Set<string>
  /** The last line of the block or drawer that opens on a line. */
  blockEnds: Map<number, number>
}

/** After this many rounds, every line that is still doubtful is escaped. */
const ROUNDS = 8

function read(state: State, lines: readonly Line[], context: string[]): Reading {
  const reading: Reading = {text: new Map(), starts: new Set(), blockEnds: new Map()}
  // With CRLF, a carriage return at the end of a line stays part of it.
  const source = [...context, ...lines.map(({text}) => text), ''].join('\r\n')
  visit(parseWith(source, state.grammar), 0, -1)
  return reading

  function visit(node: OrgNode, depth: number, hangingLine: number) {
    const start = (node.position?.start.line ?? 0) - 1 - context.length
    const last = (node.position?.end.line ?? 0) - 1 - context.length
    const first = start + (('affiliated' in node && node.affiliated?.length) || 0)
    reading.starts.add(`${start} ${node.type} ${depth}`)
    if (/block|drawer|environment/.test(node.type)) reading.blockEnds.set(first, last)
    if (node.type === 'paragraph') {
      if (node.children.length === 0) return
      if (first !== hangingLine) reading.text.set(first, 'first')
      for (let line = first + 1; line <= last; line++) reading.text.set(line, 'later')
    } else if ('children' in node && !/^(table|title|item-tag|verse-block)$/.test(node.type)) {
      const hangs = node.type === 'item' || node.type === 'footnote-definition'
      for (const child of node.children) visit(child, hangs ? depth + 1 : depth, hangs ? first : -1)
    }
  }
}

function escapeMisread(lines: readonly Line[], reading: Reading, all: boolean): boolean {
  let changed = false
  // What follows a misread line may be misread only because of it.
  let skipUntil = -1
  let previous = -2
  for (const [index, line] of lines.entries()) {
    const role = reading.text.get(index)
    const isFine =
      role === 'later' || (role === 'first' && (line.mustBeText === role || previous === index - 1))
    if (!line.mustBeText || (!all && (isFine || index <= skipUntil))) continue
    line.text = escapeLine(line.text)
    delete line.mustBeText
    skipUntil = reading.blockEnds.get(index) ?? index
    previous = skipUntil
    changed = true
  }
  return changed
}

function fixSeams(lines: readonly Line[], reading: Reading, limit: number): Line[] | undefined {
  const fixed: Line[] = []
  let changed = false
  for (const [index, line] of lines.entries()) {
    const {seam} = line
    if (seam && index < limit && !reading.starts.has(`${index} ${seam.type} ${seam.depth}`)) {
      endWithBlankLines(fixed, seam.blank)
      delete line.seam
      changed = true
    }
    fixed.push(line)
  }
  return changed ? fixed : undefined
}

/** Fixes the doubtful lines from `start` on. `context` is the lines to parse before them. */
export function settleDoubts(state: State, start: number, context: string[]): void {
  if (!state.doubtful) return
  state.doubtful = false
  let lines = state.lines.splice(start)
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const reading = read(state, lines, context)
    // A misread first element changes how the rest is read, so its seam is fixed first. The other
    // seams are fixed once all text is escaped.
    const opening = lines[0]?.mustBeText ? undefined : fixSeams(lines, reading, 1)
    if (!opening && escapeMisread(lines, reading, round === ROUNDS)) continue
    const fixed = opening ?? fixSeams(lines, reading, lines.length)
    if (!fixed) break
    lines = fixed
  }
  for (const line of lines) state.lines.push(line)
}
