import {allocate, checkDigits, integerPower, sized, work} from '../../runtime.js'
import {signal} from '../errors.js'
import {
  type Builtins,
  bool,
  integerOf,
  isNumber,
  type Lisp,
  type LispNumber,
  list,
  numberOf,
  wrongType
} from '../values.js'

function divisor(value: bigint): bigint {
  if (value === 0n) signal('arith-error', 'division by zero', [])
  return value
}

const operandOf = (value: Lisp | undefined) =>
  isNumber(value) ? numberOf(value) : wrongType('a number', value, 'number-or-marker-p')

const floatOf = (value: Lisp) => (typeof value === 'number' ? value : wrongType('a float', value))

/** Integers stay exact until the first float. */
const arithmetic =
  (
    onIntegers: (a: bigint, b: bigint) => bigint,
    onFloats: (a: number, b: number) => number,
    unit: bigint
  ) =>
  (...values: Lisp[]): LispNumber =>
    values.length === 0
      ? unit
      : values
          .map(operandOf)
          .reduce((a, b) =>
            typeof a === 'bigint' && typeof b === 'bigint'
              ? sized(onIntegers(a, b))
              : onFloats(Number(a), Number(b))
          )

const add = arithmetic(
  (a, b) => a + b,
  (a, b) => a + b,
  0n
)
const subtract = arithmetic(
  (a, b) => a - b,
  (a, b) => a - b,
  0n
)
const multiply = arithmetic(
  (a, b) => a * b,
  (a, b) => a * b,
  1n
)
const quotient = arithmetic(
  (a, b) => a / divisor(b),
  (a, b) => a / b,
  1n
)

/** In a division, one float among the operands turns all of them into floats. */
function divide(...values: Lisp[]): LispNumber {
  const numbers = (values.length > 1 ? values : [1n, ...values]).map(operandOf)
  return quotient(
    ...(numbers.some((value) => typeof value === 'number') ? numbers.map(Number) : numbers)
  )
}

const mod = arithmetic(
  (a, b) => ((a % divisor(b)) + b) % b,
  (a, b) => (a % b !== 0 && a % b < 0 !== b < 0 ? (a % b) + b : a % b),
  0n
)

/** A comparison stops at the first pair that fails, and does not look at the other arguments. */
const chain =
  (holds: (a: LispNumber, b: LispNumber) => boolean) =>
  (...values: Lisp[]) =>
    bool(
      values.every(
        (value, index) => index === 0 || holds(operandOf(values[index - 1]), operandOf(value))
      )
    )

const extreme =
  (beats: (a: LispNumber, b: LispNumber) => boolean) =>
  (...values: Lisp[]) =>
    values
      .map(operandOf)
      .reduce((best, value) => (beats(value, best) || Number.isNaN(value) ? value : best))

const isSame = (a: LispNumber, b: LispNumber) => a <= b && a >= b

function roundToEven(value: number): number {
  const nearest = Math.round(value)
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest
}

const ROUNDINGS = {floor: Math.floor, ceiling: Math.ceil, truncate: Math.trunc, round: roundToEven}

/** Returns a finite number as an exact fraction. */
function toFraction(value: LispNumber): [top: bigint, bottom: bigint] {
  if (typeof value === 'bigint') return [value, 1n]
  let [top, shift] = [value, 0n]
  for (; !Number.isInteger(top); top *= 2 ** 32) shift += 32n
  return [BigInt(top), 1n << shift]
}

const rounding =
  (round: (value: number) => number) =>
  (value: Lisp, by: Lisp = null): bigint => {
    const [a, b] = [numberOf(value), numberOf(by ?? 1n)]
    if (isSame(b, 0)) divisor(0n)
    if ((typeof a === 'number' && !Number.isFinite(a)) || Number.isNaN(b))
      signal('overflow-error', 'the number is not finite', [])
    if (typeof b === 'number' && !Number.isFinite(b)) return 0n
    if (by === null) return typeof a === 'bigint' ? a : BigInt(round(a))
    const [[aTop, aBottom], [bTop, bBottom]] = [toFraction(a), toFraction(b)]
    const [top, bottom] = [sized(aTop * bBottom), sized(aBottom * bTop)]
    // Rounding depends only on the sign and the parity of the quotient, and on how the remainder
    // compares with a half. So a small float with the same properties can stand in for it.
    const whole = (top / bottom / 2n) * 2n
    const halves = 2n * (top - whole * bottom)
    const beyond = halves % bottom === 0n ? 0 : top < 0n === bottom < 0n ? 0.25 : -0.25
    return whole + BigInt(round(Number(halves / bottom) / 2 + beyond))
  }

