// Which entries of the three files are versions of each other.

import type {Meter} from 'orga-meter'
import {
  areRelated,
  createPairing,
  gather,
  hasBoth,
  type Lists,
  link,
  overlap,
  type Pairing,
  pairByName,
  pairEqual,
  pairRenamed,
  pairReplaced,
  pairSurely,
  pairUnique,
  unpaired
} from '../pairing.js'
import {groupKeyed} from '../sequences.js'
import type {Side, Three, Versions} from '../versions.js'
import type {Entry} from './entries.js'
import type {EntryTraits} from './traits.js'

/** One entry in all the files that have it. */
export type Identity = Versions<Entry>

type Step = (children: Lists<Entry>) => void

/** An entry is most likely below its parent's partner, so each new pair has its children paired. */
function createDescent(pairing: Pairing<Entry>, {subtree}: EntryTraits) {
  const open: Array<Lists<Entry>> = []
  // A map's iterator also reaches what is added later, as long as it has not met the end.
  const pairs = pairing.forth.entries()
  let seen = 0
  function descend(): void {
    for (; seen < pairing.forth.size; seen++) {
      const [a, b] = pairs.next().value as [Entry, Entry]
      const children: Lists<Entry> = [a.children, b.children]
      if (!hasBoth(children)) continue
      if (subtree(a) === subtree(b))
        for (const [place, child] of a.children.entries()) link(pairing, child, b.children[place])
      if (!hasBoth(unpaired(pairing, children))) continue
      pairSurely(pairing, children)
      open.push(children)
    }
  }
  /** Take a step among the children of every pair, also of those that it leads to. */
  function amongSiblings(step: Step): void {
    for (const children of open) {
      step(children)
      descend()
    }
  }
  return {descend, amongSiblings}
}

/** Pair the entries that have most of their children in common, whatever they are called. */
function pairByChildren(pairing: Pairing<Entry>, entries: Entry[]): void {
  for (const entry of entries.toReversed()) {
    const homes = groupKeyed(entry.children, (child) => pairing.forth.get(child)?.parent)
    for (const [home, {length}] of homes)
      if (2 * length > Math.max(entry.children.length, home.children.length))
        link(pairing, entry, home)
  }
}

/** Find the base's entries in one side's file. */
function follow(meter: Meter, traits: EntryTraits, files: Lists<Entry>): Pairing<Entry> {
  const pairing = createPairing(meter, traits)
  const {descend, amongSiblings} = createDescent(pairing, traits)
  let rest = files
  /** Take a step among all the entries that are still unpaired. */
  function anywhere(step: Step): void {
    rest = unpaired(pairing, rest)
    if (!hasBoth(rest)) return
    step(rest)
    descend()
  }
  let names: Map<string, Entry[]> | undefined
  // A `Notes` that went with its day is not the `Notes` of a new day.
  function mayHaveMoved(entry: Entry): boolean {
    if (entry.parent && pairing.forth.has(entry.parent)) return true
    names ??= groupKeyed(files[0], traits.name)
    return names.get(traits.name(entry))?.length === 1
  }
  const movable = ([as, bs]: Lists<Entry>): Lists<Entry> => [as.filter(mayHaveMoved), bs]
  const isRelated = (a: Entry, b: Entry) => areRelated(pairing, a, b)
  const hasText = ({body, children}: Entry) => body !== '' || children.length > 0

  link(pairing, files[0][0], files[1][0])
  pairUnique(pairing, files, traits.id)
  descend()
  for (const keyOf of traits.keys)
    anywhere((lists) => pairUnique(pairing, lists, keyOf, (a) => hasText(a) || mayHaveMoved(a)))
  anywhere((lists) => pairUnique(pairing, movable(lists), traits.name, isRelated))
  anywhere(([entries]) => pairByChildren(pairing, entries))
  amongSiblings((children) => pairByName(pairing, children, () => true))
  anywhere((lists) => pairEqual(pairing, movable(lists)))
  anywhere((lists) => pairByName(pairing, movable(lists), isRelated))
  anywhere(([entries]) => pairByChildren(pairing, entries))
  amongSiblings((children) => pairRenamed(pairing, children))
  // An entry that was both moved and renamed is found by its text, if no other entry has that text.
  anywhere((lists) => {
    const texts = groupKeyed(files[0], ({body}) => body)
    const isTelling = (entry: Entry) =>
      texts.get(entry.body)?.length === 1 && traits.features(entry).length > 1
    pairUnique(pairing, lists, traits.rest, isTelling)
  })
  return pairing
}

