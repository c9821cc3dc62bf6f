// Logarithms and trigonometry. Complex operands go through `exp` and `ln`.

import type {Decimal} from 'decimal.js'
import {sized} from 'orga-elisp/runtime'
import {power} from '../arithmetic.js'
import {Dec, modes} from '../modes.js'
import {
  addNumbers,
  argumentOf,
  boundedArgument,
  complex,
  divideNumbers,
  exp,
  inexact,
  ln,
  multiplyNumbers,
  negateNumber,
  pi,
  precisely,
  squareRoot
} from '../numbers.js'
import {decimal, float, integerOf, moduloReals, roundReal, signOf} from '../reals.js'
import {equalsInteger} from '../terms.js'
import {
  decline,
  infinityOf,
  is,
  isInteger,
  isNan,
  isNumeric,
  isReal,
  itemsOf,
  type Numeric,
  type Real,
  realOf,
  type Value,
  vector
} from '../values.js'
import {fromHms, inAngleMode} from './arithmetic.js'
import {type CalcFunction, type Functions, numeric} from './table.js'

const I = complex(0n, 1n)

const minus = (a: Numeric, b: Numeric) => addNumbers(a, negateNumber(b))
const square = (value: Numeric) => multiplyNumbers(value, value)
const half = (value: Numeric) => divideNumbers(value, 2n)
const timesI = (value: Numeric) => multiplyNumbers(I, value)
const overI = (value: Numeric) => negateNumber(timesI(value))

const sinh = (x: Numeric) => half(minus(exp(x), exp(negateNumber(x))))
const cosh = (x: Numeric) => half(addNumbers(exp(x), exp(negateNumber(x))))
const arcsinh = (x: Numeric) => ln(addNumbers(x, squareRoot(addNumbers(square(x), 1n))))
const arctanh = (x: Numeric) => half(minus(ln(addNumbers(1n, x)), ln(minus(1n, x))))
const arcsin = (x: Numeric) => overI(arcsinh(timesI(x)))

const degree = () => float(modes.radians ? 1 : pi().div(180))

/** The sine (phase 0) or cosine (phase 1), exact at the quarters of a circle. */
function sinOrCos(angle: Numeric, phase: 0 | 1): Numeric {
  if (!isReal(angle))
    return inexact(() =>
      (phase ? cosh : (x: Numeric) => overI(sinh(x)))(timesI(multiplyNumbers(angle, degree())))
    )
  const turn = modes.radians ? angle : moduloReals(angle, 360n)
  if (modes.radians ? signOf(angle) === 0 : signOf(moduloReals(turn, 90n)) === 0) {
    const exact = [0n, 1n, 0n, -1n][(Number(roundReal(turn, 'floor') / 90n) + phase) % 4] ?? 0n
    return isInteger(angle) ? exact : float(exact.toString())
  }
  return inexact(() => float(Dec[phase ? 'cos' : 'sin'](boundedArgument(turn).mul(degree().value))))
}

function circular(compute: (sin: () => Numeric, cos: () => Numeric) => Numeric): CalcFunction {
  const ofNumber = numeric((angle) =>
    precisely(() =>
      compute(
        () => sinOrCos(angle, 0),
        () => sinOrCos(angle, 1)
      )
    )
  )
  return (angle) => ofNumber(fromHms(angle))
}

/** Creates a function such as `arcsin`. `exact` has its results for -1, 0 and 1, in degrees. */
function inverse(
  exact: bigint[],
  real: (x: Decimal) => Decimal,
  general: (x: Numeric) => Numeric
): CalcFunction {
  return numeric((x) => {
    const known = isInteger(x) ? exact[Number(x) + 1] : undefined
    if (known !== undefined && (!modes.radians || known === 0n)) return known
    return inexact(() => {
      const radians = isReal(x) ? real(decimal(x)) : undefined
      return divideNumbers(radians && !radians.isNaN() ? float(radians) : general(x), degree())
    }, 6)
  })
}

/** Creates an inexact function that has one exact case, given as `[operand, result]`. */
const inexactExceptAt = (
  [operand, result]: [bigint, bigint],
  compute: (x: Numeric) => Numeric
): CalcFunction => numeric((x) => (x === operand ? result : inexact(() => compute(x))))

/** Returns the exponent of the largest power of `base` that is at most `x`. */
function integerLogarithm(x: bigint, base: bigint): bigint {
  if (x < 1n || base < 2n) decline()
  let exponent = 0n
  for (let rest = x; rest >= base; rest = sized(rest / base)) exponent++
  return exponent
}

