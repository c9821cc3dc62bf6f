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
  numberOf,
  printLisp,
  stringOf,
  stringToNumber,
  symbol
} from 'orga-elisp'
import {allocate, type PlainFunction, work} from 'orga-elisp/runtime'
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

/** A time is a number of seconds. Dates have no time zone, so it is taken to be UTC. */
function toSeconds(stamp: Lisp): bigint {
  const parts = /(\d{4})-(\d\d)-(\d\d)(?: +[^\s\d]+)?(?: +(\d\d?):(\d\d))?/.exec(stringOf(stamp))
  if (!parts) throw new Error(`"${stamp}" holds no date`)
  const [, year = 0, month = 0, day = 0, hour, minute] = parts.map((part) => Number(part ?? 0))
  return BigInt(minutesBetween(START_OF_TIME, {year, month, day, hour, minute}) * 60)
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
  'org-duration-from-minutes': (minutes) => formatDuration(Number(numberOf(minutes)))
}

/** The evaluator for a document's formulas. */
export function createTableLisp(
  foreign: Record<string, PlainFunction>,
  now: CalcOptions['now'],
  macros?: LispOptions['macros']
): TableLisp {
  const call: Evaluator['call'] = (callee, ...values) => lisp.call(callee, ...values)
  const lisp = createLisp({
    // In Emacs's tables, regexps mind letter case.
    variables: {'case-fold-search': null},
    macros,
    functions: {
      ...ORG,
      ...lookUps(call),
      'org-time-string-to-absolute': (stamp) => call(symbol('time-to-days'), toSeconds(stamp)),
      'calc-eval': (formula, ...[, ...values]) => calcEval(formula, values, {now}),
      ...Object.fromEntries(
        Object.entries(foreign).map(([name, compute]) => [name, fromPlainFunction(compute)])
      )
    }
  })
  return {...lisp, foreign: new Set(Object.keys(foreign))}
}
