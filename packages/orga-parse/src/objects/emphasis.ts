import {ALPHANUMERIC, SPACE} from '../characters.js'
import {matchEnd} from '../match.js'
import {lengthOf, sliceOf} from '../strings.js'
import {STANDARD} from './allowed.js'
import {contents, find, type ObjectReader, type Scanner, take} from './scanner.js'

/** The index of the closing marker, or 0. */
function findCloser(scanner: Scanner, at: number): number {
  const {text} = scanner
  const {opener, closers} = scanner.inline.grammar.emphasis
  const pattern = matchEnd(opener, text, at) && closers.get(text.charAt(at))
  const closer = pattern ? find(scanner, pattern, at + 2) : 0
  return closer < lengthOf(text) ? closer : 0
}

export const emphasis =
  (type: 'bold' | 'italic' | 'underline' | 'strike-through'): ObjectReader =>
  (scanner, at) => {
    const closer = findCloser(scanner, at)
    if (!closer) return undefined
    const children = contents(scanner, at + 1, closer, STANDARD)
    return {type, children, position: take(scanner, at, closer + 1)}
  }

export const literal =
  (type: 'code' | 'verbatim'): ObjectReader =>
  (scanner, at) => {
    const closer = findCloser(scanner, at)
    if (!closer) return undefined
    return {
      type,
      value: sliceOf(scanner.text, at + 1, closer),
      position: take(scanner, at, closer + 1)
    }
  }

/** Brackets that nest three deep at most. */
function nested(open: string, close: string, depth = 3): string {
  const inner = depth > 1 ? `|${nested(open, close, depth - 1)}` : ''
  return `\\${open}(?:[^${open}${close}]${inner})*\\${close}`
}

const SCRIPT = new RegExp(
  `(?<=[^${SPACE}])(?:_|\\^(?!\\\\))(?:${nested('{', '}')}|${nested('(', ')')}|\\*|` +
    `[+-]?[${ALPHANUMERIC}.,\\\\]*[${ALPHANUMERIC}])`,
  'uy'
)

export const script =
  (type: 'subscript' | 'superscript'): ObjectReader =>
  (scanner, at) => {
    const end = matchEnd(SCRIPT, scanner.text, at)
    if (!end) return undefined
    if (scanner.text[at + 1] === '{') {
      const children = contents(scanner, at + 2, end - 1, STANDARD)
      return {type, children, position: take(scanner, at, end)}
    }
    const children = contents(scanner, at + 1, end, STANDARD)
    return {type, bare: true, children, position: take(scanner, at, end)}
  }
