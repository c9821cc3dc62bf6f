import {dirname, resolve} from 'node:path'
import {isInside} from 'orga-files'

/** The nearest folder that has all of these absolute ones. */
export function commonFolder(folders: string[]): string {
  let [common = resolve()] = folders
  for (const folder of folders)
    while (!isInside(common, folder) && dirname(common) !== common) common = dirname(common)
  return common
}
