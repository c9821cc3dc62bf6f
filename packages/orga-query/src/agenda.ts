import type {DiarySexp, Timestamp} from 'orga-ast'
import {
  type Appearance,
  deadlineAppearances,
  habitAppearances,
  plainAppearances,
  rangeAppearances,
  scheduledAppearances
} from './appearances.js'
import {formatDay, readSpan, type Span, type SpanOptions} from './days.js'
import type {HeadlineEntry} from './entries.js'
import {graphSpan, type HabitDay, historyOf, isHabit} from './habits.js'
import {LOG_KINDS, type LogKind, logOf} from './log.js'
import type {MatchOptions, Query} from './match.js'
import {priorityRank} from './properties.js'
import {type Asking, createAsker, type Source} from './sources.js'
import {datesOf} from './stamps.js'
import {countLine, type EntrySummary, summarize} from './summary.js'
import {type Times, timesInText} from './times.js'

type DateKind = 'scheduled' | 'deadline' | 'timestamp'

/** Only an agenda with a `log` has other kinds than the default ones. */
export interface AgendaItem<Kind = DateKind> extends Times, EntrySummary {
  /** The day on which it shows: `2026-06-01`. */
  date: string
  kind: Kind
  /** What put it there. */
  timestamp: Timestamp | DiarySexp
  /** The title as plain text, or the text of a `%%(…)` line. */
  title: string
  /** Such as `Deadline:`, `In 4 d.:` or `(1/2):`. Empty for a plain appointment or a habit. */
  label: string
  /** On today's reminder of another day: the days since that one, negative before it. */
  daysLate?: number
  habit?: true
  /** A habit's consistency graph, from three weeks ago to a week ahead. */
  history?: HabitDay[]
  /** The first line of the note on a change of state. */
  note?: string
}

export interface AgendaOptions extends SpanOptions, Omit<MatchOptions, 'file'> {
  /** Leaves out the entries that do not match. Of a list, each query must match. */
  match?: Query | readonly Query[] | undefined
  /** Leaves out the dates of entries that are done. Their log still shows. */
  skipDone?: boolean | undefined
}

export interface AgendaLogOptions extends AgendaOptions {
  /** Also show what happened. `true` stands for `closed` and `clock`. */
  log?: boolean | readonly LogKind[] | undefined
}

type Item = AgendaItem<DateKind | LogKind>

/** An appearance, with what caused it. */
interface Line extends Appearance {
  kind: Item['kind']
  stamp: Item['timestamp']
  history?: HabitDay[] | undefined
  note?: string | undefined
}

/** One step of priority outweighs this many days of delay. */
const PRIORITY_URGENCY = 1000
/** The meter's steps for a habit's graph. */
const GRAPH = 500

/** Where all else is equal, the lines of one file come in this order. */
const RANKS = [
  'deadline',
  'closed',
  'clock',
  'state',
  'scheduled',
  'range',
  'timestamp',
  'diary-sexp'
]

const rankOf = ({kind, label, stamp}: Line): number =>
  RANKS.indexOf(kind !== 'timestamp' ? kind : label ? 'range' : stamp.type)

const minutesOf = ({time}: Times) => (time ? Number(time.replace(':', '')) : 10_000)

function readLogKinds(log: AgendaLogOptions['log']): readonly LogKind[] {
  const kinds = log === true ? (['closed', 'clock'] as const) : log || []
  const unknown = kinds.find((kind) => !LOG_KINDS.includes(kind))
  if (unknown === undefined) return kinds
  throw new RangeError(`Expected one of ${LOG_KINDS.join(', ')} for the log, not \`${unknown}\``)
}

/** The lines that an entry's dates give it. */
function linesOf(entry: HeadlineEntry, span: Span, asking: Asking): Line[] {
  const context = {span, asking, isDone: entry.todoType === 'done'}
  const lines: Line[] = []
  const add = (kind: DateKind, stamp: Line['stamp'], found: Appearance[], history?: HabitDay[]) => {
    if (found.length === 0) return
    for (const {day, label, urgency, times, daysLate, text} of found)
      lines.push({kind, stamp, day, label, urgency, times, daysLate, text, history})
  }
  for (const {kind, stamp} of datesOf(entry)) {
    if (kind === 'timestamp') {
      add(kind, stamp, plainAppearances(stamp, context))
      continue
    }
    if (kind === 'deadline') add(kind, stamp, deadlineAppearances(stamp, context))
    else if (!isHabit(entry.node, stamp)) add(kind, stamp, scheduledAppearances(stamp, context))
    else
      for (const appearance of habitAppearances(stamp, context)) {
        asking.meter.work(GRAPH)
        add(kind, stamp, [appearance], historyOf(entry, stamp, graphSpan(span.today)))
      }
    // A range on the planning line is also a range like any other.
    if (stamp.end) add('timestamp', stamp, rangeAppearances(stamp, context))
  }
  return lines
}

function toItem(line: Line, date: string, summary: EntrySummary, titleTimes?: Times): Item {
  const {kind, stamp: timestamp, label, times, daysLate, text, history, note} = line
  const item: Item = {date, kind, timestamp, label, ...summary}
  if (text) item.title = text
  // A reminder of another day has no place among today's hours.
  if (daysLate) item.daysLate = daysLate
  else Object.assign(item, times ?? (text ? timesInText(text) : titleTimes))
  if (history) Object.assign(item, {habit: true, history})
  if (note) item.note = note
  return item
}

export interface AgendaBuilder {
  add(source: Source): void
  /** What `agenda` would return for the sources so far. */
  items(): Item[]
}

/** An agenda that takes one source at a time, and keeps only the headlines that show. */
export function createAgenda(options: AgendaLogOptions = {}): AgendaBuilder {
  const span = readSpan(options)
  const logKinds = readLogKinds(options.log)
  const dates = new Map<number, string>()
  const dateOf = (day: number) => dates.get(day) ?? dates.set(day, formatDay(day)).get(day) ?? ''
  const rowsOf = createAsker(options, (asking) => (entry) => {
    let lines = options.skipDone && entry.todoType === 'done' ? [] : linesOf(entry, span, asking)
    if (logKinds.length > 0) lines = lines.concat(logOf(entry, logKinds, span, options))
    if (lines.length === 0) return []
    const summary = summarize(entry, asking)
    const titleTimes = timesInText(summary.title)
    return lines.map((line) => {
      const item = toItem(line, dateOf(line.day), summary, titleTimes)
      countLine(item, asking)
      return {
        item,
        day: line.day,
        slot: minutesOf(item) + (item.habit ? 20_000 : 0),
        // As in Emacs, a habit's priority does not count.
        urgency: line.urgency + (item.habit ? 0 : PRIORITY_URGENCY * priorityRank(entry)),
        tie: RANKS.length * asking.index + rankOf(line)
      }
    })
  })
  const rows: ReturnType<typeof rowsOf> = []
  return {
    add(source) {
      for (const row of rowsOf(source)) rows.push(row)
    },
    items: () =>
      rows
        .sort((a, b) => a.day - b.day || a.slot - b.slot || b.urgency - a.urgency || a.tie - b.tie)
        .map(({item}) => item)
  }
}

/** The items of each day in turn, in Emacs's order. */
export function agenda(
  sources: Source | readonly Source[],
  options?: AgendaOptions & {log?: false | undefined}
): AgendaItem[]
export function agenda(sources: Source | readonly Source[], options: AgendaLogOptions): Item[]
export function agenda(sources: Source | readonly Source[], options: AgendaLogOptions = {}) {
  const {add, items} = createAgenda(options)
  for (const source of [sources].flat()) add(source)
  return items()
}
