// On which days of an agenda one date of an entry shows, and how.
import {type DateTime, type DiarySexp, dayNumber, type Timestamp} from 'orga-ast'
import {daysBetween, lengthInDays, occurrences, type Span} from './days.js'
import {diaryDays} from './diary.js'
import {graceOf} from './habits.js'
import type {QueryContext} from './sources.js'
import {type Times, timesAtEnds, timesOfStamp} from './times.js'

/** One day on which a date shows in the agenda. */
export interface Appearance {
  day: number
  label: string
  /** What is added to the entry's priority for sorting. */
  urgency: number
  times?: Times | undefined
  /** On a reminder: the days since its date, negative before it. */
  daysLate?: number | undefined
  /** A `%%(…)` line's own text. */
  text?: string | undefined
}

export interface Context {
  span: Span
  queryContext: QueryContext
  isDone: boolean
}

const WARNING_DAYS = 14
/** Emacs stops reminding after so many days. */
const PAST_DAYS = 10_000
const SCHEDULED_URGENCY = 99

/** The days by which the `-2d` of a scheduled date puts off its first appearance. */
const delayOf = ({warning}: Timestamp) => (warning ? lengthInDays(warning) : 0)

function diaryAppearances(
  node: Timestamp | DiarySexp,
  {span, queryContext}: Context,
  label = '',
  urgency = 0
): Appearance[] {
  const times = node.type === 'timestamp' ? timesOfStamp(node) : undefined
  return diaryDays(node, span, queryContext).map(({day, text}) => ({
    day,
    label,
    urgency,
    times,
    text
  }))
}

/**
 * The days of a scheduled date or a deadline: its own day and, unless the entry is done, its
 * repeats after today. With `reminds`, today is added for an entry that is not done.
 */
function plannedDays(
  start: DateTime,
  {repeater}: Timestamp,
  {span, isDone}: Context,
  reminds: boolean
) {
  const {first, last, today} = span
  const days = occurrences(start, undefined, first, last)
  if (isDone) return days
  if (reminds && first <= today && today <= last) days.push(today)
  const after = Math.max(first, today + 1, dayNumber(start) + 1)
  return days.concat(occurrences(start, repeater, after, last))
}

export function scheduledAppearances(stamp: Timestamp, context: Context): Appearance[] {
  if (!stamp.start) return diaryAppearances(stamp, context, 'Scheduled:', SCHEDULED_URGENCY)
  const {today} = context.span
  const base = dayNumber(stamp.start)
  const late = today - base
  return plannedDays(stamp.start, stamp, context, late > 0 && late <= PAST_DAYS)
    .filter((day) => day >= base + delayOf(stamp))
    .map((day) => {
      const urgency = SCHEDULED_URGENCY + day - base
      return day === today && late > 0
        ? {day, urgency, label: `Sched.${String(late).padStart(2)}x:`, daysLate: late}
        : {day, urgency, label: 'Scheduled:', times: timesOfStamp(stamp)}
    })
}

/** A habit's urgency rises as it nears its last allowed day, and rises faster after that. */
function habitUrgency(late: number, grace: number): number {
  const beyond = late - grace + 1
  return 10 * late + (beyond > 0 ? 100 : 10) * beyond + (grace > 0 && late === grace ? 50 : 0)
}

/** A habit shows only on today, and only once it is due. */
export function habitAppearances(stamp: Timestamp, {span, isDone}: Context): Appearance[] {
  const {first, last, today} = span
  if (!stamp.start || today < first || today > last) return []
  const late = today - dayNumber(stamp.start)
  if (late < delayOf(stamp) || (isDone && late > 0)) return []
  const urgency = habitUrgency(late, graceOf(stamp))
  return [{day: today, label: '', urgency, times: timesOfStamp(stamp)}]
}

export function deadlineAppearances(stamp: Timestamp, context: Context): Appearance[] {
  if (!stamp.start) return diaryAppearances(stamp, context, 'Deadline:')
  const {today} = context.span
  const late = today - dayNumber(stamp.start)
  const warning = stamp.warning ? lengthInDays(stamp.warning) : WARNING_DAYS
  const reminds = late !== 0 && late >= -warning && late <= PAST_DAYS
  return plannedDays(stamp.start, stamp, context, reminds).map((day) => {
    if (day !== today || late === 0)
      return {day, urgency: 0, label: 'Deadline:', times: timesOfStamp(stamp)}
    const label = late > 0 ? `${late} d. ago:` : `In ${-late} d.:`
    return {day, urgency: late, label, daysLate: late}
  })
}

/** A range of several days shows on each of them. Emacs does not repeat such a range. */
export function rangeAppearances(stamp: Timestamp, {span}: Context): Appearance[] {
  if (!stamp.start || !stamp.end) return []
  const [opening, closing] = [dayNumber(stamp.start), dayNumber(stamp.end)]
  if (opening === closing) return []
  return daysBetween(Math.max(span.first, opening), Math.min(span.last, closing)).map((day) => ({
    day,
    label: `(${day - opening + 1}/${closing - opening + 1}):`,
    urgency: 0,
    times:
      day === opening ? timesOfStamp(stamp) : day === closing ? timesAtEnds(stamp)[1] : undefined
  }))
}

export function plainAppearances(stamp: Timestamp | DiarySexp, context: Context): Appearance[] {
  if (stamp.type === 'diary-sexp' || !stamp.start) return diaryAppearances(stamp, context)
  const {first, last} = context.span
  const {start, end, repeater} = stamp
  if (end && dayNumber(start) !== dayNumber(end)) return rangeAppearances(stamp, context)
  return occurrences(start, repeater, first, last).map((day) => ({
    day,
    label: '',
    urgency: 0,
    times: timesOfStamp(stamp)
  }))
}
