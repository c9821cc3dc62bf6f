import type {DiarySexp, Timestamp} from 'orga-ast'
import {remember} from 'orga-elisp/sequences'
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
import {createCollector, type QueryContext, type Source} from './sources.js'
import {datesOf} from './stamps.js'
import {countLine, type EntrySummary, summarize} from './summary.js'
import {type Times, timesInText} from './times.js'

type DateKind = 'scheduled' | 'deadline' | 'timestamp'

/** One line of an agenda. Only an agenda with the option `log` has more than the default kinds. */
export interface AgendaItem<Kind = DateKind> extends Times, EntrySummary {
  /** The day on which it shows: `2026-06-01`. */
  date: string
  /** Why it shows: `scheduled`, `deadline` or `timestamp`, or one of the kinds of the log. */
  kind: Kind
  /** The node that caused this item. */
  timestamp: Timestamp | DiarySexp
  /** The title as plain text, or the text of a `%%(…)` line. */
  title: string
  /** Such as `Deadline:`, `In 4 d.:` or `(1/2):`. Empty for a plain appointment or a habit. */
  label: string
  /**
   * On today's reminder of another day: the days since that day. Negative if it is still to come.
   */
  daysLate?: number
  /** Whether the entry is a habit. */
  habit?: true
  /** A habit's consistency graph, from three weeks ago to a week ahead. */
  history?: HabitDay[]
  /** The first line of the note on a change of state. */
  note?: string
}

export interface AgendaOptions extends SpanOptions, Omit<MatchOptions, 'file'> {
  /** Keeps only the entries that match this query, or all the queries of a list. */
  match?: Query | readonly Query[] | undefined
  /**
   * Whether to leave out the dates of finished entries. Their log still shows. Default: `false`.
   */
  skipDone?: boolean | undefined
}

export interface AgendaLogOptions extends AgendaOptions {
  /** The past events to show as well. `true` means `closed` and `clock`. Default: none. */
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
/** The cost of a habit's graph, in the meter's steps. */
const HABIT_GRAPH_COST = 500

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

/** A number to sort a day by: the items with a time, then those without, and then the habits. */
const slotOf = ({time, habit}: Item) =>
  (time ? Number(time.replace(':', '')) : 10_000) + (habit ? 20_000 : 0)

function readLogKinds(log: AgendaLogOptions['log']): readonly LogKind[] {
  const kinds = log === true ? (['closed', 'clock'] as const) : log || []
  const unknown = kinds.find((kind) => !LOG_KINDS.includes(kind))
  if (unknown === undefined) return kinds
  throw new RangeError(`Expected one of ${LOG_KINDS.join(', ')} for the log, not \`${unknown}\``)
}

/** The agenda lines for an entry's dates. */
function linesOf(entry: HeadlineEntry, span: Span, queryContext: QueryContext): Line[] {
  const context = {span, queryContext, isDone: entry.todoType === 'done'}
  const lines: Line[] = []
  const add = (kind: DateKind, stamp: Line['stamp'], found: Appearance[], history?: HabitDay[]) => {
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
        queryContext.meter.work(HABIT_GRAPH_COST)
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
  // A reminder of another day is listed without that day's time.
  if (daysLate) item.daysLate = daysLate
  else Object.assign(item, times ?? (text ? timesInText(text) : titleTimes))
  if (history) Object.assign(item, {habit: true, history})
  if (note) item.note = note
  return item
}

export interface AgendaBuilder {
  /** Adds the items of one tree. */
  add(source: Source): void
  /** What `agenda` would return for the sources so far. */
  items(): Item[]
}

/**
 * Builds an agenda from one tree at a time. It keeps only the headlines that show, so a program
 * that reads many files does not have to keep their trees.
 *
 * @throws In the same cases as `agenda`.
 */
export function createAgenda(options: AgendaLogOptions = {}): AgendaBuilder {
  const span = readSpan(options)
  const logKinds = readLogKinds(options.log)
  const dateOf = remember(formatDay)
  const rowsOf = createCollector(options, (queryContext) => (entry) => {
    let lines =
      options.skipDone && entry.todoType === 'done' ? [] : linesOf(entry, span, queryContext)
    if (logKinds.length > 0) lines = lines.concat(logOf(entry, logKinds, span, options))
    if (lines.length === 0) return []
    const summary = summarize(entry, queryContext)
    const titleTimes = timesInText(summary.title)
    return lines.map((line) => {
      const item = toItem(line, dateOf(line.day), summary, titleTimes)
      countLine(item, queryContext)
      return {
        item,
        day: line.day,
        slot: slotOf(item),
        // As in Emacs, a habit's priority does not count.
        urgency: line.urgency + (item.habit ? 0 : PRIORITY_URGENCY * priorityRank(entry)),
        tie: RANKS.length * queryContext.index + rankOf(line)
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

/**
 * Returns the items of an agenda, day by day, in the order in which Emacs shows them.
 *
 * @param sources A tree, a `{tree, file}`, or a list of them.
 * @throws {RangeError} If an option is out of range.
 * @throws {QueryError} If `match` is not valid.
 */
export function agenda(
  sources: Source | readonly Source[],
  options?: AgendaOptions & {log?: false | undefined}
): AgendaItem[]
/** Returns the items of an agenda, with the past events that `options.log` asks for. */
export function agenda(sources: Source | readonly Source[], options: AgendaLogOptions): Item[]
export function agenda(sources: Source | readonly Source[], options: AgendaLogOptions = {}) {
  const {add, items} = createAgenda(options)
  for (const source of [sources].flat()) add(source)
  return items()
}
