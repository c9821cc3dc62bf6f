// Days are counted as numbers here, from 1 January 1970.
import {
  addToDate,
  type DateTime,
  dayNumber,
  formatDate,
  type Interval,
  readDatePrompt,
  toDateTime,
  weekday
} from 'orga-ast'
import {fromDayNumber, WEEKDAYS} from 'orga-elisp/time'

export interface SpanOptions {
  /**
   * The first day. Text is read as at Org's date prompt: `2026-06-01`, `fri` or `-1w`. Default: the
   * start of this week for an agenda of 7 days, and otherwise today.
   */
  from?: Date | string | undefined
  /** The number of days, up to 36,600. Default: 7 for an agenda, and 29 for `habits`. */
  days?: number | undefined
  /**
   * The day on which a week starts, from 0 for Sunday to 6 for Saturday. If it is set, any whole
   * number of weeks starts on that day. Default: 1.
   */
  firstWeekday?: number | undefined
  /** The current time, which decides what day is today. Default: `new Date()`. */
  now?: Date | undefined
}

export interface Span {
  first: number
  last: number
  today: number
}

const MAX_DAYS = 36_600
const DAYS = {h: 1 / 24, d: 1, w: 7, m: 30.4, y: 365.25}

export const formatDay = (day: number): string => formatDate(fromDayNumber(day))

/** The whole days in a warning period, a delay or a habit's interval. */
export const lengthInDays = ({value, unit}: Interval): number => Math.floor(value * DAYS[unit])

const readFrom = (from: Date | string, now: Date): DateTime =>
  typeof from === 'string' ? readDatePrompt(from, {now}).start : toDateTime(from)

/** Without `from`, a span starts today, unless it is one week, or whole weeks with `firstWeekday`. */
export function readSpan({from, days = 7, firstWeekday, now = new Date()}: SpanOptions): Span {
  if (!WEEKDAYS[firstWeekday ?? 1])
    throw new RangeError(`Expected a first weekday from 0 to 6, not ${firstWeekday}`)
  if (!Number.isInteger(days) || days < 1 || days > MAX_DAYS)
    throw new RangeError(`Expected 1 to ${MAX_DAYS} days, not ${days}`)
  const present = toDateTime(now)
  const today = dayNumber(present)
  const isWeeks = days === 7 || (firstWeekday !== undefined && days % 7 === 0)
  const usual = isWeeks ? today - ((weekday(present) + 7 - (firstWeekday ?? 1)) % 7) : today
  const first = from === undefined ? usual : dayNumber(readFrom(from, now))
  return {first, last: first + days - 1, today}
}

export const daysBetween = (first: number, last: number): number[] =>
  Array.from({length: last - first + 1}, (_, index) => first + index)

/** The days from `first` to `last` on which a date or one of its repeats falls. */
export function occurrences(
  start: DateTime,
  repeater: Interval | undefined,
  first: number,
  last: number
): number[] {
  const base = dayNumber(start)
  if (base > last) return []
  if (!repeater?.value) return base >= first ? [base] : []
  const {value, unit} = repeater
  if (unit === 'h' && value <= 24) return daysBetween(Math.max(base, first), last)
  // Jump to just before `first`, however old the date is. No month is longer than 31 days.
  const longest = value * (unit === 'm' ? 31 : unit === 'y' ? 366 : DAYS[unit])
  const days: number[] = []
  for (let count = Math.max(0, Math.floor((first - base) / longest) - 1); ; count++) {
    const isInDays = unit === 'd' || unit === 'w'
    const day = isInDays ? base + count * longest : dayNumber(addToDate(start, count * value, unit))
    // A huge repeater gives `NaN`, which must end the loop too.
    if (!(day <= last)) return days
    if (day >= first) days.push(day)
  }
}

/**
 * Returns all the days that an agenda with these options covers, as text such as `2026-06-01`.
 *
 * @throws {RangeError} If `days` or `firstWeekday` is out of range.
 */
export function agendaDates(options: SpanOptions = {}): string[] {
  const {first, last} = readSpan(options)
  return daysBetween(first, last).map(formatDay)
}
