import {realpathSync, type Stats, statSync} from 'node:fs'
import {isAbsolute, join} from 'node:path'
import {
  createReader,
  type Disk,
  FileError,
  isInside,
  type Listing,
  listOrgFiles,
  openDisk
} from 'orga-files'
import type {Read} from 'orga-parse'
import {VFile} from 'vfile'
import type {SiteOptions} from './types.js'

/** Access to a site's folder, and to nothing outside it. Paths are relative to it, and use `/`. */
export interface Folder {
  root: string
  /** Lists the Org files that are on the disk now. */
  list(): Listing
  /** The options with which an index and an export find the folder's files. */
  links: Disk['links']
  read: Read
  /** Returns a string that changes whenever the file does. */
  version(path: string): string
}

const isHidden = (path: string) => /(^|[\\/])\./.test(path)

const outside = () => new FileError('outside-site', "it is outside the site's folder")

/** Returns `undefined` for a file that is missing or out of reach. Reading it reports the cause. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

export function openFolder(name: string, options: SiteOptions = {}): Folder {
  if (!statSync(name, {throwIfNoEntry: false})?.isDirectory())
    throw new Error(`\`${name}\` is no folder`)
  const root = realpathSync.native(name)
  const {encoding, ignore, ignoreFrom} = options
  const ignoring = {ignore, ignoreFrom: ignoreFrom && realpathSync.native(ignoreFrom)}
  const {nameOf, links, refresh} = openDisk(['.'], {...ignoring, cwd: root})
  const resolveInside = (path: string) =>
    !isAbsolute(path) && isInside(root, join(root, path)) ? join(root, path) : undefined
  // `onRead` keeps the reader inside the folder, whose real path is known already.
  const read = createReader(false, {
    encoding,
    onRead(target) {
      if (!isInside(root, target)) throw outside()
      if (isHidden(nameOf(target)) && !/\.(org|setup)$/i.test(target))
        throw new FileError('hidden-file', 'it is a hidden file')
    }
  })
  return {
    root,
    links,
    list() {
      refresh()
      const {paths, problems} = listOrgFiles(root, {...ignoring, root})
      return {
        paths: paths.map(nameOf),
        problems: problems.map(
          ({path, messages}) => new VFile({cwd: root, path: nameOf(path) || '.', messages})
        )
      }
    },
    read(path) {
      const place = resolveInside(path)
      if (!place) throw outside()
      return read(place)
    },
    version(path) {
      const place = resolveInside(path)
      const stats = place && statOf(place)
      return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : ''
    }
  }
}
