// Reads the other files that a document names, such as its includes and images.
import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync
} from 'node:fs'
import {homedir} from 'node:os'
import {modeOf} from 'orga-elisp/file-names'
import type {Read} from 'orga-parse'
import {decode} from './encoding.js'
import {codeOf, FileError, withFileErrors} from './errors.js'
import {isInside, realTarget} from './paths.js'

export interface ReaderOptions {
  /** The encoding of files that are not valid UTF-8 and do not name one. Default: none. */
  encoding?: string | undefined
  /** Is called with the real path of each existing file before it is read. Throw to refuse it. */
  onRead?: ((path: string) => void) | undefined
}

export const expandHome = (path: string) => path.replace(/^~(?=\/|$)/, () => homedir()) || '.'

/** Returns whether a file or folder exists. `~` stands for the home folder. */
export const exists = (path: string): boolean => existsSync(expandHome(path))

function startOf(path: string): string {
  const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(200)]
  try {
    return start.toString('latin1', 0, readSync(descriptor, start))
  } finally {
    closeSync(descriptor)
  }
}

/**
 * Returns whether a file is Org text, judging by its name or by a `-*- mode: org -*-` line.
 *
 * @throws {FileError} If the name does not decide it, and the file cannot be read.
 */
export const isOrgSource = (path: string): boolean =>
  [path, realTarget(path)].some((name) => /\.(org(_archive)?(\.gpg)?|setup)$/i.test(name)) ||
  withFileErrors(path, 'cannot-read', () => modeOf(startOf(path)) === 'org')

/**
 * Returns `undefined` for a missing file. It throws for one in a folder that may not be entered.
 */
function locate(name: string): string | undefined {
  try {
    return realpathSync.native(expandHome(name))
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(codeOf(error)))
      return undefined
    throw error
  }
}

/** Returns the contents of a file, or `undefined` if there is none. It throws to refuse one. */
export type ReadBytes = (path: string) => Uint8Array | undefined

/**
 * Returns a function that reads the bytes of a file, such as an image of a document.
 *
 * @param root Only files below this folder are read, with symbolic links resolved. `false` allows
 *   every file.
 */
export function createBytesReader(root: string | false, {onRead}: ReaderOptions = {}): ReadBytes {
  return (name) =>
    withFileErrors(name, 'cannot-read', () => {
      const path = locate(name)
      if (path === undefined) return undefined
      onRead?.(path)
      if (root !== false && !isInside(realpathSync.native(root), path))
        throw new FileError('outside-root', `it is outside \`${root}\``)
      // A device or a pipe might never end.
      if (!statSync(path).isFile()) throw new FileError('not-a-file', 'it is not a regular file')
      return readFileSync(path)
    })
}

/**
 * Returns a function that reads and decodes a file, for the `read` option of other packages. That
 * function returns `undefined` for a missing file, and throws a `FileError` for one outside `root`.
 *
 * @param root Only files below this folder are read, with symbolic links resolved. `false` allows
 *   every file.
 */
export function createReader(root: string | false, options: ReaderOptions = {}): Read {
  const readBytes = createBytesReader(root, options)
  return (name) => {
    const bytes = readBytes(name)
    return bytes && withFileErrors(name, 'cannot-read', () => decode(bytes, options.encoding).text)
  }
}
