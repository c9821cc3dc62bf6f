// When an event or a to-do takes place, as the lines of iCalendar.
import {
  addToDate,
  type DateTime,
  type DiarySexp,
  dayNumber,
  type Interval,
  minutesBetween,
  type Timestamp
} from 'orga-ast'
import {groupBy} from 'orga-elisp/sequences'
import {dayOf, fromDayNumber} from 'orga-elisp/time'
import {diaryDays} from './diary.js'
import {dateLine, formatValue, ruleLine} from './ical-format.js'
import type {Zone} from './ical-zones.js'
import type {QueryContext} from './sources.js'
import type {EntryDate} from './stamps.js'

export interface CalendarContext {
  queryContext: QueryContext
  today: number
  zone: Zone | undefined
}

export interface Timing {
  lines: string[]
  /** Which date has a time that the user wrote, and so can have an alarm. */
  timed: 'start' | 'due' | undefined
}

const APPOINTMENT_HOURS = 2
/** The cost of writing a date, in the meter's steps. */
const DATE_COST = 50
const DIARY_DAYS_BEFORE = 366
const DIARY_DAYS_AFTER = 731
/** For how long a zone is defined for a date that repeats. */
const REPEAT_YEARS = 25

const isTimed = (date: DateTime | undefined): boolean => date?.hour !== undefined
const atMidnight = (date: DateTime): DateTime => ({hour: 0, minute: 0, ...date})
const atEndOfDay = (date: DateTime): DateTime => ({hour: 23, minute: 59, ...date})
const repeaterOf = (stamp: Timestamp | undefined) =>
  stamp?.repeater?.value ? stamp.repeater : undefined

function lineOf(name: string, date: DateTime, {zone, queryContext}: CalendarContext): string {
  if (isTimed(date)) zone?.cover(date.year, date.year, queryContext.meter)
  return dateLine(name, date, zone?.name)
}

/** `UNTIL` is a date if the start is one, else a time, which has to be in UTC if there is a zone. */
function repeatLine(
  repeater: Interval,
  start: DateTime,
  last: DateTime | undefined,
  calendar: CalendarContext
) {
  const {zone, today, queryContext} = calendar
  if (!isTimed(start)) return ruleLine(repeater, last && formatValue(dayOf(last)))
  const horizon = Math.max(start.year, fromDayNumber(today).year) + REPEAT_YEARS
  zone?.cover(start.year, Math.min(last?.year ?? horizon, horizon), queryContext.meter)
  if (!last) return ruleLine(repeater)
  const end = atEndOfDay(last)
  return ruleLine(repeater, zone ? `${formatValue(zone.toUtc(end))}Z` : formatValue(end))
}

function plannedOf(dates: readonly EntryDate[]): {scheduled?: Timestamp; deadline?: Timestamp} {
  // The planning dates come first, and a log may have thousands of dates after them.
  const planned = dates.slice(0, 2).filter(({kind}) => kind !== 'timestamp')
  return Object.fromEntries(planned.map(({kind, stamp}) => [kind, stamp]))
}

/** A deadline that does not repeat ends the repeats of the scheduled date. */
function endOfRepeats(dates: readonly EntryDate[]): DateTime | undefined {
  const {scheduled, deadline} = plannedOf(dates)
  if (!scheduled?.start || !deadline?.start) return undefined
  if (!repeaterOf(scheduled) || repeaterOf(deadline)) return undefined
  return minutesBetween(scheduled.start, atEndOfDay(deadline.start)) < 0
    ? undefined
    : deadline.start
}

/** iCalendar's end is the first moment after the event. */
function endOf(start: DateTime, end: DateTime | undefined): DateTime {
  if (end && isTimed(end)) {
    const length = minutesBetween(start, end)
    if (length > 0) return end
    // Hours such as 22:00-06:00 run past midnight.
    if (length < 0 && dayNumber(end) === dayNumber(start)) return addToDate(end, 1, 'd')
  } else if (end && dayNumber(end) > dayNumber(start)) return addToDate(end, 1, 'd')
  return isTimed(start) ? addToDate(start, APPOINTMENT_HOURS, 'h') : addToDate(start, 1, 'd')
}

