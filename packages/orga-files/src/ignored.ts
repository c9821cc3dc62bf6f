// Which files and folders a listing leaves out.
import {createRequire} from 'node:module'
import {basename, relative, sep} from 'node:path'
import {isInside} from './paths.js'

/** These come before the caller's patterns, so `!backup/` includes such a folder again. */
const DEFAULTS = [
  'node_modules/',
  // The copies that sync tools make when two machines changed a file.
  '*.sync-conflict-*',
  '*conflicted copy*',
  '*(conflicted)*',
  '*\\[conflicted\\]*',
  '*(case conflict*',
  '*(sfconflict *',
  '*(conflict*_on_*',
  '*_conflict-[0-9]*',
  '*[0-9]_conflict.org',
  // Old versions and deleted files.
  'bak/',
  'backup/',
  'backups/',
  '*.bak/',
  '*~/',
  '**/logseq/version-files/',
  '@eaDir/',
  '\\#recycle/',
  '\\#snapshot/',
  '$RECYCLE.BIN/',
  '__MACOSX/'
]

export interface IgnoreOptions {
  /** More to leave out, as lines of a `.gitignore` file. Letter case is ignored. Default: `[]`. */
  ignore?: readonly string[] | undefined
  /** The folder that the patterns start from. Default: the one that is listed. */
  ignoreFrom?: string | undefined
}

/** Returns a test for the paths below `folder`. */
export function createFilter(
  folder: string,
  {ignore = [], ignoreFrom = folder}: IgnoreOptions
): (path: string, isFolder: boolean) => boolean {
  // Loaded late, since most commands are given files and list nothing.
  const create: typeof import('ignore') = createRequire(import.meta.url)('ignore')
  const rules = create().add([...DEFAULTS, ...ignore])
  const ignores = (base: string, path: string, isFolder: boolean) => {
    const way = relative(base, path).replaceAll(sep, '/')
    return way !== '' && rules.ignores(isFolder ? `${way}/` : way)
  }
  // A folder that the caller names is listed, even if a pattern matches it.
  const fits = isInside(ignoreFrom, folder) && !ignores(ignoreFrom, folder, true)
  return (path, isFolder) =>
    basename(path).startsWith('.') || ignores(fits ? ignoreFrom : folder, path, isFolder)
}
