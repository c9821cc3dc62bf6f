// Converts between Calc's values and ordinary JavaScript values.
import {allocate, type PlainFunction, type PlainValue} from 'orga-elisp/runtime'
import {print} from './printer.js'
import {fromNumber, toNumber} from './reals.js'
import {call, is, isReal, truth, type Value, vector} from './values.js'

function toPlain(value: Value): PlainValue {
  if (isReal(value)) return toNumber(value)
  if (!is(value, 'vector')) return print(value)
  allocate(value.items.length)
  return value.items.map(toPlain)
}

function fromPlain(value: PlainValue): Value {
  if (typeof value === 'number') return fromNumber(value)
  if (typeof value === 'boolean') return truth(value)
  if (typeof value !== 'string') return vector(value.map(fromPlain))
  return call(
    'string',
    vector(Array.from(value, (character) => BigInt(character.codePointAt(0) ?? 0)))
  )
}

/** Wraps a user's function. The types of its arguments are not checked. */
export const fromPlainFunction =
  (compute: PlainFunction) =>
  (...operands: Value[]): Value =>
    fromPlain(compute(...(operands.map(toPlain) as never[])))
