import {existsSync, lstatSync, readlinkSync, realpathSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import {FileError} from './errors.js'

/** As many as Linux follows. */
const MAX_LINKS = 40

/** Returns whether `path` is `folder` or is below it. It does not follow symbolic links. */
export function isInside(folder: string, path: string): boolean {
  // This common case needs no `relative`, which is slow.
  if (isAbsolute(folder) && path.startsWith(folder + sep) && !path.includes('..')) return true
  const relativePath = relative(folder, path)
  return relativePath !== '..' && !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath)
}

function follow(path: string, links: number): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync.native(path)
  const place = join(follow(dirname(path), links), basename(path))
  if (!lstatSync(place, {throwIfNoEntry: false})?.isSymbolicLink()) return place
  if (links >= MAX_LINKS) throw new FileError('cannot-write', 'its symbolic links form a loop')
  return follow(resolve(dirname(place), readlinkSync(place)), links + 1)
}

/**
 * Returns the absolute path that writing to `path` would change, with symbolic links resolved. The
 * file does not have to exist.
 *
 * @throws If the links form a loop.
 */
export const realTarget = (path: string): string => follow(path, 0)
