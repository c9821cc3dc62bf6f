// How text becomes the terms of the search index. The build and the browser both run this.

export interface Catalogue {
  pages: number
  /** The number of files of terms. */
  shards: number
  /** For each file of text, the number of its first page. */
  starts: number[]
}

export type Entry = [url: string, title: string, text: string]

/** Thai, Japanese and Chinese have no spaces between words. */
const UNSPACED = '\\u0e00-\\u0e7f\\u3040-\\u30ff\\u3400-\\u9fff'

export const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`)

/** `C++` and `C#` are words of their own. */
export const WORD = new RegExp(
  `[${UNSPACED}]+|(?:[^\\P{L}${UNSPACED}]|[\\p{N}\\u0300-\\u036f]|(?![${UNSPACED}])\\p{M})+(?:\\+\\+|#)?`,
  'gu'
)

const ASCII_WORD = /[a-z\d]+(?:\+\+|#)?/g

/** Letters that Unicode normalization does not decompose. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ'
}

/** In lower case and without accents. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036fßæœøłđıς]/g, (letter) => PLAIN[letter] ?? '')
    .normalize('NFC')

/** Where words have no spaces between them, each character is a term together with the next. */
export function termsOf(text: string): string[] {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase().match(ASCII_WORD) ?? []
  const words = fold(text).match(WORD) ?? []
  if (!HAS_UNSPACED.test(text)) return words
  return words.flatMap((word) =>
    HAS_UNSPACED.test(word) ? Array.from(word, (_, at) => word.slice(at, at + 2)) : word
  )
}

/** Terms that start alike are in one file. */
export function shardOf(term: string, {shards}: Pick<Catalogue, 'shards'>): number {
  const first = term.charCodeAt(0)
  return (first < 128 ? first * 131 + (term.charCodeAt(1) || 0) : first) % shards
}
