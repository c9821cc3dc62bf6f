import type {Syntax} from 'orga-ast'
import type {Meter} from 'orga-meter'
import {each, leadingSide, type Side, type Three} from './versions.js'

/** One pass over the files, in which every dispute goes to the same side. */
export interface State {
  meter: Meter
  syntax: Syntax
  /** The TODO keywords of all versions. */
  keywords: Set<string>
  winner: Side
  /** How often the winner was needed. */
  disputes: number
}

export function dispute(state: State): Side {
  state.disputes++
  return state.winner
}

/** Merge a value that has no parts. */
export const pick = <Value>(state: State, values: Three<Value>): Value =>
  values[leadingSide(values) ?? dispute(state)]

/** As `pick`, but a change of meaning wins over one that leaves the meaning as it was. */
export const pickBy = <Value>(
  state: State,
  values: Three<Value>,
  meaningOf: (value: Value) => unknown
): Value => values[leadingSide(values) ?? leadingSide(each(values, meaningOf)) ?? dispute(state)]
