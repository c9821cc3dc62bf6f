import type {HostFunction, HostValue} from '../limits.js'
import {evaluate} from './evaluate.js'
import {simplifyUnits} from './functions/units.js'
import {modes} from './modes.js'
import {parseFormulas} from './parser.js'
import {print} from './printer.js'
import {fromNumber, toNumber} from './reals.js'
import {call, is, isReal, truth, type Value, vector} from './values.js'

export {evaluate, parseFormulas}

export function evaluateAll(formulas: readonly Value[], slots: readonly Value[] = []): Value[] {
  const results = formulas.map((formula) => evaluate(formula, slots))
  return modes.units ? results.map(simplifyUnits) : results
}

export const printAll = (results: readonly Value[]): string =>
  results.map((result) => print(result)).join(', ')

const toHost = (value: Value): HostValue =>
  isReal(value) ? toNumber(value) : is(value, 'vector') ? value.items.map(toHost) : print(value)

function fromHost(value: HostValue): Value {
  if (typeof value === 'number') return fromNumber(value)
  if (typeof value === 'boolean') return truth(value)
  if (typeof value !== 'string') return vector(value.map(fromHost))
  return call(
    'string',
    vector(Array.from(value, (character) => BigInt(character.codePointAt(0) ?? 0)))
  )
}

/** The caller vouches for what its function takes. */
export const adoptFunction =
  (compute: HostFunction) =>
  (...operands: Value[]): Value =>
    fromHost(compute(...(operands.map(toHost) as never[])))
