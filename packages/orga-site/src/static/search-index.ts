// The index is made at build time and cut into small files, so that a search fetches only the words
// that start like its own and the text of the pages that it shows.
import {indexTerms} from '../search-terms.js'
import type {Page} from '../types.js'
import type {Catalogue, Entry} from './browser/terms.js'

export const SEARCH_FOLDER = '_orga/search/'

const CHARACTERS_PER_CHUNK = 32_000

/** Returns the files for `SEARCH_FOLDER` by name. */
export function searchIndex(
  pages: readonly Page[],
  shards = indexTerms(pages)
): Record<string, () => string> {
  const chunks: Page[][] = []
  const starts: number[] = []
  let filled = Number.POSITIVE_INFINITY
  pages.forEach((page, number) => {
    const {url, text, metadata} = page
    if (filled + text.length > CHARACTERS_PER_CHUNK) {
      chunks.push([])
      starts.push(number)
      filled = 0
    }
    chunks.at(-1)?.push(page)
    filled += url.length + metadata.title.length + text.length
  })

  const catalogue: Catalogue = {pages: pages.length, shards: shards.length, starts}
  // The texts of a large site are packed, and are read only as each file is written.
  const entryOf = ({url, metadata, text}: Page): Entry => [url, metadata.title, text]
  return Object.fromEntries([
    ['index.json', () => JSON.stringify(catalogue)],
    ...shards.map((json, index) => [`terms-${index}.json`, () => json]),
    ...chunks.map((chunk, index) => [
      `text-${index}.json`,
      () => JSON.stringify(chunk.map(entryOf))
    ])
  ])
}
