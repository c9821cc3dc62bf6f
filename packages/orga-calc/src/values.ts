import type {Decimal} from 'decimal.js'

export interface Fraction {
  kind: 'fraction'
  numerator: bigint
  denominator: bigint
}

export interface Float {
  kind: 'float'
  value: Decimal
}

export type Real = bigint | Fraction | Float

export interface Complex {
  kind: 'complex'
  re: Real
  im: Real
}

export type Numeric = Real | Complex

/** The exact sums from which a variance is computed. */
export interface Moments {
  count: number
  /** The sum of the items, each multiplied by `10^places`. `squares` sums their squares. */
  sum: bigint
  squares: bigint
  places: number
  hasFloat: boolean
}

/**
 * A list of values. If you pass long vectors as slots, two optional methods let you supply results
 * that you already know. A spreadsheet uses them to share the work of a running total between rows.
 */
export interface Vector {
  kind: 'vector'
  items: Value[]
  /**
   * Returns the result of the function `name` for this vector, if that is known without reading
   * `items`. A spreadsheet uses it to share the work of a running total.
   */
  summarize?(name: string): Value | undefined
  /** Returns what `momentsOf(items)` would, if that can be done faster. */
  moments?(): Moments | undefined
}

export interface Call {
  kind: 'call'
  /** Operators have their functions' names: `add`, `neg`, `lt`. */
  name: string
  operands: Value[]
}

/**
 * A formula or a result. They have the same type, because whatever Calc cannot compute stays a
 * formula. Do not change a value after it has been created.
 *
 * An integer is a `bigint`. Any other value has a `kind`, such as `{kind: 'vector', items}` or
 * `{kind: 'call', name, operands}`. The `value` of a `float` is a decimal.js number.
 */
export type Value =
  | Numeric
  | Vector
  | Call
  | {kind: 'variable'; name: string}
  /** Hours (or degrees), minutes and seconds, as a number of seconds. */
  | {kind: 'hms'; seconds: Real}
  /** Days from the start of the year 1, which is day 1. */
  | {kind: 'date'; days: Real}
  | {kind: 'error-form'; mean: Value; deviation: Value}
  | {kind: 'modulo'; value: Real; modulus: Real}
  | {kind: 'interval'; low: Value; high: Value; open: [boolean, boolean]}
  | {kind: 'slot'; index: number}

type Compound = Exclude<Value, bigint>

export function is<Kind extends Compound['kind']>(
  value: Value | undefined,
  kind: Kind
): value is Extract<Compound, {kind: Kind}> {
  return typeof value === 'object' && value.kind === kind
}

export const isInteger = (value: Value | undefined): value is bigint => typeof value === 'bigint'

/** Returns whether a value is an integer, a fraction or a float. */
export const isReal = (value: Value | undefined): value is Real =>
  isInteger(value) || is(value, 'float') || is(value, 'fraction')

export const isNumeric = (value: Value | undefined): value is Numeric =>
  isReal(value) || is(value, 'complex')

/** Anything but a vector or a formula. */
export const isScalar = (value: Value): boolean =>
  isInteger(value) || !['vector', 'call', 'variable'].includes(value.kind)

export const call = (name: string, ...operands: Value[]): Call => ({kind: 'call', name, operands})

export const variable = (name: string): Value => ({kind: 'variable', name})

export const vector = (items: Value[]): Vector => ({kind: 'vector', items})

/** A string is the vector of its character codes. */
export const fromString = (text: string): Vector =>
  vector(Array.from(text, (character) => BigInt(character.codePointAt(0) ?? 0)))

export const truth = (holds: boolean): bigint => (holds ? 1n : 0n)

export const INFINITY = variable('inf')
export const NAN = variable('nan')

const isNamed = (value: Value | undefined, name: string): boolean =>
  is(value, 'variable') && value.name === name

/** The operands of a call to `name`. */
export function operandsOf(value: Value | undefined, name: string): [Value, Value] | undefined {
  if (!is(value, 'call') || value.name !== name) return undefined
  const [first = 0n, second = 0n] = value.operands
  return [first, second]
}

/** 1 for `inf`, -1 for `-inf`, NaN for `nan` and `uinf`, and 0 for anything else. */
export function infinityOf(value: Value): number {
  if (is(value, 'variable'))
    return value.name === 'inf' ? 1 : value.name === 'nan' || value.name === 'uinf' ? Number.NaN : 0
  return isNamed(operandsOf(value, 'neg')?.[0], 'inf') ? -1 : 0
}

/** Returns whether a value is `inf`, `-inf`, `uinf` or `nan`. */
export const isInfinite = (value: Value): boolean => infinityOf(value) !== 0

/** Returns whether a value is `nan` or `uinf`, which have no sign. */
export const isNan = (value: Value): boolean => Number.isNaN(infinityOf(value))

/**
 * Returns whether a value is free of variables and unevaluated calls. For a vector, that must be
 * true of every item.
 */
export function isConstant(value: Value): boolean {
  if (is(value, 'vector')) return value.items.every(isConstant)
  return is(value, 'error-form')
    ? isConstant(value.mean) && isConstant(value.deviation)
    : isScalar(value)
}

/** Thrown when a function does not apply to its operands, so that the call stays unevaluated. */
export class Inapplicable {}

/** Leaves the current call unevaluated. `computeOrKeep` catches what this throws. */
export function decline(): never {
  throw new Inapplicable()
}

export const realOf = (value: Value | undefined): Real => (isReal(value) ? value : decline())

export const itemsOf = (value: Value | undefined): Value[] =>
  is(value, 'vector') ? value.items : decline()
