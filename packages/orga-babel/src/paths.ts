import {resolvePath} from 'orga-elisp/file-names'

/** Where a path that the file `from` names leads. Without `home`, a path below `~` keeps its `~`. */
export function pathFrom(from: string | undefined, path: string, home: string | undefined): string {
  if (path !== '~' && !path.startsWith('~/')) return resolvePath(from, path) || '.'
  return home ? resolvePath(from, home + path.slice(1)) : path
}
