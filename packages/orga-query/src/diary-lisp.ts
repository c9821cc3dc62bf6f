// The functions of Emacs's calendar and diary, for orga-elisp's evaluator.
import {type DateTime, dayNumber, weekday} from 'orga-ast'
import {createLisp, fromPlain, isCons, itemsOf, type Lisp, stringOf} from 'orga-elisp'
import {work} from 'orga-elisp/runtime'
import {fromDayNumber, isoWeek} from 'orga-elisp/time'
import {answerOf, number, ordinalSuffix, RULES} from './diary-rules.js'

/** Emacs's absolute date of 1 January 1970. */
const ABSOLUTE_EPOCH = 719_163
/** The cost of converting a date, in the meter's steps. */
const CONVERSION_COST = 15

/** The calendar's dates are lists of month, day and year. */
function toDate(value: Lisp | undefined): DateTime {
  work(CONVERSION_COST)
  const [month, day, year] = itemsOf(value)
  return {year: number(year), month: number(month), day: number(day)}
}

const toDay = (value: Lisp | undefined): number => dayNumber(toDate(value))

function fromDay(count: number): Lisp {
  work(CONVERSION_COST)
  const {year, month, day} = fromDayNumber(count)
  return fromPlain([month, day, year])
}

const lastDayOf = (month: number, year: number): number =>
  fromDayNumber(dayNumber({year, month: month + 1, day: 0})).day

function nthNamedDay(nth: Lisp, name: Lisp, months: Lisp, years: Lisp, from: Lisp = null): number {
  const [n, month, year] = [number(nth), number(months), number(years)]
  const date = {
    year,
    month,
    day: from === null ? (n > 0 ? 1 : lastDayOf(month, year)) : number(from)
  }
  const ahead = number(name) - weekday(date)
  const offset = n > 0 ? ((ahead + 7) % 7) + 7 * (n - 1) : ((ahead - 7) % 7) + 7 * (n + 1)
  return dayNumber(date) + offset
}

const CALENDAR: Record<string, (...values: Lisp[]) => Lisp> = {
  'calendar-day-of-week': (date) => fromPlain(weekday(toDate(date))),
  'calendar-extract-month': (date) => fromPlain(toDate(date).month),
  'calendar-extract-day': (date) => fromPlain(toDate(date).day),
  'calendar-extract-year': (date) => fromPlain(toDate(date).year),
  'calendar-day-number': (date) =>
    fromPlain(toDay(date) - dayNumber({year: toDate(date).year, month: 1, day: 0})),
  'calendar-date-equal': (a, b) => fromPlain(toDay(a) === toDay(b)),
  'calendar-leap-year-p': (year) => fromPlain(lastDayOf(2, number(year)) === 29),
  'calendar-last-day-of-month': (month, year) => fromPlain(lastDayOf(number(month), number(year))),
  'calendar-absolute-from-gregorian': (date) => fromPlain(toDay(date) + ABSOLUTE_EPOCH),
  'calendar-gregorian-from-absolute': (days) => fromDay(number(days) - ABSOLUTE_EPOCH),
  'calendar-iso-from-absolute'(days) {
    const date = fromDayNumber(number(days) - ABSOLUTE_EPOCH)
    const {week, year} = isoWeek(date)
    return fromPlain([week, weekday(date), year])
  },
  'calendar-nth-named-day': (n, name, month, year, day = null) =>
    fromDay(nthNamedDay(n, name, month, year, day)),
  'calendar-nth-named-absday': (n, name, month, year, day = null) =>
    fromPlain(nthNamedDay(n, name, month, year, day) + ABSOLUTE_EPOCH),
  'diary-ordinal-suffix': (count) => ordinalSuffix(number(count))
}

function distanceOf(days: number): string {
  const [count, unit] = days % 7 === 0 ? [days / 7, 'week'] : [days, 'day']
  return `${count} ${unit}${count === 1 ? '' : 's'}`
}

/** A negative number stands for all the days up to that many. */
function* daysAhead(days: Lisp): Generator<number> {
  for (const each of (days === null || isCons(days) ? itemsOf(days) : [days]).map(number))
    for (let ahead = each < 0 ? 1 : each; ahead <= Math.abs(each); ahead++) yield ahead
}

/** Evaluates a form for a day. `entry` is the text that follows the expression. */
export type DiaryEvaluator = (form: Lisp, day: number, entry: string) => Lisp

/** The evaluator's work counts on the meter of the enclosing `withLimits`. */
export function createDiaryEvaluator(today: number): DiaryEvaluator {
  const currentDay = () => toDay(lisp.variable('date'))
  const currentText = () => stringOf(lisp.variable('entry'))
  const evaluate: DiaryEvaluator = (form, day, entry) =>
    lisp.evaluate(form, {date: fromDay(day), entry})

  function remind(form: Lisp, days: Lisp): Lisp {
    const [day, entry] = [currentDay(), currentText()]
    const own = evaluate(form, day, entry)
    if (own !== null) return own
    for (const ahead of daysAhead(days)) {
      const answer = evaluate(form, day + ahead, entry)
      const text = typeof answer === 'string' ? answer : entry
      if (answer !== null) return `Reminder: Only ${distanceOf(ahead)} until ${text}`
    }
    return null
  }

  const rules = Array.from(RULES, ([name, ruleFor]) => [
    name,
    (...values: Lisp[]) => answerOf(ruleFor(values)(currentDay()), currentText())
  ])
  const lisp = createLisp({
    functions: {
      ...CALENDAR,
      ...Object.fromEntries(rules),
      'calendar-current-date': (offset = null) => fromDay(today + number(offset ?? 0n)),
      'diary-offset': (form, days) => evaluate(form, currentDay() - number(days), currentText()),
      'diary-remind': remind
    }
  })
  return evaluate
}
