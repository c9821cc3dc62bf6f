// Integers and fractions are exact. A float makes the result a float, rounded to the precision.
import type {Decimal} from 'decimal.js'
import {checkDigits, integerPower, sized} from 'orga-elisp/runtime'
import {LimitError} from 'orga-meter'
import {spend} from './cost.js'
import {Dec, modes} from './modes.js'
import {decline, type Float, is, isInteger, type Real, type Value} from './values.js'

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value)

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [absolute(first), absolute(second)]
  for (; b !== 0n; [a, b] = [b, a % b]) spend(a >> 256n ? 10 : 0.1)
  return a
}

export function fraction(numerator: bigint, denominator: bigint): Real {
  if (denominator === 0n) decline()
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n)
  if (divisor === denominator) return sized(numerator / divisor)
  return {
    kind: 'fraction',
    numerator: sized(numerator / divisor),
    denominator: sized(denominator / divisor)
  }
}

export function float(source: Decimal.Value): Float {
  const exact = typeof source === 'object' ? source : new Dec(String(source))
  if (exact.isNaN()) decline()
  spend(Dec.precision ** 2 / 1000)
  if (!exact.isFinite() || Math.abs(exact.e) > 4_000_000)
    throw new LimitError('a number is too large or too small')
  const value = exact.isZero()
    ? new Dec(0)
    : exact.sd() > Dec.precision
      ? exact.toSD(Dec.precision)
      : exact
  return {kind: 'float', value}
}

export function decimal(value: Real): Decimal {
  if (isInteger(value))
    return float(
      value < 10_000_000n && value > -10_000_000n ? new Dec(Number(value)) : sized(value).toString()
    ).value
  return value.kind === 'float'
    ? value.value.constructor === Dec
      ? value.value
      : new Dec(value.value)
    : Dec.div(value.numerator.toString(), value.denominator.toString())
}

export const asFloat = (value: Real): Float => float(decimal(value))

export const toNumber = (value: Real): number =>
  isInteger(value) ? Number(value) : decimal(value).toNumber()

export function ratioOf(value: Real): [numerator: bigint, denominator: bigint] {
  if (isInteger(value)) return [sized(value), 1n]
  if (value.kind === 'fraction') return [value.numerator, value.denominator]
  checkDigits(Math.abs(value.value.e))
  spend(2 + Math.abs(value.value.e) / 10)
  const [whole = '', decimals = ''] = value.value.toFixed().split('.')
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)]
}

const eitherFloat = (a: Real, b: Real) => is(a, 'float') || is(b, 'float')

export function signOf(value: Real): number {
  if (is(value, 'float')) return value.value.isZero() ? 0 : value.value.s
  const top = isInteger(value) ? value : value.numerator
  return top === 0n ? 0 : top < 0n ? -1 : 1
}

export function negateReal(value: Real): Real {
  if (isInteger(value)) return -value
  return value.kind === 'float' ? float(value.value.neg()) : {...value, numerator: -value.numerator}
}

export function addReals(a: Real, b: Real): Real {
  if (isInteger(a) && isInteger(b)) return sized(a + b)
  if (eitherFloat(a, b)) return float(decimal(a).add(decimal(b)))
  const [[p, q], [r, s]] = [ratioOf(a), ratioOf(b)]
  return fraction(p * s + r * q, q * s)
}

export const subtractReals = (a: Real, b: Real): Real => addReals(a, negateReal(b))

export function multiplyReals(a: Real, b: Real): Real {
  if (isInteger(a) && isInteger(b)) return sized(a * b)
  if (eitherFloat(a, b)) return float(decimal(a).mul(decimal(b)))
  const [[p, q], [r, s]] = [ratioOf(a), ratioOf(b)]
  return fraction(p * r, q * s)
}

export function divideReals(a: Real, b: Real): Real {
  if (signOf(b) === 0) decline()
  if (eitherFloat(a, b)) return float(Dec.div(decimal(a), decimal(b)))
  if (isInteger(a) && isInteger(b) && a % b !== 0n && !modes.fractions)
    return float(Dec.div(a.toString(), b.toString()))
  const [[p, q], [r, s]] = [ratioOf(a), ratioOf(b)]
  return fraction(p * s, q * r)
}

