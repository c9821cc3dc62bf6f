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

/** The exact sums from which a variance follows. */
export interface Moments {
  count: number
  /** Of the items and of their squares, with each item in units of the last of `places` decimals. */
  sum: bigint
  squares: bigint
  places: number
  hasFloat: boolean
}

export interface Vector {
  kind: 'vector'
  items: Value[]
  /**
   * What the function `name` returns for this vector alone, where its maker knows that without
   * going through `items`. A spreadsheet uses it to share the work of a running total.
   */
  summarize?(name: string): Value | undefined
  /** Likewise, what `momentsOf(items)` returns. */
  moments?(): Moments | undefined
}

export interface Call {
  kind: 'call'
  /** Operators have their functions' names: `add`, `neg`, `lt`. */
  name: string
  operands: Value[]
}

/** A formula, before or after evaluation: what Calc cannot compute stays as it is. */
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

export const isReal = (value: Value | undefined): value is Real =>
  isInteger(value) || is(value, 'float') || is(value, 'fraction')

export const isNumeric = (value: Value | undefined): value is Numeric =>
  isReal(value) || is(value, 'complex')

/** Anything but a vector or a formula. */
export const isScalar = (value: Value): boolean =>
  isInteger(value) || !/^(vector|call|variable)$/.test(value.kind)

export const call = (name: string, ...operands: Value[]): Call => ({kind: 'call', name, operands})

export const variable = (name: string): Value => ({kind: 'variable', name})

export const vector = (items: Value[]): Vector => ({kind: 'vector', items})

export const truth = (holds: boolean): bigint => (holds ? 1n : 0n)

export const INFINITY = variable('inf')
export const NAN = variable('nan')

export const isNamed = (value: Value | undefined, name: string): boolean =>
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

export function isConstant(value: Value): boolean {
  if (is(value, 'vector')) return value.items.every(isConstant)
  return is(value, 'error-form')
    ? isConstant(value.mean) && isConstant(value.deviation)
    : isScalar(value)
}

/** A function does not apply to its operands, so the call stays as it is. */
export class Inapplicable {}

export function decline(): never {
  throw new Inapplicable()
}

export const realOf = (value: Value | undefined): Real => (isReal(value) ? value : decline())

export const itemsOf = (value: Value | undefined): Value[] =>
  is(value, 'vector') ? value.items : decline()
