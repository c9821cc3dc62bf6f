// The time that a clock table covers.

import {addToDate, type DateTime, readDatePrompt, weekday} from 'orga-ast'
import {dayOf, formatTimeString, isoWeek} from 'orga-elisp/time'
import {relativeDate} from '../compare.js'
import {type Parameters, refuseValue} from './parameters.js'

export interface Period {
  from?: DateTime | undefined
  to?: DateTime | undefined
  label?: string
}

export type Span = 'day' | 'week' | 'semimonth' | 'month' | 'quarter' | 'year'

/** The first day of a week and of a month, from `:wstart` and `:mstart`. */
export interface Starts {
  week: number
  month: number
}

export function startOf(date: DateTime, span: Span, starts: Starts): DateTime {
  const {year, month, day} = date
  if (span === 'week') return addToDate(dayOf(date), -((weekday(date) + 7 - starts.week) % 7), 'd')
  if (span === 'semimonth') return {year, month, day: day < 16 ? 1 : 16}
  if (span === 'month') return {year, month, day: starts.month}
  if (span === 'quarter') return {year, month: month - ((month - 1) % 3), day: 1}
  return span === 'year' ? {year, month: 1, day: 1} : dayOf(date)
}

export function shift(start: DateTime, span: Span, by: number): DateTime {
  if (span === 'semimonth')
    return start.day < 16 ? {...start, day: 16} : addToDate({...start, day: 1}, 1, 'm')
  const units = {day: 'd', week: 'w', month: 'm', quarter: 'm', year: 'y'} as const
  return addToDate(start, span === 'quarter' ? by * 3 : by, units[span])
}

function labelOf(from: DateTime, span: Span): string {
  if (span === 'week') return formatTimeString('week %G-W%V', from)
  if (span === 'quarter')
    return `${['1st', '2nd', '3rd', '4th'][(from.month - 1) / 3]} quarter of ${from.year}`
  return formatTimeString(
    {day: '%A, %B %d, %Y', month: '%B %Y'}[span as string] ?? 'the year %Y',
    from
  )
}

/** A date, the span around it, and how many such spans later the block is. */
type Block = [DateTime, Span, number]

function relativeBlock(block: string, now: DateTime): Block | undefined {
  const named = block.replace(/^today/, 'thisday').replace(/^yesterday/, 'lastday')
  const [, which, name, offset = 0] =
    /^(this|last)?(day|week|month|q|quarter|year)([-+]\d{1,5})?$/.exec(named) ?? []
  const span = (name === 'q' ? 'quarter' : name) as Span | undefined
  return span && [now, span, Number(offset) - (which === 'last' ? 1 : 0)]
}

function absoluteBlock(block: string): Block | undefined {
  const [, digits, kind, number, day] =
    /^(\d{4})(?:-([wq]?)(\d\d?)(?:-(\d\d?))?)?$/i.exec(block) ?? []
  const [year, count] = [Number(digits), Number(number ?? 1)]
  if (!digits || count < 1 || (kind && day)) return undefined
  // 4 January is always in the first week, and 28 December in the last.
  if (kind?.toLowerCase() === 'w')
    return count > isoWeek({year, month: 12, day: 28}).week
      ? undefined
      : [{year, month: 1, day: 4}, 'week', count - 1]
  if (kind) return count > 4 ? undefined : [{year, month: 1, day: 1}, 'quarter', count - 1]
  const date = {year, month: count, day: Number(day ?? 1)}
  if (addToDate(date, 0, 'd').month !== count) return undefined
  return [date, day ? 'day' : number ? 'month' : 'year', 0]
}

function readMoment(parameters: Parameters, key: string, now: DateTime): DateTime | undefined {
  const text = parameters.get(key)
  if (!text) return undefined
  try {
    return relativeDate(text, now) ?? readDatePrompt(text, {now, preferFuture: false}).start
  } catch {
    return refuseValue(parameters, key, 'a date such as 2026-03-01 or <-1w>')
  }
}

export function readPeriod(parameters: Parameters, now: DateTime, starts: Starts): Period {
  const block = parameters.get('block')
  if (block === 'untilnow') return {to: now, label: 'now'}
  if (!block)
    return {from: readMoment(parameters, 'tstart', now), to: readMoment(parameters, 'tend', now)}
  const [date, span, by] =
    relativeBlock(block, now) ??
    absoluteBlock(block) ??
    refuseValue(parameters, 'block', 'a period such as today, lastweek or 2026-03')
  const start = shift(startOf(date, span, starts), span, by)
  return {from: start, to: shift(start, span, 1), label: labelOf(start, span)}
}
