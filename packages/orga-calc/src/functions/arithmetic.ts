// Arithmetic, rounding and conversions.
import {add, divide, multiply, negate, pairwise, power, subtract} from '../arithmetic.js'
import {date, errorForm, hms, hmsFromParts, modulo} from '../forms.js'
import {modes} from '../modes.js'
import {
  argumentOf,
  complex,
  inexact,
  partsOf,
  pi,
  powerOfNumber,
  squaredModulus,
  squareRoot
} from '../numbers.js'
import * as reals from '../reals.js'
import {looksNegative, magnitudeOf} from '../terms.js'
import {
  call,
  decline,
  INFINITY,
  infinityOf,
  is,
  isInfinite,
  isInteger,
  isNan,
  isNumeric,
  isReal,
  NAN,
  operandsOf,
  type Real,
  realOf,
  type Value,
  variable
} from '../values.js'
import {type CalcFunction, type Functions, mapped, numeric} from './table.js'

const {asFloat, float, decimal, fraction, roundReal, signOf} = reals

const scale = (value: Real, digits: bigint) =>
  reals.multiplyReals(
    value,
    is(value, 'float') ? float(`1e${digits}`) : reals.powerOfReal(fraction(1n, 10n), -digits)
  )

function rounding(how: reals.Rounding, floats: boolean): CalcFunction {
  return mapped((value, ...[digits]) => {
    if (isInfinite(value)) return value
    if (is(value, 'date')) return date(roundReal(value.days, how))
    if (is(value, 'hms')) return hms(roundReal(realOf(fromHms(value)), how) * 3600n)
    const places = digits === undefined || isInteger(value) ? 0n : reals.integerOf(digits)
    const whole = roundReal(places === 0n ? realOf(value) : scale(realOf(value), places), how)
    const scaled = places > 0n ? float(`${whole}e${-places}`) : scale(whole, -places)
    const result = reals.isWhole(scaled) ? reals.integerOf(scaled) : scaled
    return floats ? asFloat(result) : result
  })
}

/** The simplest fraction within a tolerance, by continued fractions. */
function nearFraction(value: Real, tolerance: Value = 0n): Real {
  if (!is(value, 'float')) return value
  const digits = isInteger(tolerance)
    ? Number(tolerance) + (tolerance > 0n ? 0 : modes.precision)
    : 0
  const [allowed, scaleOfAllowed] = reals.ratioOf(
    isInteger(tolerance) ? float(`5e${value.value.e - digits}`) : realOf(tolerance)
  )
  const [top, bottom] = reals.ratioOf(value)
  let [a, b, p, q, previousP, previousQ] = [reals.absolute(top), bottom, 1n, 0n, 0n, 1n]
  do {
    const whole = a / b
    ;[a, b, p, q, previousP, previousQ] = [
      b,
      a % b,
      whole * p + previousP,
      whole * q + previousQ,
      p,
      q
    ]
  } while (
    b !== 0n &&
    reals.absolute(p * bottom - q * reals.absolute(top)) * scaleOfAllowed >= allowed * q * bottom
  )
  return fraction(top < 0n ? -p : p, q)
}

/** Returns -1, 0 or 1, or `undefined` if the two cannot be compared. */
export function compare(a: Value, b: Value): number | undefined {
  const inHours = (value: Value, other: Value) =>
    is(other, 'hms') && isReal(value) ? reals.multiplyReals(value, 3600n) : magnitudeOf(value)
  const [x, y] = [inHours(a, b), inHours(b, a)]
  if (x !== undefined && y !== undefined) return reals.compareReals(x, y)
  const [p, q] = [infinityOf(a), infinityOf(b)]
  return (p || x !== undefined) && (q || y !== undefined) ? Math.sign(p - q) : undefined
}

export function extreme(name: 'min' | 'max', values: Value[]): Value {
  const wanted = name === 'min' ? -1 : 1
  if (values.length === 0) return name === 'min' ? INFINITY : negate(INFINITY)
  return values.reduce((best, value) => {
    if (Number.isNaN(infinityOf(best) + infinityOf(value))) return NAN
    const order = compare(value, best)
    return order === undefined ? call(name, best, value) : order === wanted ? value : best
  })
}

const extremeOfOperands =
  (name: 'min' | 'max'): CalcFunction =>
  (first, ...rest) =>
    rest.length > 0 || isReal(first) ? extreme(name, [first, ...rest]) : decline()

export function sqrt(value: Value): Value {
  if (isNumeric(value)) return squareRoot(value)
  if (infinityOf(value) === 1 || isNan(value)) return value
  return is(value, 'error-form') ? power(value, float(0.5)) : decline()
}

export function abs(value: Value): Value {
  if (is(value, 'vector'))
    return sqrt(value.items.reduce((sum: Value, item) => add(sum, power(abs(item), 2n)), 0n))
  if (is(value, 'complex')) return squareRoot(squaredModulus(value))
  if (is(value, 'error-form')) return errorForm(abs(value.mean), value.deviation)
  const positive = looksNegative(value) ? negate(value) : value
  return isReal(value) || is(value, 'hms') || isInfinite(value) || operandsOf(positive, 'abs')
    ? positive
    : call('abs', positive)
}

const toDegrees = (radians: Real) => float(decimal(radians).mul(180).div(pi()))

