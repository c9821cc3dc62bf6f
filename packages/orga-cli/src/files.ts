// The file system, as commands may see it.
import {existsSync, statSync} from 'node:fs'
import {normalize} from 'node:path'
import {orgFilesIn} from 'orga-site/internal'
import {UsageError} from './command.js'

/** The given files, and the Org files below the given folders, hidden ones aside. */
export function expandFolders(paths: readonly string[]): string[] {
  if (paths.length === 0) throw new UsageError('expected a file or a folder')
  const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory()
  const found = paths.flatMap((path) => (isFolder(path) ? orgFilesIn(path) : normalize(path)))
  if (found.length === 0) throw new Error(`there is no Org file in ${paths.join(', ')}`)
  return [...new Set(found)]
}
