// What an evaluator shares with the functions that it calls: the meter, the fixed limits, and how
// they fail. Evaluation is never asynchronous, so the running call's meter can be kept here.
import {createMeter, LimitError, type LimitOptions, type Meter} from 'orga-meter'

/** Emacs has this feature and we lack it, so we cannot say what Emacs would return. */
export class UnsupportedError extends Error {
  override name = 'UnsupportedError'
}

/** A given function throws this to leave the evaluation. Nothing on the way takes it for a failure. */
export class Interruption extends Error {
  override name = 'Interruption'
}

/** A value as JavaScript programs usually have it. */
export type PlainValue = number | string | boolean | PlainValue[]

export type PlainFunction = (...values: never[]) => PlainValue

const MAX_DIGITS = 10_000
const MAX_DEPTH = 200
/** How JavaScript engines say that their stack is full, or a value too long. */
const ENGINE_LIMIT = /call stack|much recursion|invalid (?:string|array) length|too big/i

let meter: Meter | undefined

/**
 * Run a task whose work counts. Without `limits`, a task within another shares its allowance.
 *
 * @throws {LimitError} Past the limits.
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

/** The meter of the running task, for the `limits` option of another function. */
export const runningMeter = (): Meter | undefined => meter

/** Count steps on the meter of the running task. */
export function work(steps: number): void {
  meter?.work(steps)
}

/** No string, list or vector may be longer than the output that is still allowed. */
export function checkLength(length: number): void {
  if (!meter || length < 1000) return
  meter.output(length)
  meter.written -= length
}

/** Count the making of a list or vector, and return its length. */
export function allocate(length: number): number {
  checkLength(length)
  work(12 * Math.max(0, length))
  return length
}

export function checkDepth(depth: number, most = MAX_DEPTH): void {
  if (depth > most) throw new LimitError(`it nests more than ${most} deep`)
}

export function checkDigits(digits: number): void {
  if (!(digits <= MAX_DIGITS)) throw new LimitError(`a number has more than ${MAX_DIGITS} digits`)
}

const SMALL = 10n ** 30n

const digitsOf = (value: bigint): number =>
  value < SMALL && value > -SMALL
    ? Math.log10(Math.abs(Number(value)) || 1)
    : value.toString(16).length * Math.log10(16)

/** Count the work that an integer of this size takes, and return the integer. */
export function sized(value: bigint): bigint {
  if (value < SMALL && value > -SMALL) return value
  const digits = digitsOf(value)
  checkDigits(digits)
  work(digits / 4 + digits ** 2 / 10_000)
  return value
}

/** Refuses a result with too many digits before computing it. */
export function integerPower(base: bigint, exponent: bigint): bigint {
  if (base >= -1n && base <= 1n) return base ** (exponent > 2n ? 2n - (exponent % 2n) : exponent)
  checkDigits(digitsOf(base) * Number(exponent))
  return sized(base ** exponent)
}
