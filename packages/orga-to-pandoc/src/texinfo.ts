// What is written as Texinfo here, because Pandoc has no node for it or would not escape it.
import {writable} from './tree.js'

export const escapeTexinfo = (text: string): string => writable(text).replace(/[@{}]/g, '@$&')

export const texinfoLine = (command: string, text: string): string =>
  `@${command} ${escapeTexinfo(text).replace(/\s+/g, ' ')}\n`

/** The keywords for the entries of an index, with the name of that index. */
export const INDICES: ReadonlyMap<string, string> = new Map([
  ['CINDEX', 'cp'],
  ['FINDEX', 'fn'],
  ['KINDEX', 'ky'],
  ['PINDEX', 'pg'],
  ['TINDEX', 'tp'],
  ['VINDEX', 'vr']
])
