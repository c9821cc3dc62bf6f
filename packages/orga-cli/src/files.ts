// The file system, as commands and documents may see it.
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {homedir} from 'node:os'
import {isAbsolute, join, normalize, relative, sep} from 'node:path'
import type {Read} from 'orga-parse'
import {UsageError} from './command.js'

export const decode = (bytes: Uint8Array): string =>
  new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(bytes)

function orgFilesIn(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true})
    .filter(({name}) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return orgFilesIn(path)
      return /\.org$/i.test(path) && statSync(path, {throwIfNoEntry: false})?.isFile() ? path : []
    })
}

/** The given files, and the Org files below the given folders, hidden ones aside. */
export function expandFolders(paths: readonly string[]): string[] {
  if (paths.length === 0) throw new UsageError('expected a file or a folder')
  const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory()
  const found = paths.flatMap((path) => (isFolder(path) ? orgFilesIn(path) : normalize(path)))
  if (found.length === 0) throw new Error(`there is no Org file in ${paths.join(', ')}`)
  return [...new Set(found)]
}

const expandHome = (path: string) => path.replace(/^~(?=\/|$)/, () => homedir())

export const exists = (path: string): boolean => existsSync(expandHome(path) || '.')

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** Reads what a document names. With `root`, only below that folder, symbolic links resolved. */
export function createReader(root?: string): Read {
  return (name) => {
    if (!exists(name)) return undefined
    const path = realpathSync(expandHome(name) || '.')
    if (root !== undefined && !isInside(realpathSync(root), path)) {
      throw new Error(`it is outside \`${root}\`; --root allows another folder`)
    }
    // A device or a pipe might never end.
    if (!statSync(path).isFile()) throw new Error('it is not a regular file')
    return decode(readFileSync(path))
  }
}
