// A three-way merge of sequences, such as lines, in the manner of diff3.

import type {Meter} from 'orga-meter'
import {commonPairs, eachGap, type Pair} from './sequences.js'
import {linesOf} from './text.js'
import {each, leadingSide, SIDES, type Side, type Three} from './versions.js'

/** One side has put `added` in the place of a range of the base. */
export interface Hunk<Item> {
  side: Side
  from: number
  to: number
  added: Item[]
}

/** What the three versions have in one place. */
export interface Chunk<Item> extends Three<Item[]> {
  /** The side that alone has changed it, or either one if neither has. */
  leader: Side | undefined
}

/** Changes that overlap go into one chunk. So do those that touch, if `belongTogether` says so. */
export function chunksOf<Item>(
  meter: Meter,
  items: Three<Item[]>,
  keyOf: (item: Item) => unknown,
  belongTogether: (first: Hunk<Item>, second: Hunk<Item>) => boolean
): Array<Chunk<Item>> {
  const keys = each(items, (list) => list.map(keyOf))
  const hunks: Array<Hunk<Item>> = []
  for (const side of SIDES) {
    const lengths: Pair = [items.base.length, items[side].length]
    eachGap(commonPairs(meter, keys.base, keys[side]), lengths, ([from, to], range) => {
      if (from < to || range[0] < range[1])
        hunks.push({side, from, to, added: items[side].slice(...range)})
    })
  }
  hunks.sort((a, b) => a.from - b.from || a.to - b.to)

  const chunks: Array<Chunk<Item>> = []
  const next = {base: 0, ours: 0, theirs: 0}
  function takeUpTo(end: number, group: Array<Hunk<Item>>): void {
    const lengths = each(next, () => end - next.base)
    for (const {side, from, to, added} of group) lengths[side] += added.length - (to - from)
    const take = (name: keyof Three<Item>) => {
      next[name] += lengths[name]
      return items[name].slice(next[name] - lengths[name], next[name])
    }
    const changers = SIDES.filter((side) => group.some((hunk) => hunk.side === side))
    const leader = changers.length < 2 ? (changers[0] ?? 'ours') : undefined
    chunks.push({base: take('base'), ours: take('ours'), theirs: take('theirs'), leader})
  }

  let group: Array<Hunk<Item>> = []
  let last: Hunk<Item> | undefined
  for (const hunk of hunks) {
    const isJoined =
      last &&
      (hunk.from < last.to ||
        (hunk.from === last.to && (hunk.to === last.from || belongTogether(last, hunk))))
    if (!isJoined) {
      if (last) takeUpTo(last.to, group)
      takeUpTo(hunk.from, [])
      group = []
    }
    group.push(hunk)
    if (!last || !isJoined || hunk.to > last.to) last = hunk
  }
  if (last) takeUpTo(last.to, group)
  takeUpTo(items.base.length, [])
  return chunks
}

/** Merges as Git does, where changes to neighbouring lines conflict. Returns nothing on a conflict. */
export function mergeLines(meter: Meter, texts: Three<string>): string | undefined {
  let merged = ''
  for (const chunk of chunksOf(meter, each(texts, linesOf), String, () => true)) {
    const parts = each(chunk, (lines) => lines.join(''))
    const side = leadingSide(parts)
    if (!side) return undefined
    merged += parts[side]
  }
  return merged
}
