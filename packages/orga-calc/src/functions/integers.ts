// Combinatorics, primes and bits.
import {allocate, sized} from 'orga-elisp/runtime'
import {add, divide, multiply, negate, subtract} from '../arithmetic.js'
import {spend} from '../cost.js'
import {modes, withModes} from '../modes.js'
import {inexact, precisely} from '../numbers.js'
import {
  absolute,
  countOf,
  float,
  fraction,
  gcd,
  integerOf,
  isWhole,
  roundReal,
  toNumber
} from '../reals.js'
import {decline, is, isInteger, type Real, realOf, truth, type Value, vector} from '../values.js'
import {gamma} from './special.js'
import type {CalcFunction, Functions} from './table.js'

/** Returns `from × (from − step) × …`, with `count` factors. */
function fallingProduct(from: bigint, count: bigint, step = 1n): bigint {
  let product = 1n
  for (let index = 0n; index < count && product !== 0n; index++) {
    spend()
    product = sized(product * (from - index * step))
  }
  return product
}

const natural = (value: Value | undefined) => (integerOf(value) < 0n ? decline() : integerOf(value))

const floatIfAnyIs = (operands: Value[], result: bigint) =>
  operands.every(isInteger) ? result : float(result.toString())

function fact(value: Value): Value {
  if (isWhole(value)) return floatIfAnyIs([value], fallingProduct(natural(value), natural(value)))
  return inexact(() => float(gamma(toNumber(realOf(value)) + 1)))
}

function choose(n: Value, k: Value): Value {
  if (isWhole(n) && isWhole(k)) {
    const [top, taken] = [integerOf(n), integerOf(k)]
    const least = top >= 0n && top - taken < taken ? top - taken : taken
    return floatIfAnyIs(
      [n, k],
      least < 0n ? 0n : fallingProduct(top, least) / fallingProduct(least, least)
    )
  }
  return precisely(() => divide(fact(n), multiply(fact(k), fact(subtract(n, k)))))
}

/** Returns entry `k` of row `n` in a triangle whose entries each come from the two above them. */
function triangle(n: Value, k: Value, weight: (row: bigint, column: bigint) => bigint): bigint {
  let row = [1n]
  for (let index = 0n; index < natural(n); index++) {
    spend(row.length)
    const above = row
    row = [...above, 0n].map((entry, column) =>
      sized((above[column - 1] ?? 0n) + weight(index, BigInt(column)) * entry)
    )
  }
  return row[Number(natural(k))] ?? 0n
}

/**
 * Returns the nth number of a sequence. Each is `next` of the sum of the earlier ones, weighted by
 * binomial coefficients.
 */
function recurrence(
  n: Value,
  top: (m: bigint) => bigint,
  next: (sum: Value, m: bigint) => Value
): Value {
  const numbers: Value[] = [1n]
  for (let m = 1n; m <= natural(n); m++) {
    numbers.push(
      next(
        numbers.reduce(
          (sum: Value, number, k) => add(sum, multiply(choose(top(m), BigInt(k)), number)),
          0n
        ),
        m
      )
    )
  }
  return numbers.at(-1) ?? 1n
}

const bernoulli = (n: Value) =>
  withModes({...modes, fractions: true}, () =>
    recurrence(
      n,
      (m) => m + 1n,
      (sum, m) => negate(divide(sum, m + 1n))
    )
  )

function factorize(value: bigint): bigint[] {
  const factors: bigint[] = []
  let rest = value
  for (let divisor = 2n; divisor * divisor <= rest; divisor += divisor === 2n ? 1n : 2n) {
    spend(rest >> 64n ? 5 : 0.2)
    for (; rest % divisor === 0n; rest /= divisor) factors.push(divisor)
  }
  return rest > 1n ? [...factors, rest] : factors
}

const isPrime = (value: bigint) => value > 1n && factorize(value).length === 1

function nearestPrime(from: bigint, step: bigint): bigint {
  let candidate = from + step
  while (candidate > 2n && !isPrime(candidate)) candidate += step
  return candidate < 2n ? 2n : candidate
}

function extendedGcd(a: bigint, b: bigint): bigint[] {
  let [r, x, y, s, u, v] = [a, 1n, 0n, b, 0n, 1n]
  while (s !== 0n) {
    spend(5)
    const quotient = r / s
    ;[r, x, y, s, u, v] = [s, u, v, r - quotient * s, x - quotient * u, y - quotient * v]
  }
  return r < 0n ? [-r, -x, -y] : [r, x, y]
}

