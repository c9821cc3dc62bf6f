// Emacs's `format` for numbers, which is C's. It rounds the exact value of a binary float.
import {allocate, checkLength} from './limits.js'

/** The number of units of `10^-places` in a positive float, with a tie going to the even one. */
function scaled(value: number, places: number): bigint {
  let [top, bottom] = [value, 1n]
  for (; !Number.isInteger(top); top *= 2) bottom *= 2n
  const power = 10n ** BigInt(Math.abs(places))
  const [numerator, denominator] =
    places < 0 ? [BigInt(top), bottom * power] : [BigInt(top) * power, bottom]
  const [whole, twice] = [numerator / denominator, (numerator % denominator) * 2n]
  return twice > denominator || (twice === denominator && whole % 2n === 1n) ? whole + 1n : whole
}

function withPoint(units: bigint, places: number): string {
  const digits = String(units).padStart(places + 1, '0')
  return places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits
}

function scientific(value: number, places: number): [digits: string, exponent: number] {
  const guess = Number(value.toExponential().split('e')[1])
  const exponent = String(scaled(value, places - guess)).length > places + 1 ? guess + 1 : guess
  return [withPoint(scaled(value, places - exponent), places), exponent]
}

const withExponent = (digits: string, exponent: number) =>
  `${digits}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`

function formatFloat(value: number, letter: string, places: number, keepsZeros: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf'
  // `toFixed` is exact too, but for a tie, which is an odd multiple of this power of two.
  const mayTie = value >= 1e21 || (value * 2 ** (places + 1)) % 2 === 1
  if (letter === 'f' && !mayTie && places <= 100) return value.toFixed(places)
  if (letter === 'f') return withPoint(scaled(value, places), places)
  if (letter === 'e') return withExponent(...scientific(value, places))
  const significant = Math.max(1, places)
  const [digits, exponent] = scientific(value, significant - 1)
  const trim = (text: string) =>
    keepsZeros || !text.includes('.') ? text : text.replace(/\.?0{0,400}$/, '')
  const isPlain = exponent >= -4 && exponent < significant
  return isPlain
    ? trim(formatFloat(value, 'f', significant - 1 - exponent, true))
    : withExponent(trim(digits), exponent)
}

/** A float as Lisp prints it: the shortest text that reads back as the same. */
export function printFloat(value: number): string {
  if (Number.isNaN(value)) return '0.0e+NaN'
  const sign = value < 0 || Object.is(value, -0) ? '-' : ''
  if (!Number.isFinite(value)) return `${sign}1.0e+INF`
  const [digits = '', exponent = ''] = Math.abs(value).toExponential().split('e')
  const isPlain = Number(exponent) >= -4 && Number(exponent) < Math.max(15, digits.length - 1)
  const text = isPlain ? String(Math.abs(value)) : withExponent(digits, Number(exponent))
  return sign + (/[.e]/.test(text) ? text : `${text}.0`)
}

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
  const [radix, prefix = ''] = RADIXES[letter] ?? []
  const number =
    radix && typeof value === 'number' && Number.isFinite(value) ? BigInt(Math.trunc(value)) : value
  const size = number < 0 ? -number : number
  let digits =
    radix && typeof size === 'bigint'
      ? size.toString(radix).padStart(places ?? 0, '0')
      : formatFloat(Math.abs(Number(size)), letter, places ?? 6, flags.includes('#'))
  if (letter === 'X') digits = digits.toUpperCase()
  const sign =
    number < 0 || Object.is(number, -0)
      ? '-'
      : flags.includes('+')
        ? '+'
        : flags.includes(' ')
          ? ' '
          : ''
  const lead = sign + (flags.includes('#') ? prefix : '')
  const fillsZeros = flags.includes('0') && !flags.includes('-') && !(radix && places !== undefined)
  return lead + (fillsZeros ? digits.padStart(width - lead.length, '0') : digits)
}

/** `show` gives the text for `%s`, or with `readably` for `%S`. */
export function printf<Value>(
  format: string,
  values: readonly Value[],
  show: (value: Value, readably: boolean) => string
): string {
  // The commonest format by far needs no more than this.
  const [only] = values
  if (typeof only === 'number' && only > 0 && /^%\.\df$/.test(format))
    return formatFloat(only, 'f', Number(format[2]), false)
  let next = 0
  let length = 0
  return format.replace(
    /%(?:(\d{1,3})\$)?([-+ #0]{0,5})(\d*)(?:\.(\d*))?(.?)/gs,
    (_, place, flags: string, wide, precision, letter: string) => {
      if (letter === '%') return '%'
      if (!/[sSdioxXcefg]/.test(letter)) throw new Error(`\`%${letter}\` is no format`)
      if (place) next = Number(place) - 1
      if (next >= values.length) throw new Error('the format has more places than there are values')
      const value = values[next++] as Value
      const [width, places] = [
        allocate(Number(wide)),
        precision === undefined ? undefined : Number(precision)
      ]
      let text: string
      if (letter === 's' || letter === 'S') text = show(value, letter === 'S').slice(0, places)
      else if (typeof value !== 'number' && typeof value !== 'bigint')
        throw new Error(`\`%${letter}\` needs a number`)
      else
        text =
          letter === 'c'
            ? String.fromCodePoint(Number(value))
            : formatNumber(value, letter, flags, width, places && Math.min(places, 400))
      length += Math.max(width, text.length)
      checkLength(length)
      return flags.includes('-') ? text.padEnd(width) : text.padStart(width)
    }
  )
}
