// Gamma, beta, error and Bessel functions, and the distributions built on them. These are
// computed in binary floating point, which is enough for the usual twelve digits.
import {spend} from '../cost.js'
import {inexact} from '../numbers.js'
import {float, toNumber} from '../reals.js'
import {decline, realOf} from '../values.js'
import type {CalcFunction, Functions} from './table.js'

/** Uses Stirling's series, which is accurate enough from 15 upwards. */
function lnGamma(x: number): number {
  if (x < 15) return lnGamma(x + 1) - Math.log(x)
  const series = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188].reduce(
    (sum, factor, index) => sum + factor / x ** (2 * index + 1),
    0
  )
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series
}

export const gamma = (x: number): number =>
  x > 0
    ? Math.exp(lnGamma(x))
    : Number.isInteger(x)
      ? decline()
      : Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x))

/** Returns `b(0) + a(1) / (b(1) + a(2) / …)` by Lentz's method. `b(0)` must not be 0. */
function continuedFraction(a: (index: number) => number, b: (index: number) => number): number {
  let value = b(0)
  let [upper, lower] = [value, 0]
  for (let index = 1, change = 0; Math.abs(change - 1) > 1e-15; index++) {
    spend()
    lower = 1 / (b(index) + a(index) * lower || 1e-300)
    upper = b(index) + a(index) / upper || 1e-300
    change = upper * lower
    value *= change
  }
  return value
}

/** Two probabilities that add up to 1. The smaller is computed directly, to keep its digits. */
type Tails = [lower: number, upper: number]

const swapped = ([lower, upper]: Tails): Tails => [upper, lower]

/** Returns the lower and the upper regularised incomplete gamma function. */
function gammaTails(a: number, x: number): Tails {
  if (a <= 0 || x < 0) decline()
  const front = Math.exp(a * Math.log(x) - x - lnGamma(a))
  if (x > a + 1) {
    const upper =
      front /
      continuedFraction(
        (n) => n * (a - n),
        (n) => x + 2 * n + 1 - a
      )
    return [1 - upper, upper]
  }
  let sum = 0
  for (let term = 1 / a, n = 1; term > sum * 1e-17; term *= x / (a + n++)) {
    spend()
    sum += term
  }
  return [front * sum, 1 - front * sum]
}

const lnBeta = (a: number, b: number) => lnGamma(a) + lnGamma(b) - lnGamma(a + b)

/** Returns the regularised incomplete beta function, and its complement. */
function betaTails(x: number, a: number, b: number): Tails {
  if (x < 0 || x > 1 || a <= 0 || b <= 0) decline()
  if (x > (a + 1) / (a + b + 2)) return swapped(betaTails(1 - x, b, a))
  const term = (index: number) => {
    const m = Math.floor(index / 2)
    return (
      (x * (index % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + index - 1) * (a + index))
    )
  }
  const lower =
    Math.exp(a * Math.log(x) + b * Math.log1p(-x) - lnBeta(a, b)) /
    (a * continuedFraction(term, () => 1))
  return [lower, 1 - lower]
}

const erfc = (x: number): number => (x < 0 ? 2 - erfc(-x) : gammaTails(0.5, x * x)[1])

/** Integrates by Simpson's rule. */
function integral(from: number, to: number, height: (x: number) => number): number {
  const steps = 20_000
  spend(steps)
  let sum = 0
  for (let index = 0; index <= steps; index++) {
    sum +=
      height(from + ((to - from) * index) / steps) * (index % steps === 0 ? 1 : index % 2 ? 4 : 2)
  }
  return (sum * (to - from)) / (3 * steps)
}

/** Computes a Bessel function from its form as an integral. */
function bessel(kind: 'J' | 'Y', order: number, x: number): number {
  if (x < 0 || x > 1000 || Math.abs(order) > 100) decline()
  if (x === 0) return kind === 'Y' || order < 0 ? decline() : Number(order === 0)
  const wave = integral(0, Math.PI, (t) =>
    Math[kind === 'J' ? 'cos' : 'sin'](x * Math.sin(t) - order * t)
  )
  const weight = (t: number) =>
    kind === 'J'
      ? Math.sin(order * Math.PI) * Math.exp(-order * t)
      : Math.exp(order * t) + Math.cos(order * Math.PI) * Math.exp(-order * t)
  const tail =
    kind === 'J' && Number.isInteger(order)
      ? 0
      : integral(
          0,
          Math.asinh((50 + 8 * Math.abs(order)) / x),
          (t) => weight(t) * Math.exp(-x * Math.sinh(t))
        )
  return (wave - tail) / Math.PI
}

type Compute = (...operands: number[]) => number

/** The binomial, chi-square, F, normal, Poisson and Student's distributions, by Calc's letters. */
const DISTRIBUTIONS: Record<string, (...operands: number[]) => Tails> = {
  b: (x, n, p) => (x <= 0 ? [0, 1] : x > n ? [1, 0] : swapped(betaTails(p, x, n - x + 1))),
  c: (x, v) => gammaTails(v / 2, x / 2),
  f: (x, v1, v2) => swapped(betaTails(v2 / (v2 + v1 * x), v2 / 2, v1 / 2)),
  n(x, mean, deviation) {
    const distance = (x - mean) / (deviation * Math.SQRT2)
    return [erfc(-distance) / 2, erfc(distance) / 2]
  },
  p: (n, x) => swapped(gammaTails(x, n)),
  t: (t, v) => swapped(betaTails(v / (v + t * t), v / 2, 0.5))
}

const COMPUTED: Record<string, Compute> = {
  gammaP: (a, x) => gammaTails(a, x)[0],
  gammaQ: (a, x) => gammaTails(a, x)[1],
  gammag: (a, x) => gammaTails(a, x)[0] * gamma(a),
  gammaG: (a, x) => gammaTails(a, x)[1] * gamma(a),
  beta: (a, b) => (a > 0 && b > 0 ? Math.exp(lnBeta(a, b)) : (gamma(a) * gamma(b)) / gamma(a + b)),
  betaI: (x, a, b) => betaTails(x, a, b)[0],
  betaB: (x, a, b) => betaTails(x, a, b)[0] * Math.exp(lnBeta(a, b)),
  erf: (x) => Math.sign(x) * gammaTails(0.5, x * x)[0],
  erfc,
  besJ: (order, x) => bessel('J', order, x),
  besY: (order, x) => bessel('Y', order, x)
}

function fromBinary(compute: Compute, count = compute.length): CalcFunction {
  return (...operands) => {
    if (operands.length !== count) decline()
    const result = compute(...operands.map((operand) => toNumber(realOf(operand))))
    if (operands[0] === 0n && (compute === COMPUTED.erf || compute === erfc)) return BigInt(result)
    return Number.isFinite(result) ? inexact(() => float(result)) : decline()
  }
}

export const special: Functions = Object.fromEntries([
  ...Object.entries(COMPUTED).map(([name, compute]) => [name, fromBinary(compute)]),
  ...Object.entries(DISTRIBUTIONS).flatMap(([letter, tails]) => [
    [`ltp${letter}`, fromBinary((...operands) => tails(...operands)[0], tails.length)],
    [`utp${letter}`, fromBinary((...operands) => tails(...operands)[1], tails.length)]
  ])
])
