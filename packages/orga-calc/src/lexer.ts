import {checkDigits, UnsupportedError} from 'orga-elisp/runtime'
import {lengthOfMonth, toDays} from './calendar.js'
import {spend} from './cost.js'
import {date, hmsFromParts} from './forms.js'
import {addReals, float, fraction} from './reals.js'
import {fromTypeset} from './unicode.js'
import {fromString, type Real, type Value} from './values.js'

export interface Token {
  /** An operator or a bracket; `name`, `value` or `end` for the others. */
  type: string
  text: string
  value?: Value | undefined
  afterSpace: boolean
}

/** Characters of the private use area mark the slots. */
const SLOT = /\ue000(\d+)\ue001/y

export const withSlots = (parts: readonly string[]): string =>
  parts.map((part, index) => (index > 0 ? `\ue000${index - 1}\ue001${part}` : part)).join('')

const DECIMAL = '(?:\\d+\\.(?!\\.)\\d*|\\.\\d+|\\d+)(?:[eE][-+]?\\d+)?'

export function readDecimal(text: string): Real {
  checkDigits(text.length)
  return /^-?\d+$/.test(text) ? BigInt(text) : float(text)
}

function readFraction(first = '', second = '', third?: string): Real {
  checkDigits(first.length + second.length + (third?.length ?? 0))
  if (BigInt(third ?? second) === 0n) fail('a fraction has 0 below the line')
  return third
    ? addReals(BigInt(first), fraction(BigInt(second), BigInt(third)))
    : fraction(BigInt(first), BigInt(second))
}

function readRadix(radix: number, digits: string): Real {
  checkDigits(digits.length)
  return [...digits].reduce((value, digit) => {
    if (Number.parseInt(digit, 36) >= radix || radix > 36)
      fail(`\`${digit}\` is no digit in base ${radix}`)
    return value * BigInt(radix) + BigInt(Number.parseInt(digit, 36))
  }, 0n)
}

const readHms = (...parts: Array<string | undefined>) =>
  hmsFromParts(parts.map((part) => readDecimal(part ?? '0')))

function readDate(...parts: Array<string | undefined>): Value {
  const [year = 0, month = 0, day = 0, hour, minute, second] = parts.map((part) =>
    part ? Number(part) : undefined
  )
  if (month < 1 || month > 12 || day < 1 || day > lengthOfMonth(year, month))
    fail('there is no such date')
  return date(toDays({year, month, day, hour, minute, second}))
}

const DATE =
  '(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)(?: +[^\\s\\d>\\])+,-]+)?' +
  '(?: +(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?(?:[ -][^<>[\\],]{0,40})?'

/** Such as `<5/6/2024>` and `<Mon May 6, 2024>`. */
const OTHER_DATE =
  /<\(?(?:\d\d?[-./]\d\d?[-./]\d\d|[\w ,.-]{0,14}\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ ,.-]+\d)[\w ,.:-]{0,24}\)?>/iy

function refuseDate(): never {
  throw new UnsupportedError('dates that do not start with their year')
}

type Reader = [pattern: RegExp, read: (...groups: Array<string | undefined>) => Value]

const LITERALS: Reader[] = [
  [SLOT, (index) => ({kind: 'slot', index: Number(index)})],
  // A table puts parentheses around a field, so `<$1>` becomes `<(…)>`.
  [new RegExp(`<\\([<[]?${DATE}[>\\]]?\\)>`, 'y'), readDate],
  [new RegExp(`(?:<|\\[(?=\\d{4}-\\d\\d-))${DATE}[>\\]]`, 'y'), readDate],
  [OTHER_DATE, refuseDate],
  [new RegExp(`(${DECIMAL}) *@ *(?:(${DECIMAL}) *' *)?(?:(${DECIMAL}) *")?`, 'y'), readHms],
  [/(\d\d?)#([\da-zA-Z]+)/y, (radix, digits = '') => readRadix(Number(radix), digits)],
  [/(\d+):(\d+)(?::(\d+))?/y, readFraction],
  [
    new RegExp(`(${DECIMAL})(\\.(?!\\.))?`, 'y'),
    (text = '', dot) => (dot ? fail(`\`${text}.\` is no number`) : readDecimal(text))
  ],
  [/"((?:[^"\\]|\\.)*)"/y, (text = '') => fromString(text.replace(/\\(.)/g, '$1'))]
]

const STARTS_LITERAL = /[\d.<["\ue000]/
const NAME = /[a-zA-Zα-ωΑ-Ω][a-zA-Zα-ωΑ-Ω\d'#]*|#\d?(?![a-zA-Z])/y
const SYMBOL = /\+\/-|\*\*|[<>=!]=|&&|\|\||!!|\.\.|[-+±*/^%\\|<>=!?:_,;()[\]]/y

function fail(why: string): never {
  throw new SyntaxError(why)
}

function matchAt(pattern: RegExp, source: string, index: number) {
  pattern.lastIndex = index
  return pattern.exec(source)
}

function readToken(source: string, index: number): Omit<Token, 'afterSpace'> {
  for (const [pattern, read] of STARTS_LITERAL.test(source.charAt(index)) ? LITERALS : []) {
    const match = matchAt(pattern, source, index)
    if (match) return {type: 'value', text: match[0], value: read(...match.slice(1))}
  }
  const name = matchAt(NAME, source, index)?.[0]
  if (name) return {type: name === 'mod' ? name : 'name', text: name}
  const symbol =
    matchAt(SYMBOL, source, index)?.[0] ??
    fail(`Calc cannot read \`${source.slice(index, index + 20)}\``)
  return {type: symbol, text: symbol}
}

export function tokenize(typed: string): Token[] {
  spend(2 * typed.length)
  const source = fromTypeset(typed)
  const tokens: Token[] = []
  for (let index = 0; index < source.length; ) {
    if (/[ \t\n]/.test(source.charAt(index))) index++
    else {
      const {type, text, value} = readToken(source, index)
      tokens.push({type, text, value, afterSpace: /\s/.test(source.charAt(index - 1))})
      index += text.length
    }
  }
  return tokens
}
