import {UnsupportedError} from 'orga-elisp/runtime'
import {decodeTime, weekday} from 'orga-elisp/time'
import {add, divide, negate, subtract} from '../arithmetic.js'
import {EPOCH, lengthOfMonth, type Moment, secondsOfDay, toDays, toMoment} from '../calendar.js'
import {date, hms} from '../forms.js'
import {modes} from '../modes.js'
import {
  addReals,
  countOf,
  countWithin,
  float,
  floorDivide,
  moduloReals,
  negateReal,
  roundReal,
  signOf
} from '../reals.js'
import {isZero} from '../terms.js'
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
  (read: (moment: Moment) => number): CalcFunction =>
  (value) =>
    BigInt(read(momentOf(value)))

const clockField =
  (name: 'hour' | 'minute' | 'second', ofSeconds: (seconds: Real) => Real): CalcFunction =>
  (value) => {
    if (!is(value, 'hms')) return BigInt(momentOf(value)[name] ?? 0)
    // All the parts of a negative hms form are negative.
    const {seconds} = value
    return signOf(seconds) < 0 ? negateReal(ofSeconds(negateReal(seconds))) : ofSeconds(seconds)
  }

/** A document's dates have no time zone, so they are taken to be in UTC. */
function checkZone(zone: Value): void {
  if (zone !== 0n && !(is(zone, 'variable') && ['UTC', 'GMT'].includes(zone.name)))
    throw new UnsupportedError('time zones other than UTC')
}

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

/** Counts the business days up to a date, with its time. A day of a weekend counts as Friday. */
function businessTime(days: Real): Real {
  const day = roundReal(days, 'floor')
  return addReals((day / 7n) * 5n + (day % 7n > 5n ? 5n : day % 7n), moduloReals(days, 1n))
}

/** If only the later date is in a weekend, it counts as Monday. */
function businessDaysBetween(from: Value, to: Value): Value {
  if (!is(from, 'date') || !is(to, 'date')) decline()
  if (dayOf(from) > dayOf(to)) return negate(businessDaysBetween(to, from))
  const extra = truth(isWeekend(dayOf(to)) && !isWeekend(dayOf(from)))
  return add(subtract(businessTime(to.days), businessTime(from.days)), extra)
}

function addBusinessDays(start: Value, count: Value): Value {
  if (!is(start, 'date')) decline()
  if (isZero(count)) return start
  // From a weekend, one day back is the Friday.
  const extra = truth(isWeekend(dayOf(start)) && signOf(realOf(count)) < 0)
  const time = addReals(addReals(businessTime(start.days), extra), realOf(count))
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
  hour: clockField('hour', (seconds) => floorDivide(seconds, 3600n)),
  minute: clockField('minute', (seconds) => floorDivide(seconds, 60n) % 60n),
  second: clockField('second', (seconds) => moduloReals(seconds, 60n)),
  time: (value) => hms(BigInt(secondsOfDay(momentOf(value)))),
  julian(value, zone = 0n) {
    checkZone(zone)
    const offset = isInteger(daysOf(value)) ? JULIAN_OFFSET : float('1721424.5')
    return is(value, 'date') ? add(value.days, offset) : date(realOf(subtract(value, offset)))
  },
  unixtime(value, zone = 0n) {
    checkZone(zone)
    if (isReal(value)) return date(realOf(add(divide(value, float(86_400)), BigInt(EPOCH))))
    return (dayOf(value) - BigInt(EPOCH)) * 86_400n + BigInt(secondsOfDay(momentOf(value)))
  },
  newweek: (value, first = 0n) =>
    date(dayOf(value) - BigInt((weekday(momentOf(value)) - countWithin(first, 0, 6) + 7) % 7)),
  newmonth(value, day = 1n) {
    const {year, month} = momentOf(value)
    return date(
      toDays({
        year,
        month,
        day: Math.min(countWithin(day, 0, 31) || 31, lengthOfMonth(year, month))
      })
    )
  },
  newyear(value, day = 1n) {
    const {year} = momentOf(value)
    // A negative number is a month, and 0 is the last day.
    const count = countWithin(day, -12, 366)
    const last = 337 + lengthOfMonth(year, 2)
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
  bsub: (a, b) => (is(b, 'date') ? businessDaysBetween(b, a) : addBusinessDays(a, negate(b))),
  holiday: (value) => truth(isWeekend(dayOf(value)))
}
