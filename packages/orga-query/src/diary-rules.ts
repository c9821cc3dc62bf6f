// The functions of Emacs's diary that say whether an entry is meant for a day.
import {type DateTime, dayNumber, weekday} from 'orga-ast'
import {isCons, itemsOf, type Lisp, numberOf} from 'orga-elisp'
import {UnsupportedError} from 'orga-elisp/runtime'
import {fromDayNumber, isoWeek} from 'orga-elisp/time'

/**
 * Returns whether the entry shows on a day. A number means yes, and counts the years or repeats.
 */
export type Rule = (day: number) => boolean | number

type Argument = Lisp | undefined

export function number(value: Argument): number {
  if (value === undefined) throw new Error('a number is missing')
  return Number(numberOf(value))
}

const optional = (value: Argument) =>
  value === undefined || value === null ? undefined : number(value)

/** `t` is any number, and a list is any of its numbers. */
function oneOf(value: Argument): (actual: number) => boolean {
  if (value === true) return () => true
  const wanted = new Set((value === null || isCons(value) ? itemsOf(value) : [value]).map(number))
  return (actual) => wanted.has(actual)
}

/** Takes the year, the month and the day from some arguments. */
type Order = (values: Argument[]) => Argument[]

const american: Order = ([month, day, year]) => [year, month, day]
const iso: Order = (values) => values

const toDay = ([year, month, day]: Argument[]): number =>
  dayNumber({year: number(year), month: number(month), day: number(day)})

function anniversary(values: Argument[]): Rule {
  const [since, month, day] = [optional(values[0]), number(values[1]), number(values[2])]
  return (today) => {
    const {year} = fromDayNumber(today)
    // 29 February overflows into 1 March, which is where Emacs puts it.
    if (dayNumber({year, month, day}) !== today) return false
    return since === undefined || (year > since && year - since)
  }
}

function block(order: Order, values: Argument[]): Rule {
  const [first, last] = [toDay(order(values)), toDay(order(values.slice(3)))]
  return (day) => first <= day && day <= last
}

function cyclic(order: Order, [days, ...date]: Argument[]): Rule {
  const [length, first] = [number(days), toDay(order(date))]
  if (length < 1) throw new Error('the cycle is shorter than a day')
  return (day) => day >= first && (day - first) % length === 0 && (day - first) / length
}

function dates([years, months, days]: Argument[]): Rule {
  const [isYear, isMonth, isDay] = [oneOf(years), oneOf(months), oneOf(days)]
  return (today) => {
    const {year, month, day} = fromDayNumber(today)
    return isYear(year) && isMonth(month) && isDay(day)
  }
}

/** The nth such weekday from a day of the month on or, for a negative n, back from it. */
function floating([months, dayOfWeek, nth, fromDay]: Argument[]): Rule {
  const [isMonth, wanted, n] = [oneOf(months), number(dayOfWeek), number(nth)]
  const anchor = optional(fromDay)
  const anchors = (date: DateTime, day: number) =>
    isMonth(date.month) &&
    (anchor === undefined ? fromDayNumber(n > 0 ? day : day + 1).day === 1 : date.day === anchor)
  return (today) => {
    if (weekday(fromDayNumber(today)) !== wanted) return false
    const earliest = n > 0 ? today - 7 * n + 1 : today - 7 * (n + 1)
    for (let count = 0; count < 7; count++)
      if (anchors(fromDayNumber(earliest + count), earliest + count)) return true
    return false
  }
}

/** One weekday between two dates, except in some ISO weeks. */
function classDays(values: Argument[]): Rule {
  const [isWithin, wanted, weeks] = [block(iso, values), number(values[6]), values.slice(7)]
  if (weeks.some((week) => typeof week !== 'bigint'))
    throw new UnsupportedError('skipping holidays in `org-class`')
  const skipped = new Set(weeks.map(number))
  return (day) => {
    const date = fromDayNumber(day)
    return isWithin(day) && weekday(date) === wanted && !skipped.has(isoWeek(date).week)
  }
}

/** The `diary-` functions take month, day, year; the `org-` ones year, month, day. */
export const RULES = new Map<string, (values: Argument[]) => Rule>([
  ['diary-anniversary', (values) => anniversary(american(values))],
  ['org-anniversary', anniversary],
  ['diary-block', (values) => block(american, values)],
  ['org-block', (values) => block(iso, values)],
  ['diary-cyclic', (values) => cyclic(american, values)],
  ['org-cyclic', (values) => cyclic(iso, values)],
  ['diary-date', (values) => dates(american(values))],
  ['org-date', dates],
  ['diary-float', floating],
  ['org-class', classDays]
])

export const ordinalSuffix = (count: number): string =>
  (Math.floor(count / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th'

/** What a diary function returns: `nil`, or the entry's text with `%d` and `%s` filled in. */
export function answerOf(count: ReturnType<Rule>, text: string): string | null {
  if (typeof count === 'boolean') return count ? text : null
  return text.replace('%d', String(count)).replace('%s', ordinalSuffix(count))
}
