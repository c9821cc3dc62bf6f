// What Org and Calc add to Lisp.
import {durationToMinutes, formatDuration, minutesBetween} from 'orga-ast'
import {type CalcOptions, calculate} from 'orga-calc'
import {
  type Cons,
  createLisp,
  type Evaluator,
  equal,
  fromPlainFunction,
  isCons,
  itemsOf,
  type Lisp,
  type LispOptions,
  list,
  nameOf,
  numberOf,
  printLisp,
  stringOf,
  stringToNumber,
  symbol
} from 'orga-elisp'
import {format} from 'orga-elisp/format'
import {allocate, type PlainFunction, UnsupportedError, work} from 'orga-elisp/runtime'
import {type DateTime, dayNumber, fromDayNumber, isoWeek} from 'orga-elisp/time'
import {formatSeconds, numberIn} from './fields.js'
import {type Cell, cellFunctions} from './lisp-cell.js'
import type {TableLisp} from './lisp-formula.js'
import {once} from './source.js'

type Functions = NonNullable<LispOptions['functions']>

const START_OF_TIME = {year: 1970, month: 1, day: 1}

/** `shades` go from empty to full. */
function drawBar(shades: string, value: Lisp, low: Lisp, high: Lisp, width: Lisp): string {
  const amount = Number(typeof value === 'string' ? stringToNumber(value) : numberOf(value))
  const [min, max] = [Number(numberOf(low)), Number(numberOf(high))]
  const characters = [...shades]
  const steps = characters.length - 1
  const length = allocate(Math.ceil(Number(numberOf(width ?? 12n))))
  const share = (amount - min) / (max - min)
  const filled = Math.round(share * length * steps)
  if (filled < 0) return 'too small'
  if (filled > length * steps) return 'too large'
  return (characters[steps] ?? '').repeat(Math.floor(filled / steps)) + characters[filled % steps]
}

function calcEval(formula: Lisp, values: Lisp[], options: CalcOptions): string {
  const source = stringOf(formula).replace(
    /\$+/g,
    ({length}) => `(${stringOf(printLisp(values[length - 1] ?? null))})`
  )
  return calculate(source, options)
}

const STAMP = /(\d{4})-(\d\d)-(\d\d)(?: +[^\s\d]+)?(?: +(\d\d?):(\d\d))?/

function dateIn(stamp: Lisp): DateTime {
  const [, year, month, day, hour, minute] = STAMP.exec(stringOf(stamp)) ?? []
  if (!year) throw new Error(`"${stamp}" holds no date`)
  const date = {year: Number(year), month: Number(month), day: Number(day)}
  return hour ? {...date, hour: Number(hour), minute: Number(minute)} : date
}

/** A time is a number of seconds. Dates have no time zone, so it is taken to be UTC. */
const toSeconds = (stamp: Lisp) => BigInt(minutesBetween(START_OF_TIME, dateIn(stamp)) * 60)

function fromSeconds(amount: Lisp, style: Lisp = null): string {
  const seconds = Number(numberOf(amount))
  const name = nameOf(style)
  if (name === 'days') return format('%.3f', [seconds / 86_400])
  if (name === 'minutes') return format('%.1f', [seconds / 60])
  if (name === 'seconds') return format('%d', [seconds])
  return formatSeconds(seconds, name === 'hours' ? 't' : name === 'hh:mm' ? 'U' : 'T')
}

function fromMinutes(amount: Lisp, style: Lisp = null): string {
  const minutes = Number(numberOf(amount))
  if (style === null || nameOf(style) === 'h:mm') return formatDuration(minutes, style === null)
  if (nameOf(style) !== 'h:mm:ss') throw new UnsupportedError('durations in other units')
  return formatSeconds(Math.trunc(minutes * 60), 'T').replace(/^(-?)0/, '$1')
}

/** Lists never change, and a column formula looks through the same ones in every row. */
const itemsOfList = once((items: Cons) => itemsOf(items))
const itemsIn = (sequence: Lisp) => (isCons(sequence) ? itemsOfList(sequence) : itemsOf(sequence))

const placesIn = once((keys: Lisp[]) => {
  work(5 * keys.length)
  const places = new Map<Lisp, number[]>()
  keys.forEach((key, index) => {
    if (!places.get(key)?.push(index)) places.set(key, [index])
  })
  return places
})

