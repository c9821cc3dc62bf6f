// Looks a query up in the index that the build has made.
import {type Catalogue, type Entry, HAS_UNSPACED, shardOf, termsOf} from './terms.js'

export interface Found {
  /** The numbers of the pages that have every word of the query, the best first. */
  pages: number[]
  /** The terms that the words stand for. */
  terms: Set<string>
}

const files = new Map<string, Promise<unknown>>()

function load<Data>(name: string): Promise<Data> {
  if (!files.has(name)) {
    // Index files from different builds do not fit together, so always revalidate.
    const request = fetch(new URL(`search/${name}.json`, import.meta.url), {cache: 'no-cache'})
    const data = request.then((response) => response.json())
    files.set(name, data)
    data.catch(() => files.delete(name))
  }
  return files.get(name) as Promise<Data>
}

/** Whether two words differ by one added, missing or changed letter, or by two swapped ones. */
function isTypo(a: string, b: string): boolean {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const agree = (inA: number, inB: number) => a.slice(at + inA) === b.slice(at + inB)
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && agree(2, 2)
  return agree(1, 1) || agree(1, 0) || agree(0, 1) || isSwap
}

/** Finds the terms that start with a word or, if there are none, those that are one typo away. */
async function postingsOf(word: string, catalogue: Catalogue) {
  const shard = await load<Array<[string, number[]]>>(`terms-${shardOf(word, catalogue)}`)
  const isStart = word.length > 1 || HAS_UNSPACED.test(word)
  const found = shard.filter(([term]) => (isStart ? term.startsWith(word) : term === word))
  return found.length > 0 || word.length < 5 ? found : shard.filter(([term]) => isTypo(word, term))
}

export async function find(query: string): Promise<Found> {
  const catalogue = await load<Catalogue>('index')
  // The last character of a word without spaces is already part of the term before it.
  const words = termsOf(query).filter(
    (word, at, all) => !(HAS_UNSPACED.test(word) && all[at - 1]?.slice(1) === word)
  )
  const lists = await Promise.all(words.map((word) => postingsOf(word, catalogue)))
  let scores: Map<number, number> | undefined
  lists.forEach((postings, index) => {
    const own = new Map<number, number>()
    for (const [term, list] of postings) {
      const worth = term === words[index] ? 1 : 0.6
      for (let at = 0; at < list.length; at += 2) {
        const [page = 0, weight = 0] = list.slice(at, at + 2)
        // Each further use of a word adds less.
        own.set(page, Math.max(own.get(page) ?? 0, (worth * weight) / (weight + 6)))
      }
    }
    const rarity = Math.log(1 + catalogue.pages / own.size)
    const before = scores
    scores = new Map()
    for (const [page, score] of own)
      if (before?.has(page) ?? true) scores.set(page, (before?.get(page) ?? 0) + score * rarity)
  })
  return {
    pages: [...(scores ?? [])].sort(([, a], [, b]) => b - a).map(([page]) => page),
    terms: new Set(lists.flat().map(([term]) => term))
  }
}

export async function entryOf(page: number): Promise<Entry | undefined> {
  const {starts} = await load<Catalogue>('index')
  const chunk = starts.findLastIndex((start) => start <= page)
  return (await load<Entry[]>(`text-${chunk}`))[page - (starts[chunk] ?? 0)]
}
