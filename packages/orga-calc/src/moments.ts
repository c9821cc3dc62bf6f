// The variance of decimal numbers, from exact sums. Such sums do not depend on the order of the
// items, so a spreadsheet can put together those of a range from the sums of its parts.
import {spend} from './cost.js'
import {Dec, modes} from './modes.js'
import {float, fraction} from './reals.js'
import {decline, is, isInteger, type Moments, type Real, type Value} from './values.js'

const MAX_EXPONENT = 30
const MAX_INTEGER = 10n ** BigInt(MAX_EXPONENT)

function momentsOfOne(item: Value | undefined): Moments | undefined {
  if (isInteger(item) && item < MAX_INTEGER && item > -MAX_INTEGER)
    return {count: 1, sum: item, squares: item * item, places: 0, hasFloat: false}
  if (!is(item, 'float') || Math.abs(item.value.e) > MAX_EXPONENT) return undefined
  const sum = BigInt(item.value.toFixed().replace('.', ''))
  return {count: 1, sum, squares: sum * sum, places: item.value.decimalPlaces(), hasFloat: true}
}

/**
 * Returns the moments of two lists together, given the moments of each. It returns `undefined` if
 * either argument is `undefined`.
 */
export function joinMoments(a: Moments | undefined, b: Moments | undefined): Moments | undefined {
  if (!a || !b) return undefined
  const [finer, coarser] = a.places < b.places ? [b, a] : [a, b]
  const scale = 10n ** BigInt(finer.places - coarser.places)
  spend(0.5 + finer.places / 20)
  return {
    count: a.count + b.count,
    sum: finer.sum + coarser.sum * scale,
    squares: finer.squares + coarser.squares * scale * scale,
    places: finer.places,
    hasFloat: a.hasFloat || b.hasFloat
  }
}

/**
 * Returns the count of the items, and the exact sums of the items and of their squares. It returns
 * `undefined` unless all the items are integers or floats whose decimal exponent is within about
 * ±30.
 */
export const momentsOf = (items: ReadonlyArray<Value | undefined>): Moments | undefined =>
  items
    .map(momentsOfOne)
    .reduce(joinMoments, {count: 0, sum: 0n, squares: 0n, places: 0, hasFloat: false})

/** Returns the variance. As in Calc, it is an integer only if the mean is one too. */
export function varianceFrom(moments: Moments, isSample: boolean): Real {
  const {sum, squares, places, hasFloat} = moments
  const count = BigInt(moments.count)
  const top = count * squares - sum * sum
  const bottom = count * (isSample ? count - 1n : count) * 100n ** BigInt(places)
  if (bottom === 0n) decline()
  const isExact = !hasFloat && (modes.fractions || (sum % count === 0n && top % bottom === 0n))
  spend(3)
  return isExact ? fraction(top, bottom) : float(Dec.div(top.toString(), bottom.toString()))
}
