import {reasonOf, report} from 'orga-meter'
import type {VFile} from 'vfile'

type Message = VFile['messages'][number]

/** The error for a file that cannot be read or written. Its message leaves out the file's name. */
export class FileError extends Error {
  override name = 'FileError'
  /** What went wrong, such as `cannot-read`, `locked` or `file-changed`. */
  ruleId: string
  /** The path of the file. */
  declare path?: string
  /** The line with the problem, if there is one. */
  declare line?: number

  constructor(ruleId: string, reason: string, options?: ErrorOptions) {
    super(reason, options)
    this.ruleId = ruleId
  }
}

const SYSTEM_ERRORS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'a part of its path is a file, not a folder'],
  ['EEXIST', 'a file of this name is in the way'],
  ['EISDIR', 'this is a folder, not a file'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'the operation is not permitted'],
  ['EROFS', 'the file system is read-only'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file is larger than the system allows']
])

export const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : ''

/** Returns an error's message, with plain words in place of a system code such as `ENOENT`. */
export const describeError = (error: unknown): string =>
  SYSTEM_ERRORS.get(codeOf(error)) ?? reasonOf(error)

/** Runs `work`, and turns the system's errors into a `FileError` about `path`. */
export function withFileErrors<Result>(
  path: string | undefined,
  ruleId: string,
  work: () => Result
): Result {
  try {
    return work()
  } catch (cause) {
    const error = codeOf(cause) ? new FileError(ruleId, describeError(cause), {cause}) : cause
    if (error instanceof FileError && path !== undefined) error.path = path
    throw error
  }
}

const isMessage = (error: unknown): error is Message => error instanceof Error && 'reason' in error

/**
 * Adds a thrown error to a file as a fatal message, so that you can go on to other files.
 *
 * @param source The message's `source`, unless the error is a `FileError`. Default: `orga-files`.
 */
export function recordError(file: VFile, error: unknown, source = 'orga-files'): void {
  if (isMessage(error)) {
    error.fatal = true
    if (!file.messages.includes(error)) file.messages.push(error)
    return
  }
  const {ruleId = 'failed', line, place} = Object(error) as Partial<Message>
  report(file, {
    source: error instanceof FileError ? 'orga-files' : source,
    ruleId,
    reason: describeError(error),
    place,
    fatal: true
  })
  // Bytes that cannot be decoded have a line, but no column.
  if (line && !place) Object.assign(file.messages.at(-1) ?? {}, {line})
}
