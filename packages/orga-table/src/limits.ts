// What the Calc and the Lisp evaluator have in common: how they fail, and how far they go.

/** Emacs has this, and we lack it. The cell keeps its value. */
export class Unsupported extends Error {}

/** A formula asks for more than the limits allow. The cell keeps its value. */
export class LimitError extends Error {}

const MAX_DIGITS = 10_000
export const MAX_LENGTH = 1_000_000
export const MAX_DEPTH = 200

/** The steps left to the formula that is being evaluated. Evaluation is never asynchronous. */
export const budget = {steps: Number.POSITIVE_INFINITY}

/** The steps that parsing a character takes. */
export const READING = 10

export function spend(steps = 1): void {
  budget.steps -= steps
  if (!(budget.steps >= 0)) throw new LimitError('it takes too many steps')
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new LimitError(`a value has more than ${MAX_LENGTH} elements`)
}

/** Allow for making or reading a string, list or vector of this length. */
export function allocate(length: number): number {
  checkLength(length)
  spend(Math.max(0, length) / 10)
  return length
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new LimitError(`it nests more than ${MAX_DEPTH} deep`)
}

export function checkDigits(digits: number): void {
  if (!(digits <= MAX_DIGITS)) throw new LimitError(`a number has more than ${MAX_DIGITS} digits`)
}

const SMALL = 10n ** 30n

const digitsOf = (value: bigint): number =>
  value < SMALL && value > -SMALL
    ? Math.log10(Math.abs(Number(value)) || 1)
    : value.toString(16).length * Math.log10(16)

export function sized(value: bigint): bigint {
  if (value < SMALL && value > -SMALL) return value
  const digits = digitsOf(value)
  checkDigits(digits)
  spend(digits / 20)
  return value
}

export function integerPower(base: bigint, exponent: bigint): bigint {
  if (base >= -1n && base <= 1n) return base ** (exponent > 2n ? 2n - (exponent % 2n) : exponent)
  checkDigits(digitsOf(base) * Number(exponent))
  return sized(base ** exponent)
}

/** Stands in a formula's text for the value of its nth reference, so that it is parsed only once. */
export const slotMark = (index: number): string => `\ue000${index}\ue001`

export const SLOT = /\ue000(\d+)\ue001/y

/** What a function of the caller's takes and gives. */
export type HostValue = number | string | boolean | HostValue[]

export type HostFunction = (...values: never[]) => HostValue
