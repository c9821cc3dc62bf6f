import {
  addToDate,
  type DateTime,
  type Headline,
  minutesBetween,
  type Repeater,
  sectionOf,
  type Timestamp
} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import {dayOf} from './options.js'
import {refuse} from './refuse.js'

const MINUTES = {h: 60, d: 1440, w: 10_080}

/** The timestamps in the entry's heading and its own text. */
export function stampsOf(headline: Headline): Timestamp[] {
  const stamps: Timestamp[] = []
  for (const part of [headline.children[0], sectionOf(headline) ?? []].flat()) {
    walk(part, (node) => {
      if (node.type === 'timestamp' && node.start) stamps.push(node)
    })
  }
  return stamps
}

/** The entry's own active timestamps that repeat. */
export function repeatingStamps(headline: Headline): Timestamp[] {
  const stamps = stampsOf(headline).filter(({active, repeater}) => active && repeater?.value)
  const untimed = stamps.find(
    ({repeater, start}) => repeater?.unit === 'h' && start?.hour === undefined
  )
  if (untimed) refuse(untimed, 'a date that repeats by the hour needs a time of day')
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

export function advance(stamp: Timestamp, now: DateTime): void {
  const {start, end, repeater} = stamp
  if (!start || !repeater) return
  stamp.start = nextDate(start, repeater, now)
  const minutes = minutesBetween(start, stamp.start)
  if (end?.hour !== undefined)
    stamp.end = addToDate({...end, minute: (end.minute ?? 0) + minutes}, 0, 'd')
  else if (end)
    stamp.end = addToDate(end, minutesBetween(dayOf(start), dayOf(stamp.start)) / 1440, 'd')
  // `--2d` holds for the first occurrence only.
  if (stamp.warning?.mark === '--') delete stamp.warning
}
