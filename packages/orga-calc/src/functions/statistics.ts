import {allocate} from 'orga-elisp/runtime'
import {add, computeOrKeep, divide, multiply, power, subtract} from '../arithmetic.js'
import {errorForm} from '../forms.js'
import {momentsOf, varianceFrom} from '../moments.js'
import {precisely} from '../numbers.js'
import {fraction} from '../reals.js'
import {isZero, same} from '../terms.js'
import {decline, is, isInfinite, isScalar, itemsOf, realOf, type Value, vector} from '../values.js'
import {abs, compare, extreme, sqrt} from './arithmetic.js'
import type {CalcFunction, Functions} from './table.js'

function itemsWithin(value: Value): Value[] {
  if (!is(value, 'vector')) return [value]
  allocate(value.items.length)
  return value.items.some((item) => is(item, 'vector'))
    ? value.items.flatMap(itemsWithin)
    : value.items
}

/** Returns the items of all operands. It declines a formula, which could stand for a vector. */
export function flatten(operands: Value[]): Value[] {
  if (
    !operands.every((operand) => is(operand, 'vector') || isScalar(operand) || isInfinite(operand))
  )
    decline()
  return itemsWithin(vector(operands))
}

const sum = (values: Value[]) => values.reduce(add, 0n)
const count = (values: Value[], least = 1) =>
  values.length < least ? decline() : BigInt(values.length)
const mean = (values: Value[]) => divide(sum(values), count(values))
const root = (value: Value) => computeOrKeep('sqrt', [value], () => sqrt(value))

/** Error forms are weighted by their precision. */
function weightedMean(values: Value[]): Value | undefined {
  if (values.length === 0 || !values.every((value) => is(value, 'error-form'))) return undefined
  const weights = values.map(({deviation}) => divide(1n, power(deviation, 2n)))
  const total = sum(values.map((value, index) => multiply(value.mean, weights[index] ?? 0n)))
  return errorForm(divide(total, sum(weights)), root(divide(1n, sum(weights))))
}

function covariance(xs: Value[], ys: Value[], isSample: boolean): Value {
  if (xs.length !== ys.length) decline()
  const size = count(xs, isSample ? 2 : 1)
  return precisely(() => {
    const [meanX, meanY] = [mean(xs), mean(ys)]
    const products = xs.map((x, index) =>
      multiply(subtract(x, meanX), subtract(ys[index] ?? 0n, meanY))
    )
    return divide(sum(products), isSample ? size - 1n : size)
  })
}

function spread(isSample: boolean, finish: (variance: Value) => Value): CalcFunction {
  return (...operands) => {
    const [first, more] = operands
    const known = is(first, 'vector') && more === undefined ? first.moments?.() : undefined
    const values = known ? [] : flatten(operands)
    const moments = known ?? momentsOf(values)
    return finish(moments ? varianceFrom(moments, isSample) : covariance(values, values, isSample))
  }
}

function median(values: Value[]): Value {
  const ordered = values.toSorted((a, b) => compare(a, b) ?? decline())
  const middle = Number(count(values) / 2n)
  return values.length % 2 ? (ordered[middle] ?? 0n) : mean(ordered.slice(middle - 1, middle + 1))
}

function arithmeticGeometricMean(first: Value, second: Value): Value {
  if (isZero(first) || isZero(second)) return 0n
  let [a, b] = [first, second]
  for (let round = 0; round < 50 && !same(a, b); round++)
    [a, b] = [divide(add(a, b), 2n), realOf(sqrt(multiply(a, b)))]
  return a
}

const over =
  (compute: (values: Value[]) => Value): CalcFunction =>
  (...operands) =>
    compute(flatten(operands))

/** Creates a function that takes two vectors, or one matrix with two columns. */
function overPairs(compute: (xs: Value[], ys: Value[]) => Value): CalcFunction {
  return (first, ...[second]) => {
    if (second !== undefined) return compute(flatten([first]), flatten([second]))
    const rows = itemsOf(first).map(itemsOf)
    if (rows.some((row) => row.length !== 2)) decline()
    const column = (index: number) => rows.map((row) => row[index] ?? 0n)
    return compute(column(0), column(1))
  }
}

export const statistics: Functions = {
  vflat: over(vector),
  vcount: over((values) => count(values, 0)),
  vsum: over(sum),
  vprod: over((values) => values.reduce(multiply, 1n)),
  vmin: over((values) => extreme('min', values)),
  vmax: over((values) => extreme('max', values)),
  vmean: over((values) => {
    const weighted = weightedMean(values)
    return is(weighted, 'error-form') ? weighted.mean : mean(values)
  }),
  vmeane: over(
    (values) =>
      weightedMean(values) ??
      errorForm(mean(values), root(divide(covariance(values, values, true), count(values))))
  ),
  vmedian: over(median),
  vhmean: over((values) =>
    precisely(() => divide(count(values), sum(values.map((value) => divide(1n, value)))))
  ),
  vgmean: over((values) =>
    precisely(() => power(values.reduce(multiply, 1n), fraction(1n, count(values))))
  ),
  agmean: (a, b) => precisely(() => arithmeticGeometricMean(realOf(a), realOf(b))),
  rms: over((values) => root(mean(values.map((value) => power(abs(value), 2n))))),
  vvar: spread(true, (variance) => variance),
  vpvar: spread(false, (variance) => variance),
  vsdev: spread(true, root),
  vpsdev: spread(false, root),
  vcov: overPairs((xs, ys) => covariance(xs, ys, true)),
  vpcov: overPairs((xs, ys) => covariance(xs, ys, false)),
  vcorr: overPairs((xs, ys) =>
    precisely(() =>
      divide(
        covariance(xs, ys, true),
        root(multiply(covariance(xs, xs, true), covariance(ys, ys, true)))
      )
    )
  )
}
