import type {LimitOptions} from 'orga-meter'
import {checkDepth, checkDigits, withLimits, work} from '../runtime.js'
import {is, type Lisp, type LispNumber, list, symbol} from './values.js'

const TOKEN =
  /(?:\s|;[^\n]*(?![^\n]))*("(?:[^"\\]|\\.)*"|\?(?:\\.|.)(?![\w-])|#'|,@|[()[\]'`,]|(?:[^\s()[\]'`,";\\]|\\.)+|$)/suy
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  e: '\x1b',
  f: '\f',
  s: ' ',
  '\n': ''
}
const PREFIXES: Record<string, string> = {
  "'": 'quote',
  "#'": 'function',
  '`': '`',
  ',': ',',
  ',@': ',@'
}

const readEscapes = (text: string) =>
  text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, code: string) =>
    code.length > 1
      ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
      : (ESCAPES[code] ?? code)
  )

const NUMBER = /^[-+]?(?:\d+(?:\.\d+)?e[-+]?\d+|\d+\.e[-+]?\d+|\d*\.\d+(?:e[-+]?\d+)?|(\d+)\.?)/i

/** The number that a text starts with, and its length. */
function leadingNumber(text: string): [LispNumber, number] | undefined {
  const special = /^(-?)\d\.0e\+(INF|NaN)/.exec(text)
  if (special)
    return [special[2] === 'NaN' ? Number.NaN : Number(`${special[1]}Infinity`), special[0].length]
  const [match, whole] = NUMBER.exec(text) ?? []
  if (!match) return undefined
  checkDigits(match.length)
  return [whole ? BigInt(match.replace(/\.$/, '')) : Number(match), match.length]
}

/**
 * Returns the number that a string starts with, or `0n` if there is none, as `string-to-number`
 * does.
 */
export const stringToNumber = (text: string): LispNumber =>
  leadingNumber(text.trimStart())?.[0] ?? 0n

function atom(token: string): Lisp {
  if (token.startsWith('"')) return readEscapes(token.slice(1, -1))
  if (/^\?(?:\\.|.)$/su.test(token)) return BigInt(readEscapes(token.slice(1)).codePointAt(0) ?? 0)
  if (/^#(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(token) && token.length < 100)
    return BigInt(`0${token.slice(1)}`)
  if (token.startsWith('#')) throw new SyntaxError(`Lisp cannot read \`${token}\``)
  const [number = null, length] = leadingNumber(token) ?? []
  return length === token.length ? number : symbol(token.replace(/\\(.)/gs, '$1'))
}

/**
 * Returns all the forms in a string without evaluating them. The only option is `limits`.
 *
 * @throws {SyntaxError} If a form cannot be parsed.
 */
export const readForms = (text: string, options?: LimitOptions): Lisp[] =>
  withLimits(options?.limits, () => read(text, false))

/**
 * Returns the first form in a string without evaluating it, or `nil` if there is none. The rest of
 * the string is ignored. The only option is `limits`.
 *
 * @throws {SyntaxError} If the form cannot be parsed.
 */
export const readForm = (text: string, options?: LimitOptions): Lisp =>
  withLimits(options?.limits, () => read(text, true)[0] ?? null)

function read(source: string, onlyFirst: boolean): Lisp[] {
  work(5 * source.length)
  let index = 0
  const forms: Lisp[] = []
  for (let token = next(); token; token = onlyFirst ? '' : next()) forms.push(form(token, 0))
  return forms

  function next(): string {
    TOKEN.lastIndex = index
    const token = TOKEN.exec(source)?.[1]
    if (token === undefined) throw new SyntaxError('a string is not closed')
    index = TOKEN.lastIndex
    return token
  }

  function form(token: string, depth: number): Lisp {
    checkDepth(depth)
    if (token === '' || token === ')' || token === ']')
      throw new SyntaxError('the parentheses do not balance')
    if (Object.hasOwn(PREFIXES, token))
      return list([symbol(PREFIXES[token] ?? ''), form(next(), depth + 1)])
    if (token !== '(' && token !== '[') return atom(token)
    const items: Lisp[] = []
    for (let inner = next(); inner !== (token === '(' ? ')' : ']'); inner = next())
      items.push(form(inner, depth + 1))
    if (token === '[') return items
    const dot = items.at(-2)
    return is(dot, 'symbol') && dot.name === '.'
      ? list(items.slice(0, -2), items.at(-1))
      : list(items)
  }
}
