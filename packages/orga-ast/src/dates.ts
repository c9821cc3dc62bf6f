// Org's dates have no time zone, so all arithmetic is done in UTC, where every day is as long.
import type {DateTime, Interval, TimeOfDay} from './types/objects.js'

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE

export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
export const MONTHS =
  'January February March April May June July August September October November December'.split(' ')

function toEpoch({year, month, day, hour = 0, minute = 0}: DateTime): number {
  // `Date.UTC` would read years below 100 as 19xx.
  return new Date(0).setUTCFullYear(year, month - 1, day) + (hour * 60 + minute) * MINUTE
}

function fromEpoch(epoch: number, timed: boolean): DateTime {
  const date = new Date(epoch)
  const day = {year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate()}
  return timed ? {...day, hour: date.getUTCHours(), minute: date.getUTCMinutes()} : day
}

export const dayOf = ({year, month, day}: DateTime): DateTime => ({year, month, day})

/** Days since 1 January 1970. The time of day is ignored. */
export function dayNumber({year, month, day}: DateTime): number {
  return toEpoch({year, month, day}) / DAY
}

export const fromDayNumber = (days: number): DateTime => fromEpoch(days * DAY, false)

/** 0 for Sunday to 6 for Saturday. */
export const weekday = (date: DateTime): number => (((dayNumber(date) + 4) % 7) + 7) % 7

/** Negative where `to` is the earlier one. */
export function minutesBetween(from: DateTime, to: DateTime): number {
  return (toEpoch(to) - toEpoch(from)) / MINUTE
}

/** Days overflow as in Emacs: a month after 31 January is in March. */
export function addToDate(date: DateTime, value: number, unit: Interval['unit']): DateTime {
  const moved = {...date}
  if (unit === 'h') moved.hour = (date.hour ?? 0) + value
  else if (unit === 'm') moved.month += value
  else if (unit === 'y') moved.year += value
  else moved.day += unit === 'w' ? value * 7 : value
  return fromEpoch(toEpoch(moved), moved.hour !== undefined)
}

export const pad = (value: number, length = 2): string => String(value).padStart(length, '0')

export function formatTime({hour = 0, minute = 0}: Partial<TimeOfDay>): string {
  return `${pad(hour)}:${pad(minute)}`
}

/** `2026-06-01` or `2026-06-01 09:15`. */
export function formatDate(date: DateTime): string {
  const day = `${pad(date.year, 4)}-${pad(date.month)}-${pad(date.day)}`
  return date.hour === undefined ? day : `${day} ${formatTime(date)}`
}

/** Read a `Date` in the local time zone, or text such as `2026-06-01` or `2026-06-01 09:15`. */
export function toDateTime(value: Date | string): DateTime {
  if (typeof value !== 'string') {
    return fromEpoch(value.getTime() - value.getTimezoneOffset() * MINUTE, true)
  }
  const [, year, month, day, hour, minute] =
    /^(\d{4})-(\d\d)-(\d\d)(?:[ T](\d\d?):(\d\d))?$/.exec(value) ?? []
  const date: DateTime = {year: Number(year), month: Number(month), day: Number(day)}
  if (hour) Object.assign(date, {hour: Number(hour), minute: Number(minute)})
  if (!year || formatDate(addToDate(date, 0, 'd')) !== formatDate(date)) {
    throw new RangeError(`Expected a date such as 2026-06-01 or 2026-06-01 09:15, not \`${value}\``)
  }
  return date
}
