// Converts between Calc's values and ordinary JavaScript values.
import {allocate, type PlainFunction, type PlainValue} from 'orga-elisp/runtime'
import {print} from './printer.js'
import {fromNumber, toNumber} from './reals.js'
import {call, fromString, is, isReal, truth, type Value, vector} from './values.js'

function toPlain(value: Value): PlainValue {
  if (isReal(value)) return toNumber(value)
  if (!is(value, 'vector')) return print(value)
  allocate(value.items.length)
  return value.items.map(toPlain)
}

function fromPlain(value: PlainValue): Value {
  if (typeof value === 'number') return fromNumber(value)
  if (typeof value === 'boolean') return truth(value)
  return typeof value === 'string'
    ? call('string', fromString(value))
    : vector(value.map(fromPlain))
}

/** Wraps a user's function. The types of its arguments are not checked. */
export const fromPlainFunction =
  (compute: PlainFunction) =>
  (...operands: Value[]): Value =>
    fromPlain(compute(...(operands.map(toPlain) as never[])))
