import {
  addToDate,
  type DateTime,
  type Headline,
  minutesBetween,
  type Repeater,
  type Timestamp
} from 'orga-ast'
import {dayOf} from 'orga-elisp/time'
import {findStamps, type Stamp} from 'orga-query'
import {refuse} from './refuse.js'
import {moveStart} from './shift.js'
import {changeStamps} from './stamps.js'

const MINUTES = {h: 60, d: 1440, w: 10_080}

export type Repeating = Stamp & {node: Timestamp}

function repeats(stamp: Stamp): stamp is Repeating {
  const {node} = stamp
  return node.type === 'timestamp' && Boolean(node.start && node.repeater?.value)
}

/** The entry's own active timestamps that repeat. */
export function repeatingStamps(headline: Headline): Repeating[] {
  const stamps = findStamps(headline, {active: true}).filter(repeats)
  const untimed = stamps.find(
    ({node}) => node.repeater?.unit === 'h' && node.start?.hour === undefined
  )
  if (untimed) refuse(untimed.node, 'a date that repeats by the hour needs a time of day')
  return stamps
}

function nextDate(start: DateTime, {mark, value, unit}: Repeater, now: DateTime): DateTime {
  if (mark === '.+') return addToDate(unit === 'h' ? now : {...start, ...dayOf(now)}, value, unit)
  let next = addToDate(start, value, unit)
  if (mark === '+') return next
  // Emacs goes past all of today, unless the date repeats by the hour.
  const limit = unit === 'h' ? now : {...now, hour: 23, minute: 59}
  if (unit === 'm' || unit === 'y') {
    // Step by step, because a day that overflows its month moves all the later ones.
    while (minutesBetween(limit, next) <= 0) next = addToDate(next, value, unit)
    return next
  }
  const missed = Math.floor(minutesBetween(next, limit) / (value * MINUTES[unit])) + 1
  return addToDate(next, Math.max(0, missed) * value, unit)
}

function advance(stamp: Timestamp, now: DateTime): void {
  const {start, repeater} = stamp
  if (!start || !repeater) return
  moveStart(stamp, nextDate(start, repeater, now))
  // `--2d` holds for the first occurrence only.
  if (stamp.warning?.mark === '--') delete stamp.warning
}

export const advanceAll = (stamps: Repeating[], now: DateTime): void =>
  changeStamps(stamps, (node) => advance(node, now))
