// Which entries stay, below which parent, and in which order.

import {mergeOrder} from '../order.js'
import {dispute, pick, type State} from '../state.js'
import {squeeze} from '../text.js'
import {each, otherSide, type Side, spelling} from '../versions.js'
import type {Entry} from './entries.js'
import type {Identity} from './identify.js'

export interface Outline {
  root: Identity
  hasBase: boolean
  all: Identity[]
  identityOf(entry: Entry | undefined): Identity | undefined
}

export interface Placed {
  identity: Identity
  parent: Identity | undefined
  level: number
}

const meaningOf = ({heading, level, body}: Entry) => squeeze(heading.slice(level) + body)

/** Two entries that were moved into each other would be cut off from the root. */
function breakCircles(
  state: State,
  parents: Map<Identity, Identity>,
  undo: (it: Identity) => boolean
) {
  const rooted = new Set<Identity>()
  for (const start of parents.keys()) {
    const path = new Set<Identity>()
    let identity: Identity | undefined = start
    while (identity && !rooted.has(identity)) {
      state.meter.work(1)
      if (path.has(identity)) {
        const steps = [...path]
        steps.slice(steps.indexOf(identity)).some(undo)
        path.clear()
        identity = start
      }
      path.add(identity)
      identity = parents.get(identity)
    }
    for (const step of path) rooted.add(step)
  }
}

/** The parent of each entry that stays. */
function chooseParents(state: State, {all, root, identityOf}: Outline): Map<Identity, Identity> {
  const {winner} = state
  const loser = otherSide(winner)
  const parentIn = (identity: Identity, name: Side | 'base') => identityOf(identity[name]?.parent)
  function isChanged(identity: Identity, side: Side): boolean {
    const {base, [side]: entry} = identity
    if (!base || !entry) return false
    const hasMoved = parentIn(identity, side) !== parentIn(identity, 'base')
    return hasMoved || meaningOf(base) !== meaningOf(entry)
  }

  const parents = new Map<Identity, Identity>()
  // The loser has removed these. They come back if the winner has put something below them.
  const removed = new Set<Identity>()
  for (const identity of all) {
    const {base, [winner]: won, [loser]: lost} = identity
    const options = each(identity, (entry) => identityOf(entry?.parent))
    let parent = options[winner]
    if (won && lost) parent = pick(state, options)
    else if (isChanged(identity, won ? winner : loser)) dispute(state)
    else if (!base) parent ??= options[loser]
    else if (won) removed.add(identity)
    if (parent) parents.set(identity, parent)
  }

  /** Take back a move of the loser's. */
  function undo(identity: Identity): boolean {
    const parent = parentIn(identity, winner)
    if (!parent || parent === parents.get(identity)) return false
    dispute(state)
    parents.set(identity, parent)
    return true
  }
  const orphans = all.filter((identity) => identity !== root && !parents.has(identity))
  for (const gone of orphans) {
    for (const child of gone[loser]?.children ?? []) {
      const identity = identityOf(child)
      if (!identity || parents.get(identity) !== gone || undo(identity)) continue
      dispute(state)
      parents.delete(identity)
      orphans.push(identity)
    }
  }
  breakCircles(state, parents, undo)

  for (const [identity, first] of removed.size > 0 ? parents : []) {
    if (removed.has(identity)) continue
    for (let parent: Identity | undefined = first; parent && removed.delete(parent); ) {
      dispute(state)
      parent = parents.get(parent)
    }
  }
  for (const identity of removed) parents.delete(identity)
  return parents
}

/** The entries of the result, in the order of its text. */
export function place(state: State, outline: Outline): Placed[] {
  const {root, identityOf} = outline
  const parents = chooseParents(state, outline)
  const placed: Placed[] = []
  const pending: Placed[] = [{identity: root, parent: undefined, level: 0}]
  for (let next = pending.pop(); next; next = pending.pop()) {
    placed.push(next)
    const {identity: parent, level: parentLevel} = next
    if (!parent.ours?.children.length && !parent.theirs?.children.length) continue
    const lists = each(parent, (entry) => entry?.children.map(identityOf) ?? [])
    const order = mergeOrder(lists as Record<keyof Identity, Identity[]>, {
      belongs: (child) => parents.get(child) === parent,
      contest: () => dispute(state)
    })
    // With more stars than the sibling before it, an entry would become its child.
    let level = Number.POSITIVE_INFINITY
    const children = order.map((identity) => {
      const steps = each(identity, (entry) =>
        entry?.parent && identityOf(entry.parent) === parent
          ? entry.level - entry.parent.level
          : undefined
      )
      level = Math.min(level, parentLevel + spelling(steps, 1))
      return {identity, parent, level}
    })
    for (const child of children.reverse()) pending.push(child)
  }
  return placed
}