export const inAngleMode = (radians: Real): Real => (modes.radians ? radians : toDegrees(radians))

/** Returns the degrees or hours of an hms form. Any other value stays as it is. */
export const fromHms = (value: Value): Value =>
  is(value, 'hms') ? reals.divideReals(value.seconds, 3600n) : value

function mod(a: Value, b: Value): Value {
  if (isNan(a) || isNan(b)) return NAN
  if (is(a, 'hms') && is(b, 'hms')) return hms(reals.moduloReals(a.seconds, b.seconds))
  return pairwise(a, b, mod) ?? reals.moduloReals(realOf(a), realOf(b))
}

const idiv = (a: Value, b: Value): Value =>
  pairwise(a, b, idiv) ?? reals.floorDivide(realOf(a), realOf(b))

/** Adds to an exact number or a date. For a float, `by` counts units of its last digit. */
function step(value: Value, by: Value): Value {
  if (!is(value, 'float')) return isReal(value) || is(value, 'date') ? add(value, by) : decline()
  return add(value, multiply(by, float(`1e${value.value.e - modes.precision + 1}`)))
}

const ROUNDINGS = ['floor', 'ceil', 'trunc', 'round', 'rounde', 'roundu'] as const

export const arithmetic: Functions = {
  ...Object.fromEntries(
    ROUNDINGS.flatMap((how) => [
      [how, rounding(how, false)],
      [`f${how}`, rounding(how, true)]
    ])
  ),
  add: (first = 0n, ...rest) => rest.reduce(add, first),
  sub: (first, ...rest) => rest.reduce(subtract, first),
  mul: (first = 1n, ...rest) => rest.reduce(multiply, first),
  div: (first, ...rest) => rest.reduce(divide, first),
  pow: power,
  neg: negate,
  mod,
  idiv,
  fdiv: (a, b) =>
    isReal(a) && isReal(b) && (is(a, 'fraction') || is(b, 'fraction'))
      ? divide(a, b)
      : fraction(reals.integerOf(a), reals.integerOf(b)),
  percent: (value) => divide(isNumeric(value) ? value : decline(), 100n),
  relch: (from, to) => divide(subtract(to, from), from),
  abs,
  abssqr: (value) =>
    isNumeric(value)
      ? squaredModulus(value)
      : power(abs(is(value, 'vector') ? value : decline()), 2n),
  sign: (value) => BigInt(compare(value, 0n) ?? decline()),
  sqr: (value) => multiply(value, value),
  sqrt,
  isqrt: (value) =>
    reals.integerRoot(
      signOf(realOf(value)) < 0 ? decline() : roundReal(realOf(value), 'floor'),
      2n
    ),
  nroot: (value, degree) =>
    powerOfNumber(isNumeric(value) ? value : decline(), fraction(1n, reals.integerOf(degree))),
  hypot: (a, b) => sqrt(add(power(abs(a), 2n), power(abs(b), 2n))),
  min: extremeOfOperands('min'),
  max: extremeOfOperands('max'),
  mant: (value) => (is(value, 'float') ? scale(value, BigInt(-value.value.e)) : realOf(value)),
  xpon: (value) => (is(value, 'float') ? BigInt(value.value.e) : isReal(value) ? 0n : decline()),
  scf: (value, digits) =>
    isInteger(value) && reals.integerOf(digits) < 0n
      ? divide(value, power(10n, negate(digits)))
      : scale(realOf(value), reals.integerOf(digits)),
  incr: (value, by = 1n) => step(value, by),
  decr: (value, by = 1n) => step(value, negate(by)),
  float: mapped((value) =>
    is(value, 'complex') ? complex(asFloat(value.re), asFloat(value.im)) : asFloat(realOf(value))
  ),
  pfloat: mapped((value) => (isReal(value) ? asFloat(value) : value)),
  frac: mapped((value, ...[tolerance]) => nearFraction(realOf(value), tolerance)),
  pfrac: mapped((value, ...[tolerance]) =>
    isReal(value) ? nearFraction(value, tolerance) : value
  ),
  deg: (value) => (is(value, 'hms') ? fromHms(value) : inexact(() => toDegrees(realOf(value)))),
  rad: (value) =>
    inexact(() =>
      float(
        decimal(realOf(fromHms(value)))
          .mul(pi())
          .div(180)
      )
    ),
  hms: (hours, minutes = 0n, seconds = 0n) => hmsFromParts([hours, minutes, seconds].map(realOf)),
  complex: (re, im) =>
    isReal(re) && isReal(im) ? complex(re, im) : add(re, multiply(im, variable('i'))),
  re: mapped(numeric((value) => partsOf(value)[0])),
  im: mapped(numeric((value) => (is(value, 'float') ? float(0) : partsOf(value)[1]))),
  conj: mapped(numeric((value) => complex(partsOf(value)[0], reals.negateReal(partsOf(value)[1])))),
  arg: numeric((value) =>
    isReal(value) && signOf(value) >= 0
      ? 0n
      : isReal(value) && !modes.radians
        ? 180n
        : inexact(() => inAngleMode(argumentOf(value)))
  ),
  rect: numeric((value) => value),
  sdev: errorForm,
  makemod: (value, modulus) => modulo(realOf(value), realOf(modulus))
}
