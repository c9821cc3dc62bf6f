// Formats floats. As in C, rounding starts from the exact value of the binary float.
import {work} from '../runtime.js'

/** The number of units of `10^-places` in a positive float, with a tie going to the even one. */
function scaled(value: number, places: number): bigint {
  let [top, bottom] = [value, 1n]
  work(100 + Math.abs(places))
  for (; !Number.isInteger(top); top *= 2) {
    work(3)
    bottom *= 2n
  }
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

export function formatFloat(
  value: number,
  letter: string,
  places: number,
  keepsZeros: boolean
): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf'
  // `toFixed` agrees with C except on a tie, which is an odd multiple of 2^-(places + 1).
  const mayTie = value >= 1e21 || (value * 2 ** (places + 1)) % 2 === 1
  if (letter === 'f' && !mayTie && places <= 100) return value.toFixed(places)
  if (letter === 'f') return withPoint(scaled(value, places), places)
  if (letter === 'e') return withExponent(...scientific(value, places))
  const significant = Math.max(1, places)
  const [digits, exponent] = scientific(value, significant - 1)
  const trim = (text: string) =>
    keepsZeros || !text.includes('.') ? text : text.replace(/(?<!0)0+$/, '').replace(/\.$/, '')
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
