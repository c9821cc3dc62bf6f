// Which thing in one version is which in another. Entries, items, rows and columns are all paired
// by these steps, the surest first. A missing pair gives a conflict, but a wrong one would put a
// change in the wrong place, so a doubtful pair is not made.

import type {Meter} from 'orga-meter'
import {commonEnds, commonPairs, eachGap, groupKeyed, indexesOf, inOrder} from './sequences.js'
import {wordsOf} from './text.js'
import {otherSide, SIDES, type Side, type Three, type Versions} from './versions.js'

export interface Traits<Unit> {
  /** Ways in which two units can be the same, the strictest first. */
  keys: Array<(unit: Unit) => unknown>
  /** What it is called, such as a title. */
  name(unit: Unit): string
  /** All of its text other than the name. */
  rest(unit: Unit): string
  /** The words, cells or children by which it is still recognised after an edit. */
  features(unit: Unit): string[]
  /** Units with different IDs are never paired. */
  id?(unit: Unit): string | undefined
}

export interface Pairing<Unit> {
  meter: Meter
  traits: Traits<Unit>
  /** In the order in which the pairs were made. */
  forth: Map<Unit, Unit>
  back: Map<Unit, Unit>
  /** Units that have nothing in common with what took their place. */
  replaced: Map<Unit, Unit>
}

/** Some units of the first version, and some of the second. */
export type Lists<Unit> = [Unit[], Unit[]]

export function createPairing<Unit>(meter: Meter, traits: Traits<Unit>): Pairing<Unit> {
  return {meter, traits, forth: new Map(), back: new Map(), replaced: new Map()}
}

export function link<Unit>({forth, back, traits}: Pairing<Unit>, a?: Unit, b?: Unit): void {
  if (a === undefined || b === undefined || forth.has(a) || back.has(b)) return
  const [first, second] = [traits.id?.(a), traits.id?.(b)]
  if (first && second && first !== second) return
  forth.set(a, b)
  back.set(b, a)
}

export const unpaired = <Unit>(
  {forth, back}: Pairing<Unit>,
  [as, bs]: Lists<Unit>
): Lists<Unit> => [as.filter((a) => !forth.has(a)), bs.filter((b) => !back.has(b))]

export const hasBoth = <Unit>([as, bs]: Lists<Unit>): boolean => as.length > 0 && bs.length > 0

/** The unpaired units of both versions that share a key, for each such key. */
function groupsOf<Unit>(
  pairing: Pairing<Unit>,
  lists: Lists<Unit>,
  keyOf: (unit: Unit) => unknown
): Array<Lists<Unit>> {
  const [as, bs] = unpaired(pairing, lists)
  if (!hasBoth([as, bs])) return []
  const others = groupKeyed(bs, keyOf)
  const groups: Array<Lists<Unit>> = []
  for (const [key, group] of groupKeyed(as, keyOf)) {
    const other = others.get(key)
    if (other) groups.push([group, other])
  }
  return groups
}

/** Pair the units whose key no other unpaired one has. */
export function pairUnique<Unit>(
  pairing: Pairing<Unit>,
  lists: Lists<Unit>,
  keyOf: (unit: Unit) => unknown,
  accepts: (a: Unit, b: Unit) => boolean = () => true
): void {
  for (const [[a, ...as], [b, ...bs]] of groupsOf(pairing, lists, keyOf))
    if (a && b && as.length + bs.length === 0 && accepts(a, b)) link(pairing, a, b)
}

/** The unpaired units between the same two neighbours, wherever both versions have some. */
function gapsOf<Unit>(pairing: Pairing<Unit>, [as, bs]: Lists<Unit>): Array<Lists<Unit>> {
  if (!hasBoth(unpaired(pairing, [as, bs]))) return []
  const places = indexesOf<Unit | undefined>(bs)
  const gaps: Array<Lists<Unit>> = []
  const anchors = inOrder(as, (a) => places.get(pairing.forth.get(a)))
  eachGap(anchors, [as.length, bs.length], (left, right) => {
    if (left[0] < left[1] && right[0] < right[1])
      gaps.push(unpaired(pairing, [as.slice(...left), bs.slice(...right)]))
  })
  return gaps.filter(hasBoth)
}

function countShared(meter: Meter, a: Set<string>, b: Set<string>): number {
  if (a.size > b.size) return countShared(meter, b, a)
  meter.work(2 + a.size)
  let shared = 0
  for (const feature of a) if (b.has(feature)) shared++
  return shared
}

