// Whether `#+begin_x` in a paragraph is text, or two paragraphs need a blank line between them,
// depends on the lines around. So a section with such doubts is read back, and only the lines
// that the parser takes for something else are changed.
import type {OrgNode} from 'orga-ast'
import {parseWith} from 'orga-parse/internal'
import {escapeLine} from './elements/content.js'
import {endWithBlankLines} from './spelling.js'
import type {Line, State} from './state.js'

/** What the parser makes of each line, by index. */
interface Reading {
  text: Map<number, 'first' | 'later'>
  /** `line type depth` for each element. */
  starts: Set<string>
  /** The last line of the block or drawer that opens on a line. */
  blockEnds: Map<number, number>
}

/** After so many rounds, every line that is still in doubt is escaped. */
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
  let excused = -1
  let previous = -2
  for (const [index, line] of lines.entries()) {
    const role = reading.text.get(index)
    const isFine =
      role === 'later' || (role === 'first' && (line.mustBeText === role || previous === index - 1))
    if (!line.mustBeText || (!all && (isFine || index <= excused))) continue
    line.text = escapeLine(line.text)
    delete line.mustBeText
    excused = reading.blockEnds.get(index) ?? index
    previous = excused
    changed = true
  }
  return changed
}

function mendSeams(lines: readonly Line[], reading: Reading, limit: number): Line[] | undefined {
  const mended: Line[] = []
  let changed = false
  for (const [index, line] of lines.entries()) {
    const {seam} = line
    if (seam && index < limit && !reading.starts.has(`${index} ${seam.type} ${seam.depth}`)) {
      endWithBlankLines(mended, seam.blank)
      delete line.seam
      changed = true
    }
    mended.push(line)
  }
  return changed ? mended : undefined
}

/** Settle the doubts about the lines from `start` on. `context` is the lines to read before them. */
export function settleDoubts(state: State, start: number, context: string[]): void {
  if (!state.doubtful) return
  state.doubtful = false
  let lines = state.lines.splice(start)
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const reading = read(state, lines, context)
    // A misread first element can hide what the rest is; later seams wait until the text is right.
    const opening = lines[0]?.mustBeText ? undefined : mendSeams(lines, reading, 1)
    if (!opening && escapeMisread(lines, reading, round === ROUNDS)) continue
    const mended = opening ?? mendSeams(lines, reading, lines.length)
    if (!mended) break
    lines = mended
  }
  for (const line of lines) state.lines.push(line)
}
