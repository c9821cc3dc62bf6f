import {statSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {isInside} from 'orga-files'

/** A path that cannot be looked at counts as a file, so that reading it reports the cause. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Returns the nearest folder that contains all of these absolute paths. */
export function commonFolder(folders: string[]): string {
  let [common = resolve()] = folders
  for (const folder of folders)
    while (!isInside(common, folder) && dirname(common) !== common) common = dirname(common)
  return common
}
