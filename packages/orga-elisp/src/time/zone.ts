import {type DateTime, fromEpoch, toEpoch} from './calendar.js'

/** A date and time with an optional zone. Without an `offset`, it is in the local time zone. */
export interface Time extends DateTime {
  /** May have a fraction. */
  second?: number
  /** Seconds east of UTC. */
  offset?: number
  /** The zone's abbreviation, such as `CET`. */
  zone?: string
}

/** Each locale has abbreviations only for the zones near it. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'ja']
let zoneFormats: {zone: string; formats: Intl.DateTimeFormat[]} | undefined

const offsetAt = (date: Date) => 0 - date.getTimezoneOffset() * 60

/**
 * Returns the `Time` for a `Date`, or for a number of seconds since 1970. `offset` is in seconds
 * east of UTC, and its default is that of the local time zone.
 *
 * @throws {RangeError} If the moment is outside the range of a `Date`.
 */
export function decodeTime(moment: Date | number, offset?: number): Time {
  const seconds = typeof moment === 'number' ? moment : moment.getTime() / 1000
  const shifted = seconds + (offset ?? offsetAt(new Date(seconds * 1000)))
  const minutes = Math.floor(shifted / 60)
  const clock = fromEpoch(minutes * 60_000, true)
  if (Number.isNaN(clock.year)) throw new RangeError('The time is out of range')
  const second = Math.round((shifted - minutes * 60) * 1e6) / 1e6
  return {...clock, second, offset: offset ?? Math.round(shifted - seconds)}
}

export function offsetOf(time: Time): number {
  if (time.offset !== undefined) return time.offset
  const local = new Date(0)
  local.setFullYear(time.year, time.month - 1, time.day)
  local.setHours(time.hour ?? 0, time.minute ?? 0)
  return offsetAt(local)
}

export const secondsOf = (time: Time): number =>
  toEpoch(time) / 1000 + (time.second ?? 0) - offsetOf(time)

const DAY = 24 * 60 * 60
let offsetFormat: {timeZone: string; format: Intl.DateTimeFormat} | undefined

function offsetIn(timeZone: string, seconds: number): number {
  if (offsetFormat?.timeZone !== timeZone) {
    const format = new Intl.DateTimeFormat('en-US', {timeZone, timeZoneName: 'longOffset'})
    offsetFormat = {timeZone, format}
  }
  const [, sign, hours = 0, minutes = 0] =
    /GMT([-+])(\d+):(\d+)/.exec(offsetFormat.format.format(seconds * 1000)) ?? []
  return (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes))
}

/**
 * Returns the number of seconds since 1970 for a `DateTime`. `timeZone` is a name such as
 * `Europe/Berlin`, and its default is the local time zone.
 *
 * If a time occurs twice because the clocks change, the first one is used. A time that is skipped
 * is read with the offset from before the change.
 */
export function encodeTime(time: DateTime, timeZone?: string): number {
  const shown = toEpoch(time) / 1000
  const offsetOn = (seconds: number) =>
    timeZone === undefined ? offsetAt(new Date(seconds * 1000)) : offsetIn(timeZone, seconds)
  const before = offsetOn(shown - DAY)
  const after = offsetOn(shown + DAY)
  const holds = (offset: number) => offsetOn(shown - offset) === offset
  return shown - (before === after || holds(before) || !holds(after) ? before : after)
}

/** The abbreviation of the machine's zone at that time, where it has one. */
export function localZoneName(time: Time): string | undefined {
  const date = new Date(secondsOf(time) * 1000)
  if (offsetAt(date) !== offsetOf(time)) return undefined
  // Formats are slow to create, so they are kept until a date's text shows a new local zone.
  const zone = String(new Date(0))
  if (zoneFormats?.zone !== zone) {
    const formats = LOCALES.map((name) => new Intl.DateTimeFormat(name, {timeZoneName: 'short'}))
    zoneFormats = {zone, formats}
  }
  for (const format of zoneFormats.formats) {
    const name = format.formatToParts(date).find(({type}) => type === 'timeZoneName')?.value
    if (name && /^[A-Z]+$/.test(name)) return name
  }
  return undefined
}
