// Looks at the shape of formulas.
import {spend} from './cost.js'
import {partsOf} from './numbers.js'
import {compareReals, signOf} from './reals.js'
import {is, isInteger, isNumeric, isReal, operandsOf, type Value} from './values.js'

export const isZero = (value: Value): boolean =>
  isReal(value) ? signOf(value) === 0 : is(value, 'hms') && signOf(value.seconds) === 0

export const equalsInteger = (value: Value, integer: bigint): boolean =>
  isInteger(value) ? value === integer : is(value, 'float') && compareReals(value, integer) === 0

function partsOfValue(value: Value): Value[] {
  if (isInteger(value)) return []
  switch (value.kind) {
    case 'call':
      return value.operands
    case 'vector':
      return value.items
    case 'complex':
      return partsOf(value)
    case 'error-form':
      return [value.mean, value.deviation]
    case 'modulo':
      return [value.value, value.modulus]
    case 'interval':
      return [value.low, value.high]
    case 'hms':
      return [value.seconds]
    case 'date':
      return [value.days]
    default:
      return []
  }
}

const labelOf = (value: Value) =>
  isInteger(value) ? '' : 'name' in value ? `${value.kind} ${value.name}` : value.kind

export function same(a: Value, b: Value): boolean {
  if (a === b) return true
  if (isReal(a) && isReal(b)) return compareReals(a, b) === 0
  if (labelOf(a) !== labelOf(b)) return false
  const [first, second] = [partsOfValue(a), partsOfValue(b)]
  spend(first.length)
  return (
    first.length === second.length && first.every((part, index) => same(part, second[index] ?? 0n))
  )
}

export function contains(value: Value, part: Value): boolean {
  spend()
  return (
    same(value, part) ||
    (!isNumeric(value) && partsOfValue(value).some((each) => contains(each, part)))
  )
}

/** Whether a formula is written with a minus sign in front. */
export function looksNegative(value: Value): boolean {
  if (isReal(value)) return signOf(value) < 0
  if (is(value, 'hms')) return signOf(value.seconds) < 0
  if (!is(value, 'call')) return false
  if (value.name === 'mul' || value.name === 'div') return value.operands.some(looksNegative)
  return value.name === 'neg' || (value.name === 'sub' && looksNegative(value.operands[0] ?? 0n))
}

/** A sum or a difference as its left side, its sign and its right side. */
export function sumOf(value: Value): [Value, 'add' | 'sub', Value] | undefined {
  for (const name of ['add', 'sub'] as const) {
    const operands = operandsOf(value, name)
    if (operands) return [operands[0], name, operands[1]]
  }
  return undefined
}

export const powerOf = (value: Value): [base: Value, exponent: Value] =>
  operandsOf(value, 'pow') ?? [value, 1n]

/** Returns a number by which a real, a date or an hms form can be compared. */
export function magnitudeOf(value: Value) {
  return isReal(value)
    ? value
    : is(value, 'date')
      ? value.days
      : is(value, 'hms')
        ? value.seconds
        : undefined
}
