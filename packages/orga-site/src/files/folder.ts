// The file system, as documents may see it.
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {homedir} from 'node:os'
import {isAbsolute, join, relative, sep} from 'node:path'
import type {Read} from 'orga-parse'
import {decode} from './encoding.js'

/** The Org files below a folder, hidden ones aside. */
export function orgFilesIn(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true})
    .filter(({name}) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return orgFilesIn(path)
      return /\.org$/i.test(path) && (entry.isFile() || entry.isSymbolicLink()) ? path : []
    })
}

const expandHome = (path: string) => path.replace(/^~(?=\/|$)/, () => homedir())

export const exists = (path: string): boolean => existsSync(expandHome(path) || '.')

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** Reads what a document names. With `root`, only below that folder, symbolic links resolved. */
export function createReader(root?: string, encoding?: string): Read {
  return (name) => {
    if (!exists(name)) return undefined
    const path = realpathSync(expandHome(name) || '.')
    if (root !== undefined && !isInside(realpathSync(root), path)) {
      throw new Error(`it is outside \`${root}\`; --root allows another folder`)
    }
    // A device or a pipe might never end.
    if (!statSync(path).isFile()) throw new Error('it is not a regular file')
    return decode(readFileSync(path), encoding).text
  }
}

/** A folder whose files are named by paths from it, with `/`. Nothing outside it can be reached. */
export interface Folder {
  root: string
  list(): string[]
  /** The place of a regular file that is in the folder, and not hidden. */
  locate(path: string): string | undefined
  read: Read
  /** Differs once the file has changed. */
  version(path: string): string
}

export function openFolder(name: string, encoding?: string): Folder {
  if (!statSync(name, {throwIfNoEntry: false})?.isDirectory())
    throw new Error(`\`${name}\` is no folder`)
  const root = realpathSync(name)
  const real = (path: string) => {
    const full = join(root, path)
    if (isAbsolute(path) || !isInside(root, full)) return 'outside'
    if (!existsSync(full)) return undefined
    const target = realpathSync.native(full)
    if (!isInside(root, target)) return 'outside'
    return statSync(target).isFile() ? target : undefined
  }
  const isHidden = (path: string) => /(^|[\\/])\./.test(path)
  return {
    root,
    list: () => orgFilesIn(root).map((path) => relative(root, path).replaceAll(sep, '/')),
    locate(path) {
      const target = real(path)
      return target && target !== 'outside' && !isHidden(relative(root, target)) && !isHidden(path)
        ? target
        : undefined
    },
    read(path) {
      const target = real(path)
      if (target === 'outside') throw new Error("it is outside the site's folder")
      if (target && isHidden(relative(root, target)) && !/\.(org|setup)$/i.test(target))
        throw new Error('it is a hidden file')
      return target && decode(readFileSync(target), encoding).text
    },
    version(path) {
      const full = join(root, path)
      const stats = isInside(root, full) && existsSync(full) && statSync(full)
      return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : ''
    }
  }
}
