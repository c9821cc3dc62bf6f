// Finds which words each page has. It takes and returns plain data, so that it can run on another
// thread.

import {shardOf, termsOf} from './static/browser/terms.js'
import type {Page} from './types.js'

export type Searchable = Pick<Page, 'text'> & {metadata: Pick<Page['metadata'], 'title' | 'tags'>}

const POSTINGS_PER_SHARD = 8000

/** One use in a title or a tag counts as this many in the text. */
const WEIGHTS = {title: 30, tag: 8}

/** Returns the JSON of each file of terms. */
export function indexTerms(pages: readonly Searchable[]): string[] {
  /** Maps a term to a flat list of pairs: a page's index, and the term's weight in that page. */
  const postings = new Map<string, number[]>()
  let count = 0

  function add(source: string, weight: number, page: number): void {
    const terms = termsOf(source)
    for (let index = 0; index < terms.length; index++) {
      const term = terms[index] as string
      const list = postings.get(term)
      if (list && list[list.length - 2] === page)
        list[list.length - 1] = (list[list.length - 1] ?? 0) + weight
      else if (++count && list) list.push(page, weight)
      else postings.set(term, [page, weight])
    }
  }
  pages.forEach(({text, metadata: {title, tags}}, page) => {
    add(title, WEIGHTS.title, page)
    add(tags.join(' '), WEIGHTS.tag, page)
    add(text, 1, page)
  })

  const shards = Math.ceil(count / POSTINGS_PER_SHARD) || 1
  const files = Array.from({length: shards}, (): Array<[string, number[]]> => [])
  for (const entry of postings) files[shardOf(entry[0], {shards})]?.push(entry)
  return files.map((entries) => JSON.stringify(entries))
}