/** Returns the logarithm of an integer or a fraction, if that is an integer. */
function exactLogarithm(x: Numeric, base: Numeric): bigint | undefined {
  if (is(x, 'fraction') && x.numerator === 1n) {
    const exponent = exactLogarithm(x.denominator, base)
    return exponent && -exponent
  }
  if (!isInteger(x) || !isInteger(base) || x < 1n || base < 2n) return undefined
  const exponent = integerLogarithm(x, base)
  return base ** exponent === x ? exponent : undefined
}

function log(x: Value, base?: Value): Value {
  if (infinityOf(x) === 1 || isNan(x)) return x
  if (!isNumeric(x) || (base !== undefined && (!isNumeric(base) || equalsInteger(base, 1n))))
    decline()
  if (x === 1n) return 0n
  if (base === undefined) return inexact(() => ln(x), 2)
  return exactLogarithm(x, base) ?? inexact(() => divideNumbers(ln(x), ln(base)), 3)
}

function arctan2(y: Real, x: Real): Value {
  if (signOf(y) === 0 && signOf(x) >= 0) return float(0)
  return inexact(() => inAngleMode(argumentOf(complex(x, y))))
}

const finiteExp = inexactExceptAt([0n, 1n], exp)
const tanh = (x: Numeric) =>
  isReal(x) && decimal(x).e > 3 ? float(signOf(x)) : divideNumbers(sinh(x), cosh(x))
const sin = circular((sine) => sine())
const cos = circular((_, cosine) => cosine())

export const scientific: Functions = {
  ln: (x) => log(x),
  log: (x, ...[base]) => log(x, base),
  log10: (x) => log(x, 10n),
  ilog: (x, base) => integerLogarithm(integerOf(x), integerOf(base)),
  alog: (x, base) => power(base, x),
  exp: (x) => (infinityOf(x) === 1 ? x : infinityOf(x) === -1 ? 0n : finiteExp(x)),
  exp10: (x) => (x === 0n ? 1n : power(float(10), x)),
  // These lose leading digits near 0, so they need more to spare.
  expm1: inexactExceptAt([0n, 0n], (x) => precisely(() => precisely(() => minus(exp(x), 1n)))),
  lnp1: inexactExceptAt([0n, 0n], (x) => precisely(() => precisely(() => ln(addNumbers(x, 1n))))),
  sin,
  cos,
  tan: circular((sine, cosine) => divideNumbers(sine(), cosine())),
  sec: circular((_, cosine) => divideNumbers(1n, cosine())),
  csc: circular((sine) => divideNumbers(1n, sine())),
  cot: circular((sine, cosine) => divideNumbers(cosine(), sine())),
  sincos: (x) => vector([cos(x), sin(x)]),
  arcsin: inverse([-90n, 0n, 90n], (x) => x.asin(), arcsin),
  arccos: inverse(
    [180n, 90n, 0n],
    (x) => x.acos(),
    (x) => minus(half(float(pi())), arcsin(x))
  ),
  arctan: inverse(
    [-45n, 0n, 45n],
    (x) => x.atan(),
    (x) => overI(arctanh(timesI(x)))
  ),
  arctan2: (y, x) => arctan2(realOf(y), realOf(x)),
  arcsincos: (pair) => arctan2(realOf(itemsOf(pair)[1]), realOf(itemsOf(pair)[0])),
  sinh: inexactExceptAt([0n, 0n], (x) => precisely(() => sinh(x))),
  cosh: inexactExceptAt([0n, 1n], cosh),
  tanh: inexactExceptAt([0n, 0n], (x) => precisely(() => tanh(x))),
  sech: inexactExceptAt([0n, 1n], (x) => divideNumbers(1n, cosh(x))),
  csch: numeric((x) => inexact(() => divideNumbers(1n, sinh(x)))),
  coth: numeric((x) => inexact(() => divideNumbers(1n, tanh(x)))),
  arcsinh: inexactExceptAt([0n, 0n], (x) =>
    isReal(x) && signOf(x) < 0 ? negateNumber(arcsinh(negateNumber(x))) : arcsinh(x)
  ),
  arccosh: inexactExceptAt([1n, 0n], (x) =>
    ln(addNumbers(x, multiplyNumbers(squareRoot(addNumbers(x, 1n)), squareRoot(minus(x, 1n)))))
  ),
  arctanh: inexactExceptAt([0n, 0n], arctanh)
}
