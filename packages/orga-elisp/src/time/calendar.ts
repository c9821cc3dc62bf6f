// These dates have no time zone, so arithmetic is done in UTC, where all days are equally long.

/** A date as written, in no time zone. Months count from 1. */
export interface DateTime {
  year: number
  month: number
  day: number
  hour?: number
  minute?: number
}

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

/** The English names of the days of the week, starting with Sunday. */
export const WEEKDAYS: readonly string[] =
  'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
/** The English names of the months, starting with January. */
export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ')

// `Date.UTC` is quicker, but would read years below 100 as 19xx.
const midnightOf = ({year, month, day}: DateTime): number =>
  year < 100 ? new Date(0).setUTCFullYear(year, month - 1, day) : Date.UTC(year, month - 1, day)

export function toEpoch(date: DateTime): number {
  const {hour = 0, minute = 0} = date
  return midnightOf(date) + (hour * 60 + minute) * MINUTE
}

export function fromEpoch(epoch: number, timed: boolean): DateTime {
  const date = new Date(epoch)
  const day = {year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate()}
  return timed ? {...day, hour: date.getUTCHours(), minute: date.getUTCMinutes()} : day
}

/** Returns the date without its time of day. */
export const dayOf = ({year, month, day}: DateTime): DateTime => ({year, month, day})

/** Returns the number of days since 1 January 1970. The time of day is ignored. */
export const dayNumber = (date: DateTime): number => midnightOf(date) / DAY

/** Returns the date that is this many days after 1 January 1970. */
export const fromDayNumber = (days: number): DateTime => fromEpoch(days * DAY, false)

/** Returns the day of the week, from 0 for Sunday to 6 for Saturday. */
export const weekday = (date: DateTime): number => (((dayNumber(date) + 4) % 7) + 7) % 7

/**
 * Returns the number of minutes from one date to the other, ignoring seconds and time zones. It is
 * negative if `to` is earlier.
 */
export function minutesBetween(from: DateTime, to: DateTime): number {
  return (toEpoch(to) - toEpoch(from)) / MINUTE
}

/**
 * Returns the date that is `value` units later. `unit` is `h`, `d`, `w`, `m` or `y`. As in Emacs, a
 * month after 31 January is in March.
 */
export function addToDate(
  date: DateTime,
  value: number,
  unit: 'h' | 'd' | 'w' | 'm' | 'y'
): DateTime {
  const moved = {...date}
  if (unit === 'h') moved.hour = (date.hour ?? 0) + value
  else if (unit === 'm') moved.month += value
  else if (unit === 'y') moved.year += value
  else moved.day += unit === 'w' ? value * 7 : value
  return fromEpoch(toEpoch(moved), moved.hour !== undefined)
}

export const dayOfYear = (date: DateTime): number =>
  dayNumber(date) - dayNumber({year: date.year, month: 1, day: 0})

/** Returns the ISO week of a date as `{year, week}`. A week belongs to the year of its Thursday. */
export function isoWeek(date: DateTime): {year: number; week: number} {
  const thursday = addToDate(date, 4 - (weekday(date) || 7), 'd')
  return {year: thursday.year, week: Math.ceil(dayOfYear(thursday) / 7)}
}
