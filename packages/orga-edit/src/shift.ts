import {
  addToDate,
  type DateTime,
  type Interval,
  minutesBetween,
  type OrgNode,
  type Timestamp
} from 'orga-ast'
import {dayOf} from 'orga-elisp/time'
import {refuse} from './refuse.js'

const isUnit = (unit = ''): unit is Interval['unit'] => /^[hdwmy]$/.test(unit)

/** Reads `+1w` or `-3d`. `node` is for the error. */
export function readShift(node: OrgNode, text: string): Interval {
  const [, value, unit] = /^([-+]?\d{1,5})(.)$/.exec(text) ?? []
  if (!isUnit(unit)) return refuse(node, `expected a shift such as +1w or -3d, not \`${text}\``)
  return {value: Number(value), unit}
}

/** Gives a timestamp a new start. Its end follows, so that it lasts as long as before. */
export function moveStart(stamp: Timestamp, to: DateTime): void {
  const {start = to, end} = stamp
  stamp.start = to
  for (const time of [stamp.until?.start, stamp.until?.end]) {
    if (!time) continue
    const {hour, minute} = addToDate(
      {...start, ...time, minute: time.minute + minutesBetween(start, to)},
      0,
      'd'
    )
    Object.assign(time, {hour, minute})
  }
  if (end?.hour !== undefined)
    stamp.end = addToDate({...end, minute: (end.minute ?? 0) + minutesBetween(start, to)}, 0, 'd')
  else if (end) stamp.end = addToDate(end, minutesBetween(dayOf(start), dayOf(to)) / 1440, 'd')
}

/**
 * Moves a timestamp by an amount such as `+1w`, `-3d` or `+2h`. A range moves as a whole.
 *
 * @throws If the amount is not valid, or is in hours and the date has no time of day.
 */
export function shiftDate(stamp: Timestamp, amount: string): void {
  if (stamp?.type !== 'timestamp' || !stamp.start) refuse(stamp, 'expected a timestamp with a date')
  const {value, unit} = readShift(stamp, amount)
  if (unit === 'h' && stamp.start.hour === undefined) refuse(stamp, 'the date has no time of day')
  const start = addToDate(stamp.start, value, unit)
  if (start.year < 0 || start.year > 9999) refuse(stamp, 'the year would not have four digits')
  moveStart(stamp, start)
}
