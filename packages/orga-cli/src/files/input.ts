// Reads the files that a command line names, and the names of those that a document includes.
import {readFileSync} from 'node:fs'
import {splitQuoted} from 'orga-elisp/strings'
import {describeError, FileError} from 'orga-files'

/** Reads a file, or a pipe such as the shell's `<(command)`. */
export function readInputFile(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    throw new FileError('cannot-read', describeError(cause), {cause})
  }
}

/** Returns the file that the value of an `#+INCLUDE` line names. */
export function includedName(value: string): string {
  const [name = ''] = splitQuoted(value)
  return name.replace(/^file:|::.*/gs, '')
}