function lookUps(call: Evaluator['call']): Functions {
  const lookUp =
    (
      pick: (places: number[], matches: (place: number) => boolean) => number[],
      finish: (found: Lisp[]) => Lisp
    ) =>
    (wanted: Lisp, keyList: Lisp, valueList: Lisp, test: Lisp = null) => {
      const [keys, values] = [itemsIn(keyList), itemsIn(valueList ?? keyList)]
      const isIndexed = test === null && typeof wanted !== 'object'
      if (!isIndexed) work(keys.length)
      const places = isIndexed ? (placesIn(keys).get(wanted) ?? []) : keys.map((_, place) => place)
      const matches = (place: number) =>
        test === null
          ? equal(wanted, keys[place] ?? null)
          : call(test, wanted, keys[place] ?? null) !== null
      return finish(pick(places, matches).map((place) => values[place] ?? null))
    }
  const one = (method: 'find' | 'findLast') =>
    lookUp(
      (places, matches) => [places[method](matches) ?? -1],
      ([found = null]) => found
    )
  return {
    'org-lookup-first': one('find'),
    'org-lookup-last': one('findLast'),
    'org-lookup-all': lookUp((places, matches) => places.filter(matches), list)
  }
}

const ORG: Functions = {
  'orgtbl-ascii-draw': (value, low, high, width = null, shades = null) =>
    drawBar(stringOf(shades ?? ' .:;c!lhVHW'), value, low, high, width),
  'orgtbl-uc-draw-grid': (value, low, high, width = null) =>
    drawBar(' ▏▎▍▌▋▊▉', value, low, high, width),
  'orgtbl-uc-draw-cont': (value, low, high, width = null) =>
    drawBar(' ▏▎▍▌▋▊▉█', value, low, high, width),
  'org-trim': (text) => stringOf(text).trim(),
  'org-time-string-to-time': toSeconds,
  'org-time-string-to-seconds': (stamp) => Number(toSeconds(stamp)),
  'org-duration-to-minutes'(duration) {
    const minutes =
      typeof duration === 'string'
        ? durationToMinutes(stringOf(duration))
        : Number(numberOf(duration))
    if (minutes === undefined) throw new Error(`"${duration}" is no duration`)
    return minutes
  },
  'org-duration-from-minutes': fromMinutes,
  'org-string-nw-p': (text) => (typeof text === 'string' && stringOf(text).trim() ? text : null),
  'org-2ft': (time) =>
    typeof time !== 'string' ? (time ?? 0n) : STAMP.test(time) ? Number(toSeconds(time)) : 0n,
  'org-parse-time-string'(stamp, keepsMissing = null) {
    const missing = keepsMissing === null ? 0 : undefined
    const {year, month, day, hour = missing, minute = missing} = dateIn(stamp)
    const parts = [0, minute, hour, day, month, year, undefined, -1, undefined]
    return list(parts.map((part) => (part === undefined ? null : BigInt(part))))
  },
  'org-date-to-gregorian'(stamp) {
    const {year, month, day} = dateIn(stamp)
    return list([month, day, year].map(BigInt))
  },
  'org-days-to-iso-week'(days) {
    const dayZero = dayNumber({year: 1, month: 1, day: 0})
    return BigInt(isoWeek(fromDayNumber(dayZero + Number(numberOf(days)))).week)
  },
  'org-table-time-string-to-seconds': (text) =>
    stringOf(text) && printLisp(numberIn(stringOf(text), {duration: 'T'})),
  'org-table-time-seconds-to-string': fromSeconds
}

/** The evaluator for a document's formulas. */
export function createTableLisp(
  foreign: Record<string, PlainFunction>,
  now: CalcOptions['now'],
  macros?: LispOptions['macros']
): TableLisp {
  const call: Evaluator['call'] = (callee, ...values) => lisp.call(callee, ...values)
  const daysOf = (time: Lisp) => call(symbol('time-to-days'), time)
  const fromToday = (stamp: Lisp) => call(symbol('-'), daysOf(toSeconds(stamp)), daysOf(null))
  let current: Cell
  const lisp = createLisp({
    now,
    // In Emacs's tables, regexps are case-sensitive.
    variables: {'case-fold-search': null},
    macros,
    functions: {
      ...ORG,
      ...lookUps(call),
      'org-time-string-to-absolute': (stamp) => daysOf(toSeconds(stamp)),
      'org-today': () => daysOf(null),
      'org-timestamp-to-now': fromToday,
      'org-time-stamp-to-now': fromToday,
      ...cellFunctions(() => current),
      'calc-eval': (formula, ...[, ...values]) => calcEval(formula, values, {now}),
      ...Object.fromEntries(
        Object.entries(foreign).map(([name, compute]) => [name, fromPlainFunction(compute)])
      )
    }
  })
  return {
    ...lisp,
    foreign: new Set(Object.keys(foreign)),
    evaluateAt(cell, form) {
      current = cell
      return lisp.evaluate(form)
    }
  }
}
