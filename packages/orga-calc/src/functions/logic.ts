import {spend} from '../cost.js'
import {integerOf, isWhole, signOf} from '../reals.js'
import {isZero, looksNegative, magnitudeOf, same} from '../terms.js'
import {
  decline,
  is,
  isConstant,
  isInfinite,
  isInteger,
  isNan,
  isReal,
  isScalar,
  truth,
  type Value
} from '../values.js'
import {compare} from './arithmetic.js'
import type {CalcFunction, Functions} from './table.js'

/** Returns whether a value is known not to be zero. For a vector, that must hold for all items. */
function isTrue(value: Value): boolean {
  if (is(value, 'vector')) return value.items.length > 0 && value.items.every(isTrue)
  const magnitude = magnitudeOf(value)
  return magnitude === undefined ? is(value, 'complex') : signOf(magnitude) !== 0
}

function equal(a: Value, b: Value): boolean {
  const order = compare(a, b)
  if (order !== undefined) return order === 0
  if (isNan(a) || isNan(b)) decline()
  return same(a, b) || (isConstant(a) && isConstant(b) ? false : decline())
}

function areDistinct(values: Value[]): boolean {
  return values.every((value, index) => {
    spend(index)
    return values.slice(0, index).every((other) => !equal(other, value))
  })
}

const ordering =
  (holds: (order: number) => boolean): CalcFunction =>
  (a, b) =>
    truth(holds(compare(a, b) ?? (same(a, b) && !isNan(a) ? 0 : decline())))

function within(value: Value, set: Value): boolean {
  if (is(set, 'vector')) return set.items.some((item) => within(value, item))
  if (!is(set, 'interval')) return equal(value, set)
  const [low, high] = [compare(value, set.low) ?? decline(), compare(set.high, value) ?? decline()]
  return low >= Number(set.open[0]) && high >= Number(set.open[1])
}

const TYPES = {
  fraction: 2,
  float: 3,
  hms: 4,
  complex: 5,
  'error-form': 7,
  interval: 8,
  modulo: 9,
  date: 10,
  variable: 100,
  vector: 101,
  slot: 0
}

function typeOf(value: Value): Value {
  if (isInteger(value)) return 1n
  if (value.kind === 'call') return {kind: 'variable', name: value.name}
  if (is(value, 'date') && !isInteger(value.days)) return 11n
  if (is(value, 'vector') && is(value.items[0], 'vector')) return 102n
  return isInfinite(value) ? 12n : BigInt(TYPES[value.kind])
}

/** Creates a test for constants. For a formula the answer is unknown, so the call stays. */
const predicate =
  (holds: (value: Value) => boolean): CalcFunction =>
  (value) =>
    isConstant(value) ? truth(holds(value)) : decline()

const parity = (rest: number) =>
  predicate((value) => isWhole(value) && Number(integerOf(value) & 1n) === rest)

export const logic: Functions = {
  eq: (a, b, ...more) => truth([b, ...more].every((other) => equal(a, other))),
  neq: (a, b, ...more) => truth(areDistinct([a, b, ...more])),
  lt: ordering((order) => order < 0),
  gt: ordering((order) => order > 0),
  leq: ordering((order) => order <= 0),
  geq: ordering((order) => order >= 0),
  land: (a, b) => (isZero(a) ? a : isZero(b) ? b : isTrue(a) ? b : isTrue(b) ? a : decline()),
  lor: (a, b) => (isZero(a) ? b : isZero(b) ? a : isTrue(a) ? a : isTrue(b) ? b : decline()),
  lnot: (value) => (isZero(value) ? 1n : isTrue(value) ? 0n : decline()),
  in: (value, set) => truth(within(value, set)),
  istrue: (value) => truth(isTrue(value)),
  typeof: typeOf,
  integer: predicate(isInteger),
  real: predicate(isReal),
  constant: predicate(() => true),
  negative: (value) => (looksNegative(value) ? 1n : isScalar(value) ? 0n : decline()),
  variable: (value) => (is(value, 'call') ? decline() : truth(is(value, 'variable'))),
  nonvar: (value) => (is(value, 'variable') ? decline() : 1n),
  dint: predicate(isInteger),
  dnumint: predicate(isWhole),
  drat: predicate((value) => isInteger(value) || is(value, 'fraction')),
  dreal: predicate(isReal),
  dimag: predicate((value) => is(value, 'complex') && signOf(value.re) === 0),
  dpos: predicate((value) => isReal(value) && signOf(value) > 0),
  dneg: predicate((value) => isReal(value) && signOf(value) < 0),
  dnonneg: predicate((value) => isReal(value) && signOf(value) >= 0),
  dnonzero: predicate(isTrue),
  deven: parity(0),
  dodd: parity(1),
  dscalar: predicate(isScalar)
}
