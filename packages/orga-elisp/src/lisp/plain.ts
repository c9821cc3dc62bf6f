// Converts between Lisp values and ordinary JavaScript values.
import {type PlainFunction, type PlainValue, withLimits} from '../runtime.js'
import {printLisp} from './printer.js'
import {bool, is, isNumber, itemsOf, type Lisp, list} from './values.js'

/**
 * Returns an ordinary JavaScript value for a Lisp value. An integer becomes a `number`, `nil`
 * becomes `false`, a list or a vector becomes an array, and a symbol becomes its name.
 */
export function toPlain(value: Lisp): PlainValue {
  if (value === null || value === true) return value === true
  if (isNumber(value)) return Number(value)
  if (!is(value, 'cons') && !Array.isArray(value)) return printLisp(value)
  return withLimits(undefined, () => itemsOf(value).map(toPlain))
}

/**
 * Returns the Lisp value for a number, a string, a boolean or an array of them. A whole number
 * becomes an integer, `false` becomes `nil`, and an array becomes a list.
 */
export function fromPlain(value: PlainValue): Lisp {
  if (typeof value === 'number') return Number.isInteger(value) ? BigInt(value) : value
  if (typeof value === 'boolean') return bool(value)
  return typeof value === 'string' ? value : list(value.map(fromPlain))
}

/**
 * Wraps a function that takes and returns ordinary JavaScript values, and returns one for the
 * `functions` option. The types of the arguments are not checked.
 */
export const fromPlainFunction =
  (compute: PlainFunction) =>
  (...values: Lisp[]): Lisp =>
    fromPlain(compute(...(values.map(toPlain) as never[])))
