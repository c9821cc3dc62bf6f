import {Decimal} from 'decimal.js'
import type {DateTime} from 'orga-elisp/time'
import type {Value} from './values.js'

export interface Modes {
  precision: number
  notation: 'float' | 'fix' | 'sci' | 'eng'
  /** Digits shown; 0 or less counts from the precision, except in `fix`. */
  digits: number
  radians: boolean
  fractions: boolean
  symbolic: boolean
  functions?: ReadonlyMap<string, (...operands: Value[]) => Value>
  now?: Date | DateTime | undefined
}

const DEFAULT_MODES: Modes = {
  precision: 12,
  notation: 'float',
  digits: 0,
  radians: false,
  fractions: false,
  symbolic: false
}

const constructors = new Map<number, Decimal.Constructor>()

function decimalFor(precision: number): Decimal.Constructor {
  const known =
    constructors.get(precision) ??
    Decimal.clone({precision, rounding: Decimal.ROUND_HALF_UP, modulo: Decimal.ROUND_FLOOR})
  constructors.set(precision, known)
  return known
}

/**
 * The modes of the formula that is being evaluated. Evaluation is synchronous, and `withModes`
 * restores the previous modes, so a user's function may evaluate formulas of its own.
 */
export let modes = DEFAULT_MODES

/** Decimals that round to the current precision. */
export let Dec = decimalFor(modes.precision)

export function withModes<Result>(next: Modes, task: () => Result): Result {
  const before = modes
  modes = next
  const decimalsBefore = Dec
  if (next.precision !== before.precision) Dec = decimalFor(Math.max(3, next.precision))
  try {
    return task()
  } finally {
    modes = before
    Dec = decimalsBefore
  }
}
