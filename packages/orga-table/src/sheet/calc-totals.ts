// Sums, means, counts, extremes, medians and variances of long ranges, without going through each.
//
// Calc adds from the top down and rounds after each step, so the order of the additions can matter.
// Parts of a range are joined only where nothing is rounded. Otherwise the total runs from the top.
import {type Calc, joinMoments, type Moments, momentsOf, type Value, type Vector} from 'orga-calc'
import {EXACT_DIGITS} from './calc-short.js'
import {createMiddles, type Ranked} from './medians.js'
import {createRunningTotal, createSummaries, type Range, type Strip} from './ranges.js'

/** Returns the values of some fields, with `undefined` for one that cannot be read on its own. */
type ReadItems = (fields: string[]) => Array<Value | undefined>

/** Numbers that have few enough digits for binary floats to count them exactly. */
interface Decimals {
  /** Their sum, and that of their absolute values, in units of the last of `places`. */
  sum: number
  size: number
  places: number
  hasFloat: boolean
  least: Ranked
  most: Ranked
}

interface Summary {
  /** NaN if an item needs more than adding and comparing. */
  count: number
  decimals?: Decimals | undefined
}

const RUNNING = ['vsum', 'vprod', 'vmin', 'vmax']

function decimalsOf(item: Value, digits: number): Decimals | undefined {
  const float = typeof item === 'object' && item.kind === 'float' ? item.value : undefined
  if (float ? Math.abs(float.e) > 20 : typeof item !== 'bigint') return undefined
  const text = float ? float.toFixed() : String(item)
  const sum = Number(text.replace('.', ''))
  const extreme = {item, number: Number(text)}
  if (!(Math.abs(sum) < 10 ** digits)) return undefined
  const places = float?.decimalPlaces() ?? 0
  return {sum, size: Math.abs(sum), places, hasFloat: Boolean(float), least: extreme, most: extreme}
}

function summaryOf(item: Value | undefined, digits: number): Summary {
  const isSimple =
    item !== undefined &&
    (typeof item === 'bigint' || (item.kind !== 'vector' && item.kind !== 'error-form'))
  return isSimple ? {count: 1, decimals: decimalsOf(item, digits)} : {count: Number.NaN}
}

function join(upper: Summary, lower: Summary): Summary {
  if (upper.count === 0 || lower.count === 0) return upper.count === 0 ? lower : upper
  const count = upper.count + lower.count
  const a = upper.decimals
  const b = lower.decimals
  if (!a || !b) return {count}
  const places = Math.max(a.places, b.places)
  const scaleOfA = places === a.places ? 1 : 10 ** (places - a.places)
  const scaleOfB = places === b.places ? 1 : 10 ** (places - b.places)
  const decimals = {
    sum: a.sum * scaleOfA + b.sum * scaleOfB,
    size: a.size * scaleOfA + b.size * scaleOfB,
    places,
    hasFloat: a.hasFloat || b.hasFloat,
    // Of equal items, such as `1` and `1.`, Calc keeps the first.
    least: b.least.number < a.least.number ? b.least : a.least,
    most: b.most.number > a.most.number ? b.most : a.most
  }
  return {count, decimals}
}

/**
 * Returns a function from a range of the strip to what Calc's functions make of it. That function
 * returns nothing where the range's items have to be read.
 */
export function createTotals(
  strip: Strip,
  calc: Calc,
  precision: number,
  readItems: ReadItems
): (range: Range) => Pick<Vector, 'summarize' | 'moments'> | undefined {
  const digits = Math.min(precision, EXACT_DIGITS)
  const summaryOfRange = createSummaries(
    strip,
    (fields) =>
      readItems(fields)
        .map((item) => summaryOf(item, digits))
        .reduce(join, {count: 0}),
    join
  )
  const call = (name: string, ...operands: Value[]) =>
    calc.evaluate(
      {kind: 'call', name, operands: operands.map((_, index) => ({kind: 'slot', index}))},
      operands
    )
  const running = new Map(
    RUNNING.map((name) => [
      name,
      createRunningTotal<Value>(strip, (total, fields) => {
        const items = [total, ...readItems(fields)].filter((item) => item !== undefined)
        return items.length > 0 ? call(name, {kind: 'vector', items}) : undefined
      })
    ])
  )

  const momentsOfRange = createSummaries(
    strip,
    (fields) => momentsOf(readItems(fields)),
    joinMoments
  )
  const runningMoments = createRunningTotal<Moments>(strip, (above, fields) =>
    joinMoments(above ?? momentsOf([]), momentsOf(readItems(fields)))
  )
  const middlesOf = createMiddles(strip, (fields) =>
    readItems(fields).flatMap((item) => summaryOf(item, digits).decimals?.least ?? [])
  )

  function exactSum({sum, size, places, hasFloat}: Decimals): Value | undefined {
    if (size >= 10 ** (hasFloat ? digits : EXACT_DIGITS)) return undefined
    if (!hasFloat) return BigInt(sum)
    const [formula = 0n] = calc.parse(`${sum}e-${places}`)
    return calc.evaluate(formula)
  }

  return (range) => {
    const {count, decimals} = summaryOfRange(range)
    // In a vector of one field, Calc takes that field's blanks for separators.
    if (!(count > 1)) return undefined
    function summarize(name: string): Value | undefined {
      if (name === 'vcount' || name === 'vlen') return BigInt(count)
      if (name === 'vmean') {
        const sum = summarize('vsum')
        return sum === undefined ? undefined : call('div', sum, BigInt(count))
      }
      if (decimals && name === 'vmedian') {
        const items = middlesOf(range)
        return items && call(name, {kind: 'vector', items})
      }
      if (decimals && name === 'vmin') return decimals.least.item
      if (decimals && name === 'vmax') return decimals.most.item
      return (
        (decimals && name === 'vsum' ? exactSum(decimals) : undefined) ?? running.get(name)?.(range)
      )
    }
    return {summarize, moments: () => decimals && (runningMoments(range) ?? momentsOfRange(range))}
  }
}
