import type {LimitOptions} from 'orga-meter'
import {checkDepth, checkDigits, withLimits, work} from '../runtime.js'
import {type Lisp, type LispNumber, list, symbol} from './values.js'

const TOKEN =
  /(?:\s|;[^\n]*(?![^\n]))*("(?:[^"\\]|\\.)*"|\?(?:\\(?:C-|\^|M-|S-))*(?:\\(?:x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)|.)(?![\w-])|#'|,@|[()[\]'`,]|(?:[^\s()[\]'`,";\\]|\\.)+|$)/suy
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  e: '\x1b',
  f: '\f',
  a: '\x07',
  b: '\b',
  d: '\x7f',
  v: '\v',
  s: ' ',
  ' ': '',
  '\n': ''
}
const PREFIXES: Record<string, string> = {
  "'": 'quote',
  "#'": 'function',
  '`': '`',
  ',': ',',
  ',@': ',@'
}

const ESCAPE = /\\(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|(?:C-|\^)[@-[\]-_a-z]|.)/gs

function cannotRead(text: string): never {
  throw new SyntaxError(`Lisp cannot read \`${text}\``)
}

/** Returns the character for what follows a backslash. */
function readEscape(code: string, isInString: boolean): string {
  if (/^(C-|\^)./.test(code)) return String.fromCharCode(code.charCodeAt(code.length - 1) % 32)
  if (/^[xuUNCMSHA^]$/.test(code)) cannotRead(`\\${code}`)
  if (!/^[xuU0-7]/.test(code)) return (code === ' ' && !isInString ? code : ESCAPES[code]) ?? code
  const point = /^\d/.test(code) ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16)
  // In a string, these stand for raw bytes and not for characters.
  const isByte = isInString && point >= 0x80 && point <= 0xff && code.length <= 3
  return isByte || point > 0x10ffff ? cannotRead(`\\${code}`) : String.fromCodePoint(point)
}

const readEscapes = (text: string, isInString: boolean) =>
  text.replace(ESCAPE, (_, code: string) => readEscape(code, isInString))

const NUMBER = /^[-+]?(?:\d+(?:\.\d+)?e[-+]?\d+|\d+\.e[-+]?\d+|\d*\.\d+(?:e[-+]?\d+)?|(\d+)\.?)/i

/** The number that a text starts with, and its length. */
function leadingNumber(text: string): [LispNumber, number] | undefined {
  const special = text.includes('e+') && /^([-+]?)\d+(?:\.\d*)?e\+(INF|NaN)/.exec(text)
  if (special)
    return [special[2] === 'NaN' ? Number.NaN : Number(`${special[1]}Infinity`), special[0].length]
  const found = NUMBER.exec(text)
  if (!found) return undefined
  const {0: match, 1: whole} = found
  checkDigits(match.length)
  return [whole ? BigInt(match.replace(/\.$/, '')) : Number(match), match.length]
}

/**
 * Returns the number that a string starts with, or `0n` if there is none, as `string-to-number`
 * does.
 */
export const stringToNumber = (text: string): LispNumber =>
  leadingNumber(text.replace(/^[ \t]+/, ''))?.[0] ?? 0n

function atom(token: string): Lisp {
  if (token.startsWith('"')) return readEscapes(token.slice(1, -1), true)
  if (token.startsWith('?')) {
    const [character, surplus] = readEscapes(token.slice(1), false)
    return character && !surplus ? BigInt(character.codePointAt(0) ?? 0) : cannotRead(token)
  }
  if (/^#(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(token) && token.length < 100)
    return BigInt(`0${token.slice(1)}`)
  if (token.startsWith('#') || token === '.') cannotRead(token)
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
    for (let inner = next(); inner !== (token === '(' ? ')' : ']'); inner = next()) {
      if (inner === '.' && token === '(') {
        const tail = form(next(), depth + 1)
        return next() === ')' ? list(items, tail) : cannotRead('.')
      }
      items.push(form(inner, depth + 1))
    }
    return token === '[' ? items : list(items)
  }
}
