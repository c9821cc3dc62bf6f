// Real and complex numbers together, and the functions that are not exact.
import type {Decimal} from 'decimal.js'
import {LimitError} from 'orga-meter'
import {spend} from './cost.js'
import {Dec, modes, withModes} from './modes.js'
import {
  absolute,
  addReals,
  decimal,
  divideReals,
  exactRoot,
  float,
  multiplyReals,
  negateReal,
  powerOfReal,
  signOf,
  subtractReals
} from './reals.js'
import {
  decline,
  is,
  isInteger,
  isReal,
  type Numeric,
  type Real,
  type Value,
  vector
} from './values.js'

export const complex = (re: Real, im: Real): Numeric =>
  signOf(im) === 0 ? re : {kind: 'complex', re, im}

export const partsOf = (value: Numeric): [re: Real, im: Real] =>
  is(value, 'complex') ? [value.re, value.im] : [value, 0n]

export function addNumbers(a: Numeric, b: Numeric): Numeric {
  if (isReal(a) && isReal(b)) return addReals(a, b)
  const [[p, q], [r, s]] = [partsOf(a), partsOf(b)]
  return complex(addReals(p, r), addReals(q, s))
}

export function negateNumber(value: Numeric): Numeric {
  return isReal(value) ? negateReal(value) : complex(negateReal(value.re), negateReal(value.im))
}

export function multiplyNumbers(a: Numeric, b: Numeric): Numeric {
  if (isReal(a) && isReal(b)) return multiplyReals(a, b)
  const [[p, q], [r, s]] = [partsOf(a), partsOf(b)]
  return complex(
    subtractReals(multiplyReals(p, r), multiplyReals(q, s)),
    addReals(multiplyReals(p, s), multiplyReals(q, r))
  )
}

export function squaredModulus(value: Numeric): Real {
  const [re, im] = partsOf(value)
  return addReals(multiplyReals(re, re), multiplyReals(im, im))
}

export function divideNumbers(a: Numeric, b: Numeric): Numeric {
  if (isReal(b))
    return isReal(a) ? divideReals(a, b) : complex(divideReals(a.re, b), divideReals(a.im, b))
  return divideNumbers(multiplyNumbers(a, complex(b.re, negateReal(b.im))), squaredModulus(b))
}

function rounded(value: Value): Value {
  if (is(value, 'float')) return float(value.value)
  if (is(value, 'vector')) return vector(value.items.map(rounded))
  if (!is(value, 'complex')) return value
  const [re, im] = [decimal(value.re), decimal(value.im)]
  // A part that is smaller than the last digit of the other is a rounding error.
  const part = (own: Real, size: Decimal, other: Decimal) =>
    is(own, 'float') ? float(size.e < other.e - modes.precision && !other.isZero() ? 0 : size) : own
  return complex(part(value.re, re, im), part(value.im, im, re))
}

/** Compute with some digits to spare, and round the result. */
export function precisely<Result extends Value>(task: () => Result): Result {
  // Rounding keeps the kind of a value, except that a complex number may become real.
  return rounded(withModes({...modes, precision: modes.precision + 5}, task)) as Result
}

/** Computes an inexact result, or declines in symbolic mode. `weight` is its cost in sines. */
export function inexact<Result extends Value>(task: () => Result, weight = 1): Result {
  if (modes.symbolic) decline()
  spend((weight * modes.precision ** 2) / 4)
  return precisely(task)
}

export const pi = (): Decimal => Dec.acos(-1)

/** Refuses a large argument, because the time that a series takes grows with it. */
export function boundedArgument(value: Real): Decimal {
  const size = decimal(value)
  if (size.e > 6) throw new LimitError('a number is too large')
  return size
}

export const argumentOf = (value: Numeric): Real => {
  const [re, im] = partsOf(value)
  spend(Dec.precision ** 2)
  return float(Dec.atan2(decimal(im), decimal(re)))
}

export function exp(value: Numeric): Numeric {
  const [re, im] = partsOf(value)
  const size = Dec.exp(boundedArgument(re))
  return isReal(value)
    ? float(size)
    : complex(
        float(size.mul(Dec.cos(boundedArgument(im)))),
        float(size.mul(Dec.sin(boundedArgument(im))))
      )
}

export function ln(value: Numeric): Numeric {
  if (isReal(value) && signOf(value) >= 0)
    return signOf(value) === 0 ? decline() : float(Dec.ln(decimal(value)))
  return complex(float(Dec.ln(decimal(squaredModulus(value))).div(2)), argumentOf(value))
}

export function squareRoot(value: Numeric): Numeric {
  if (!isReal(value)) {
    const size = squareRoot(squaredModulus(value))
    const half = (sum: Numeric) => partsOf(squareRoot(divideNumbers(sum, 2n)))[0]
    const im = half(addNumbers(size, negateReal(value.re)))
    return complex(half(addNumbers(size, value.re)), signOf(value.im) < 0 ? negateReal(im) : im)
  }
  if (signOf(value) < 0) return multiplyNumbers(complex(0n, 1n), squareRoot(negateReal(value)))
  spend(15 + Dec.precision ** 2 / 30)
  return exactRoot(value, 2n) ?? (modes.symbolic ? decline() : float(Dec.sqrt(decimal(value))))
}

function repeatedProduct(base: Numeric, times: bigint): Numeric {
  if (times === 1n) return base
  const half = repeatedProduct(multiplyNumbers(base, base), times / 2n)
  return times % 2n === 0n ? half : multiplyNumbers(base, half)
}

/**
 * With `strict`, a positive base to a fractional power is computed only if the result is exact or
 * the denominator is a power of two. That is how Calc's `^` behaves. The exponent must not be 0.
 */
export function powerOfNumber(base: Numeric, exponent: Numeric, strict = false): Numeric {
  if (isInteger(exponent)) {
    if (isReal(base)) return powerOfReal(base, exponent)
    const product = precisely(() =>
      repeatedProduct(base, absolute(exponent) < 1n << 64n ? absolute(exponent) : decline())
    )
    return exponent < 0n ? divideNumbers(1n, product) : product
  }
  if (isReal(base) && signOf(base) === 0)
    return signOf(partsOf(exponent)[0]) > 0 ? (is(exponent, 'float') ? float(0) : base) : decline()
  if (is(exponent, 'fraction')) {
    const root =
      exponent.denominator === 2n
        ? squareRoot(base)
        : isReal(base) && exactRoot(base, exponent.denominator)
    if (root && partsOf(root).every((part) => !is(part, 'float')))
      return powerOfNumber(root, exponent.numerator)
    if (
      strict &&
      isReal(base) &&
      signOf(base) > 0 &&
      (exponent.denominator & (exponent.denominator - 1n)) !== 0n
    )
      decline()
  }
  if (isReal(base) && isReal(exponent) && (signOf(base) > 0 || decimal(exponent).isInteger())) {
    return inexact(() => float(Dec.pow(decimal(base), boundedArgument(exponent))), 2)
  }
  return inexact(() => exp(multiplyNumbers(exponent, ln(base))))
}
