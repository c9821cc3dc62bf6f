// Compares formulas, takes them apart and replaces their parts.
import {spend} from './cost.js'
import {partsOf} from './numbers.js'
import {compareReals, signOf} from './reals.js'
import {is, isInteger, isReal, operandsOf, truth, type Value, vector} from './values.js'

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
      return [value.low, value.high, ...value.open.map(truth)]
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

/** Returns whether two values have the same structure. Real numbers are compared by value. */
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

/** Returns a formula in which `change` has replaced each operand, item or end of an interval. */
export function mapParts(formula: Value, change: (part: Value) => Value): Value {
  spend()
  if (is(formula, 'vector')) return vector(formula.items.map(change))
  if (is(formula, 'interval'))
    return {...formula, low: change(formula.low), high: change(formula.high)}
  if (is(formula, 'error-form'))
    return {...formula, mean: change(formula.mean), deviation: change(formula.deviation)}
  return is(formula, 'call') ? {...formula, operands: formula.operands.map(change)} : formula
}

/** Replaces each part for which `replacementOf` returns a value. That value is not searched. */
export const replaceParts = (
  formula: Value,
  replacementOf: (part: Value) => Value | undefined
): Value => replacementOf(formula) ?? mapParts(formula, (part) => replaceParts(part, replacementOf))

export const substitute = (formula: Value, old: Value, replacement: Value): Value =>
  replaceParts(formula, (part) => (same(part, old) ? replacement : undefined))

export function contains(formula: Value, variable: Value): boolean {
  spend()
  return same(formula, variable) || partsOfValue(formula).some((part) => contains(part, variable))
}

/** Whether a formula is written with a minus sign in front. */
export function looksNegative(value: Value): boolean {
  if (isReal(value)) return signOf(value) < 0
  if (is(value, 'hms')) return signOf(value.seconds) < 0
  if (!is(value, 'call')) return false
  if (value.name === 'mul' || value.name === 'div') return value.operands.some(looksNegative)
  return value.name === 'neg' || (value.name === 'sub' && looksNegative(value.operands[0] ?? 0n))
}

export type Sum = [left: Value, name: 'add' | 'sub', right: Value]

/** Takes a sum or a difference apart. */
export function sumOf(value: Value): Sum | undefined {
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
