import {isAbsolute, relativePath} from 'orga-elisp/file-names'
import type {UrlParts} from './types.js'

const encoder = new TextEncoder()

/** Unlike `encodeURIComponent`, this takes half a surrogate pair without throwing. */
export function percentEncode(text: string): string {
  return Array.from(
    encoder.encode(text),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`
  ).join('')
}

const UNFIT_FOR_URL = /%(?![\da-f]{2})|[^\w!#$%&'()*+,./:;=?@[\]~-]+/gi

/** Escapes what a URL cannot hold, and leaves what is escaped already. Most URLs need nothing. */
export const encodeUrl = (url: string): string =>
  UNFIT_FOR_URL.test(url) ? url.replace(UNFIT_FOR_URL, percentEncode) : url

/** Encodes a file's path for a URL. Slashes stay, and `#`, `?`, `%` and the like are escaped. */
export const encodePath = (path: string): string =>
  path.replace(/[^\w!$&'()*+,./;=@~-]+/g, percentEncode)

/** Decodes the `%` escapes in a URL's path. If one is not valid, the path is returned unchanged. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** Returns whether a path ends in `.org` or `.org_archive`, in any letter case. */
export const isOrgFile = (path: string): boolean => /\.org(?:_archive)?$/i.test(path)

/** Returns an anchor as the end of a URL, such as `#caf%C3%A9`, or `''` if there is none. */
export const toFragment = (anchor: string | undefined): string =>
  anchor ? `#${encodeUrl(anchor)}` : ''

/** An absolute path becomes a `file:` URL, except one from `~`, whose folder is not known. */
function pathToUrl(path: string): string {
  if (!isAbsolute(path) || path.startsWith('~')) return encodePath(path)
  if (path.startsWith('/')) return `file://${encodePath(path)}`
  // A Windows path has backslashes, and the colon after its drive must not be escaped.
  const url = encodePath(path.replaceAll('\\', '/'))
  return `file://${url.replace(/^(\w)%3A/, '/$1:')}`
}

/**
 * Returns the URL that a file gets if there is no `toUrl`: its encoded path, with the anchor.
 *
 * @param extension What `.org` becomes. Default: `.html`.
 */
export function defaultUrl(parts: UrlParts, extension = '.html'): string {
  const {file, anchor, from, written = relativePath(from, file)} = parts
  const path = written.replace(/^\.\/(?=[^/])/, '').replace(/\.org$/i, () => extension)
  return pathToUrl(path) + toFragment(anchor)
}
