import {allocate, checkDigits, integerPower, sized} from '../../runtime.js'
import {
  type Builtins,
  bool,
  integerOf,
  type Lisp,
  type LispNumber,
  list,
  numberOf
} from '../values.js'

function divisor(value: bigint): bigint {
  if (value === 0n) throw new Error('division by zero')
  return value
}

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
          .map(numberOf)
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
  const numbers = (values.length > 1 ? values : [1n, ...values]).map(numberOf)
  return quotient(
    ...(numbers.some((value) => typeof value === 'number') ? numbers.map(Number) : numbers)
  )
}

const mod = arithmetic(
  (a, b) => ((a % divisor(b)) + b) % b,
  (a, b) => (a % b !== 0 && a % b < 0 !== b < 0 ? (a % b) + b : a % b),
  0n
)

const chain =
  (holds: (a: LispNumber, b: LispNumber) => boolean) =>
  (first: Lisp, ...rest: Lisp[]) =>
    bool(
      [first, ...rest]
        .map(numberOf)
        .every((value, index, all) => index === 0 || holds(all[index - 1] ?? 0, value))
    )

const extreme =
  (beats: (a: LispNumber, b: LispNumber) => boolean) =>
  (first: Lisp, ...rest: Lisp[]) =>
    rest.map(numberOf).reduce((best, value) => (beats(value, best) ? value : best), numberOf(first))

const isSame = (a: LispNumber, b: LispNumber) => a <= b && a >= b

function roundToEven(value: number): number {
  const nearest = Math.round(value)
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest
}

const ROUNDINGS = {floor: Math.floor, ceiling: Math.ceil, truncate: Math.trunc, round: roundToEven}

const rounding =
  (round: (value: number) => number) =>
  (value: Lisp, by: Lisp = null): bigint => {
    const [top, bottom] = [numberOf(value), numberOf(by ?? 1n)]
    if (typeof top === 'bigint' && typeof bottom === 'bigint') {
      // Only the remainder is rounded as a float. Splitting off an even quotient keeps its sign and
      // its parity, on which rounding depends.
      const whole = (top / divisor(bottom) / 2n) * 2n
      return whole + BigInt(round(Number(top - whole * bottom) / Number(bottom)))
    }
    const result = round(Number(top) / Number(bottom))
    if (!Number.isFinite(result)) throw new Error('the number is not finite')
    return BigInt(result)
  }

const real = (compute: (value: number) => number) => (value: Lisp) =>
  compute(Number(numberOf(value)))

const bits =
  (operate: (a: bigint, b: bigint) => bigint, unit: bigint) =>
  (...values: Lisp[]) =>
    values.map(integerOf).reduce(operate, unit)

function numberSequence(from: Lisp, to: Lisp = null, step: Lisp = null): Lisp {
  const length =
    to === null ? 1 : Math.floor(Number(subtract(to, from)) / Number(numberOf(step ?? 1n))) + 1
  return list(
    Array.from({length: allocate(length || 0)}, (_, index) =>
      add(from, multiply(BigInt(index), step ?? 1n))
    )
  )
}

const greatestDivisor = (a: bigint, b: bigint): bigint =>
  b === 0n ? (a < 0n ? -a : a) : greatestDivisor(b, sized(a % b))

export const numbers: Builtins = {
  '+': add,
  '-': (...values) => (values.length === 1 ? -numberOf(values[0]) : subtract(...values)),
  '*': multiply,
  '/': divide,
  '%': (a, b) => integerOf(a) % divisor(integerOf(b)),
  mod: (a, b) => mod(a, b),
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
  abs: (value) => (numberOf(value) < 0 ? -numberOf(value) : value),
  ...Object.fromEntries(
    Object.entries(ROUNDINGS).flatMap(([name, round]) => [
      [name, rounding(round)],
      [`f${name}`, real(round)]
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
  expt: (base, exponent) =>
    typeof base === 'bigint' && typeof exponent === 'bigint' && exponent >= 0n
      ? integerPower(base, exponent)
      : Number(numberOf(base)) ** Number(numberOf(exponent)),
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
  isnan: (value) => bool(Number.isNaN(value)),
  zerop: (value) => bool(isSame(numberOf(value), 0)),
  'cl-plusp': (value) => bool(numberOf(value) > 0),
  'cl-minusp': (value) => bool(numberOf(value) < 0),
  'cl-evenp': (value) => bool(integerOf(value) % 2n === 0n),
  'cl-oddp': (value) => bool(integerOf(value) % 2n !== 0n)
}
