// How a match string compares a property's value. The operand's form decides the type.
import {type DateTime, minutesBetween, toDateTime} from 'orga-ast'
import type {Operand, Operator} from './match-syntax.js'
import type {TextTest} from './regexp.js'

const EPOCH = {year: 1970, month: 1, day: 1}
const DAY = 1440
// As in Emacs, an offset's month and year have one length.
const MINUTES: Record<string, number> = {d: DAY, w: 7 * DAY, m: 31 * DAY, y: 365.25 * DAY}
const NAMED_DAYS: Record<string, string> = {today: '+0d', tomorrow: '+1d', yesterday: '-1d'}

/** Each takes a difference. `NaN`, which stands for a missing date, satisfies none. */
const HOLDS: Record<Operator, (difference: number) => boolean> = {
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '=': (difference) => difference === 0,
  '>=': (difference) => difference >= 0,
  '>': (difference) => difference > 0,
  '<>': (difference) => difference < 0 || difference > 0
}

const minutesOf = (date: DateTime) => minutesBetween(EPOCH, date)

function readTime(text: string): number {
  const [, year, month, day, hour = 0, minute = 0] =
    /(\d{4})-(\d\d)-(\d\d)(?: +[^\s\d>\]+-]+)?(?: +(\d\d?):(\d\d))?/.exec(text) ?? []
  const date = {year: Number(year), month: Number(month), day: Number(day)}
  return minutesOf(date) + Number(hour) * 60 + Number(minute)
}

/** Gives nothing for a string that is no date. */
function readMoment(text: string, now: Date): number | undefined {
  const inner = /^[<[](.*)[>\]]$/.exec(text)?.[1]
  if (inner === undefined) return undefined
  const present = minutesOf(toDateTime(now))
  if (inner === 'now') return present
  const named = Object.hasOwn(NAMED_DAYS, inner) ? NAMED_DAYS[inner] : undefined
  const [, count, unit = ''] = /^([+-]\d+)([hdwmy])$/.exec(named ?? inner) ?? []
  if (unit === 'h') return present + Number(count) * 60
  if (unit) return Math.floor(present / DAY) * DAY + Number(count) * (MINUTES[unit] ?? 0)
  if (!/^\d/.test(inner)) return undefined
  const time = readTime(inner)
  if (Number.isNaN(time)) throw new Error('Expected a date such as "<2026-06-01>" or "<+2d>"')
  return time
}

/** The number that a text starts with, else 0. */
function readNumber(text: string): number {
  const number = Number.parseFloat(text)
  return Number.isFinite(number) ? number : 0
}

export function createComparison(
  operator: Operator,
  {kind, text}: Operand,
  now: Date,
  regexp: (sources: string[]) => TextTest
): TextTest {
  if (kind === 'regexp') {
    const test = regexp([text])
    return (value) => test(value) === (operator === '=')
  }
  const holds = HOLDS[operator]
  if (kind === 'number') return (value) => holds(readNumber(value) - Number(text))
  const moment = readMoment(text, now)
  if (moment !== undefined) return (value) => holds(readTime(value) - moment)
  return (value) => holds(value < text ? -1 : Number(value > text))
}
