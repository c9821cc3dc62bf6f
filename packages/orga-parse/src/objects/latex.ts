// What starts with a backslash or a dollar sign.
import {type Entity, entityText, type LineBreak} from 'orga-ast'
import {LETTER, SPACE, WIDE_PUNCTUATION} from '../characters.js'
import {matchAt, matchEnd} from '../match.js'
import {spell} from '../raws.js'
import {find, type ObjectReader, type Scanner, take} from './scanner.js'

const LINE_BREAK = /(?<!\\)\\\\[ \t]*(?:\n|$)/y
const ENTITY = new RegExp(
  `\\\\(?:(_ +)|(there4|sup[123]|frac[13][24]|[a-zA-Z]+)(?:(\\{\\})|(?![${LETTER}])))`,
  'uy'
)
const COMMAND = /\\[a-zA-Z]+\*?(?:\[[^[\]{}\n]*\]|\{[^{}\n]*\})*/y
const CLOSERS = new Map([
  ['\\(', /\\\)/g],
  ['\\[', /\\\]/g],
  ['$$', /\$\$/g]
])
const DOLLARS = new RegExp(
  `(?<!\\$)\\$(?![ \\t\\n,.;])[^$]+(?<![ \\t\\n,.])\\$(?![^${SPACE}${WIDE_PUNCTUATION}!"#'(),.:;<>?@[\\]^\`{}])`,
  'y'
)

export const lineBreak: ObjectReader = (scanner, at) => {
  const {text} = scanner
  const end = matchEnd(LINE_BREAK, text, at)
  if (!end) return undefined
  const node: LineBreak = {type: 'line-break', position: take(scanner, at, end)}
  spell(node, 'after', text.slice(at + 2, end), end < text.length ? '\n' : '')
  return node
}

export const entity: ObjectReader = (scanner, at) => {
  const match = matchAt(ENTITY, scanner.text, at)
  const name = match?.[1] ?? match?.[2]
  if (!match || !name || entityText(name) === undefined) return undefined
  const node: Entity = {type: 'entity', name, position: take(scanner, at, at + match[0].length)}
  if (match[3]) spell(node, 'braces', true)
  return node
}

function fragmentEnd(scanner: Scanner, at: number): number {
  const {text} = scanner
  const pattern = CLOSERS.get(text.slice(at, at + 2))
  if (!pattern) return matchEnd(text[at] === '$' ? DOLLARS : COMMAND, text, at)
  const closer = find(scanner, pattern, at + 2)
  return closer < text.length ? closer + 2 : 0
}

export const latexFragment: ObjectReader = (scanner, at) => {
  const end = fragmentEnd(scanner, at)
  if (!end) return undefined
  const value = scanner.text.slice(at, end)
  return {type: 'latex-fragment', value, position: take(scanner, at, end)}
}
