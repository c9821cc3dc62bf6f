import {asWritten, dayNumber, type Entry, propertyOf, toDateTime} from 'orga-ast'
import {basename} from 'orga-elisp/file-names'
import {report} from 'orga-meter'
import type {HeadlineEntry} from './entries.js'
import {reporterOf, source} from './file.js'
import {type CalendarContext, eventTimings, type Timing, todoTiming} from './ical-dates.js'
import {escapeText, foldLine, hash, textLine} from './ical-format.js'
import {createDescriber, createPublicView, textProperty} from './ical-text.js'
import {createZones, type Zones} from './ical-zones.js'
import type {MatchOptions, Query} from './match.js'
import {allTagsOf, priorityNumber} from './properties.js'
import {collectFromEntries, type QueryContext, type Source} from './sources.js'
import {datesOf} from './stamps.js'
import {titleOf} from './times.js'

export interface ICalendarOptions extends Omit<MatchOptions, 'file'> {
  /** The calendar's name. Default: none. */
  name?: string | undefined
  /** Keeps only the entries that match this query, or all the queries of a list. */
  match?: Query | readonly Query[] | undefined
  /** Subtrees with one of these tags are left out. Default: `['crypt']`. */
  secretTags?: readonly string[] | undefined
  /** For `DTSTAMP`, and the years in which diary expressions are listed. Default: `new Date()`. */
  now?: Date | undefined
  /** The zone of entries without a TIMEZONE property, such as `Europe/Oslo`. Default: no zone. */
  timeZone?: string | undefined
  /**
   * Adds an alarm this many minutes before each open entry that has a time and no APPT_WARNTIME
   * property. Default: 0, which adds none.
   */
  alarmMinutes?: number | undefined
}

interface Component extends Timing {
  type: 'VEVENT' | 'VTODO'
  /** Distinguishes it from the entry's other components. */
  key: string
  summary: string
}

/**
 * A longer description is written only once. Otherwise a log would repeat for each of its dates.
 */
const REPEATED_DESCRIPTION = 2000
/** The length of a component with little text. Only what exceeds it counts on the meter. */
const USUAL_SIZE = 300

const PLANNED = {deadline: ['DL', 'DL: '], scheduled: ['SC', 'S: ']} as const

/** From 1 for the file's highest priority to 9 for its lowest. */
function priorityOf({heading, settings: {priorities}}: HeadlineEntry): number {
  const highest = priorityNumber(priorities.highest)
  const own = priorityNumber(heading.priority ?? priorities.default)
  const share = (own - highest) / (priorityNumber(priorities.lowest) - highest) || 0
  return 1 + Math.round(8 * Math.min(1, Math.max(0, share)))
}

function componentsOf(entry: HeadlineEntry, calendar: CalendarContext): Component[] {
  const title = textProperty(entry.node, 'SUMMARY') ?? titleOf(entry.heading)
  const dates = datesOf(entry)
  const components: Component[] = []
  if (entry.todoType) {
    const isDone = entry.todoType === 'done'
    const timing = todoTiming(dates, isDone, calendar)
    timing.lines.push(
      `PRIORITY:${priorityOf(entry)}`,
      `STATUS:${isDone ? 'COMPLETED' : 'NEEDS-ACTION'}`
    )
    components.push({type: 'VTODO', key: 'TODO', summary: title, ...timing})
  }
  let count = 0
  for (const date of dates) {
    if (entry.todoType && date.kind !== 'timestamp') continue
    const [name, prefix] = date.kind === 'timestamp' ? [`TS${++count}`, ''] : PLANNED[date.kind]
    for (const {text, ...timing} of eventTimings(date, dates, calendar)) {
      const key = text ? `${name}-${hash(text)}` : name
      components.push({type: 'VEVENT', key, summary: prefix + (text || title), ...timing})
    }
  }
  return components
}

/** Parses a property with `read`. If that returns `undefined`, the value is reported as invalid. */
function checkedProperty<Value>(
  {node}: HeadlineEntry,
  {file}: QueryContext,
  [key, expected]: [key: string, expected: string],
  read: (text: string) => Value | undefined
): Value | undefined {
  const text = propertyOf(node, key)
  if (!text) return undefined
  return (
    read(text) ??
    report(reporterOf(file), {
      source,
      ruleId: 'invalid-calendar-property',
      reason: `The calendar leaves out ${key}: expected ${expected}, not \`${text}\``,
      place: node.position,
      // Without its zone, an entry is at the wrong hour.
      fatal: key === 'TIMEZONE'
    })
  )
}

const zoneOf = (entry: HeadlineEntry, queryContext: QueryContext, zones: Zones) =>
  checkedProperty(entry, queryContext, ['TIMEZONE', 'a zone such as Europe/Oslo'], (name) =>
    zones.find(name, queryContext.meter)
  )

const alarmOf = (entry: HeadlineEntry, queryContext: QueryContext) =>
  checkedProperty(entry, queryContext, ['APPT_WARNTIME', 'a number of minutes'], (text) =>
    /^\d{1,9}$/.test(text) ? Number(text) : undefined
  )

