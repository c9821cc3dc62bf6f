// Traces a line of LaTeX to the Org that it was made from.
import type {Holder, OrgNode} from 'orga-ast'
import type {Point} from 'unist'

/** What was written for an element, with the pieces for the elements within it. */
export interface Piece {
  node: OrgNode
  latex: string
  pieces: Piece[]
}

/** These elements keep their lines in LaTeX. The number says how many Org lines precede the text. */
const LINE_BY_LINE: Record<string, number> = {
  paragraph: 0,
  'latex-environment': 0,
  'export-block': 1
}

/** Counts the line ends. A line that holds only a label does not count, since Org has no such line. */
const countLines = (text: string) =>
  text.replace(/^(?:\\phantomsection)?\\label\{.*\}\n/gm, '').split('\n').length - 1

const isWithin = ({position: inner}: OrgNode, {position: outer}: OrgNode) =>
  inner && outer && inner.start.line >= outer.start.line && inner.end.line <= outer.end.line

/** `from` and `to` are the offsets of the wanted text in the LaTeX of `piece`. */
function search({node, latex, pieces}: Piece, from: number, to: number): Point | undefined {
  let cursor = 0
  let lines = 0
  for (const piece of pieces) {
    const start = latex.indexOf(piece.latex, cursor)
    if (start < 0) continue
    if (start > to) break
    lines += countLines(latex.slice(cursor, start))
    cursor = start + piece.latex.length
    // An inline footnote has its lines in the paragraph, and any other has them elsewhere.
    if (isWithin(piece.node, node)) lines += countLines(piece.latex)
    const found = cursor > from && search(piece, from - start, to - start)
    if (found) return found
  }
  if (!node.position || node.type === 'root') return undefined
  const {start, end} = node.position
  const before = LINE_BY_LINE[node.type]
  if (before === undefined) return {line: start.line, column: start.column}
  const {affiliated = []}: Holder = node
  lines += before + affiliated.length + countLines(latex.slice(cursor, Math.max(from, cursor)))
  return {line: Math.min(start.line + lines, end.line), column: 1}
}

/**
 * TeX reads some text to its end before it finds an error there, such as a frame or an equation. So
 * the `text` that it names is looked for from that line backwards.
 */
export function placeOfLine(whole: Piece, line: number, text?: string): Point | undefined {
  const lines = whole.latex.split('\n').slice(0, line)
  const end = lines.join('\n').length
  const at = text ? whole.latex.lastIndexOf(text, end) : -1
  return at < 0 ? search(whole, end - (lines.at(-1)?.length ?? 0), end) : search(whole, at, at)
}
