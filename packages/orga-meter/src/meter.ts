import type {Position} from 'unist'

/** Multiples of the default allowances: `{work: 10}` allows ten times as much work. */
export interface Limits {
  /** A multiple of the default allowance of work. Default: `1`. */
  work?: number | undefined
  /** A multiple of the default allowance of output. Default: `1`. */
  output?: number | undefined
}

export interface LimitOptions {
  /**
   * Multiples of the default allowances, `false` for no limits, or the meter of a larger call that
   * this one is part of. Default: `{work: 1, output: 1}`.
   */
  limits?: Limits | Meter | false | undefined
}

/**
 * Counts the work and the output of one call. Call its methods before you do the work, because they
 * throw a `LimitError` when an allowance is exceeded.
 */
export interface Meter {
  /** Counts work. A step is about 30 nanoseconds: a few comparisons, or a lookup in a map. */
  work(steps: number): void
  /** Counts characters that are copied or generated. A refused amount is not counted. */
  output(characters: number): void
  /** Raises the allowances for more input, such as an included file when it is first read. */
  input(characters: number): void
  /** The number of characters of output so far. `attempt` resets it when it refuses a unit. */
  written: number
}

/**
 * The `RangeError` that is thrown when a limit is exceeded. Its `ruleId` is `limit`, and its
 * `reason` is the same as its `message`. One that `attempt` throws also has the `place` of the
 * unit.
 *
 * You can throw one yourself for a fixed limit, such as a depth of nesting.
 */
export class LimitError extends RangeError {
  override name = 'LimitError'
  ruleId = 'limit'
  /** The same as `message`, as on a `VFileMessage`. */
  reason = this.message
  /** Where the refused unit is in the document, if `attempt` was told. */
  place?: Position | undefined
}

/** In steps: about a second, and another second for each megabyte of input. */
const WORK = {base: 30_000_000, perCharacter: 30}
const OUTPUT = {base: 4_000_000, perCharacter: 10}
/** The output of a refused unit is refunded and work is not, so output must also cost work. */
const STEPS_PER_OUTPUT = 1 / 8

/**
 * Creates the meter for one top-level call.
 *
 * @param limits The caller's `limits` option. A meter is returned as it is.
 * @param input The size of the input in characters. A function is called at most once, and only if
 *   a default allowance runs out.
 * @returns A `Meter`.
 * @throws {TypeError} If `limits` has another type, or if a multiple is not a number above 0.
 */
export function createMeter(
  limits?: LimitOptions['limits'],
  input: number | (() => number) = 0
): Meter {
  if (limits && typeof limits !== 'object')
    throw new TypeError(
      `Expected \`false\` or \`{work, output}\` for \`limits\`, not \`${limits}\``
    )
  if (limits && 'written' in limits) return limits
  const [workFactor, outputFactor] = [factorOf(limits, 'work'), factorOf(limits, 'output')]
  let measure = typeof input === 'function' ? input : undefined
  let [size, steps, maxSteps, maxOutput] = [0, 0, 0, 0]

  // The errors are reused, because creating one is slow and a file can have many refusals.
  let [tooMuchWork, tooMuchText]: Array<LimitError | undefined> = []

  const meter: Meter = {
    written: 0,
    work(amount) {
      steps += amount
      // A comparison with NaN is false, so NaN is refused too.
      if (steps <= maxSteps) return
      measureInput()
      if (steps <= maxSteps) return
      tooMuchWork ??= new LimitError('it takes more work than the limits allow')
      throw tooMuchWork
    },
    output(characters) {
      const total = meter.written + characters
      if (!(total <= maxOutput)) measureInput()
      if (!(total <= maxOutput)) {
        tooMuchText ??= new LimitError('it makes more text than the limits allow')
        throw tooMuchText
      }
      meter.work(characters * STEPS_PER_OUTPUT)
      meter.written = total
    },
    input(characters) {
      size += characters
      maxSteps = workFactor * (WORK.base + WORK.perCharacter * size)
      maxOutput = outputFactor * (OUTPUT.base + OUTPUT.perCharacter * size)
    }
  }
  meter.input(typeof input === 'number' ? input : 0)
  return meter

  function measureInput(): void {
    meter.input(measure?.() ?? 0)
    measure = undefined
  }
}

function factorOf(limits: Limits | false | undefined, name: keyof Limits): number {
  const factor = limits === false ? Number.POSITIVE_INFINITY : (limits?.[name] ?? 1)
  if (typeof factor === 'number' && factor > 0) return factor
  throw new TypeError(`\`limits.${name}\` must be a number above 0, not \`${factor}\``)
}
