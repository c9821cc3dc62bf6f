// Between `[[` and `]`, brackets are escaped, and so are backslashes before one or at the end.
import {trimBlanks} from '../blanks.js'

export function escapeTarget(target: string): string {
  if (!/[[\]\\]/.test(target)) return target
  return target.replace(/(\\*)([[\]])|\\+/g, (all, slashes: string, bracket, index: number) => {
    if (bracket) return `${slashes}${slashes}\\${bracket}`
    return index + all.length === target.length ? all + all : all
  })
}

export function unescapeTarget(source: string): string {
  let text = source
  if (text.includes('\n')) {
    // The temporary brackets protect the blanks at both ends, which are not next to a line break.
    text = `[${text}]`.split('\n').map(trimBlanks).join(' ').slice(1, -1)
  }
  if (!text.includes('\\')) return text
  return text.replace(/\\+/g, (slashes, index: number) =>
    /^[[\]]?$/.test(text.charAt(index + slashes.length))
      ? slashes.slice(0, slashes.length >> 1)
      : slashes
  )
}
