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
  if (error instanceof Error && 'line' in error && typeof error.line === 'number')
    message.line = error.line
  message.fatal = true
  if (!file.messages.includes(message)) file.messages.push(message)
}
