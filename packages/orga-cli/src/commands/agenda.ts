import {formatDate, toDateTime, weekday} from 'orga-ast'
import {MONTHS, WEEKDAYS} from 'orga-elisp/time'
import type {HabitDay, ICalendarOptions} from 'orga-query'
import {type AgendaItem, agendaDates, createAgenda} from 'orga-query/lists'
import {asUsage, defineCommand, type Flags, UsageError} from '../command.js'
import {eachDocument, openPaths, without} from '../files/documents.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS, SETUP_FLAG} from '../flags.js'
import {FILTER_FLAG, queriesOf} from '../settings/init-flags.js'
import type {Settings} from '../settings/types.js'
import {
  alignCells,
  type Cell,
  fieldsOf,
  formatHeading,
  listFrom,
  paint,
  type Style
} from '../terminal/listing.js'
import {printDocument, printJson} from '../terminal/print.js'
import {print} from '../terminal/stdout.js'
import {tuneForShortRun} from '../v8-flags.js'

type Item = AgendaItem<string>

const HABIT_STYLES = {
  early: 'bgBlue',
  due: 'bgGreen',
  'last-day': 'bgYellow',
  overdue: 'bgRed'
} as const

function labelStyle({kind, todoType, daysLate = 0}: Item): Style | undefined {
  if (todoType === 'done') return 'dim'
  if (daysLate !== 0) return daysLate > 0 ? 'red' : 'yellow'
  return kind === 'deadline' ? 'red' : kind === 'scheduled' ? 'green' : undefined
}

const cellsOf = (item: Item): Cell[] => [
  [item.category ? `${item.category}:` : '', 'dim'],
  [item.endTime ? `${item.time}-${item.endTime}` : (item.time ?? ''), 'cyan'],
  [item.habit ? 'Habit:' : item.label, labelStyle(item)]
]

const formatGraph = (history: HabitDay[], today: string): string =>
  history
    .map(({date, state, done}) =>
      paint(HABIT_STYLES[state], done ? '*' : date === today ? '!' : '.')
    )
    .join('')

function formatDay(text: string, today: string): string {
  const date = toDateTime(text)
  const heading = `${WEEKDAYS[weekday(date)]} ${date.day} ${MONTHS[date.month - 1]} ${date.year}`
  return text === today ? paint('inverse', `${heading} (today)`) : paint('bold', heading)
}

function formatDays(dates: string[], items: Item[], today: string): string {
  const days = new Map(dates.map((date) => [date, [formatDay(date, today)]]))
  const columns = alignCells(items.map(cellsOf))
  items.forEach((item, index) => {
    // The graph comes first, so that those of several habits line up.
    const graph = item.history ? `${formatGraph(item.history, today)}  ` : ''
    const note = item.note ? paint('dim', ` - ${item.note}`) : ''
    days.get(item.date)?.push(`  ${columns[index]}${graph}${formatHeading(item)}${note}`)
  })
  return [...days.values()].flat().join('\n')
}

function readNumber(flag: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--${flag} takes a number`)
  return Number(text)
}

function readWeekday(text: string): number {
  const isNamed = (name: string, day: number) =>
    text === String(day) || (text.length > 1 && name.toLowerCase().startsWith(text.toLowerCase()))
  const day = WEEKDAYS.findIndex(isNamed)
  if (day < 0) throw new UsageError('--first-weekday takes a day, such as sun')
  return day
}

const VIEW_FLAGS = {
  from: {value: 'DATE', help: 'The first day, such as fri or -1w (default: this week, or today)'},
  days: {value: 'NUMBER', help: 'How many days to show (default: 7)'},
  'first-weekday': {
    value: 'DAY',
    help: 'The day on which a week starts (default: mon)',
    set: (text) => ({firstWeekday: readWeekday(text)})
  },
  'skip-done': {help: 'Leave out the dates of finished entries', set: () => ({skipDone: true})},
  log: {help: 'Also show what was closed and clocked', set: () => ({log: true})},
  'log-all': {
    help: 'As --log, with the changes of state too',
    set: () => ({log: ['closed', 'clock', 'state']})
  },
  json: {help: 'Print the items as JSON'}
} satisfies Flags

const CALENDAR_FLAGS = {
  'time-zone': {
    value: 'NAME',
    help: "With --ics: the times' zone, such as Europe/Oslo (default: none)",
    set: (timeZone) => ({timeZone})
  },
  alarm: {
    value: 'MINUTES',
    help: 'With --ics: an alarm this many minutes before each entry with a time',
    set: (text) => ({alarmMinutes: readNumber('alarm', text)})
  }
} satisfies Flags

const openAgenda = async (paths: string[], settings: Settings) =>
  without(await openPaths(paths, settings), settings.agendaExcludeFiles)

async function printCalendar(paths: string[], settings: Settings, common: ICalendarOptions) {
  // The other views follow no link, and start faster without these.
  const [{holdBack}, {toICalendar}] = await Promise.all([
    import('orga-links'),
    import('orga-query')
  ])
  const {timeZone, alarmMinutes, secretTags, allowMissingSetup} = settings
  asUsage('--time-zone', () => toICalendar([], {timeZone}))
  return listFrom(await openAgenda(paths, settings), (documents) => {
    const shown = documents.filter(({tree, file}) => allowMissingSetup || !holdBack(tree, file))
    printDocument(toICalendar(shown, {...common, timeZone, alarmMinutes, secretTags}))
  })
}

export default defineCommand({
  operands: '[PATH…]',
  flags: {
    match: {value: 'QUERY', help: 'Show only the entries that match'},
    ...FILTER_FLAG,
    ...VIEW_FLAGS,
    ics: {help: 'Print all events and to-dos as iCalendar'},
    ...CALENDAR_FLAGS,
    ...SETUP_FLAG,
    ...NOW_FLAG,
    ...IGNORE_FLAG,
    ...READING_FLAGS
  },
  async run(paths, values, settings) {
    const {from, ics} = values
    const match = queriesOf(values, settings)
    const stray = Object.keys(ics ? VIEW_FLAGS : CALENDAR_FLAGS).find((flag) => flag in values)
    if (stray)
      throw new UsageError(ics ? `--ics does not go with --${stray}` : `--${stray} needs --ics`)
    const {now = new Date(), timeZone, limits, firstWeekday, skipDone, log} = settings
    asUsage('--match', () => createAgenda({match, now, limits}))
    if (ics) return printCalendar(paths, settings, {match, now, limits})

    asUsage('--from', () => agendaDates({from, now}))
    const days = readNumber('days', values.days ?? '7')
    const options = {from, days, firstWeekday, skipDone, log, now, timeZone, match, limits}
    const dates = asUsage('--days', () => agendaDates(options))
    tuneForShortRun()
    const builder = createAgenda(options)
    const succeeded = await eachDocument(await openAgenda(paths, settings), (document) => {
      builder.add(document)
    })
    const items = builder.items()
    if (values.json) printJson(items.map(({timestamp: _, ...item}) => fieldsOf(item)))
    else print(`${formatDays(dates, items, formatDate(toDateTime(now)).slice(0, 10))}\n`)
    return succeeded
  }
})
