import {
  dayNumber,
  type Headline,
  planningOf,
  propertyOf,
  type Root,
  type Timestamp,
  toDateTime,
  todoTypeOf
} from 'orga-ast'
import {
  daysBetween,
  formatDay,
  lengthInDays,
  readSpan,
  type Span,
  type SpanOptions
} from './days.js'
import {agendaEntriesOf, type HeadlineEntry} from './entries.js'
import {stateNotesOf} from './log.js'

/** One day of a habit's consistency graph. */
export interface HabitDay {
  date: string
  /** How due the habit was on that day. Emacs shows these as blue, green, yellow and red. */
  state: 'early' | 'due' | 'last-day' | 'overdue'
  /** Whether the log says that it was done on that day. */
  done: boolean
}

export interface Habit {
  headline: Headline
  history: HabitDay[]
}

const DAYS_BEFORE = 21
const DAYS_AFTER = 7

export const isHabit = (headline: Headline, {repeater}: Timestamp): boolean =>
  Boolean(repeater?.value) && propertyOf(headline, 'STYLE') === 'habit'

const intervalOf = ({repeater}: Timestamp) => Math.max(1, repeater ? lengthInDays(repeater) : 1)

/** For how many days a habit may stay undone once it is due. */
export const graceOf = (stamp: Timestamp): number =>
  stamp.repeater?.limit ? lengthInDays(stamp.repeater.limit) - intervalOf(stamp) : 0

/** The days on which the log says that the entry was done, earliest first. */
function doneDays(entry: HeadlineEntry): number[] {
  const days = stateNotesOf(entry)
    .filter(({state}) => !state || todoTypeOf({todoKeyword: state}, entry.settings) === 'done')
    .map(({start}) => dayNumber(start))
  return [...new Set(days)].sort((a, b) => a - b)
}

/** The days of a consistency graph: three weeks back and one ahead. */
export const graphSpan = (today: number): Span => ({
  first: today - DAYS_BEFORE,
  last: today + DAYS_AFTER,
  today
})

/** The consistency graph of a habit that is scheduled by `stamp`. */
export function historyOf(entry: HeadlineEntry, stamp: Timestamp, {first, last}: Span): HabitDay[] {
  const {start, repeater} = stamp
  if (!start || !repeater) return []
  const [interval, grace] = [intervalOf(stamp), graceOf(stamp)]
  const log = doneDays(entry)
  let past = 0

  /** The day on which the habit was next due, given the first `past` days of the log. */
  const dueDay = (): number => {
    if (past === log.length) return dayNumber(start)
    const previous = log[past - 1]
    if (previous === undefined) return Number.POSITIVE_INFINITY
    if (repeater.mark === '.+') return previous + interval
    if (repeater.mark === '+') return dayNumber(start) - (log.length - past) * interval
    return dayNumber(start) - (Math.ceil((dayNumber(start) - previous) / interval) - 1) * interval
  }

  return daysBetween(first, last).map((day) => {
    while ((log[past] ?? day) < day) past++
    const done = log[past] === day
    return {date: formatDay(day), state: stateOf(day - dueDay(), grace, done), done}
  })
}

/** Returns each habit with its consistency graph, by default from 21 days ago to 7 days ahead. */
export function habits(tree: Root, options: Omit<SpanOptions, 'firstWeekday'> = {}): Habit[] {
  const {now = new Date(), days = DAYS_BEFORE + 1 + DAYS_AFTER} = options
  const from = options.from ?? formatDay(dayNumber(toDateTime(now)) - DAYS_BEFORE)
  const span = readSpan({from, days, now})
  return agendaEntriesOf(tree).flatMap((entry) => {
    const {scheduled} = planningOf(entry.node)
    if (!scheduled?.start || !isHabit(entry.node, scheduled)) return []
    return {headline: entry.node, history: historyOf(entry, scheduled, span)}
  })
}

function stateOf(late: number, grace: number, done: boolean): HabitDay['state'] {
  if (late < 0) return 'early'
  if (late > grace) return 'overdue'
  return late < grace || done ? 'due' : 'last-day'
}
