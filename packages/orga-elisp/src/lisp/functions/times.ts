// A time is a number of seconds. Results must not depend on the machine, so its zone is UTC.
import {runningMeter} from '../../runtime.js'
import * as calendar from '../../time/calendar.js'
import {formatTimeString} from '../../time/format.js'
import {type ParsedTime, parseTime} from '../../time/parse.js'
import {decodeTime, secondsOf as secondsAt} from '../../time/zone.js'
import {signal, unsupported} from '../errors.js'
import {checkArguments} from '../signatures.js'
import {
  type Builtins,
  bool,
  indexOf,
  itemsOf,
  type Lisp,
  list,
  listItemsOf,
  nameOf,
  numberOf,
  stringOf
} from '../values.js'
import {nth} from './lists.js'

const {dayNumber, weekday} = calendar

const DAY = 86_400
/** Emacs counts days from the start of the year 1. */
const DAY_ZERO = dayNumber({year: 1, month: 1, day: 0})

const integers = (...numbers: Array<number | undefined>) =>
  numbers.map((number) => (number === undefined ? null : BigInt(Math.floor(number))))

const toDays = (seconds: number) => BigInt(Math.floor(seconds / DAY) - DAY_ZERO)

const toTime = (seconds: number) => (Number.isInteger(seconds) ? BigInt(seconds) : seconds)

function offsetOf(zone: Lisp = null): number {
  if (zone !== null && zone !== true && typeof zone !== 'bigint') unsupported('time zones by name')
  return typeof zone === 'bigint' ? Number(zone) : 0
}

/** The parts of a date whose meaning is certain: ISO dates, times, zones, days and years. */
const PLAIN_PART =
  /^(?:[a-z]+|\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:t\d\d:\d\d:\d\d(?:z|[-+]\d\d:?\d\d)?)?|\d\d?:\d\d(?::\d\d)?|\d:\d\d[ap]m|[-+]\d{4}|0?[1-9]|[12]\d|3[01]|[1-9]\d{3})$/

/** Emacs has many rules of thumb for other ways to write a date, so those are refused. */
function parse(subject: Lisp): ParsedTime {
  const text = stringOf(subject)
  const words = text.toLowerCase().match(/[-+:\da-z]+/g) ?? []
  const days = words.filter((word) => /^\d\d?$|^\d{4}-/.test(word))
  const years = words.filter((word) => /^\d{4}/.test(word))
  const isPlain = (word: string) => PLAIN_PART.test(word) && !/^([ap]m|[cemp][ds]t)$/.test(word)
  if (days.length > 1 || years.length > 1 || !words.every(isPlain))
    unsupported(`a way to read the date "${text}"`)
  return parseTime(text)
}

function readTime(text: Lisp): number {
  const {year, month, day, ...clock} = parse(text)
  if (!year || !month || !day) signal('error', `"${text}" holds no date`)
  return secondsAt({offset: 0, ...clock, year, month, day})
}

/** Takes the list that `decode-time` returns, or its parts with the zone last. */
function encode(...given: Lisp[]): Lisp {
  const parts = given.length === 1 ? listItemsOf(given[0] ?? null) : given
  const isWhole = (part: Lisp) => typeof part === 'bigint' && Math.abs(Number(part)) < 200_000
  if (
    parts.length < 6 ||
    !parts.slice(0, 6).every(isWhole) ||
    (given.length === 1 && ![6, 9].includes(parts.length))
  )
    unsupported('`encode-time` with such arguments')
  const [second, minute, hour, day = 0, month = 0, year = 0] = parts.slice(0, 6).map(Number)
  const offset = offsetOf(parts.length > 6 ? parts.at(-1) : null)
  return toTime(secondsAt({year, month, day, hour, minute, second, offset}))
}

/** Emacs's calendar writes a date as `(MONTH DAY YEAR)`. */
function dateOf(date: Lisp): calendar.DateTime {
  const [month, day, year] = itemsOf(date)
  return {year: indexOf(year), month: indexOf(month), day: indexOf(day)}
}

const daysIn = (year: Lisp, month: Lisp) =>
  calendar.addToDate({year: indexOf(year), month: indexOf(month) + 1, day: 1}, -1, 'd').day

function nameIn(names: readonly string[], index: number, isShort: Lisp): string {
  if (nameOf(isShort) === 'header') unsupported('the names for the header of a calendar')
  const name = names[index] ?? signal('args-out-of-range', `there is no day ${index}`)
  return isShort === null ? name : name.slice(0, 3)
}