/** Pair the entries that both sides have added. Without a base, that is all of them. */
function pairAdded(
  traits: EntryTraits,
  files: Three<Entry[]>,
  pairings: Record<Side, Pairing<Entry>>,
  hasBase: boolean
): Pairing<Entry> {
  const pairing = createPairing(pairings.ours.meter, traits)
  const added = ([ours, theirs]: Lists<Entry>): Lists<Entry> => [
    ours.filter((entry) => !pairings.ours.back.has(entry)),
    theirs.filter((entry) => !pairings.theirs.back.has(entry))
  ]
  const all = added([files.ours, files.theirs])
  if (!hasBoth(all)) return pairing

  // Two captures may well have the same title. They are one entry only if either has children, or
  // if the text of one contains that of the other.
  const isOne = (a: Entry, b: Entry) =>
    a.children.length + b.children.length > 0 || overlap(pairing, a, b) === 1
  function pairChildren(ours: Entry, theirs: Entry | undefined): void {
    if (!theirs || !hasBoth([ours.children, theirs.children])) return
    const children = added([ours.children, theirs.children])
    pairEqual(pairing, children)
    pairByName(pairing, children, isOne, traits.title)
    if (hasBase) return
    pairByName(pairing, children, (a, b) => areRelated(pairing, a, b), traits.title)
    const titles = groupKeyed(children.flat(), traits.title)
    pairUnique(pairing, children, traits.title, (a) => titles.get(traits.title(a))?.length === 2)
  }
  const descend = () => {
    for (const [ours, theirs] of pairing.forth) pairChildren(ours, theirs)
  }

  pairUnique(pairing, all, traits.id)
  for (const [base, ours] of pairings.ours.forth)
    pairChildren(ours, pairings.theirs.forth.get(base))
  descend()
  if (hasBase) return pairing
  // An entry may have been refiled in one of the files, between two parents that both files have.
  const hasMoved = (a: Entry, b: Entry) =>
    traits.features(a).length > 0 &&
    [a, b].every(({parent}) => parent && (parent.level === 0 || isPaired(parent)))
  const isPaired = (entry: Entry) => pairing.forth.has(entry) || pairing.back.has(entry)
  pairUnique(pairing, all, traits.subtree, hasMoved)
  // If it has changed too, it is found by its title, unless another entry has that title.
  const titles = groupKeyed(all.flat(), traits.title)
  const isSame = (a: Entry, b: Entry) =>
    titles.get(traits.title(a))?.length === 2 && hasMoved(b, a) && areRelated(pairing, a, b)
  pairUnique(pairing, all, traits.title, (a, b) => hasMoved(a, b) && isSame(a, b))
  descend()
  return pairing
}

export function identify(
  meter: Meter,
  traits: EntryTraits,
  files: Three<Entry[]>,
  hasBase: boolean
): Map<Entry, Identity> {
  const pairings = {
    ours: follow(meter, traits, [files.base, files.ours]),
    theirs: follow(meter, traits, [files.base, files.theirs])
  }
  pairReplaced(
    pairings,
    (base, entry, {forth}) =>
      traits.subtree(base) === traits.subtree(entry) &&
      entry.parent === (base.parent && forth.get(base.parent))
  )
  return gather(files, pairings, pairAdded(traits, files, pairings, hasBase))
}