/** The share of the smaller unit's features that the other one has too, from 0 to 1. */
export function overlap<Unit>({meter, traits}: Pairing<Unit>, a: Unit, b: Unit): number {
  const [first, second] = [new Set(traits.features(a)), new Set(traits.features(b))]
  const least = Math.min(first.size, second.size)
  return least === 0 ? 1 : countShared(meter, first, second) / least
}

export const areRelated = <Unit>(pairing: Pairing<Unit>, a: Unit, b: Unit): boolean =>
  overlap(pairing, a, b) > 0.5

interface Candidate<Unit> {
  a: Unit
  b: Unit
  /** The share of their features that they have in common. */
  score: number
  distance: number
}

/** How many likely partners each unit is compared with. To try all would take quadratic time. */
const CANDIDATES = 6

/** For each unit, those in its place and those that share its rarest features. The best come first. */
function candidatesOf<Unit>(
  {meter}: Pairing<Unit>,
  [as, bs]: Lists<Unit>,
  featuresOf: (unit: Unit) => string[]
): Array<Candidate<Unit>> {
  const others = bs.map((b) => new Set(featuresOf(b)))
  const holders = new Map<string, number[]>()
  for (const [place, features] of others.entries())
    for (const feature of features)
      if (!holders.get(feature)?.push(place)) holders.set(feature, [place])

  const candidates = as.flatMap((a, index) => {
    const features = new Set(featuresOf(a))
    const rarest = Array.from(features, (feature) => holders.get(feature) ?? [])
      .filter(({length}) => length > 0)
      .sort((x, y) => x.length - y.length)
    const likely = rarest.slice(0, CANDIDATES).flatMap((places) => places.slice(0, CANDIDATES))
    const places = new Set([index, index + bs.length - as.length, ...likely.slice(0, CANDIDATES)])
    return [...places].flatMap((place) => {
      const [b, other] = [bs[place], others[place]]
      if (!b || !other) return []
      const total = features.size + other.size
      const score = total === 0 ? 1 : (2 * countShared(meter, features, other)) / total
      return {a, b, score, distance: Math.abs(place - index)}
    })
  })
  return candidates.sort((x, y) => y.score - x.score || x.distance - y.distance)
}

/** Pair units of one name, the most alike first. */
export function pairByName<Unit>(
  pairing: Pairing<Unit>,
  lists: Lists<Unit>,
  accepts: (a: Unit, b: Unit) => boolean,
  nameOf = pairing.traits.name
): void {
  for (const group of groupsOf(pairing, lists, nameOf)) {
    const [as, bs] = group
    const candidates =
      as.length + bs.length === 2
        ? [{a: as[0] as Unit, b: bs[0] as Unit}]
        : candidatesOf(pairing, group, pairing.traits.features)
    for (const {a, b} of candidates)
      if (!pairing.forth.has(a) && !pairing.back.has(b) && accepts(a, b)) link(pairing, a, b)
  }
}

/** Pair equal units, also if there are several of a kind. */
export function pairEqual<Unit>(pairing: Pairing<Unit>, lists: Lists<Unit>): void {
  for (const keyOf of pairing.traits.keys)
    for (const [as, bs] of groupsOf(pairing, lists, keyOf))
      for (const [index, a] of as.entries()) link(pairing, a, bs[index])
}

/** Whether two units in different places are more alike than either is to the one in its place. */
function lookReordered<Unit>(pairing: Pairing<Unit>, lists: Lists<Unit>): boolean {
  if (lists[0].length < 2) return false
  const candidates = candidatesOf(pairing, lists, pairing.traits.features)
  const inPlace = new Map<Unit, number>()
  for (const {a, b, score, distance} of candidates)
    if (distance === 0) inPlace.set(a, score).set(b, score)
  return candidates.some(({a, b, score}) => [a, b].every((it) => score > (inPlace.get(it) ?? 1)))
}

