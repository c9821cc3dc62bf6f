// Bytes to text and back, so that a file is saved in the form that it came in.
import {isUtf8} from 'node:buffer'
import {createRequire} from 'node:module'

export interface Decoded {
  /** With its byte order mark, which the parser keeps. */
  text: string
  encode(text: string): Buffer
}

const ISO_PARTS: Record<string, number> = {
  1: 1,
  2: 2,
  3: 3,
  4: 4,
  5: 9,
  6: 10,
  7: 13,
  8: 14,
  9: 15,
  0: 15,
  10: 16
}

/** Emacs has names of its own, and adds the kind of line end to them. */
function standardName(name: string): string {
  const bare = name.toLowerCase().replace(/-(unix|dos|mac)$/, '')
  const part = ISO_PARTS[/^(?:iso-)?latin-?(\d+)$/.exec(bare)?.[1] ?? '']
  if (part) return `iso-8859-${part}`
  if (/^(mule-|prefer-)?utf-?8|^undecided$|^us-ascii$/.test(bare)) return 'utf-8'
  return bare
    .replace(/^cyrillic-koi8$/, 'koi8-r')
    .replace(/^japanese-iso-8bit$/, 'euc-jp')
    .replace(/^(japanese|chinese)-|-with-signature$/g, '')
}

/** From `-*- coding: … -*-` in the first two lines, or from the local variables at the end. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 1000).split('\n', 2).join('\n')
  const end = bytes.toString('latin1', Math.max(0, bytes.length - 3000))
  return (
    /-\*-(?:.*[ \t;])?coding:[ \t]*([\w-]*\w).*-\*-/i.exec(start)?.[1] ??
    /^# *Local Variables:\s(?:.*\r?\n)*?# *coding:[ \t]*([\w-]+)/im.exec(end)?.[1]
  )
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3)
  if (start === 'efbbbf') return 'utf-8'
  return start.startsWith('fffe') ? 'utf-16le' : start.startsWith('feff') ? 'utf-16be' : undefined
}

function invalid(bytes: Buffer, again: Buffer, name: string): never {
  const first = bytes.findIndex((byte, index) => byte !== again[index])
  const line = bytes.toString('latin1', 0, first < 0 ? bytes.length : first).split('\n').length
  const reason = `this is not valid ${name.toUpperCase()}; name the encoding with --encoding or in a coding line`
  throw Object.assign(new Error(reason), {line})
}

function decodeWith(bytes: Buffer, name: string): Decoded {
  // Most files are UTF-8, and need none of these tables.
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite')
  if (!iconv.encodingExists(name)) throw new Error(`the encoding \`${name}\` is not known`)
  const read = (from: Buffer) => iconv.decode(from, name, {stripBOM: false})
  const write = (text: string) => iconv.encode(text, name, {addBOM: false})
  const text = read(bytes)
  if (!write(text).equals(bytes)) invalid(bytes, write(text), name)
  return {
    text,
    encode(changed) {
      const result = write(changed)
      if (read(result) !== changed) throw new Error(`the result has characters that ${name} lacks`)
      return result
    }
  }
}

/** A byte order mark counts first, then a coding line, then UTF-8, then `fallback`. */
export function decode(bytes: Buffer, fallback = 'utf-8'): Decoded {
  const isWide = /^utf-?16/i.test(fallback) && bytes.includes(0)
  const found = markedEncoding(bytes) ?? declaredEncoding(bytes)
  const name = standardName(found ?? (isUtf8(bytes) && !isWide ? 'utf-8' : fallback))
  if (!/^utf-?16/.test(name) && bytes.subarray(0, 8000).includes(0))
    throw new Error('this is a binary file, not text')
  if (name !== 'utf-8') return decodeWith(bytes, name)
  if (!isUtf8(bytes)) invalid(bytes, Buffer.from(bytes.toString()), name)
  return {text: bytes.toString(), encode: (text) => Buffer.from(text)}
}
