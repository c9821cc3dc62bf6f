import {basename, dirname, stem} from '../../file-names.js'
import {type Builtins, stringOf} from '../values.js'

const asFolder = (path: string) => (path.endsWith('/') ? path : `${path || '.'}/`)

export const fileNames: Builtins = {
  'file-name-base': (path) => stem(stringOf(path)),
  'file-name-directory': (path) => dirname(stringOf(path)) || null,
  'file-name-nondirectory': (path) => basename(stringOf(path)),
  'file-name-sans-extension': (path) => dirname(stringOf(path)) + stem(stringOf(path)),
  'file-name-extension'(path, withPeriod = null) {
    const extension = basename(stringOf(path)).slice(stem(stringOf(path)).length)
    return withPeriod === null ? (extension ? extension.slice(1) : null) : extension
  },
  'file-name-as-directory': (path) => asFolder(stringOf(path)),
  'directory-file-name': (path) => stringOf(path).replace(/(?<=[^/])\/+$/, ''),
  'file-name-concat': (...parts) =>
    parts
      .map((part) => stringOf(part ?? ''))
      .filter(Boolean)
      .map((part, index, all) => (index < all.length - 1 ? asFolder(part) : part))
      .join('')
}
