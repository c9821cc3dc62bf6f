import {decodeTime, weekday} from 'orga-elisp/time'
import {add, divide, multiply, subtract} from '../arithmetic.js'
import {EPOCH, type Moment, toDays, toMoment} from '../calendar.js'
import {date, hms} from '../forms.js'
import {modes} from '../modes.js'
import {addReals, countOf, float, moduloReals, roundReal, signOf} from '../reals.js'
import {decline, is, isInteger, isReal, type Real, realOf, truth, type Value} from '../values.js'
import type {CalcFunction, Functions} from './table.js'

const JULIAN_OFFSET = 1_721_425n

const daysOf = (value: Value): Real => (is(value, 'date') ? value.days : realOf(value))

const momentOf = (value: Value) => toMoment(daysOf(value))

const dayOf = (value: Value) => roundReal(daysOf(value), 'floor')

function today(): Moment {
  const {now = new Date()} = modes
  return {...(now instanceof Date ? decodeTime(now) : now), second: 0}
}

const field =
  (read: (moment: Moment) => number | undefined): CalcFunction =>
  (value) =>
    BigInt(read(momentOf(value)) ?? 0)

const clockField =
  (name: 'hour' | 'minute' | 'second', unit: bigint): CalcFunction =>
  (value) => {
    if (!is(value, 'hms')) return BigInt(momentOf(value)[name] ?? 0)
    const count = roundReal(value.seconds, 'floor') / unit
    return name === 'hour'
      ? count
      : name === 'minute'
        ? count % 60n
        : moduloReals(value.seconds, 60n)
  }

const lengthOfMonth = (year: number, month: number) =>
  toMoment(toDays({year, month: month + 1, day: 0})).day

function addMonths(value: Value, months: number): Value {
  const moment = momentOf(value)
  const month = moment.month + months
  return date(
    toDays({...moment, month, day: Math.min(moment.day, lengthOfMonth(moment.year, month))})
  )
}

function makeDate(operands: Value[]): Value {
  const [first = decline(), second] = operands
  if (second === undefined) return is(first, 'date') ? first.days : date(realOf(first))
  const time = operands.at(-1)
  if (is(time, 'hms')) return add(makeDate(operands.slice(0, -1)), time)
  const numbers = operands.map(countOf)
  const [year = 0, month = 0, day = 0, hour, minute, seconds] =
    numbers.length === 2 ? [today().year, ...numbers] : numbers
  if (month < 1 || month > 12 || day < 1 || day > 31) decline()
  return date(toDays({year, month, day, hour, minute, second: seconds}))
}

const isWeekend = (day: bigint) => day % 7n === 0n || day % 7n === 6n

/** Counts the business days up to a date, with its time. A weekend counts as part of Friday. */
function businessTime(value: Value): Real {
  const day = dayOf(value)
  const count = (day / 7n) * 5n + (day % 7n > 5n ? 5n : day % 7n)
  return isWeekend(day) ? count : addReals(count, moduloReals(daysOf(value), 1n))
}

function addBusinessDays(value: Value, count: Value): Value {
  const start = is(value, 'date') ? value : decline()
  // From a weekend, one day back is the Friday.
  const slack = isWeekend(dayOf(start))
    ? addReals(moduloReals(start.days, 1n), signOf(realOf(count)) < 0 ? 1n : 0n)
    : 0n
  const time = addReals(addReals(businessTime(start), slack), realOf(count))
  const day = roundReal(time, 'floor') - 1n
  return date(addReals((day / 5n) * 7n + (day % 5n) + 1n, moduloReals(time, 1n)))
}

export const dates: Functions = {
  date: (...operands) => makeDate(operands),
  now: () => date(toDays(today())),
  year: field(({year}) => year),
  month: field(({month}) => month),
  day: field(({day}) => day),
  weekday: field(weekday),
  yearday: (value) =>
    subtract(dayOf(value), toDays({year: momentOf(value).year, month: 1, day: 0})),
  hour: clockField('hour', 3600n),
  minute: clockField('minute', 60n),
  second: clockField('second', 1n),
  time(value) {
    const {hour = 0, minute = 0, second = 0} = momentOf(value)
    return hms(BigInt((hour * 60 + minute) * 60 + second))
  },
  // The time zone is taken to be UTC, as a document's dates have none.
  julian(value) {
    const offset = isInteger(daysOf(value)) ? JULIAN_OFFSET : float('1721424.5')
    return is(value, 'date') ? add(value.days, offset) : date(realOf(subtract(value, offset)))
  },
  unixtime(value) {
    if (isReal(value)) return date(realOf(add(divide(value, float(86_400)), BigInt(EPOCH))))
    const {hour = 0, minute = 0, second = 0} = momentOf(value)
    return add(
      multiply(dayOf(value) - BigInt(EPOCH), 86_400n),
      BigInt((hour * 60 + minute) * 60 + second)
    )
  },
  newweek: (value, first = 0n) =>
    date(dayOf(value) - BigInt((weekday(momentOf(value)) - countOf(first) + 7) % 7)),
  newmonth(value, day = 1n) {
    const {year, month} = momentOf(value)
    return date(
      toDays({year, month, day: Math.min(countOf(day) || 31, lengthOfMonth(year, month))})
    )
  },
  newyear(value, day = 1n) {
    const {year} = momentOf(value)
    const count = countOf(day)
    const last = Number(
      subtract(toDays({year: year + 1, month: 1, day: 1}), toDays({year, month: 1, day: 1}))
    )
    return date(
      toDays(
        count < 0
          ? {year, month: -count, day: 1}
          : {year, month: 1, day: Math.min(count || last, last)}
      )
    )
  },
  incmonth: (value, count = 1n) => addMonths(value, countOf(count)),
  incyear: (value, count = 1n) => addMonths(value, 12 * countOf(count)),
  badd: (a, b) => (is(b, 'date') ? addBusinessDays(b, a) : addBusinessDays(a, b)),
  bsub: (a, b) =>
    is(b, 'date')
      ? subtract(businessTime(a), businessTime(b))
      : addBusinessDays(a, subtract(0n, b)),
  holiday: (value) => truth(isWeekend(dayOf(value)))
}