function periodTiming(
  {
    start,
    end,
    repeater
  }: {start: DateTime; end: DateTime | undefined; repeater?: Interval | undefined},
  calendar: CalendarContext,
  last?: DateTime
): Timing {
  const after = endOf(start, end)
  // Both must be days, or both times.
  const hasTimes = isTimed(start) || isTimed(after) || repeater?.unit === 'h'
  const [from, to] = hasTimes ? [atMidnight(start), atMidnight(after)] : [start, after]
  const lines = [lineOf('DTSTART', from, calendar), lineOf('DTEND', to, calendar)]
  if (repeater) lines.push(repeatLine(repeater, from, last, calendar))
  return {lines, timed: isTimed(start) ? 'start' : undefined}
}

/** An `RRULE` cannot express every diary expression, so the days are listed one by one. */
function diaryTimings(node: Timestamp | DiarySexp, calendar: CalendarContext) {
  const {queryContext, today} = calendar
  const span = {first: today - DIARY_DAYS_BEFORE, last: today + DIARY_DAYS_AFTER, today}
  const times = node.type === 'timestamp' ? node.diary : undefined
  const startOf = (day: number) => ({...fromDayNumber(day), ...times?.start})
  return Array.from(
    groupBy(diaryDays(node, span, queryContext), ({text}) => text),
    ([text, days]) => {
      queryContext.meter.work(DATE_COST * days.length)
      const first = days[0]?.day ?? today
      const end = times?.end && {...fromDayNumber(first), ...times.end}
      const {lines, timed} = periodTiming({start: startOf(first), end}, calendar)
      // Some readers leave `DTSTART` out once there is an `RDATE`, so the first day is repeated.
      const more =
        days.length > 1 ? days.map(({day}) => lineOf('RDATE', startOf(day), calendar)) : []
      return {text, lines: [...lines, ...more], timed}
    }
  )
}

/** The events for one of an entry's dates. A `%%(…)` line has one for each text that it shows. */
export function eventTimings(
  {kind, stamp}: EntryDate,
  dates: readonly EntryDate[],
  calendar: CalendarContext
): Array<Timing & {text: string}> {
  if (stamp.type === 'diary-sexp' || !stamp.start) return diaryTimings(stamp, calendar)
  const period = {start: stamp.start, end: stamp.end, repeater: repeaterOf(stamp)}
  const last = kind === 'scheduled' ? endOfRepeats(dates) : undefined
  return [{text: '', ...periodTiming(period, calendar, last)}]
}

export function todoTiming(
  dates: readonly EntryDate[],
  isDone: boolean,
  calendar: CalendarContext
): Timing {
  const {scheduled, deadline} = plannedOf(dates)
  const last = isDone ? undefined : endOfRepeats(dates)
  const repeater = isDone ? undefined : (repeaterOf(scheduled) ?? repeaterOf(deadline))
  let start = scheduled?.start
  // A deadline that ends the repeats cannot be the due date, which moves along with each repeat.
  let due = last ? undefined : deadline?.start
  let hasTimes = isTimed(start) || isTimed(due) || repeater?.unit === 'h'
  // The start must be before the due date, and a rule needs a start.
  if (due && (!start || minutesBetween(start, hasTimes ? atEndOfDay(due) : due) <= 0)) {
    start =
      repeater && (due.hour === 0 && !due.minute ? addToDate(dayOf(due), -1, 'd') : dayOf(due))
    hasTimes = isTimed(due) || start !== undefined
  }
  const timed = isTimed(start) ? 'start' : isTimed(due) ? 'due' : undefined
  // Both must be days, or both times. A deadline without a time includes its day.
  if (hasTimes) [start, due] = [start && atMidnight(start), due && atEndOfDay(due)]
  const lines = start ? [lineOf('DTSTART', start, calendar)] : []
  if (due) lines.push(lineOf('DUE', due, calendar))
  if (start && repeater) lines.push(repeatLine(repeater, start, last, calendar))
  return {lines, timed}
}
