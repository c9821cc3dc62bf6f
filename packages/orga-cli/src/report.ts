import type {VFile} from 'vfile'

type Message = VFile['messages'][number]

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'no such file or folder'],
  ['EISDIR', 'this is a folder, not a file'],
  ['EACCES', 'permission denied'],
  ['ENOSPC', 'the disk is full']
])

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return SYSTEM_ERRORS.get('code' in error ? String(error.code) : '') ?? error.message
}

const isMessage = (error: unknown): error is Message => error instanceof Error && 'ruleId' in error

/** Keep an error with the file that caused it, so that the other files are still worked on. */
export function recordError(file: VFile, error: unknown): void {
  const message = isMessage(error) ? error : file.message(describeError(error))
  message.fatal = true
  if (!file.messages.includes(message)) file.messages.push(message)
}

export const sortedMessages = (file: VFile): Message[] =>
  file.messages.toSorted(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  )

export function formatMessage(file: VFile, {line, column, fatal, reason, ruleId}: Message): string {
  const place = [file.path ?? '<stdin>', line, column].filter(Boolean).join(':')
  return `${place}: ${fatal ? 'error' : 'warning'}: ${reason}${ruleId ? ` [${ruleId}]` : ''}`
}

/** Print a file's messages, and give whether it is free of errors. */
export function report(file: VFile): boolean {
  for (const message of sortedMessages(file)) console.error(formatMessage(file, message))
  return !file.messages.some(({fatal}) => fatal)
}

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`
