// Paths as documents write them, without Node's `path`, so that this runs in a browser.

/** Returns whether a path starts with a slash, a backslash, `~`, or a drive such as `C:/`. */
export const isAbsolute = (path: string): boolean =>
  /^(?:[/\\]|~[^/]*(?:\/|$)|[a-z]:[/\\])/i.test(path)

const lastSlash = (path: string) => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))

/** Returns the last part of a path. */
export const basename = (path: string): string => path.slice(lastSlash(path) + 1)

/** Returns the last part of a path without its extension. */
export const stem = (path: string): string => basename(path).replace(/(?<=.)\.[^.]*$/, '')

/**
 * Returns the folder of a path, with its final slash. It returns an empty string if the path is
 * only a name.
 */
export const dirname = (path: string): string => path.slice(0, lastSlash(path) + 1)

function normalize(path: string): string {
  const kept: string[] = []
  for (const part of path.split('/')) {
    if (part === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop()
    else if (part !== '' && part !== '.') kept.push(part)
  }
  return (path.startsWith('/') ? '/' : '') + kept.join('/')
}

/**
 * Returns `path` resolved against the folder of the file `from`, with `.` and `..` normalised. For
 * `notes/a.org` and `../b.org`, it returns `b.org`. `from` may be `undefined`.
 */
export function resolvePath(from: string | undefined, path: string): string {
  return normalize(isAbsolute(path) ? path : dirname(from ?? '').replaceAll('\\', '/') + path)
}

/** Returns the relative path that leads from the folder of the file `from` to the file `to`. */
export function relativePath(from: string, to: string): string {
  const folders = resolvePath(undefined, from).split('/').slice(0, -1)
  const parts = resolvePath(undefined, to).split('/')
  let shared = 0
  while (shared < folders.length && folders[shared] === parts[shared]) shared++
  return '../'.repeat(folders.length - shared) + parts.slice(shared).join('/')
}

/**
 * Returns the Emacs mode that the first line of a text names, in lower case, or `undefined`. That
 * line can have `-*- org -*-` or `-*- mode: org -*-`.
 */
export function modeOf(text: string): string | undefined {
  const settings = /^.*?-\*-(.*?)-\*-/.exec(text.slice(0, 200))?.[1] ?? ''
  return /(?:^|(?:^|[\s;])mode:)\s*([\w+-]+)\s*(?:;|$)/i.exec(settings)?.[1]?.toLowerCase()
}
