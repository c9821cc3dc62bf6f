// A time is a number of seconds. Results must not depend on the machine, so its zone is UTC.
import {runningMeter, UnsupportedError} from '../../runtime.js'
import * as calendar from '../../time/calendar.js'
import {formatTimeString} from '../../time/format.js'
import {parseTime} from '../../time/parse.js'
import {decodeTime, secondsOf as secondsAt} from '../../time/zone.js'
import {
  type Builtins,
  bool,
  indexOf,
  isCons,
  itemsOf,
  type Lisp,
  list,
  numberOf,
  stringOf
} from '../values.js'

const {dayNumber, weekday} = calendar

const DAY = 86_400
/** Emacs counts days from the start of the year 1. */
const DAY_ZERO = dayNumber({year: 1, month: 1, day: 0})

const integers = (...numbers: Array<number | undefined>) =>
  numbers.map((number) => (number === undefined ? null : BigInt(Math.floor(number))))

const toDays = (seconds: number) => BigInt(Math.floor(seconds / DAY) - DAY_ZERO)

const toTime = (seconds: number) => (Number.isInteger(seconds) ? BigInt(seconds) : seconds)

function offsetOf(zone: Lisp = null): number {
  if (zone !== null && zone !== true && typeof zone !== 'bigint')
    throw new UnsupportedError('time zones by name')
  return typeof zone === 'bigint' ? Number(zone) : 0
}

function readTime(text: Lisp): number {
  const {year, month, day, ...clock} = parseTime(stringOf(text))
  if (!year || !month || !day) throw new Error(`"${text}" holds no date`)
  return secondsAt({offset: 0, ...clock, year, month, day})
}

/** Takes the list that `decode-time` returns, or its parts with the zone last. */
function encode(...given: Lisp[]): Lisp {
  const parts = given.length === 1 ? itemsOf(given[0]) : given
  const [second, minute, hour, day = 0, month = 0, year = 0] = Array.from({length: 6}, (_, index) =>
    Number(numberOf(parts[index] ?? null))
  )
  const offset = offsetOf(parts.length > 6 ? parts.at(-1) : null)
  return toTime(secondsAt({year, month, day, hour, minute, second, offset}))
}

/** The calendar has a date as `(MONTH DAY YEAR)`. */
function dateOf(date: Lisp): calendar.DateTime {
  const [month, day, year] = itemsOf(date)
  return {year: indexOf(year), month: indexOf(month), day: indexOf(day)}
}

const daysIn = (year: Lisp, month: Lisp) =>
  calendar.addToDate({year: indexOf(year), month: indexOf(month) + 1, day: 1}, -1, 'd').day

const nameIn = (names: readonly string[], index: number, isShort: Lisp) =>
  names[index]?.slice(0, isShort === null ? undefined : 3) ?? null

const dates: Builtins = {
  'date-to-time': (text) => toTime(readTime(text)),
  'date-to-day': (text) => toDays(readTime(text)),
  'days-between': (a, b) => toDays(readTime(a)) - toDays(readTime(b)),
  'date-leap-year-p': (year) => bool(daysIn(year, 2n) === 29),
  'date-days-in-month': (year, month) => BigInt(daysIn(year, month)),
  'parse-time-string'(text) {
    const {second, minute, hour, day, month, year, weekday, offset} = parseTime(stringOf(text))
    return list(integers(second, minute, hour, day, month, year, weekday, -1, offset))
  },
  'encode-time': encode,
  ...Object.fromEntries(
    ['second', 'minute', 'hour', 'day', 'month', 'year', 'weekday'].map((part, index) => [
      `decoded-time-${part}`,
      (time: Lisp) => itemsOf(time)[index] ?? null
    ])
  ),
  'calendar-day-of-week': (date) => BigInt(weekday(dateOf(date))),
  'calendar-day-name': (date, isShort = null, isNumber = null) =>
    nameIn(calendar.WEEKDAYS, isNumber === null ? weekday(dateOf(date)) : indexOf(date), isShort),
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
    if (isCons(time)) throw new UnsupportedError('times as lists')
    if (time !== null) return Number(numberOf(time))
    const moment = now ?? new Date()
    return secondsAt({...(moment instanceof Date ? decodeTime(moment) : moment), offset: 0})
  }

  return {
    ...dates,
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
        typeof zone === 'bigint' ? formatTimeString('%:::z', clock).replaceAll(':', '') : 'UTC'
      return formatTimeString(stringOf(format), {...clock, zone: name}, {limits: runningMeter()})
    }
  }
}
