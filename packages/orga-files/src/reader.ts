// The file system, as a document may see it.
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
import {atPath, codeOf, FileError} from './errors.js'
import {isInside, realTarget} from './paths.js'

export interface ReaderOptions {
  /** The encoding of files that are not UTF-8 and name none. */
  encoding?: string | undefined
  /** Called with the real path of each file that is asked for and exists. It may throw to refuse. */
  onRead?: ((path: string) => void) | undefined
}

export const expandHome = (path: string) => path.replace(/^~(?=\/|$)/, () => homedir()) || '.'

/** Whether there is a file or folder at a path as a document spells it, where `~` is the home. */
export const exists = (path: string): boolean => existsSync(expandHome(path))

function startOf(path: string): string {
  const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(200)]
  try {
    return start.toString('latin1', 0, readSync(descriptor, start))
  } finally {
    closeSync(descriptor)
  }
}

/** Whether a regular file is Org text, by its name or by the line that tells Emacs. */
export const isOrgSource = (path: string): boolean =>
  [path, realTarget(path)].some((name) => /\.(org(_archive)?(\.gpg)?|setup)$/i.test(name)) ||
  atPath(path, 'cannot-read', () => modeOf(startOf(path)) === 'org')

/** A file in a folder that may not be entered is not missing, so that is thrown. */
function locate(name: string): string | undefined {
  try {
    return realpathSync.native(expandHome(name))
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(codeOf(error)))
      return undefined
    throw error
  }
}

/** Returns the contents of a file, or nothing if there is none. It throws to refuse one. */
export type ReadBytes = (path: string) => Uint8Array | undefined

/**
 * Returns a function that reads files as they are, such as the images of a document.
 *
 * @param root Only files below this folder are read, with symbolic links resolved. `false` allows
 *   every file.
 */
export function createBytesReader(root: string | false, {onRead}: ReaderOptions = {}): ReadBytes {
  return (name) =>
    atPath(name, 'cannot-read', () => {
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

/** The `read` option of the other packages. It is confined to `root` as `createBytesReader` is. */
export function createReader(root: string | false, options: ReaderOptions = {}): Read {
  const readBytes = createBytesReader(root, options)
  return (name) => {
    const bytes = readBytes(name)
    return bytes && atPath(name, 'cannot-read', () => decode(bytes, options.encoding).text)
  }
}
