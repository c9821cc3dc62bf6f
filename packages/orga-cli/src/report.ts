import {describeError, FileError, formatMessages} from 'orga-files'
import type {VFile} from 'vfile'
import {tell} from './terminal.js'

/** The libraries know no flags, so the command adds the one that helps. */
const HINTS = new Map([
  ['invalid-encoding', ', or with --encoding'],
  ['outside-root', '; --root allows another folder'],
  ['held-back', '; --allow-missing-setup exports it all the same'],
  ['plain-code', '; --no-limits colours it'],
  ['limit', '; --no-limits lifts most limits, for a file that you trust']
])

const hintFor = (ruleId: string | undefined, reason = '') =>
  reason.includes('`--root ') ? '' : (HINTS.get(ruleId ?? '') ?? '')

/** For an error that a library will quote in a message of its own. */
export const withHint = (error: unknown): unknown =>
  error instanceof FileError
    ? new Error(error.message + hintFor(error.ruleId, error.message), {cause: error})
    : error

/** A library warns and goes on, but a command that left out a file or a formula has not done all. */
const LEFT_OUT = new Set<string | undefined>(['missing-include', 'include-cycle', 'unsupported'])

export const isError = ({fatal, ruleId}: VFile['messages'][number]): boolean =>
  Boolean(fatal) || LEFT_OUT.has(ruleId)

type Reported = Pick<VFile, 'path' | 'messages'>

export const linesOf = ({path, messages}: Reported): string[] =>
  formatMessages({
    path,
    messages: messages.map((each) => ({
      ...each,
      fatal: isError(each),
      reason: each.reason + hintFor(each.ruleId, each.reason)
    }))
  })

/** Print a file's messages, and return whether it is free of errors. */
export function reportFile(file: Reported): boolean {
  for (const line of linesOf(file)) tell(line)
  return !file.messages.some(isError)
}

/** Print an error that ends the command, or that belongs to no document. */
export function reportFailure(error: unknown, advice = ''): void {
  const {path, cause, ruleId} = Object(error)
  const parts = [
    'orga',
    path,
    describeError(error),
    !path && !ruleId && cause && describeError(cause)
  ]
  tell(parts.filter(Boolean).join(': ') + hintFor(ruleId) + advice)
}

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`
