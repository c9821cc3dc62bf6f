// How a match string compares a property's value. The operand's form decides the type.

import {addToDate, type DateTime, toDateTime} from 'orga-ast'
import {dayOf} from 'orga-elisp/time'
import type {Meter} from 'orga-meter'
import {toMinutes} from './clocks.js'
import type {Operand, Operator} from './match-syntax.js'
import {regexpTest, type TextTest} from './regexp.js'

// As in Emacs, an offset's month and year have one length.
const HOURS: Record<string, number> = {h: 1, d: 24, w: 7 * 24, m: 31 * 24, y: 365.25 * 24}
const NAMED_DAYS = new Map(Object.entries({today: '+0d', tomorrow: '+1d', yesterday: '-1d'}))

/** Each takes a difference. `NaN`, which stands for a missing date, satisfies none. */
const HOLDS: Record<Operator, (difference: number) => boolean> = {
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '=': (difference) => difference === 0,
  '>=': (difference) => difference >= 0,
  '>': (difference) => difference > 0,
  '<>': (difference) => difference < 0 || difference > 0
}

function readTime(text: string): number {
  const [, year, month, day, hour = 0, minute = 0] =
    /(\d{4})-(\d\d)-(\d\d)(?: +[^\s\d>\]+-]+)?(?: +(\d\d?):(\d\d))?/.exec(text) ?? []
  const date = {year: Number(year), month: Number(month), day: Number(day)}
  return toMinutes(date) + Number(hour) * 60 + Number(minute)
}

/** What `<now>`, `<today>`, `<-2w>` and their like stand for. */
export function relativeDate(text: string, now: DateTime): DateTime | undefined {
  const inner = /^[<[](.*)[>\]]$/.exec(text)?.[1] ?? ''
  if (inner === 'now') return now
  const [, count, unit = ''] = /^([+-]\d+)([hdwmy])$/.exec(NAMED_DAYS.get(inner) ?? inner) ?? []
  if (!unit) return undefined
  // A `Date` cannot be more than about 270,000 years away, so the offset is clamped.
  const hours = Math.max(-1e9, Math.min(1e9, Number(count) * (HOURS[unit] ?? 0)))
  return addToDate(unit === 'h' ? now : dayOf(now), hours, 'h')
}

/** Returns `undefined` for a string that does not look like a date. */
function readMoment(text: string, now: Date): number | undefined {
  const relative = relativeDate(text, toDateTime(now))
  if (relative) return toMinutes(relative)
  if (!/^[<[]\d.*[>\]]$/.test(text)) return undefined
  const time = readTime(text)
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
  meter: Meter
): TextTest {
  if (kind === 'regexp') {
    const test = regexpTest([text], meter)
    return (value) => test(value) === (operator === '=')
  }
  const holds = HOLDS[operator]
  if (kind === 'number') return (value) => holds(readNumber(value) - Number(text))
  const moment = readMoment(text, now)
  if (moment !== undefined) return (value) => holds(readTime(value) - moment)
  return (value) => holds(value < text ? -1 : Number(value > text))
}
