// Converts bytes to text and back, so that a file is saved in the encoding that it was read in.
import {isAscii, isUtf8} from 'node:buffer'
import {createRequire} from 'node:module'
import {declaredCoding, HEAD, readCoding, TAIL} from './coding-names.js'
import {FileError} from './errors.js'

export interface Decoded {
  /** The text, including any byte order mark. The parser keeps that mark. */
  text: string
  /** The standard name of the encoding that was used. */
  encoding: string
}

interface Codec {
  read(bytes: Buffer): string
  write(text: string): Buffer
}

const UTF_8: Codec = {read: (bytes) => bytes.toString(), write: (text) => Buffer.from(text)}

const ESCAPE = 0x1b

function codecOf(name: string): Codec | undefined {
  if (name === 'utf-8') return UTF_8
  // Most files are UTF-8, and need none of these tables.
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite')
  if (!iconv.encodingExists(name)) return undefined
  return {
    read: (bytes) => iconv.decode(bytes, name, {stripBOM: false}),
    write: (text) => iconv.encode(text, name, {addBOM: false})
  }
}

/** ASCII is the same in nearly every encoding, so it needs no table unless it has escapes. */
function codecFor(name: string, bytes: Buffer): Codec {
  const isPlain = isAscii(bytes) && !bytes.includes(ESCAPE) && !/hz|viqr|ebcdic/.test(name)
  const codec = codecOf(name) ?? (isPlain && UTF_8)
  if (!codec) throw new FileError('unknown-encoding', `the encoding \`${name}\` is not supported`)
  return codec
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3)
  if (start === 'efbbbf') return 'utf-8'
  return start.startsWith('fffe') ? 'utf-16le' : start.startsWith('feff') ? 'utf-16be' : undefined
}

function encodingOf(bytes: Buffer, fallback: string): string {
  const ends =
    bytes.length > HEAD + TAIL ? [bytes.subarray(0, HEAD), bytes.subarray(-TAIL)] : [bytes]
  const named =
    markedEncoding(bytes) ??
    declaredCoding(ends.map((end) => end.toString('latin1')).join('')).encoding
  if (named) return named
  const isWide = /^utf-?16/i.test(fallback) && bytes.includes(0)
  return (!isUtf8(bytes) || isWide ? readCoding(fallback).encoding : undefined) ?? 'utf-8'
}

function checkSame(bytes: Buffer, again: Buffer, encoding: string): void {
  if (again.equals(bytes)) return
  const first = bytes.findIndex((byte, index) => byte !== again[index])
  const line = bytes.toString('latin1', 0, first < 0 ? bytes.length : first).split('\n').length
  const reason = `this is not valid ${encoding.toUpperCase()}; name its encoding in a coding line`
  throw Object.assign(new FileError('invalid-encoding', reason), {line})
}

/**
 * Decodes the bytes of a file. The encoding comes from a byte order mark, or else from a coding
 * line. Without either, it is UTF-8 if the bytes are valid UTF-8, and otherwise `fallback`.
 *
 * @throws {FileError} If the file is binary, the encoding is unknown, or some bytes are not valid.
 */
export function decode(contents: Uint8Array, fallback = 'utf-8'): Decoded {
  const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.byteLength)
  const encoding = encodingOf(bytes, fallback)
  if (!/^utf-?16/.test(encoding) && bytes.subarray(0, 8000).includes(0))
    throw new FileError('binary-file', 'this is a binary file, not text')
  const {read, write} = codecFor(encoding, bytes)
  const text = read(bytes)
  if (encoding !== 'utf-8' || !isUtf8(bytes)) checkSame(bytes, write(text), encoding)
  return {text, encoding}
}

function encodeAs(text: string, encoding: string): Buffer {
  const {read, write} = codecFor(encoding, Buffer.from(text))
  const bytes = write(text)
  const again = read(bytes)
  if (again === text) return bytes
  let first = 0
  while (text[first] === again[first]) first++
  const [character] = text.slice(first, first + 2)
  const line = text.slice(0, first).split('\n').length
  const name =
    character === '\u200b'
      ? 'the zero-width space (U+200B) that keeps text from being read as markup'
      : `\`${character}\``
  throw new FileError('unencodable', `${encoding} lacks ${name}, which is in line ${line}`)
}

/**
 * Encodes text. Without `encoding`, it does what Emacs does for a new file: it uses the encoding,
 * byte order mark and line ends that the text's coding line names, or else UTF-8.
 *
 * @throws {FileError} If the encoding is unknown, or lacks one of the characters.
 */
export function encode(text: string, encoding?: string): Buffer {
  if (encoding !== undefined) return encodeAs(text, readCoding(encoding).encoding ?? 'utf-8')
  const {encoding: named = 'utf-8', hasMark, hasCrlf} = declaredCoding(text)
  const lines = hasCrlf ? text.replace(/\r?\n/g, '\r\n') : text
  const marked = hasMark ? lines.replace(/^\ufeff?/, '\ufeff') : lines
  return encodeAs(marked, named === 'utf-16' ? 'utf-16be' : named)
}

/** Encodes the new text of a file so that it decodes correctly, even if its coding line changed. */
export function encodeAgain(text: string, before: Decoded): Buffer {
  const [now, then] = [declaredCoding(text).encoding, declaredCoding(before.text).encoding]
  const isUnicode = /^utf-/.test(before.encoding) && text.startsWith('\ufeff')
  if (isUnicode || now === then) return encodeAs(text, before.encoding)
  return encodeAs(text, now ?? 'utf-8')
}
