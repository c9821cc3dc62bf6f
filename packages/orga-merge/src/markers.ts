// The files are merged twice, with all disputes going to ours and then to theirs. Markers go around
// the lines in which the two results differ. So to choose one side everywhere gives a sound file.

import type {Meter} from 'orga-meter'
import type {Identity} from './outline/identify.js'
import type {Merged} from './outline/resolve.js'
import {commonEnds, commonPairs, eachGap, inOrder} from './sequences.js'
import {linesOf} from './text.js'
import {SIDES, type Side} from './versions.js'

export type Cause = 'changed' | 'removed' | 'moved'

/** Text that both results have, or a conflict. */
export type Stretch = {entry: Merged | undefined} & (
  | {text: string}
  | (Record<Side, string> & {cause: Cause})
)

export const textOf = ({heading, body, after}: Merged): string => heading + body + after

function addConflict(stretches: Stretch[], conflict: Extract<Stretch, {cause: Cause}>): void {
  const last = stretches.at(-1)
  if (last && 'cause' in last) for (const side of SIDES) last[side] += conflict[side]
  else if (conflict.ours + conflict.theirs !== '') stretches.push(conflict)
}

export function compare(meter: Meter, {ours, theirs}: Record<Side, Merged[]>): Stretch[] {
  const places = new Map(theirs.map(({identity}, index) => [identity, index]))
  const inOurs = new Set(ours.map(({identity}) => identity))
  // An entry is in its place in both if all its ancestors are the same.
  const settled = new Set<Identity | undefined>([undefined])
  const anchors = inOrder(ours, ({identity, parent}) => {
    const place = places.get(identity)
    if (!settled.has(parent) || place === undefined || theirs[place]?.parent !== parent) return
    settled.add(identity)
    return place
  })

  const stretches: Stretch[] = []
  eachGap(anchors, [ours.length, theirs.length], (left, right, pair) => {
    const [mine, other] = [ours.slice(...left), theirs.slice(...right)]
    const entry = mine[0] ?? other[0]
    if (entry) {
      const cause = places.has(entry.identity) && inOurs.has(entry.identity) ? 'moved' : 'removed'
      const texts = {ours: mine.map(textOf).join(''), theirs: other.map(textOf).join('')}
      addConflict(stretches, {entry, cause, ...texts})
    }
    if (!pair) return
    const [own, twin] = [ours[pair[0]] as Merged, theirs[pair[1]] as Merged]
    compareLines(meter, {ours: textOf(own), theirs: textOf(twin)}, own, stretches)
  })
  return stretches
}

/** Adds to `stretches`, so that a conflict can go on from the entry before. */
export function compareLines(
  meter: Meter,
  texts: Record<Side, string>,
  entry?: Merged,
  stretches: Stretch[] = []
): Stretch[] {
  if (texts.ours === texts.theirs) {
    if (texts.ours !== '') stretches.push({entry, text: texts.ours})
    return stretches
  }
  const [ours, theirs] = [linesOf(texts.ours), linesOf(texts.theirs)]
  eachGap(commonPairs(meter, ours, theirs), [ours.length, theirs.length], (left, right, pair) => {
    const gap = {ours: ours.slice(...left).join(''), theirs: theirs.slice(...right).join('')}
    addConflict(stretches, {entry, cause: 'changed', ...gap})
    if (pair) stretches.push({entry, text: ours[pair[0]] ?? ''})
  })
  return stretches
}

/** One conflict, from the first line in which the texts differ to the last. */
export function compareWhole(texts: Record<Side, string>): Stretch[] {
  const [ours, theirs] = [linesOf(texts.ours), linesOf(texts.theirs)]
  const [start, end] = commonEnds(ours, theirs)
  const middle = (lines: string[]) => lines.slice(start, lines.length - end).join('')
  const stretches: Stretch[] = [{entry: undefined, text: ours.slice(0, start).join('')}]
  const conflict = {ours: middle(ours), theirs: middle(theirs)}
  addConflict(stretches, {entry: undefined, cause: 'changed', ...conflict})
  if (end > 0) stretches.push({entry: undefined, text: ours.slice(-end).join('')})
  return stretches
}

/** The first line of a conflict. */
export const OPENING_MARKER = /^<{7,}(?!\S)/gm

/** The length of the longest markers around a conflict that a text already has, or 0. */
export function oldMarkerSize(text: string): number {
  let size = 0
  if (!/^>{7}/m.test(text)) return size
  for (const [marker] of text.matchAll(OPENING_MARKER)) size = Math.max(size, marker.length)
  return size
}
