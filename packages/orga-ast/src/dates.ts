import {addToDate} from 'orga-elisp/time'
import type {DateTime, TimeOfDay} from './types/objects.js'

export function pad(value: number, length = 2): string {
  const digits = `${value}`
  return digits.length < length ? digits.padStart(length, '0') : digits
}

/** Returns the time of day as a string such as `09:15`. */
export function formatTime({hour = 0, minute = 0}: Partial<TimeOfDay>): string {
  return `${pad(hour)}:${pad(minute)}`
}

/** Returns a string such as `2026-06-01`, or `2026-06-01 09:15` if the date has a time. */
export function formatDate(date: DateTime): string {
  const day = `${pad(date.year, 4)}-${pad(date.month)}-${pad(date.day)}`
  return date.hour === undefined ? day : `${day} ${formatTime(date)}`
}

/**
 * Returns the `DateTime` for a `Date`, which is read in the local time zone, or for a string such
 * as `2026-06-01` or `2026-06-01 09:15`.
 *
 * @throws {RangeError} If a string has another form, or if its date does not exist.
 */
export function toDateTime(value: Date | string): DateTime {
  if (typeof value !== 'string') {
    const [year, month, day] = [value.getFullYear(), value.getMonth() + 1, value.getDate()]
    return {year, month, day, hour: value.getHours(), minute: value.getMinutes()}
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
