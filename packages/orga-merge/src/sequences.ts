// What two sequences have in common.

import imported from '@jest/diff-sequences'
import {groupBy} from 'orga-elisp/sequences'
import type {Meter} from 'orga-meter'

// The package's types describe its CommonJS module, but its ES module exports the function itself.
const diffSequences = imported as unknown as typeof imported.default

export type Pair = [first: number, second: number]

/** Like `groupBy`, without the items that have no key. */
export function groupKeyed<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key | undefined
): Map<Key, Item[]> {
  const groups = groupBy(items, keyOf)
  groups.delete(undefined)
  return groups as Map<Key, Item[]>
}

export function indexesOf<Item>(items: readonly Item[]): Map<Item, number> {
  const indexes = new Map<Item, number>()
  for (const [index, item] of items.entries()) indexes.set(item, index)
  return indexes
}

/** The most items that are in the same order in both lists, given each one's place in the second. */
export function inOrder<Item>(
  items: readonly Item[],
  placeOf: (item: Item) => number | undefined
): Pair[] {
  interface Chain {
    pair: Pair
    previous: Chain | undefined
  }
  // For each length, the chain that ends earliest in the second list.
  const chains: Chain[] = []
  for (const [index, item] of items.entries()) {
    const place = placeOf(item)
    if (place === undefined) continue
    let [low, high] = [0, chains.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((chains[middle]?.pair[1] ?? place) < place) low = middle + 1
      else high = middle
    }
    chains[low] = {pair: [index, place], previous: chains[low - 1]}
  }
  const pairs: Pair[] = []
  for (let chain = chains.at(-1); chain; chain = chain.previous) pairs.push(chain.pair)
  return pairs.reverse()
}

/** Calls `visit` with the two ranges before each pair, and with those after the last. */
export function eachGap(
  pairs: Pair[],
  lengths: Pair,
  visit: (first: Pair, second: Pair, pair: Pair | undefined) => void
): void {
  let from: Pair = [0, 0]
  for (const pair of pairs) {
    visit([from[0], pair[0]], [from[1], pair[1]], pair)
    from = [pair[0] + 1, pair[1] + 1]
  }
  visit([from[0], lengths[0]], [from[1], lengths[1]], undefined)
}

/** How many items two sequences share at their start, and how many more at their end. */
export function commonEnds<Item>(first: ArrayLike<Item>, second: ArrayLike<Item>): Pair {
  const least = Math.min(first.length, second.length)
  let [start, end] = [0, 0]
  while (start < least && first[start] === second[start]) start++
  while (start + end < least && first[first.length - 1 - end] === second[second.length - 1 - end])
    end++
  return [start, end]
}

/** Counts one more of a key, and returns its count. */
export function countUp<Key>(counts: Map<Key, number>, key: Key, step = 1): number {
  const count = (counts.get(key) ?? 0) + step
  counts.set(key, count)
  return count
}

function uniqueIndexes<Key>(keys: Key[]): Map<Key, number | undefined> {
  const indexes = new Map<Key, number | undefined>()
  for (const [index, key] of keys.entries()) indexes.set(key, indexes.has(key) ? undefined : index)
  return indexes
}

/** The places of the keys that the other list has too. Only those need to be searched. */
function sharedPlaces<Key>(keys: Key[], [from, to]: Pair, others: Key[]): number[] {
  const known = new Set(others)
  const places: number[] = []
  for (let place = from; place < to; place++) if (known.has(keys[place] as Key)) places.push(place)
  return places
}

/**
 * The places of equal keys, in order. Keys that occur once are paired first, as in Git's patience
 * diff, so that blank lines and `#+end_src` do not mislead it.
 */
export function commonPairs<Key>(meter: Meter, first: Key[], second: Key[]): Pair[] {
  meter.work(4 * (first.length + second.length))
  const [inFirst, inSecond] = [uniqueIndexes(first), uniqueIndexes(second)]
  const anchors = inOrder(first, (key) =>
    inFirst.get(key) === undefined ? undefined : inSecond.get(key)
  )
  const pairs: Pair[] = []
  eachGap(anchors, [first.length, second.length], (left, right, anchor) => {
    if (left[0] < left[1] && right[0] < right[1]) {
      const lefts = sharedPlaces(first, left, second.slice(...right))
      const rights = sharedPlaces(second, right, first.slice(...left))
      const pairAt = (a: number, b: number): Pair => [lefts[a] ?? 0, rights[b] ?? 0]
      diffSequences(
        lefts.length,
        rights.length,
        (a, b) => {
          meter.work(2)
          return first[lefts[a] ?? 0] === second[rights[b] ?? 0]
        },
        (length, a, b) => {
          for (let step = 0; step < length; step++) pairs.push(pairAt(a + step, b + step))
        }
      )
    }
    if (anchor) pairs.push(anchor)
  })
  return pairs
}
