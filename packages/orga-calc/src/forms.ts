// Arithmetic on dates, hms forms, error forms, modulo forms and intervals. Each function returns
// `undefined` if neither operand is such a form.
import {squareRoot} from './numbers.js'
import {
  addReals,
  asFloat,
  compareReals,
  divideReals,
  moduloReals,
  multiplyReals,
  negateReal,
  powerOfReal,
  signOf
} from './reals.js'
import {looksNegative, same} from './terms.js'
import {
  call,
  decline,
  is,
  isInteger,
  isNumeric,
  isReal,
  type Real,
  realOf,
  type Value
} from './values.js'

type Binary = (a: Value, b: Value) => Value

/** The general operations, for the parts of a form. */
export interface Operations {
  add: Binary
  subtract: Binary
  multiply: Binary
  divide: Binary
  power: Binary
  negate(value: Value): Value
}

export const hms = (seconds: Real): Value => ({kind: 'hms', seconds})

/** Returns the hms form for hours, minutes and seconds, in that order. */
export const hmsFromParts = (parts: Real[]): Value =>
  hms(parts.reduce((sum, part) => addReals(multiplyReals(sum, 60n), part)))

export const date = (days: Real): Value => ({kind: 'date', days})

export const modulo = (value: Real, modulus: Real): Value =>
  signOf(modulus) > 0 ? {kind: 'modulo', value: moduloReals(value, modulus), modulus} : decline()

export function errorForm(mean: Value, deviation: Value): Value {
  if (isReal(deviation) && signOf(deviation) === 0) return mean
  return {
    kind: 'error-form',
    mean,
    deviation: isReal(deviation) && signOf(deviation) < 0 ? negateReal(deviation) : deviation
  }
}

const secondsOf = (value: Value) =>
  is(value, 'hms') ? value.seconds : multiplyReals(realOf(value), 3600n)

const measure = (value: Value): [Value, Value] =>
  is(value, 'error-form') ? [value.mean, value.deviation] : [value, 0n]

function hypotenuse(a: Value, b: Value, {add, multiply}: Operations): Value {
  if (a === 0n) return b
  if (b === 0n) return a
  const sum = add(multiply(a, a), multiply(b, b))
  return isNumeric(sum) ? squareRoot(sum) : call('sqrt', sum)
}

/** Returns whether one operand is a form of this kind, and the other is too or is a real number. */
function isPair(a: Value, b: Value, kind: 'hms' | 'error-form' | 'modulo' | 'interval'): boolean {
  return (is(a, kind) || is(b, kind)) && [a, b].every((value) => is(value, kind) || isReal(value))
}

function withModulus(a: Value, b: Value, operate: (a: Real, b: Real) => Real): Value {
  const {modulus} = [a, b].find((value) => is(value, 'modulo')) ?? decline()
  const [first = 0n, second = 0n] = [a, b].map((value) =>
    is(value, 'modulo') && same(value.modulus, modulus) ? value.value : realOf(value)
  )
  return modulo(operate(first, second), modulus)
}

function overIntervals(a: Value, b: Value, operate: Binary): Value {
  const ends = (value: Value): Array<[Value, boolean]> =>
    is(value, 'interval')
      ? [
          [value.low, value.open[0]],
          [value.high, value.open[1]]
        ]
      : [[value, false]]
  const corners = ends(a)
    .flatMap(([x, openX]) =>
      ends(b).map(([y, openY]) => ({value: realOf(operate(x, y)), open: openX || openY}))
    )
    .sort((p, q) => compareReals(p.value, q.value))
  const [low = 0n, high = 0n] = [corners[0]?.value, corners.at(-1)?.value]
  // An end belongs to the interval if any corner that reaches it does.
  const isOpen = (end: Real) => corners.every(({value, open}) => open || !same(value, end))
  if (same(low, high) && corners.some(({open}) => open)) return low
  return {kind: 'interval', low, high, open: [isOpen(low), isOpen(high)]}
}

export function negateForm(value: Value, {negate}: Operations): Value | undefined {
  if (is(value, 'hms')) return hms(negateReal(value.seconds))
  if (is(value, 'error-form')) return errorForm(negate(value.mean), value.deviation)
  if (is(value, 'modulo')) return modulo(negateReal(value.value), value.modulus)
  return is(value, 'interval')
    ? {
        ...value,
        low: negate(value.high),
        high: negate(value.low),
        open: [value.open[1], value.open[0]]
      }
    : undefined
}

export function addForms(a: Value, b: Value, operations: Operations): Value | undefined {
  if (is(b, 'date')) return is(a, 'date') ? addReals(a.days, b.days) : addForms(b, a, operations)
  if (is(a, 'date') && is(b, 'hms')) return date(addReals(a.days, divideReals(b.seconds, 86_400n)))
  if (is(a, 'date') && isReal(b)) return date(addReals(a.days, b))
  if (isPair(a, b, 'hms')) return hms(addReals(secondsOf(a), secondsOf(b)))
  if (isPair(a, b, 'modulo')) return withModulus(a, b, addReals)
  if (isPair(a, b, 'interval')) return overIntervals(a, b, operations.add)
  if (!isPair(a, b, 'error-form')) return undefined
  const [[x, dx], [y, dy]] = [measure(a), measure(b)]
  return errorForm(operations.add(x, y), hypotenuse(dx, dy, operations))
}

export function multiplyForms(a: Value, b: Value, operations: Operations): Value | undefined {
  if (is(b, 'hms') && isReal(a)) return multiplyForms(b, a, operations)
  if (is(a, 'hms') && isReal(b)) return hms(asFloat(multiplyReals(a.seconds, b)))
  if (isPair(a, b, 'modulo')) return withModulus(a, b, multiplyReals)
  if (isPair(a, b, 'interval')) return overIntervals(a, b, operations.multiply)
  if (!isPair(a, b, 'error-form')) return undefined
  const {multiply} = operations
  const [[x, dx], [y, dy]] = [measure(a), measure(b)]
  return errorForm(
    multiply(x, y),
    hypotenuse(dx === 0n ? dx : multiply(dx, y), dy === 0n ? dy : multiply(dy, x), operations)
  )
}

export function divideForms(a: Value, b: Value, operations: Operations): Value | undefined {
  if (is(a, 'hms') && is(b, 'hms')) return asFloat(divideReals(a.seconds, b.seconds))
  if (is(a, 'hms') && isReal(b)) return hms(asFloat(divideReals(a.seconds, b)))
  if (isPair(a, b, 'interval')) {
    return is(b, 'interval') && looksNegative(b.low) !== looksNegative(b.high)
      ? decline()
      : overIntervals(a, b, operations.divide)
  }
  if (!isPair(a, b, 'error-form')) return undefined
  const {multiply, divide} = operations
  const [[x, dx], [y, dy]] = [measure(a), measure(b)]
  return errorForm(
    divide(x, y),
    hypotenuse(
      dx === 0n ? dx : divide(dx, y),
      dy === 0n ? dy : divide(multiply(x, dy), multiply(y, y)),
      operations
    )
  )
}

export function powerOfForm(
  a: Value,
  b: Value,
  {power, multiply, subtract}: Operations
): Value | undefined {
  if (is(a, 'modulo') && isInteger(b) && b > 0n) return modulo(powerOfReal(a.value, b), a.modulus)
  if (!is(a, 'error-form') || !isReal(b)) return undefined
  return errorForm(
    power(a.mean, b),
    multiply(a.deviation, multiply(b, power(a.mean, subtract(b, 1n))))
  )
}
