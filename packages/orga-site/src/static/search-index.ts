// The index is made at build time and cut into small files, so that a search fetches only the words
// that start like its own and the text of the pages that it shows.
import type {Page} from '../types.js'
import {type Catalogue, type Entry, shardOf, termsOf} from './browser/terms.js'

const POSTINGS_PER_SHARD = 8000
const CHARACTERS_PER_CHUNK = 32_000

/** One use in a title or a tag counts as this many in the text. */
const WEIGHTS = {title: 30, tag: 8}

/** Returns the files for `_orga/search/` by name. */
export function searchIndex(pages: readonly Page[]): Record<string, () => string> {
  /** Maps a term to a flat list of pairs: a page's index, and the term's weight in that page. */
  const postings = new Map<string, number[]>()
  const chunks: Page[][] = []
  const starts: number[] = []
  let [count, filled] = [0, Number.POSITIVE_INFINITY]

  pages.forEach((page, number) => {
    const {url, text, metadata} = page
    const {title, tags} = metadata
    function add(source: string, weight: number): void {
      for (const term of termsOf(source)) {
        const list = postings.get(term)
        if (list && list[list.length - 2] === number)
          list[list.length - 1] = (list[list.length - 1] ?? 0) + weight
        else if (++count && list) list.push(number, weight)
        else postings.set(term, [number, weight])
      }
    }
    add(title, WEIGHTS.title)
    add(tags.join(' '), WEIGHTS.tag)
    add(text, 1)
    if (filled + text.length > CHARACTERS_PER_CHUNK) {
      chunks.push([])
      starts.push(number)
      filled = 0
    }
    chunks.at(-1)?.push(page)
    filled += url.length + title.length + text.length
  })

  const catalogue: Catalogue = {
    pages: pages.length,
    shards: Math.ceil(count / POSTINGS_PER_SHARD) || 1,
    starts
  }
  const shards = Array.from({length: catalogue.shards}, (): Array<[string, number[]]> => [])
  for (const entry of postings) shards[shardOf(entry[0], catalogue)]?.push(entry)
  const files = <Item>(kind: string, parts: Item[][], show: (item: Item) => unknown) =>
    parts.map((part, index) => [`${kind}-${index}.json`, () => JSON.stringify(part.map(show))])
  return Object.fromEntries([
    ['index.json', () => JSON.stringify(catalogue)],
    ...files('terms', shards, (entry) => entry),
    // The texts of a large site are packed, and are read only as each file is written.
    ...files('text', chunks, ({url, metadata, text}): Entry => [url, metadata.title, text])
  ])
}
