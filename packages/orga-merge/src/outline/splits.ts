// A side splits an entry when it puts a new headline into the middle of the entry's text. The other
// side's changes to the lower part belong below that headline. So the headline is first copied into
// the other two versions, and the lower part is then merged like any old entry.

import type {Meter} from 'orga-meter'
import {commonPairs, eachGap, groupKeyed, type Pair} from '../sequences.js'
import {linesOf} from '../text.js'
import {each, otherSide, SIDES, type Side, type Three} from '../versions.js'
import type {Entry} from './entries.js'
import type {Identity} from './identify.js'
import {isProse} from './traits.js'

/** A line that is not blank, and where it starts in its entry's body. */
interface Line {
  entry: Entry
  offset: number
  text: string
}

/** The text of an old entry as one side has it. It may run on below new headlines. */
interface Run {
  lines: Line[]
  /** The new entries, each with the index of the first line below its headline. */
  splits: Array<{entry: Entry; index: number}>
}

/** A side's new entry, and before which line its headline goes in the other versions. */
interface Cut {
  side: Side
  entry: Entry
  inBase: number | undefined
  inOther: number | undefined
}

interface Insertion {
  entry: Entry
  offset: number
  heading: string
}

function linesIn(entry: Entry): Line[] {
  let end = 0
  return linesOf(entry.body).flatMap((line) => {
    end += line.length
    return line.trim() ? {entry, offset: end - line.length, text: line.trim()} : []
  })
}

/**
 * `added` are the new entries right after `own`. The run ends with the last of them that holds a
 * line which `own` has lost.
 */
function readRun(old: Line[], own: Entry, added: Entry[]): Run {
  const lines = linesIn(own)
  const gone = new Set(old.map(({text}) => text).filter(isProse))
  for (const {text} of lines) gone.delete(text)
  const last = added.findLastIndex((entry) => linesIn(entry).some(({text}) => gone.has(text)))
  const splits = added.slice(0, last + 1).map((entry) => {
    const index = lines.length
    for (const line of linesIn(entry)) lines.push(line)
    return {entry, index}
  })
  return {lines, splits}
}

/** Returns a function from a place between the lines of `from` to that place in `to`, if it is sure. */
function createMapping(meter: Meter, from: Line[], to: Line[]) {
  const places: Array<number | undefined> = []
  const textsOf = (lines: Line[]) => lines.map(({text}) => text)
  const lengths: Pair = [from.length, to.length]
  eachGap(
    commonPairs(meter, textsOf(from), textsOf(to)),
    lengths,
    ([start, end], [first, last]) => {
      for (let index = start; index < end; index++) {
        if (index === start || first === last) places[index] = first
        else if (end - start === last - first) places[index] = first + index - start
      }
      places[end] = last
    }
  )
  return (index: number) => places[index]
}

/** Where the headlines that split one entry go in the versions that lack them. */
function findInsertions(meter: Meter, own: Three<Entry>, added: Record<Side, Entry[]>) {
  const old = linesIn(own.base)
  const runs: Three<Run> = {
    base: {lines: old, splits: []},
    ours: readRun(old, own.ours, added.ours),
    theirs: readRun(old, own.theirs, added.theirs)
  }
  const cuts = SIDES.flatMap((side): Cut[] => {
    const {lines, splits} = runs[side]
    if (splits.length === 0) return []
    const toBase = createMapping(meter, lines, old)
    const toOther = createMapping(meter, old, runs[otherSide(side)].lines)
    return splits.map(({entry, index}) => {
      const inBase = toBase(index)
      return {side, entry, inBase, inOther: inBase === undefined ? undefined : toOther(inBase)}
    })
  })
  if (cuts.some(({inOther}) => inOther === undefined)) return []

  function insertion(name: Side | 'base', index: number, {side, entry}: Cut, title: string) {
    const last = runs[name].splits.at(-1)?.entry ?? own[name]
    const level = Math.max(1, entry.level + own[name].level - own[side].level)
    const place = runs[name].lines[index] ?? {entry: last, offset: last.body.length}
    return {...place, heading: '*'.repeat(level) + title}
  }
  return [...groupKeyed(cuts, ({inBase}) => inBase)].flatMap(([inBase, list]): Insertion[] => {
    const ours = list.findLast(({side}) => side === 'ours')
    // If both have split the text here, an empty title in the base makes their titles a conflict.
    if (ours && list.at(-1) !== ours)
      return [insertion('base', inBase, ours, ours.entry.heading.replace(/^\*+[^\r\n]*/, ' '))]
    return list.flatMap((cut) => {
      const title = cut.entry.heading.slice(cut.entry.level)
      return [
        insertion('base', inBase, cut, title),
        insertion(otherSide(cut.side), cut.inOther ?? 0, cut, title)
      ]
    })
  })
}

/** The three texts with the headlines copied, or nothing if no entry that both have changed is split. */
export function copySplits(
  meter: Meter,
  files: Three<Entry[]>,
  identities: Map<Entry, Identity>
): Three<string> | undefined {
  const addedAfter = new Map<Entry, Entry[]>()
  for (const side of SIDES) {
    let added: Entry[] = []
    for (const entry of files[side]) {
      const {base, ours, theirs} = identities.get(entry) ?? {}
      if (!base) added.push(entry)
      else {
        added = []
        if (ours?.body !== base.body && theirs?.body !== base.body) addedAfter.set(entry, added)
      }
    }
  }
  const insertions = files.ours.flatMap((ours) => {
    const {base, theirs} = (addedAfter.has(ours) && identities.get(ours)) || {}
    if (!base || !theirs) return []
    const added = {ours: addedAfter.get(ours) ?? [], theirs: addedAfter.get(theirs) ?? []}
    if (added.ours.length + added.theirs.length === 0) return []
    return findInsertions(meter, {base, ours, theirs}, added)
  })
  if (insertions.length === 0) return undefined

  const byEntry = groupKeyed(insertions, ({entry}) => entry)
  function textOf(entry: Entry): string {
    let [text, start] = [entry.heading, 0]
    for (const {offset, heading} of byEntry.get(entry)?.sort((a, b) => a.offset - b.offset) ?? []) {
      text += entry.body.slice(start, offset) + heading
      start = offset
    }
    return text + entry.body.slice(start) + entry.after
  }
  return each(files, (entries) => entries.map(textOf).join(''))
}
