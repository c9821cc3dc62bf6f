// Which file a block goes to.
import type {Entry} from 'orga-ast'
import {basename, isAbsolute, relativePath, resolvePath, stem} from 'orga-elisp/file-names'
import {pathFrom} from '../paths.js'

export function isArchived(entry: Entry | undefined): boolean {
  return (
    entry?.node.type === 'headline' &&
    (Boolean(entry.node.tags?.includes('ARCHIVE')) || isArchived(entry.parent))
  )
}

/** Where a value of `:tangle` leads. `yes` leads nowhere if there is no path, or no extension. */
export function targetOf(
  value: string,
  extension: string | undefined,
  path: string | undefined,
  home: string | undefined
): string | undefined {
  if (value === '' || value === 'no') return undefined
  if (value !== 'yes') return pathFrom(path, value, home)
  return path && extension ? resolvePath(path, `./${stem(path)}.${extension}`) : undefined
}

/** How a link in `target` names the document. */
export function pathBack(target: string | undefined, path = ''): string {
  if (target === undefined) return basename(path)
  const isComparable = isAbsolute(target) === isAbsolute(path) && !target.startsWith('~')
  return path && isComparable ? relativePath(target, path) : path
}
