// The members of a group: items and clocks, rows, keyword lines or footnotes.

import {mergeOrder} from '../order.js'
import {
  createPairing,
  gather,
  type Lists,
  pairByName,
  pairEqual,
  pairRenamed,
  pairReplaced,
  pairSurely,
  pairUnique,
  type Traits
} from '../pairing.js'
import {groupKeyed} from '../sequences.js'
import {gapBetween} from '../spacing.js'
import {dispute} from '../state.js'
import {squeeze, wordsOf} from '../text.js'
import {each, leadingSide, type Side, type Three, type Versions} from '../versions.js'
import {cellsOf, ITEM, isRule, type Member, textOf} from './pieces.js'
import type {EntryState} from './state.js'

type Identity = Versions<Member>

/** What a member says, whatever its bullet and its padding. */
function meaningOf({type, text}: Member): string {
  if (type === 'item') return squeeze(text.replace(ITEM, '$4$5'))
  if (type !== 'row') return squeeze(text)
  return isRule(text) ? '|-' : cellsOf(text).map(squeeze).join('|')
}

function restOf({type, text, pieces}: Member): string {
  if (type === 'item') return squeeze(textOf(pieces))
  if (type !== 'row') return squeeze(text)
  return isRule(text) ? '' : squeeze(cellsOf(text).slice(1).map(squeeze).join(' '))
}

const MEMBER_TRAITS: Traits<Member> = {
  keys: [meaningOf],
  name: ({name}) => name,
  rest: restOf,
  features: (member) =>
    member.type === 'row' && !isRule(member.text)
      ? cellsOf(member.text).flatMap((cell, index) =>
          index > 0 && cell.trim() ? `${index}|${cell.trim()}` : []
        )
      : member.type === 'clock'
        ? []
        : wordsOf(restOf(member)),
  // Members with different labels, keys or times of logging are never the same one.
  id: ({type, name, time}) => (type === 'footnote' || type === 'keyword' ? name : time)
}

/** A file has one line of each of these. Of other keywords it may have many. */
const SINGLE_KEYWORDS = /^(?:TITLE|DATE|CATEGORY|LANGUAGE|ARCHIVE|PRIORITIES|COLUMNS|FILETAGS)$/

/** Whether two members of this name cannot both be kept. */
const isExclusive = ({type, name, time}: Member) =>
  type === 'keyword'
    ? SINGLE_KEYWORDS.test(name)
    : type !== 'row' && (type === 'clock' || time === undefined)

function identify(state: EntryState, lists: Three<Member[]>): Three<Identity[]> {
  function follow(side: Side) {
    const pairing = createPairing(state.meter, MEMBER_TRAITS)
    const both: Lists<Member> = [lists.base, lists[side]]
    pairSurely(pairing, both)
    pairByName(pairing, both, () => true)
    pairRenamed(pairing, both)
    return pairing
  }
  const pairings = {ours: follow('ours'), theirs: follow('theirs')}
  pairReplaced(pairings, (base, member) => meaningOf(base) === meaningOf(member))

  const added = createPairing(state.meter, MEMBER_TRAITS)
  const addedBy = (side: Side) => lists[side].filter((member) => !pairings[side].back.has(member))
  const both: Lists<Member> = [addedBy('ours'), addedBy('theirs')]
  pairEqual(added, both)
  const names = groupKeyed(both.flat(), MEMBER_TRAITS.name)
  const isOne = (member: Member) =>
    isExclusive(member) || (!state.hasBase && names.get(member.name)?.length === 2)
  pairUnique(added, both, MEMBER_TRAITS.name, isOne)

  const identities = gather(lists, pairings, added)
  return each(lists, (list) => list.map((member) => identities.get(member) as Identity))
}

const timeOf = (identity: Identity | undefined) => (identity?.ours ?? identity?.theirs)?.time

/** Orders the lines that both sides have logged: newest first, unless the log has the oldest first. */
function joinByTime(lists: Three<Member[]>) {
  const isRising = [lists.ours, lists.theirs].some((list) => {
    const times = list.flatMap(({time}) => time ?? [])
    return (times[0] ?? '') < (times.at(-1) ?? '')
  })
  return (ours: Identity[], theirs: Identity[]): Identity[] => {
    const joined: Identity[] = []
    let next = 0
    for (const mine of ours) {
      const own = timeOf(mine)
      // A log precedes other items, and the note below a clock stays with it.
      const isWith = own === undefined && joined.length > 0
      for (let other = theirs[next]; other && !isWith; other = theirs[++next]) {
        const time = timeOf(other)
        const isFirst = time && (!own || (isRising ? time < own : time > own))
        if (!isFirst && (time || next === 0 || joined.at(-1) !== theirs[next - 1])) break
        joined.push(other)
      }
      joined.push(mine)
    }
    return joined.concat(theirs.slice(next))
  }
}

/**
 * @param mergeOne Merges a member that both sides have changed, or added in different forms.
 * @returns The text of each member, with the blank lines between it and the next.
 */
export function mergeMembers(
  state: EntryState,
  lists: Three<Member[]>,
  mergeOne: (versions: Identity & Record<Side, Member>) => string
): string[] {
  const identities = identify(state, lists)
  const texts = new Map<Identity, string>()
  for (const identity of new Set([...identities.ours, ...identities.theirs])) {
    const {base, ours, theirs} = identity
    const member = (ours ?? theirs) as Member
    if (ours && theirs) {
      const side = leadingSide(each(identity, (version) => version?.text))
      texts.set(identity, side ? {ours, theirs}[side].text : mergeOne({base, ours, theirs}))
    } else if (!base || (meaningOf(base) !== meaningOf(member) && identity[dispute(state)]))
      texts.set(identity, member.text)
  }
  const order = mergeOrder(identities, {
    belongs: (identity) => texts.has(identity),
    contest: () => dispute(state),
    join: joinByTime(lists)
  })
  return order.map((identity, index) => {
    const next = order[index + 1]
    return texts.get(identity) + (next ? gapBetween(identity, next) : '')
  })
}
