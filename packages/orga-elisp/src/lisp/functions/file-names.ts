// File names as Emacs on Unix sees them, where a backslash is an ordinary character.
import {type Builtins, type Lisp, stringOf} from '../values.js'

const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1)
const nameIn = (path: string) => path.slice(folderOf(path).length)

/** Splits the last part of a path. The `~` or `.~1~` of a backup is not part of an extension. */
function split(path: Lisp): {stem: string; extension: string} {
  const name = nameIn(stringOf(path))
  const plain = name.replace(/\.~[\w.-]+~$|~$/, '')
  const period = plain.lastIndexOf('.')
  return period > 0
    ? {stem: plain.slice(0, period), extension: plain.slice(period)}
    : {stem: name, extension: ''}
}

const asFolder = (path: string) => (path.endsWith('/') ? path : `${path || '.'}/`)

export const fileNames: Builtins = {
  'file-name-base': (path) => split(path).stem,
  'file-name-directory': (path) => folderOf(stringOf(path)) || null,
  'file-name-nondirectory': (path) => nameIn(stringOf(path)),
  'file-name-sans-extension': (path) => folderOf(stringOf(path)) + split(path).stem,
  'file-name-extension'(path, withPeriod = null) {
    const {extension} = split(path)
    return withPeriod === null ? (extension ? extension.slice(1) : null) : extension
  },
  'file-name-as-directory': (path) => asFolder(stringOf(path)),
  'directory-file-name': (path) => stringOf(path).replace(/(?<=[^/])\/+$|(?<=^\/)\/{2,}$/, ''),
  'file-name-concat': (...parts) =>
    parts
      .map((part) => stringOf(part ?? ''))
      .filter(Boolean)
      .map((part, index, all) => (index < all.length - 1 ? asFolder(part) : part))
      .join('')
}