const real = (compute: (value: number) => number) => (value: Lisp) =>
  compute(Number(numberOf(value)))

const bits =
  (operate: (a: bigint, b: bigint) => bigint, unit: bigint) =>
  (...values: Lisp[]) =>
    values.map(integerOf).reduce(operate, unit)

function numberSequence(from: Lisp, to: Lisp = null, by: Lisp = null): Lisp {
  if (to === null || isSame(numberOf(from), numberOf(to))) return list([from])
  const [last, step] = [numberOf(to), numberOf(by ?? 1n)]
  if (isSame(step, 0)) signal('error', 'the step is zero')
  allocate(Math.floor(Number(subtract(last, from)) / Number(step)) || 0)
  const items: Lisp[] = []
  for (let next = numberOf(from); step > 0 ? next <= last : next >= last; ) {
    work(3)
    next = add(from, multiply(BigInt(items.push(next)), step))
  }
  return list(items)
}

function power(base: LispNumber, exponent: LispNumber): LispNumber {
  if (typeof base === 'bigint' && typeof exponent === 'bigint' && exponent >= 0n)
    return integerPower(base, exponent)
  // JavaScript has no answer for these, but C has.
  const isOne = isSame(base, 1) || (isSame(base, -1) && Math.abs(Number(exponent)) === Infinity)
  return isOne ? 1 : Number(base) ** Number(exponent)
}

const greatestDivisor = (a: bigint, b: bigint): bigint =>
  b === 0n ? (a < 0n ? -a : a) : greatestDivisor(b, sized(a % b))

export const numbers: Builtins = {
  '+': add,
  '-': (...values) => (values.length === 1 ? -operandOf(values[0]) : subtract(...values)),
  '*': multiply,
  '/': divide,
  '%': (a, b) => integerOf(a) % divisor(integerOf(b)),
  mod,
  '1+': (value) => add(value, 1n),
  '1-': (value) => subtract(value, 1n),
  '=': chain(isSame),
  '/=': (a, b) => bool(!isSame(numberOf(a), numberOf(b))),
  '<': chain((a, b) => a < b),
  '>': chain((a, b) => a > b),
  '<=': chain((a, b) => a <= b),
  '>=': chain((a, b) => a >= b),
  max: extreme((a, b) => a > b),
  min: extreme((a, b) => a < b),
  abs: (value) =>
    typeof value === 'number' ? Math.abs(value) : numberOf(value) < 0 ? -numberOf(value) : value,
  ...Object.fromEntries(
    Object.entries(ROUNDINGS).flatMap(([name, round]) => [
      [name, rounding(round)],
      [`f${name}`, (value: Lisp) => round(floatOf(value))]
    ])
  ),
  ...Object.fromEntries(
    (['sqrt', 'exp', 'sin', 'cos', 'tan', 'asin', 'acos', 'log10'] as const).map((name) => [
      name,
      real(Math[name])
    ])
  ),
  float: real(Number),
  atan: (y, x = null) => Math.atan2(Number(numberOf(y)), Number(numberOf(x ?? 1))),
  log(value, base = null) {
    const [x, b] = [Number(numberOf(value)), Number(numberOf(base ?? Math.E))]
    return b === 10 ? Math.log10(x) : b === 2 ? Math.log2(x) : Math.log(x) / Math.log(b)
  },
  expt: (base, exponent) => power(numberOf(base), numberOf(exponent)),
  logand: bits((a, b) => a & b, -1n),
  logior: bits((a, b) => a | b, 0n),
  logxor: bits((a, b) => a ^ b, 0n),
  lognot: (value) => ~integerOf(value),
  ash(value, count) {
    checkDigits(Number(integerOf(count)) / 4)
    return sized(integerOf(value) << integerOf(count))
  },
  'cl-gcd': bits(greatestDivisor, 0n),
  'number-sequence': numberSequence,
  isnan: (value) => bool(Number.isNaN(floatOf(value))),
  zerop: (value) => bool(isSame(numberOf(value), 0)),
  'cl-plusp': (value) => bool(numberOf(value) > 0),
  'cl-minusp': (value) => bool(numberOf(value) < 0),
  'cl-evenp': (value) => bool(integerOf(value) % 2n === 0n),
  'cl-oddp': (value) => bool(integerOf(value) % 2n !== 0n)
}