function detailLines(entry: HeadlineEntry, queryContext: QueryContext): string[] {
  const {meter, read} = queryContext
  const categories = [...allTagsOf(entry, meter), read(entry, 'CATEGORY') ?? ''].filter(Boolean)
  const access = checkedProperty(
    entry,
    queryContext,
    ['CLASS', 'a word such as PRIVATE'],
    (text) => (/^[a-z\d-]+$/i.test(text) ? text.toUpperCase() : undefined)
  )
  return [
    ...textLine('LOCATION', textProperty(entry.node, 'LOCATION')),
    ...textLine('CLASS', access),
    ...(categories.length > 0 ? [`CATEGORIES:${categories.map(escapeText).join(',')}`] : [])
  ]
}

function alarmLines({summary, timed}: Component, minutes: number | undefined): string[] {
  if (!timed || !minutes) return []
  const trigger = `TRIGGER${timed === 'due' ? ';RELATED=END' : ''}:-PT${minutes}M`
  return [
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `DESCRIPTION:${escapeText(summary)}`,
    trigger,
    'END:VALARM'
  ]
}

/**
 * Returns a function that identifies an entry: by its ID, or by a hash of its file and outline
 * path.
 */
function createIds() {
  const paths = new Map<Entry, string>()
  const counts = new Map<string, number>()
  const pathOf = (entry: Entry, name: string): string => {
    if (!entry.parent || entry.node.type === 'root') return name
    const known = paths.get(entry)
    if (known) return known
    // A statistics cookie changes while the entry stays the same.
    const title = titleOf(asWritten(entry.node, entry.settings))
      .replace(/\[\d*(?:%|\/\d*)\]/g, '')
      .trim()
    const path = hash(`${pathOf(entry.parent, name)}\n${title}`)
    paths.set(entry, path)
    return path
  }
  return (entry: Entry, name: string): string => {
    const id = propertyOf(entry.node, 'ID') || pathOf(entry, name)
    const count = (counts.get(id) ?? 0) + 1
    counts.set(id, count)
    return count > 1 ? `${id}-${count}` : id
  }
}

/**
 * Returns the text of an iCalendar (`.ics`) file. It has a to-do for each entry with a TODO
 * keyword, and an event for each other active date.
 *
 * @param sources A tree, a `{tree, file}`, or a list of them.
 * @throws {RangeError} If `timeZone` or `alarmMinutes` is not valid.
 * @throws {QueryError} If `match` is not valid.
 */
export function toICalendar(
  sources: Source | readonly Source[],
  options: ICalendarOptions = {}
): string {
  const {name, timeZone, alarmMinutes = 0, now = new Date()} = options
  if (!Number.isSafeInteger(alarmMinutes) || alarmMinutes < 0)
    throw new RangeError(`Expected a number of minutes for the alarm, not ${alarmMinutes}`)
  const zones = createZones()
  const usualZone = timeZone === undefined ? undefined : zones.find(timeZone)
  if (timeZone !== undefined && !usualZone)
    throw new RangeError(`Expected a time zone such as Europe/Oslo, not \`${timeZone}\``)
  const today = dayNumber(toDateTime(now))
  const stamp = `DTSTAMP:${now.toISOString().replace(/[-:]|\.\d+/g, '')}`
  const idOf = createIds()

  const lines = collectFromEntries(sources, {...options, now}, (queryContext) => {
    const publicPartOf = createPublicView(queryContext, options.secretTags)
    const describe = createDescriber(queryContext)
    return (whole) => {
      const entry = publicPartOf(whole)
      if (!entry || (!entry.todoType && datesOf(entry).length === 0)) return []
      const zone = zoneOf(entry, queryContext, zones) ?? usualZone
      const components = componentsOf(entry, {queryContext, today, zone})
      const [first] = components
      if (!first) return []
      const id = idOf(whole, basename(queryContext.file?.path ?? ''))
      const description = describe(entry)
      const described = textLine('DESCRIPTION', description)
      const again =
        description.length > REPEATED_DESCRIPTION
          ? textLine('RELATED-TO', `${first.key}-${id}`)
          : described
      const details = detailLines(entry, queryContext)
      const alarm = entry.todoType === 'done' ? 0 : (alarmOf(entry, queryContext) ?? alarmMinutes)
      return components.flatMap((component, index) => {
        const {type, key, summary, lines} = component
        const names = [...textLine('UID', `${key}-${id}`), stamp, ...textLine('SUMMARY', summary)]
        const text = index === 0 ? described : again
        const own = [...names, ...lines, ...text, ...details, ...alarmLines(component, alarm)]
        const size = own.reduce((sum, {length}) => sum + length, 0)
        queryContext.meter.output(Math.max(0, size - USUAL_SIZE))
        return [`BEGIN:${type}`, ...own, `END:${type}`]
      })
    }
  })
  const opening = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//orga//orga-query//EN']
  return [
    ...opening,
    ...textLine('X-WR-CALNAME', name),
    ...zones.lines(),
    ...lines,
    'END:VCALENDAR'
  ]
    .map(foldLine)
    .join('')
}