export function compareReals(a: Real, b: Real): number {
  if (isInteger(a) && isInteger(b)) return a < b ? -1 : a > b ? 1 : 0
  spend()
  return eitherFloat(a, b) ? decimal(a).cmp(decimal(b)) : signOf(subtractReals(a, b))
}

export type Rounding = 'floor' | 'ceil' | 'trunc' | 'round' | 'rounde' | 'roundu'

export function roundReal(value: Real, how: Rounding): bigint {
  // A tiny float would make a huge ratio, and rounds as any other small number with its sign does.
  if (is(value, 'float') && value.value.e < -2)
    return roundReal(fraction(BigInt(signOf(value)), 100n), how)
  const [top, bottom] = ratioOf(value)
  const rest = ((top % bottom) + bottom) % bottom
  const floor = (top - rest) / bottom
  if (rest === 0n || how === 'floor') return floor
  if (how === 'ceil' || how === 'trunc') return how === 'ceil' || top < 0n ? floor + 1n : floor
  if (2n * rest !== bottom) return 2n * rest > bottom ? floor + 1n : floor
  return how === 'roundu' || (how === 'round' ? top > 0n : floor % 2n !== 0n) ? floor + 1n : floor
}

export function floorDivide(a: Real, b: Real): bigint {
  return roundReal(isInteger(a) && isInteger(b) ? fraction(a, b) : divideReals(a, b), 'floor')
}

export const moduloReals = (a: Real, b: Real): Real =>
  signOf(a) === 0 ? a : subtractReals(a, multiplyReals(floorDivide(a, b), b))

export function powerOfReal(base: Real, exponent: bigint): Real {
  if (is(base, 'float')) {
    checkDigits(Math.log10(Number(absolute(exponent)) + 1) * 1000)
    spend(exponent.toString(2).length * (2 + Dec.precision ** 2 / 500))
    return signOf(base) === 0 && exponent < 0n
      ? decline()
      : float(Dec.pow(base.value, exponent.toString()))
  }
  if (exponent < 0n) return divideReals(1n, powerOfReal(base, -exponent))
  const [top, bottom] = ratioOf(base)
  return fraction(integerPower(top, exponent), integerPower(bottom, exponent))
}

/** The largest integer whose nth power is at most `value`. */
export function integerRoot(value: bigint, degree: bigint): bigint {
  const bits = BigInt(value.toString(2).length)
  if (value < 2n) return value
  if (degree >= bits) return 1n
  for (let guess = 1n << (bits / degree + 1n); ; ) {
    spend(Number(bits) / 50)
    const next = ((degree - 1n) * guess + value / guess ** (degree - 1n)) / degree
    if (next >= guess) return guess
    guess = next
  }
}

/** The root of an integer or a fraction, where that is one too. */
export function exactRoot(value: Real, degree: bigint): Real | undefined {
  if (is(value, 'float') || signOf(value) < 0 || degree > 1000n) return undefined
  const [top, bottom] = ratioOf(value)
  const [a, b] = [integerRoot(top, degree), integerRoot(bottom, degree)]
  return a ** degree === top && b ** degree === bottom ? fraction(a, b) : undefined
}

/** Returns an integer, or a whole float as an integer. It declines any other value. */
export function integerOf(value: Value | undefined): bigint {
  if (isInteger(value)) return sized(value)
  return is(value, 'float') && value.value.isInteger() ? roundReal(value, 'floor') : decline()
}

/** Returns an integer as a `number`. It declines one that is not from `least` to `most`. */
export function countWithin(value: Value | undefined, least: number, most = Infinity): number {
  const count = countOf(value)
  return count < least || count > most ? decline() : count
}

export const countOf = (value: Value | undefined): number => Number(integerOf(value))

export const fromNumber = (value: number): Real =>
  Number.isSafeInteger(value) ? BigInt(value) : float(value)

export const isWhole = (value: Value): boolean =>
  isInteger(value) || (is(value, 'float') && value.value.isInteger())
