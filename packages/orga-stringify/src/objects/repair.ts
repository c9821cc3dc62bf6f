// Compares the objects that were written with those that the parser finds, and plans the smallest
// changes that make them agree. Most are a zero-width space, as Org's manual recommends.
import type {OrgObject} from 'orga-ast'
import {mayHoldMarkup} from 'orga-parse/internal'
import {ZERO_WIDTH_SPACE} from '../spelling.js'
import {MARKERS, type Printer, type Repairs, type Span} from './print.js'

/** Puts a zero-width space before `index`, or the entity for the dollar sign there. */
interface Edit {
  index: number
  dollar?: boolean
}

const keyOf = ({node, start}: Span) => `${node.type} ${start}`

function isLeaf({node}: Span): boolean {
  return !('children' in node)
}

/** The leaf that holds each character of the text. */
function leavesByIndex({spans, text}: Printer): Array<Span | undefined> {
  const leaves = new Array<Span | undefined>(text.length)
  for (const span of spans) if (isLeaf(span)) leaves.fill(span, span.start, span.end)
  return leaves
}

/** The edit that stops text from opening an object. */
function escapeOpener({node, start}: Span, text: string): Edit {
  if (text[start] === '$') return {index: start, dollar: true}
  const isPlainLink = node.type === 'link' && node.format === 'plain'
  return {index: isPlainLink ? text.indexOf(':', start) : start + 1}
}

function hasSaferForm(node: OrgObject): boolean {
  if (node.type === 'link') return node.format === 'plain' || node.format === 'angle'
  return node.type === 'entity' || ('bare' in node && Boolean(node.bare))
}

/** Repairs an object that the parser did not find, or found with the wrong end. */
function protectObject({state, text}: Printer, repairs: Repairs, span: Span): void {
  const {node, start, end, isFirst, isLast} = span
  if (hasSaferForm(node)) {
    repairs.inSafeForm.add(node)
    return
  }
  const marker = MARKERS[node.type]
  const {opener, closers} = state.grammar.emphasis
  const closer = marker && closers.get(marker)
  if (closer) {
    // At the edge of its container an object needs no padding, and padding would break the
    // container.
    opener.lastIndex = start
    closer.lastIndex = 0
    const opens = isFirst || opener.test(text)
    const closes = isLast || closer.exec(`a${text.slice(end - 1, end + 2)}`)?.index === 1
    const [before = '', after = ''] = repairs.padded.get(node) ?? []
    repairs.padded.set(node, [opens ? before : ZERO_WIDTH_SPACE, closes ? after : ZERO_WIDTH_SPACE])
  } else if (node.type.startsWith('inline-')) {
    repairs.padded.set(node, [isFirst ? '' : ZERO_WIDTH_SPACE, isLast ? '' : ZERO_WIDTH_SPACE])
  } else if (node.type === 'latex-fragment' || node.type === 'timestamp') {
    repairs.padded.set(node, [
      text[start - 1] === '$' ? ZERO_WIDTH_SPACE : '',
      isLast ? '' : ZERO_WIDTH_SPACE
    ])
  } else if (node.type === 'line-break') repairs.padded.set(node, [ZERO_WIDTH_SPACE, ''])
}

function applyEdits(
  {text}: Printer,
  repairs: Repairs,
  leaves: Array<Span | undefined>,
  edits: Edit[]
): void {
  const pieces = new Map<Span, {text: string; done: number}>()
  for (const {index, dollar} of edits.sort((a, b) => a.index - b.index)) {
    const before = leaves[index - 1]
    const leaf = !dollar && before?.node.type === 'text' ? before : (leaves[index] ?? before)
    const isEscaped = text[index] === ZERO_WIDTH_SPACE || text[index - 1] === ZERO_WIDTH_SPACE
    if (!leaf || (isEscaped && !dollar)) continue
    const piece = pieces.get(leaf) ?? {text: '', done: leaf.start}
    piece.text += text.slice(piece.done, index) + (dollar ? '\\dollar{}' : ZERO_WIDTH_SPACE)
    piece.done = dollar ? index + 1 : index
    pieces.set(leaf, piece)
  }
  for (const [leaf, piece] of pieces) {
    repairs.escaped.set(leaf.node, piece.text + text.slice(piece.done, leaf.end))
  }
}

/** `wanted` and `found` are the spans of the objects other than text. */
export function repair(printer: Printer, repairs: Repairs, wanted: Span[], found: Span[]): void {
  const {text} = printer
  const leaves = leavesByIndex(printer)
  const missing = new Map(wanted.map((span) => [keyOf(span), span]))
  const edits: Edit[] = []
  // Whatever is found inside a misread object is ignored until that object is fixed.
  const misread = new Uint8Array(text.length)

  for (const span of found) {
    if (misread[span.start]) continue
    const intended = missing.get(keyOf(span))
    missing.delete(keyOf(span))
    if (intended?.end === span.end) continue
    if (intended && span.end < intended.end && !hasSaferForm(intended.node))
      edits.push({index: span.end - 1})
    else if (intended) protectObject(printer, repairs, intended)
    else if (leaves[span.start]?.node.type === 'text') edits.push(escapeOpener(span, text))
    else continue
    misread.fill(1, span.start, intended?.end ?? span.end)
  }
  for (const span of missing.values()) {
    if (misread[span.start]) continue
    protectObject(printer, repairs, span)
    misread.fill(1, span.start, span.end)
  }
  applyEdits(printer, repairs, leaves, edits)
}

/** The last resort, for text in which each escape uncovers another opener. */
export function escapeEverything(printer: Printer, repairs: Repairs): void {
  const leaves = leavesByIndex(printer)
  const edits: Edit[] = []
  for (const [index, leaf] of leaves.entries()) {
    const character = printer.text.charAt(index)
    if (leaf?.node.type !== 'text' || !mayHoldMarkup(character) || /[\\{]/.test(character)) continue
    edits.push(
      character === '$' ? {index, dollar: true} : {index: character === ':' ? index : index + 1}
    )
  }
  applyEdits(printer, repairs, leaves, edits)
}
