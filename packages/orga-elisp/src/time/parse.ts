// Finds the parts of a date in a text, in any order, as `parse-time-string` does.
import {MONTHS, WEEKDAYS} from './calendar.js'
import type {Time} from './zone.js'

export type ParsedTime = Partial<Time> & {weekday?: number}

const placeIn = (names: readonly string[], word: string) =>
  names.findIndex((name) => [name, name.slice(0, 3)].some((each) => each.toLowerCase() === word))

const PART =
  /(\d{4})-(\d\d)-(\d\d)t?|(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?:([ap])m)?|([-+]\d\d):?(\d\d)|(\d+)|([a-z]+)/g

export function parseTime(text: string): ParsedTime {
  const time: ParsedTime = {}
  for (const match of text.toLowerCase().matchAll(PART)) {
    const [, year, month, day, hour, minute, second, half, zone, zoneMinutes, number, word = ''] =
      match
    if (year) Object.assign(time, {year: Number(year), month: Number(month), day: Number(day)})
    else if (hour) {
      time.hour ??= half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour)
      time.minute ??= Number(minute)
      time.second ??= Number(second ?? 0)
    } else if (zone) time.offset ??= Number(zone) * 3600 + Number(`${zone[0]}${zoneMinutes}`) * 60
    else if (number) time[Number(number) > 31 ? 'year' : 'day'] ??= Number(number)
    else if (/^(z|utc?|gmt)$/.test(word)) time.offset ??= 0
    else if (placeIn(MONTHS, word) >= 0) time.month ??= placeIn(MONTHS, word) + 1
    else if (placeIn(WEEKDAYS, word) >= 0) time.weekday ??= placeIn(WEEKDAYS, word)
  }
  return time
}
