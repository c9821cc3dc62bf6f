// Emacs's `format`, which for numbers is C's `printf`.
import type {LimitOptions} from 'orga-meter'
import {columnsOf} from './lisp/columns.js'
import {signal} from './lisp/errors.js'
import {formatFloat} from './lisp/floats.js'
import {printLisp} from './lisp/printer.js'
import {fromCharacters, type Lisp} from './lisp/values.js'
import {checkDigits, checkLength, sized, withLimits, work} from './runtime.js'

const RADIXES: Record<string, [radix: number, prefix: string]> = {
  d: [10, ''],
  i: [10, ''],
  o: [8, '0'],
  x: [16, '0x'],
  X: [16, '0X']
}

function formatNumber(
  value: number | bigint,
  letter: string,
  flags: string,
  width: number,
  places: number | undefined
): string {
  checkDigits(places ?? 0)
  const [radix, prefix = ''] = RADIXES[letter] ?? []
  const number =
    radix && typeof value === 'number' && Number.isFinite(value) ? BigInt(Math.trunc(value)) : value
  if (radix && radix !== 10 && typeof number === 'number')
    signal('overflow-error', 'the number is not finite')
  const size = number < 0 ? -number : number
  let digits =
    radix && typeof size === 'bigint'
      ? sized(size)
          .toString(radix)
          .padStart(places ?? 0, '0')
      : formatFloat(Math.abs(Number(size)), letter, places ?? 6, flags.includes('#'))
  const showsZero = radix === 10 ? value !== 0n : radix === 8 && flags.includes('#')
  if (places === 0 && size === 0n && radix && !showsZero) digits = ''
  if (!radix && flags.includes('#')) digits = digits.replace(/^\d+(?=e|$)/, '$&.')
  if (letter === 'X') digits = digits.toUpperCase()
  const sign =
    number < 0 || Object.is(number, -0)
      ? '-'
      : flags.includes('+')
        ? '+'
        : flags.includes(' ')
          ? ' '
          : ''
  const lead =
    sign +
    (flags.includes('#') && size > 0 && !(radix === 8 && digits.startsWith('0')) ? prefix : '')
  const fillsZeros =
    !/^(inf|nan)/.test(digits) &&
    flags.includes('0') &&
    !flags.includes('-') &&
    !(radix && places !== undefined)
  return lead + (fillsZeros ? digits.padStart(width - lead.length, '0') : digits)
}

const DIRECTIVE = /%(?:(\d{1,3})\$)?([-+ #0]{0,5})(\d*)(?:\.(\d*))?(.?)/gs

/** Returns the start of a text that fits in a number of columns. */
function truncate(text: string, columns: number | undefined): string {
  if (columns === undefined) return text
  let [end, width] = [0, 0]
  for (const character of text) {
    work(5)
    width += columnsOf(character)
    if (width > columns) break
    end += character.length
  }
  return text.slice(0, end)
}

function formatValue(value: Lisp, letter: string, flags: string, width: number, places?: number) {
  if (letter === 's' || letter === 'S')
    return truncate(printLisp(value, {readably: letter === 'S'}), places)
  if (typeof value !== 'number' && typeof value !== 'bigint')
    signal('error', `\`%${letter}\` needs a number`)
  if (letter !== 'c') return formatNumber(value, letter, flags, width, places)
  if (typeof value === 'number') signal('error', '`%c` needs a character')
  return truncate(fromCharacters([value]), places)
}

function fill(template: string, values: readonly Lisp[]): string {
  let next = 0
  let length = 0
  return template.replace(DIRECTIVE, (_, place, flags: string, wide, precision, letter: string) => {
    work(20)
    if (letter === '%') return '%'
    if (!/[sSdioxXcefg]/.test(letter)) signal('error', `\`%${letter}\` is no format`)
    if (place) next = Number(place) - 1
    const value = values[next++]
    if (value === undefined) signal('error', 'the format has more places than there are values')
    const width = Number(wide)
    checkLength(length + width)
    const text = formatValue(
      value,
      letter,
      flags,
      width,
      precision === undefined ? undefined : Number(precision)
    )
    length += Math.max(width, text.length)
    work(Math.max(width, text.length))
    const padding = width > 0 ? ' '.repeat(Math.max(0, width - columnsOf(text))) : ''
    return flags.includes('-') ? text + padding : padding + text
  })
}

/**
 * Returns the template with its directives filled in, as Emacs's `format` does. `values` is an
 * array of Lisp values, so a `bigint` is an integer and a `number` is a float. The only option is
 * `limits`.
 *
 * @throws {Error} If a directive is unknown, or if the values do not fit the template.
 */
export function format(template: string, values: readonly Lisp[], options?: LimitOptions): string {
  // A fast path for by far the most common format.
  const [only] = values
  if (typeof only === 'number' && only > 0 && /^%\.\df$/.test(template))
    return formatFloat(only, 'f', Number(template[2]), false)
  return withLimits(options?.limits, () => fill(template, values))
}
