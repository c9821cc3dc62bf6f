// What an evaluator shares with the functions that it calls: the meter, the fixed limits and the
// error classes. Evaluation is synchronous, so the running meter can be a module variable.
import {createMeter, LimitError, type LimitOptions, type Meter} from 'orga-meter'

/**
 * The error for a feature that Emacs has and this package lacks. Its message names the feature.
 * Lisp code cannot catch it, because the result might then differ from Emacs's without notice.
 */
export class UnsupportedError extends Error {
  override name = 'UnsupportedError'
}

/**
 * An error that your function can throw to leave the evaluation. Lisp code cannot catch it, and a
 * table formula does not treat it as a failure.
 */
export class Interruption extends Error {
  override name = 'Interruption'
}

/** An ordinary JavaScript value, as opposed to one of Lisp or Calc. */
export type PlainValue = number | string | boolean | PlainValue[]

/** A function that takes and returns ordinary JavaScript values. */
export type PlainFunction = (...values: never[]) => PlainValue

const MAX_DIGITS = 10_000
const MAX_DEPTH = 200
/** How JavaScript engines say that their stack is full, or a value too long. */
const ENGINE_LIMIT =
  /call stack|much recursion|invalid (?:string|array) length|too big|BigInt size/i

let meter: Meter | undefined

/**
 * Calls `task` with a running meter, and returns its result. If `limits` is `undefined` and another
 * task is running, the two share one meter. `task` must be synchronous.
 *
 * @throws {LimitError} If the task exceeds the limits or overflows the stack.
 */
export function withLimits<Result>(limits: LimitOptions['limits'], task: () => Result): Result {
  const outer = meter
  if (outer && limits === undefined) return task()
  meter = createMeter(limits)
  try {
    return task()
  } catch (error) {
    const isEngine = error instanceof Error && /^(Range|Internal)Error$/.test(error.name)
    throw isEngine && ENGINE_LIMIT.test(error.message)
      ? new LimitError('a value is too long or nests too deeply')
      : error
  } finally {
    meter = outer
  }
}

/**
 * Returns the meter of the running task, or `undefined`. Pass it as the `limits` option of another
 * function.
 */
export const runningMeter = (): Meter | undefined => meter

/**
 * Counts steps of work on the running meter. A step is a few comparisons, or one lookup in a map.
 */
export function work(steps: number): void {
  meter?.work(steps)
}

/**
 * Checks that a string or a list of this length is no longer than the output that is still allowed.
 * It does not use up that allowance.
 */
export function checkLength(length: number): void {
  if (!meter || length < 1000) return
  meter.output(length)
  meter.written -= length
}

/**
 * Checks the length of a new list or vector as `checkLength` does, and counts the work of creating
 * it. It returns `length`.
 */
export function allocate(length: number): number {
  checkLength(length)
  work(12 * Math.max(0, length))
  return length
}

/**
 * Checks a depth of nesting, also outside an evaluation.
 *
 * @throws {LimitError} If `depth` is greater than `most`, whose default is 200.
 */
export function checkDepth(depth: number, most = MAX_DEPTH): void {
  if (depth > most) throw new LimitError(`it nests more than ${most} deep`)
}

/**
 * Checks the number of digits in a number, also outside an evaluation.
 *
 * @throws {LimitError} If it is greater than 10,000.
 */
export function checkDigits(digits: number): void {
  if (!(digits <= MAX_DIGITS)) throw new LimitError(`a number has more than ${MAX_DIGITS} digits`)
}

const SMALL = 10n ** 30n

/** Returns about how many digits an integer has. It must not be 0. */
const digitsOf = (value: bigint): number =>
  value < SMALL && value > -SMALL
    ? Math.log10(Math.abs(Number(value)))
    : value.toString(16).length * Math.log10(16)

/**
 * Checks the digits of a `bigint` as `checkDigits` does, and counts the work that a number of its
 * size takes. It returns the same `bigint`.
 */
export function sized(value: bigint): bigint {
  if (value < SMALL && value > -SMALL) return value
  const digits = digitsOf(value)
  checkDigits(digits)
  work(digits / 4 + digits ** 2 / 10_000)
  return value
}

/**
 * Returns `base ** exponent` for two `bigint`s. It checks the digits of the result before it
 * computes it.
 */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (base >= -1n && base <= 1n) return base ** (exponent > 2n ? 2n - (exponent % 2n) : exponent)
  checkDigits(digitsOf(base) * Number(exponent))
  return sized(base ** exponent)
}
