import {dirname, resolve} from 'node:path'
import {isInside} from 'orga-files'

/** Returns the nearest folder that contains all of these absolute paths. */
export function commonFolder(folders: string[]): string {
  let [common = resolve()] = folders
  for (const folder of folders)
    while (!isInside(common, folder) && dirname(common) !== common) common = dirname(common)
  return common
}
