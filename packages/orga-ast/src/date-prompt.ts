// The language of Org's date prompt. Repeaters and the time of day are taken out of the text
// first, and what remains must be one way to name a day. Unlike Emacs, it skips no word.
import {addToDate, dayNumber, dayOf, MONTHS, WEEKDAYS, weekday} from 'orga-elisp/time'
import {formatDate, toDateTime} from './dates.js'
import type {DateTime, Interval, Repeater, TimeOfDay, Timestamp, Warning} from './types/objects.js'

export interface DatePromptOptions {
  /** The present. A `Date` is read in the local time zone. Default: the current time. */
  now?: Date | DateTime | undefined
  /**
   * The date that is being changed. `++2d` counts from it, and `10:00` stays on its day. Default:
   * `now`.
   */
  base?: DateTime | undefined
  /**
   * With `false`, `sep 15` is in this year, `14` is in this month, and `fri` is today or the Friday
   * before. Default: `true`.
   */
  preferFuture?: boolean | undefined
}

interface Context {
  now: DateTime
  base: DateTime
  preferFuture: boolean
  fail(reason?: string): never
}

type Unit = Interval['unit']
type Parts = Partial<Record<'year' | 'month' | 'day', string | undefined>>

const CLOCK = String.raw`\d\d?(?:(?::\d\d)? ?[ap]m|:\d\d|h(?:\d\d)?)`
const TIMES = new RegExp(
  String.raw`(?:^| |(?<=\d)t)(${CLOCK})(?:--?(${CLOCK})|\+(\d\d?)(?::([0-5]\d))?)?(?= |$)`
)
const REPEATER = / (\.\+|\+\+?)(\d+)([hdwmy])(?:\/(\d+)([hdwmy]))?(?=(?: --?\d+[hdwmy])?$)/
const WARNING = / (--?)(\d+)([hdwmy])$/
const WEEK = /^(?:(\d{4})[- ])?w(\d\d?)(?:-([0-7])| ([a-z]+))?$/
const NUMERIC = [
  /^(?:(?<year>\d{1,4})-)?(?<month>\d\d?)-(?<day>\d\d?)$/,
  /^(?<month>\d\d?)\/(?<day>\d\d?)(?:\/(?<year>\d{1,4}))?$/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\.(?: ?(?<year>\d{4}))?$/,
  // The name of the day may be in any language, as in a timestamp.
  /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d) [\p{L}\p{M}]+\.?$/u
]
const NEAR_DAYS = new Map([
  ['.', 0],
  ['today', 0],
  ['tomorrow', 1],
  ['yesterday', -1]
])

/** Finds the name of a month or a weekday, which may be shortened to three letters. */
const indexIn = (names: readonly string[], word = '') =>
  word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word))

function readClock(text: string, {fail}: Context): TimeOfDay {
  const [, digits, minutes = 0, half] = /^(\d+)[:h]?(\d\d)? ?([ap]m)?$/.exec(text) ?? []
  const [hour, minute] = [Number(digits), Number(minutes)]
  if (minute > 59 || (half && hour > 12)) fail(`there is no time ${text}`)
  return {hour: half ? (hour % 12) + (half === 'pm' ? 12 : 0) : hour, minute}
}

function readTimes(match: string[], context: Context): [TimeOfDay, TimeOfDay?] {
  const [, from = '', to, hours, minutes = 0] = match
  const start = readClock(from, context)
  if (start.hour > 23) context.fail(`there is no time ${from}`)
  if (!to && !hours) return [start]
  const total = (start.hour + Number(hours)) * 60 + start.minute + Number(minutes)
  const end = to ? readClock(to, context) : {hour: Math.floor(total / 60), minute: total % 60}
  // Org writes the early hours of the next day as 24:00 to 29:59.
  if (end.hour > 29) context.fail('it ends too late for a range of hours')
  return [start, end]
}

/** The `count`th such weekday after a date, or before it if `count` is negative. */
function nthWeekday(from: DateTime, wanted: number, count: number): DateTime {
  const sign = Math.sign(count)
  const first = (sign * (wanted - weekday(from)) + 7) % 7 || 7
  return addToDate(dayOf(from), sign * (first - 7) + count * 7, 'd')
}

function relativeDate(text: string, {now, base}: Context): DateTime | undefined {
  const [, sign, digits, word] = /^(\+\+?|--?)(\d*)([a-z]*)$/.exec(text) ?? []
  if (!sign) return undefined
  const from = sign.length > 1 ? base : now
  const count = Number(digits || 1) * (sign.startsWith('-') ? -1 : 1)
  if (word === 'h') return addToDate(from, count, 'h')
  if (!word || /^[dwmy]$/.test(word)) return addToDate(dayOf(from), count, (word || 'd') as Unit)
  const day = indexIn(WEEKDAYS, word)
  return day < 0 ? undefined : nthWeekday(from, day, count)
}

function dateInWeek(text: string, {base, fail}: Context): DateTime | undefined {
  const [, year = base.year, week, number = 1, name] = WEEK.exec(text) ?? []
  const day = name ? indexIn(WEEKDAYS, name) : Number(number)
  if (!week || day < 0) return undefined
  if (Number(week) < 1 || Number(week) > 53) fail(`there is no week ${week}`)
  // The first week is the one with 4 January.
  const monday = nthWeekday({year: Number(year), month: 1, day: 5}, 1, -1)
  return addToDate(monday, (Number(week) - 1) * 7 + (day || 7) - 1, 'd')
}

