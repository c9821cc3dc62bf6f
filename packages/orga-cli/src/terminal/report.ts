import {describeError, FileError, formatMessages} from 'orga-files'
import type {VFile} from 'vfile'
import {printableLines, tell} from './print.js'

/** The libraries do not know the command's flags, so these hints are added to their messages. */
const HINTS = new Map([
  ['invalid-encoding', ', or with --encoding'],
  ['outside-root', '; --root allows another folder'],
  ['held-back', '; --allow-missing-setup exports it all the same'],
  ['needs-evaluation', '; --eval runs it, for a file that you trust'],
  ['dropped-latex', '; the flag is --allow-latex'],
  ['missing-setup', '; --allow-missing-setup runs it all the same'],
  ['missing-block', '; --allow-missing-blocks writes the file without that part'],
  ['plain-code', '; --no-limits colours it'],
  ['limit', '; --no-limits lifts most limits, for a file that you trust']
])

function hintFor(ruleId: string | undefined, reason: string): string {
  // The reason has its own advice, or is about the folder of --out, to which --root does not apply.
  if (reason.includes('`--root ') || reason.includes('a symbolic link leads out of')) return ''
  // --eval does not add Lisp functions. It helps only if the Lisp needs an environment variable.
  if (ruleId === 'needs-evaluation' && /Cannot work out (?!.*environment variable)/s.test(reason))
    return ''
  if (ruleId === 'unsupported' && reason.includes('`org-sbe` needs'))
    return '; `orga calc --eval` runs it, for a file that you trust'
  if ((ruleId === 'block-failed' || ruleId === 'failed') && / took more than \S+ s$/.test(reason))
    return '; --time-limit allows more'
  if (ruleId === 'block-failed' && / more than \d+ bytes$/.test(reason))
    return '; --output-limit allows more'
  return HINTS.get(ruleId ?? '') ?? ''
}

/** Adds the hint to an error that a library will quote in a message of its own. */
export const withHint = (error: unknown): unknown =>
  error instanceof FileError
    ? new Error(error.message + hintFor(error.ruleId, error.message), {cause: error})
    : error

/**
 * The libraries only warn about these. For a command they are errors, since work was left undone.
 */
const LEFT_OUT = new Set<string | undefined>(['missing-include', 'include-cycle', 'unsupported'])

export const isError = ({fatal, ruleId}: VFile['messages'][number]): boolean =>
  Boolean(fatal) || LEFT_OUT.has(ruleId)

type Reported = Pick<VFile, 'path' | 'messages'>

/** After their first line, these have a program's error output. */
const WITH_OUTPUT = /^(block-failed|error-output)$/

/** How many lines of that are shown from its start and from its end, and how much of each line. */
const [SHOWN, WIDTH] = [30, 500]

function outputLines(text: string): string[] {
  const lines = text.split('\n')
  const hidden = lines.length - 2 * SHOWN
  if (hidden > SHOWN) lines.splice(SHOWN, hidden, `[${hidden} lines are left out]`)
  const cut = lines.map((line) => (line.length > WIDTH ? `${line.slice(0, WIDTH)}[…]` : line))
  return printableLines(cut.join('\n')).map((line) => `  ${line}`.trimEnd())
}

function linesFor(path: Reported['path'], message: VFile['messages'][number]): string[] {
  const {ruleId = '', reason: whole} = message
  const [reason = '', output] = WITH_OUTPUT.test(ruleId) ? whole.split(/\n(.*)/s) : [whole]
  const hint = hintFor(ruleId, reason)
  const messages = [{...message, fatal: isError(message), reason: reason + hint}]
  return [...formatMessages({path, messages}), ...(output ? outputLines(output) : [])]
}

type Placed = Pick<VFile['messages'][number], 'line' | 'column'>

/** Sorts messages by line and column. Those about the whole file come first. */
export const byPlace = (a: Placed, b: Placed): number =>
  (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)

export const linesOf = ({path, messages}: Reported): string[] =>
  messages.toSorted(byPlace).flatMap((message) => linesFor(path, message))

/** Prints a file's messages, and returns whether it is free of errors. */
export function reportFile(file: Reported): boolean {
  for (const line of linesOf(file)) tell(line)
  return !file.messages.some(isError)
}

/** Prints an error that ends the command, or that belongs to no document. */
export function reportFailure(error: unknown, advice = ''): void {
  const {path, cause, ruleId} = Object(error)
  const parts = [
    'orga',
    path,
    describeError(error),
    !path && !ruleId && cause && describeError(cause)
  ]
  tell(parts.filter(Boolean).join(': ') + hintFor(ruleId, describeError(error)) + advice)
}

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`