/** Pair the siblings that are equal, or have one name and much of their text in common. */
export function pairSurely<Unit>(pairing: Pairing<Unit>, lists: Lists<Unit>): void {
  const {keys, name} = pairing.traits
  const isSame = (a: Unit, b: Unit) => name(a) === name(b) && areRelated(pairing, a, b)
  for (const keyOf of keys) pairUnique(pairing, lists, keyOf)
  // Units that look the same are told apart by their places.
  for (const [as, bs] of gapsOf(pairing, lists)) {
    const fit = as.length === bs.length && as.every((a, index) => isSame(a, bs[index] as Unit))
    if (fit && !lookReordered(pairing, [as, bs]))
      for (const [index, a] of as.entries()) link(pairing, a, bs[index])
  }
  for (const keyOf of keys)
    for (const [as, bs] of gapsOf(pairing, lists))
      for (const [a, b] of commonPairs(pairing.meter, as.map(keyOf), bs.map(keyOf)))
        link(pairing, as[a], bs[b])
  pairEqual(pairing, lists)
  for (const part of [...gapsOf(pairing, lists), lists]) pairByName(pairing, part, isSame)
}

/** Whether one name is the other with a word more, or with a few letters changed. */
function isSmallEdit(a: string, b: string): boolean {
  if (a.length > b.length) return isSmallEdit(b, a)
  const [start, end] = commonEnds(a, b)
  const [words, others] = [wordsOf(a), new Set(wordsOf(b))]
  const isWithin = words.length > 0 && words.every((word) => others.has(word))
  return isWithin || 3 * (start + end) >= 2 * b.length
}

/** Pair the siblings that have a new name, but stand where they stood and are alike. */
export function pairRenamed<Unit>(pairing: Pairing<Unit>, lists: Lists<Unit>): void {
  const {name, rest, features} = pairing.traits
  for (const gap of gapsOf(pairing, lists)) {
    const seen = new Set<Unit>()
    const all = candidatesOf(pairing, gap, (unit) => wordsOf(name(unit)).concat(features(unit)))
    const alike = all.filter(({score}) => score > 0.5)
    // A pair counts only if each is more like the other than like any third.
    for (const level of groupKeyed(alike, ({score}) => score).values()) {
      const counts = groupKeyed(
        level.flatMap(({a, b}) => [a, b]),
        (unit) => unit
      )
      const isFree = (unit: Unit) => !seen.has(unit) && counts.get(unit)?.length === 1
      for (const {a, b} of level) if (isFree(a) && isFree(b)) link(pairing, a, b)
      for (const unit of counts.keys()) seen.add(unit)
    }
  }
  for (const [as, bs] of gapsOf(pairing, lists)) {
    for (const [index, a] of as.length === bs.length ? as.entries() : []) {
      const b = bs[index] as Unit
      const isClose = isSmallEdit(name(a), name(b)) || (rest(a) !== '' && rest(a) === rest(b))
      if (isClose && as.length === 1) link(pairing, a, b)
      else pairing.replaced.set(a, b)
    }
  }
}

/**
 * Pairs a unit with the one that it replaced, if that cannot put a change in the wrong place. It is
 * safe if the other side has left the old unit alone, or has replaced it too, which is a conflict.
 */
export function pairReplaced<Unit>(
  pairings: Record<Side, Pairing<Unit>>,
  isUntouched: (base: Unit, unit: Unit, pairing: Pairing<Unit>) => boolean
): void {
  const found = SIDES.flatMap((side) => {
    const other = pairings[otherSide(side)]
    const safe = [...pairings[side].replaced].filter(([base]) => {
      const unit = other.forth.get(base)
      return unit ? isUntouched(base, unit, other) : other.replaced.has(base)
    })
    return safe.map(([base, unit]) => ({side, base, unit}))
  })
  for (const {side, base, unit} of found) link(pairings[side], base, unit)
}

/** For each unit, all versions of it. `added` pairs those of ours and theirs that the base lacks. */
export function gather<Unit>(
  units: Three<Unit[]>,
  pairings: Record<Side, Pairing<Unit>>,
  added?: Pairing<Unit>
): Map<Unit, Versions<Unit>> {
  const gathered = new Map<Unit, Versions<Unit>>()
  function add(base: Unit | undefined, ours: Unit | undefined, theirs: Unit | undefined) {
    const versions = {base, ours, theirs}
    for (const unit of [base, ours, theirs]) if (unit) gathered.set(unit, versions)
  }
  for (const base of units.base)
    add(base, pairings.ours.forth.get(base), pairings.theirs.forth.get(base))
  for (const ours of units.ours)
    if (!gathered.has(ours)) add(undefined, ours, added?.forth.get(ours))
  for (const theirs of units.theirs) if (!gathered.has(theirs)) add(undefined, undefined, theirs)
  return gathered
}