/** A year of two digits is the one within fifty years of now. */
function fullYear(digits: string, now: DateTime): number {
  const latest = now.year + 50
  return digits.length > 2 ? Number(digits) : latest - ((latest - Number(digits)) % 100)
}

function complete(parts: Parts, {now, base, preferFuture, fail}: Context): DateTime {
  const date = {
    year: parts.year ? fullYear(parts.year, now) : now.year,
    month: Number(parts.month ?? (parts.year ? base : now).month),
    day: Number(parts.day ?? base.day)
  }
  const isPast = date.month < now.month || (date.month === now.month && date.day < now.day)
  if (preferFuture && !parts.year && isPast) {
    if (!parts.month) date.month = (date.month % 12) + 1
    if (parts.month || date.month === 1) date.year++
  }
  const spelled = formatDate(date)
  return formatDate(addToDate(date, 0, 'd')) === spelled ? date : fail(`there is no day ${spelled}`)
}

function dateInWords(text: string, context: Context): DateTime {
  const parts: Parts = {}
  let named = -1
  for (const word of text.split(/,? /)) {
    const month = indexIn(MONTHS, word) + 1
    if (month && !parts.month) parts.month = String(month)
    else if (/^\d\d?$/.test(word) && !parts.day) parts.day = word
    else if (/^(\d\d?|\d{4})$/.test(word) && !parts.year) parts.year = word
    else if (named < 0 && indexIn(WEEKDAYS, word) >= 0) named = indexIn(WEEKDAYS, word)
    else context.fail()
  }
  if (parts.year && parts.day && !parts.month) context.fail()
  const {now, preferFuture} = context
  if (Object.keys(parts).length === 0)
    return preferFuture ? nthWeekday(now, named, 1) : nthWeekday(addToDate(now, 1, 'd'), named, -1)
  const date = complete(parts, context)
  if (named >= 0 && named !== weekday(date))
    context.fail(`${formatDate(date)} is a ${WEEKDAYS[weekday(date)]}`)
  return date
}

function readDay(text: string, context: Context): DateTime {
  if (text === '') return dayOf(context.base)
  if (text === 'now') return context.now
  const near = NEAR_DAYS.get(text)
  if (near !== undefined) return addToDate(dayOf(context.now), near, 'd')
  const parts = NUMERIC.map((form) => form.exec(text)?.groups).find(Boolean)
  if (parts) return complete(parts, context)
  return relativeDate(text, context) ?? dateInWeek(text, context) ?? dateInWords(text, context)
}

const intervalOf = (value = '', unit = ''): Interval => ({value: Number(value), unit: unit as Unit})

function readStamp(text: string, context: Context): Timestamp & {start: DateTime} {
  let rest = text.replace(/^<(.*)>$|^\[(.*)\]$/, '$1$2').trim()
  if (!rest) context.fail()
  function take(pattern: RegExp): string[] | null {
    const match = pattern.exec(rest)
    rest = rest.replace(pattern, '').trim()
    return match
  }
  // The warning may stand on either side of the repeater.
  const [repeats, warns] = [take(REPEATER), take(WARNING)]
  const times = take(TIMES)
  const day = readDay(rest, context)
  if (!(day.year >= 0 && day.year <= 9999)) context.fail('its year does not have four digits')
  const [from, to] = times ? readTimes(times, context) : []
  const limit = repeats?.[4] && {limit: intervalOf(repeats[4], repeats[5])}
  const marked = <Mark>([, mark, value, unit]: string[]) => ({
    mark: mark as Mark,
    ...intervalOf(value, unit)
  })
  return {
    type: 'timestamp',
    active: true,
    start: {...day, ...from},
    ...(to && {end: {...day, ...to}}),
    ...(repeats && {repeater: {...marked<Repeater['mark']>(repeats), ...limit}}),
    ...(warns && {warning: marked<Warning['mark']>(warns)})
  }
}

/**
 * Parses a date as Org's date prompt does, such as `+2w`, `fri 10am` or `sep 15`.
 *
 * @returns An active timestamp node. It has a time of day only if the text has one.
 * @throws {RangeError} If a word is not understood, or if the date does not exist. In those cases
 *   Emacs skips the word, or takes 30 February for a day in March.
 */
export function readDatePrompt(
  text: string,
  {now = new Date(), base, preferFuture = true}: DatePromptOptions = {}
): Timestamp & {start: DateTime} {
  const present = now instanceof Date ? toDateTime(now) : now
  function fail(reason?: string): never {
    const examples = '2026-06-01, 2026-06-01 09:15, +2w, fri 10am or sep 15'
    throw new RangeError(
      `Expected a date such as ${examples}, not \`${text}\`${reason ? `: ${reason}` : ''}`
    )
  }
  const context = {now: present, base: base ?? present, preferFuture, fail}
  const words = text.trim().toLowerCase().split(/\s+/).join(' ')
  const [first = '', second, third] = words.split(/(?<=[\]>])--(?=[<[])/)
  const stamp = readStamp(first, context)
  if (second === undefined) return stamp
  const {start: end} = readStamp(second, {...context, base: stamp.start})
  if (third) fail()
  if (dayNumber(end) < dayNumber(stamp.start)) fail('it ends before it starts')
  return {...stamp, end}
}