/**
 * Creates a bitwise function of `count` operands. One more operand may set the word size, whose
 * default is 32. A negative size means that the word is signed.
 */
function inWord(
  count: number,
  operate: (operands: bigint[], size: bigint) => bigint
): CalcFunction {
  return (first, ...rest) => {
    const size = countOf(rest[count - 1] ?? 32n) || decline()
    const bits = allocate(Math.abs(size))
    const operands = [first, ...rest].slice(0, count).map(integerOf)
    return sized((size < 0 ? BigInt.asIntN : BigInt.asUintN)(bits, operate(operands, BigInt(bits))))
  }
}

function shift(value: bigint, by: bigint, size: bigint, signed = false): bigint {
  const word = (signed ? BigInt.asIntN : BigInt.asUintN)(Number(size), value)
  return by > size ? 0n : word << (by < -size ? -size : by)
}

const ratio = (value: Value): [bigint, bigint] =>
  is(value, 'fraction') ? [value.numerator, value.denominator] : [integerOf(value), 1n]

function commonDivisor(a: Value, b: Value): Real {
  const [[p, q], [r, s]] = [ratio(a), ratio(b)]
  return fraction(gcd(p * s, r * q), q * s)
}

export const integers: Functions = {
  fact,
  gamma: (value) => fact(subtract(realOf(value), 1n)),
  dfact: (n) =>
    floatIfAnyIs(
      [n],
      fallingProduct(integerOf(n) < -1n ? decline() : integerOf(n), (integerOf(n) + 1n) / 2n, 2n)
    ),
  choose,
  perm: (n, k) =>
    isWhole(n) && isWhole(k)
      ? floatIfAnyIs(
          [n, k],
          fallingProduct(natural(n), natural(k) > natural(n) ? decline() : natural(k))
        )
      : precisely(() => divide(fact(n), fact(subtract(n, k)))),
  stir1: (n, k) => triangle(n, k, (row) => -row),
  stir2: (n, k) => triangle(n, k, (_, column) => column),
  bern: bernoulli,
  euler: (n) =>
    recurrence(
      n,
      (m) => m,
      (sum, m) => (m % 2n === 1n ? 0n : negate(sum))
    ),
  gcd: commonDivisor,
  lcm: (a, b) =>
    a === 0n || b === 0n
      ? 0n
      : absolute(integerOf(a) * integerOf(b)) / gcd(integerOf(a), integerOf(b)),
  egcd: (a, b) => vector(extendedGcd(integerOf(a), integerOf(b))),
  prime: (n) => truth(isPrime(integerOf(n))),
  prfac: (n) =>
    vector(
      absolute(integerOf(n)) < 2n
        ? [n]
        : [...(integerOf(n) < 0n ? [-1n] : []), ...factorize(absolute(integerOf(n)))]
    ),
  nextprime: (n) => nearestPrime(roundReal(realOf(n), 'floor'), 1n),
  prevprime: (n) => nearestPrime(roundReal(realOf(n), 'ceil'), -1n),
  totient: (n) =>
    [...new Set(factorize(natural(n)))].reduce(
      (count, prime) => (count / prime) * (prime - 1n),
      natural(n)
    ),
  moebius(n) {
    const factors = factorize(natural(n))
    return new Set(factors).size < factors.length ? 0n : (-1n) ** BigInt(factors.length)
  },
  and: inWord(2, ([a = 0n, b = decline()]) => a & b),
  or: inWord(2, ([a = 0n, b = decline()]) => a | b),
  xor: inWord(2, ([a = 0n, b = decline()]) => a ^ b),
  diff: inWord(2, ([a = 0n, b = decline()]) => a & ~b),
  not: inWord(1, ([a = 0n]) => ~a),
  clip: inWord(1, ([a = 0n]) => a),
  lsh: inWord(2, ([a = 0n, by = 1n], size) => shift(a, by, size)),
  rsh: inWord(2, ([a = 0n, by = 1n], size) => shift(a, -by, size)),
  ash: inWord(2, ([a = 0n, by = 1n], size) => shift(a, by, size, true)),
  rash: inWord(2, ([a = 0n, by = 1n], size) => shift(a, -by, size, true)),
  rot: inWord(2, ([a = 0n, by = 1n], size) => {
    const turn = ((by % size) + size) % size
    return shift(a, turn, size) | shift(a, turn - size, size)
  })
}
