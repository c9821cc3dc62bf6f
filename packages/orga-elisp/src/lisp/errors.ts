// The errors that Lisp code can catch. Each is a plain `Error` whose `cause` names its condition.
import {UnsupportedError} from '../runtime.js'
import type {Lisp} from './values.js'

/** The standard conditions, each with the words that start its message in Emacs. */
export const CONDITIONS = {
  error: '',
  'user-error': '',
  'args-out-of-range': 'Args out of range',
  'arith-error': 'Arithmetic error',
  'overflow-error': 'Arithmetic overflow error',
  'cl-assertion-failed': 'Assertion failed',
  'invalid-function': 'Invalid function',
  'no-catch': 'No catch for tag',
  'setting-constant': 'Attempt to set a constant symbol',
  'void-variable': 'Symbol’s value as variable is void',
  'wrong-length-argument': 'Wrong length argument',
  'wrong-number-of-arguments': 'Wrong number of arguments',
  'wrong-type-argument': 'Wrong type argument'
}

export type Condition = keyof typeof CONDITIONS

export const isCondition = (name: unknown): name is Condition =>
  typeof name === 'string' && Object.hasOwn(CONDITIONS, name)

const details = new WeakMap<Error, Lisp[]>()

/**
 * Throws an error that Lisp code can catch. `message` is for the user. Pass `data` only if it is
 * exactly what Emacs gives to a handler.
 */
export function signal(condition: Condition, message: string, data?: Lisp[]): never {
  const error = new Error(message, {cause: condition})
  if (data) details.set(error, data)
  throw error
}

export function unsupported(feature: string): never {
  throw new UnsupportedError(feature)
}

/** Lisp can catch only a plain `Error`, and never a subclass such as `LimitError`. */
export const isLispError = (error: unknown): error is Error =>
  error instanceof Error && error.constructor === Error

export const conditionOf = ({cause}: Error): Condition => (isCondition(cause) ? cause : 'error')

/** Returns what Emacs gives to a handler, if that is known. A user's error has only its message. */
export const dataOf = (error: Error): Lisp[] | undefined =>
  isCondition(error.cause) ? details.get(error) : [error.message]
