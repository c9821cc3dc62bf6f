import {type PlainFunction, withLimits} from 'orga-elisp/runtime'
import type {DateTime} from 'orga-elisp/time'
import {LimitError, type LimitOptions} from 'orga-meter'
import {evaluate} from './evaluate.js'
import {simplifyUnits} from './functions/units.js'
import {readDecimal, withSlots} from './lexer.js'
import {type Modes, withModes} from './modes.js'
import {parseFormulas} from './parser.js'
import {fromPlainFunction} from './plain.js'
import {print} from './printer.js'
import type {Value} from './values.js'

export interface CalcOptions extends LimitOptions {
  /** The significant digits of a float. Default: 12. */
  precision?: number | undefined
  /** How floats are printed. Default: `float`. */
  notation?: 'float' | 'fix' | 'sci' | 'eng' | undefined
  /**
   * The significant digits to print. A value of 0 or less is added to the precision. In `fix`, it
   * is the digits after the point. Default: `0`.
   */
  digits?: number | undefined
  /** Whether angles are in radians and not in degrees. Default: `false`. */
  radians?: boolean | undefined
  /** Whether dividing integers results in a fraction and not in a float. Default: `false`. */
  fractions?: boolean | undefined
  /** Whether an inexact result, such as `sqrt(2)`, stays a formula. Default: `false`. */
  symbolic?: boolean | undefined
  /** Whether the units in the result are simplified. Default: `false`. */
  units?: boolean | undefined
  /** More functions, or replacements. They use ordinary JavaScript values. Default: `{}`. */
  functions?: Record<string, PlainFunction> | undefined
  /** The time that `now()` returns. A `Date` is read in the local zone. Default: the clock. */
  now?: Date | DateTime | undefined
}

/** The separate steps of `calculate`. */
export interface Calc {
  /**
   * Returns the comma-separated formulas in `text`. If `text` is an array of strings, there is a
   * placeholder, called a slot, between each two.
   *
   * @throws {SyntaxError} If the text cannot be parsed.
   */
  parse(text: string | readonly string[]): Value[]
  /**
   * Returns the value of a formula. What cannot be computed stays a formula.
   *
   * @param slots A value for each slot. These are not evaluated again.
   */
  evaluate(formula: Value, slots?: readonly Value[]): Value
  /** Returns a value as a string. */
  print(value: Value): string
}

/** The highest precision that can be asked for. Some steps use a few more digits inside. */
const MAX_PRECISION = 500

const PLAIN_NUMBER = /^-?\d{1,100}(?:\.\d{0,100})?$/

/**
 * Creates a calculator with separate steps, so that you can parse a formula once and evaluate it
 * many times. It takes the options of `calculate`, and its steps throw the same errors.
 *
 * @returns `{parse, evaluate, print}`.
 */
export function createCalc(options: CalcOptions = {}): Calc {
  const {precision = 12, notation = 'float', digits = 0, limits, now} = options
  const {radians = false, fractions = false, symbolic = false} = options
  const functions = new Map(
    Object.entries(options.functions ?? {}).map(([name, compute]) => [
      name,
      fromPlainFunction(compute)
    ])
  )
  const modes: Modes = {precision, notation, digits, radians, fractions, symbolic, functions, now}

  function within<Result>(task: () => Result): Result {
    if (precision > MAX_PRECISION)
      throw new LimitError(`the precision is more than ${MAX_PRECISION} digits`)
    return withLimits(limits, () => withModes(modes, task))
  }

  return {
    parse: (text) =>
      within(() => {
        if (typeof text !== 'string') return parseFormulas(withSlots(text))
        return PLAIN_NUMBER.test(text) ? [readDecimal(text)] : parseFormulas(text)
      }),
    evaluate: (formula, slots) =>
      within(() => {
        const result = evaluate(formula, slots)
        return options.units ? simplifyUnits(result) : result
      }),
    print: (value) => within(() => print(value))
  }
}

/**
 * Parses, evaluates and prints the comma-separated formulas in `text`, as Emacs's `calc-eval` does.
 *
 * Your `functions` may call this package themselves. Such a call has its own options. Unless it
 * also has its own `limits`, it shares those of the outer call.
 *
 * @returns The results as a string, separated by commas.
 * @throws {SyntaxError} If the text cannot be parsed.
 * @throws {UnsupportedError} If a formula needs a part of Calc that is missing here. That class is
 *   exported by `orga-elisp/runtime`.
 * @throws {LimitError} If a formula exceeds the limits.
 */
export function calculate(text: string, {limits, ...options}: CalcOptions = {}): string {
  const {parse, evaluate, print} = createCalc(options)
  return withLimits(limits, () =>
    parse(text)
      .map((formula) => print(evaluate(formula)))
      .join(', ')
  )
}