export const dates: Builtins = {
  'date-to-time': (text) => toTime(readTime(text)),
  'date-to-day': (text) => toDays(readTime(text)),
  'days-between': (a, b) => toDays(readTime(a)) - toDays(readTime(b)),
  'date-leap-year-p': (year) => bool(daysIn(year, 2n) === 29),
  'date-days-in-month': (year, month) => BigInt(daysIn(year, month)),
  'parse-time-string'(text) {
    const {second, minute, hour, day, month, year, weekday, offset} = parse(text)
    // Only these ways to give a zone also rule out daylight saving time.
    const daylight = /\b\d+t[\d:]+[-+z]|\b(?:z|ut|gmt)\b/i.test(stringOf(text)) ? undefined : -1
    return list(integers(second, minute, hour, day, month, year, weekday, daylight, offset))
  },
  'encode-time': encode,
  ...Object.fromEntries(
    ['second', 'minute', 'hour', 'day', 'month', 'year', 'weekday'].map((part, index) => [
      `decoded-time-${part}`,
      (time: Lisp) => nth(BigInt(index), time)
    ])
  ),
  'calendar-day-of-week': (date) => BigInt(weekday(dateOf(date))),
  'calendar-day-name'(date, isShort = null, isNumber = null) {
    if (isNumber === null) checkArguments('calendar-day-of-week', [date])
    return nameIn(
      calendar.WEEKDAYS,
      isNumber === null ? weekday(dateOf(date)) : indexOf(date),
      isShort
    )
  },
  'calendar-month-name': (month, isShort = null) =>
    nameIn(calendar.MONTHS, indexOf(month) - 1, isShort),
  'calendar-last-day-of-month': (month, year) => BigInt(daysIn(year, month)),
  'calendar-absolute-from-gregorian': (date) => toDays(dayNumber(dateOf(date)) * DAY),
  'calendar-gregorian-from-absolute'(days) {
    const {year, month, day} = calendar.fromDayNumber(indexOf(days) + DAY_ZERO)
    return list(integers(month, day, year))
  }
}

/** The local time of `now` is treated as UTC, like every other date here. */
export function timeFunctions(now: Date | calendar.DateTime | undefined): Builtins {
  function secondsOf(time: Lisp): number {
    if (time !== null) return Number(numberOf(time))
    const moment = now ?? new Date()
    return secondsAt({...(moment instanceof Date ? decodeTime(moment) : moment), offset: 0})
  }

  return {
    'current-time': () => toTime(secondsOf(null)),
    'float-time': (time = null) => secondsOf(time),
    'time-to-seconds': (time = null) => secondsOf(time),
    'seconds-to-time': (seconds) => toTime(secondsOf(seconds)),
    'days-to-time': (days) => toTime(secondsOf(days) * DAY),
    'time-to-days': (time) => toDays(secondsOf(time)),
    'time-to-number-of-days': (time) => secondsOf(time) / DAY,
    'time-to-day-in-year': (time) => BigInt(calendar.dayOfYear(decodeTime(secondsOf(time), 0))),
    'time-subtract': (a, b) => toTime(secondsOf(a) - secondsOf(b)),
    'time-add': (a, b) => toTime(secondsOf(a) + secondsOf(b)),
    'time-since': (time) => toTime(secondsOf(null) - secondsOf(time)),
    'time-less-p': (a, b) => bool(secondsOf(a) < secondsOf(b)),
    'time-equal-p': (a, b) => bool(secondsOf(a) === secondsOf(b)),
    'decode-time'(time = null, zone = null) {
      const clock = decodeTime(secondsOf(time), offsetOf(zone))
      const {second, minute, hour, day, month, year, offset} = clock
      return list(
        integers(second, minute, hour, day, month, year, weekday(clock), undefined, offset)
      )
    },
    'format-time-string'(format, time = null, zone = null) {
      const clock = decodeTime(secondsOf(time), offsetOf(zone))
      const name =
        zone === 0n
          ? 'GMT'
          : typeof zone === 'bigint'
            ? formatTimeString('%:::z', clock).replaceAll(':', '')
            : 'UTC'
      return formatTimeString(stringOf(format), {...clock, zone: name}, {limits: runningMeter()})
    }
  }
}
