import {mergeBody} from '../entry/body.js'
import {mergeHeading} from '../entry/heading.js'
import {entryState} from '../entry/state.js'
import {gapBetween} from '../spacing.js'
import type {State} from '../state.js'
import {each, leadingSide} from '../versions.js'
import {type Counted, recount} from './cookies.js'
import {type Outline, type Placed, place} from './place.js'

/** An entry of the result. */
export interface Merged extends Placed {
  heading: string
  body: string
  after: string
  hasStaleTable: boolean
}

export interface Resolution {
  entries: Merged[]
  disputes: number
  /** How many of them were about running text, and not about the outline or a field. */
  textDisputes: number
}

/** Merge the files, with every dispute going to the state's winner. */
export function resolve(state: State, outline: Outline, counted: Counted): Resolution {
  const placed = place(state, outline)
  let textDisputes = 0
  const entries = placed.map(({identity, parent, level}, index): Merged => {
    const after = gapBetween(identity, placed[index + 1]?.identity)
    const {base, ours = identity.theirs, theirs = ours} = identity
    const versions = {base, ours, theirs}
    const headings = each(versions, (entry) => entry?.heading ?? '')
    const bodies = each(versions, (entry) => entry?.body ?? '')
    const [headingSide, bodySide] = [leadingSide(headings), leadingSide(bodies)]
    if (headingSide && bodySide && versions[headingSide]?.level === level) {
      const [heading, body] = [headings[headingSide], bodies[bodySide]]
      return {identity, parent, level, heading, body, after, hasStaleTable: false}
    }

    const hasBase = base !== undefined && (level > 0 || outline.hasBase)
    const own = entryState(state, hasBase, counted.identities.has(identity))
    const heading = level === 0 ? '' : mergeHeading(own, headings, level)
    const body = bodySide ? bodies[bodySide] : mergeBody(own, bodies, level === 0)
    state.disputes += own.disputes
    textDisputes += own.textDisputes
    return {identity, parent, level, heading, body, after, hasStaleTable: own.hasStaleTable}
  })

  const right = counted.identities.size > 0 ? recount(entries, counted.syntax) : []
  for (const [index, {heading, body}] of right.entries()) {
    const entry = entries[index]
    // `recount` leaves out the body of an entry without cookies.
    if (entry && counted.identities.has(entry.identity))
      Object.assign(entry, {heading}, body && {body})
  }
  return {entries, disputes: state.disputes, textDisputes}
}
