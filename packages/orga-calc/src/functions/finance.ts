// In a function whose name ends in `b`, payments are at the beginning of each period. In one whose
// name ends in `l`, there is a single lump sum.

import {add, divide, multiply, negate, power, subtract} from '../arithmetic.js'
import {spend} from '../cost.js'
import {inexact, ln, precisely} from '../numbers.js'
import {countOf, float, toNumber} from '../reals.js'
import {decline, realOf, type Value} from '../values.js'
import {extreme} from './arithmetic.js'
import {flatten} from './statistics.js'
import type {Functions} from './table.js'

const growth = (rate: Value, periods: Value) => power(add(1n, rate), periods)

const lumpValue = (rate: Value, periods: Value, amount: Value) =>
  divide(amount, growth(rate, periods))

/** What payments of 1 are worth now. */
function annuity(rate: Value, periods: Value, early: boolean): Value {
  const late = divide(subtract(1n, divide(1n, growth(rate, periods))), rate)
  return early ? multiply(late, add(1n, rate)) : late
}

function netValue(rate: Value, flows: Value[], first: number): Value {
  return flatten(flows).reduce(
    (sum: Value, flow, index) => add(sum, lumpValue(rate, BigInt(index + first), flow)),
    0n
  )
}

/** The rate at which a balance is zero, by the secant method. */
function findRate(balance: (rate: number) => number): Value {
  let [previous, rate] = [0.01, 0.1]
  for (let round = 0; round < 200 && Math.abs(rate - previous) > 1e-15; round++) {
    spend(10)
    const next = rate - (balance(rate) * (rate - previous)) / (balance(rate) - balance(previous))
    if (!Number.isFinite(next)) break
    ;[previous, rate] = [rate, Math.max(next, (rate - 1) / 2)]
  }
  return Math.abs(rate - previous) < 1e-12 ? inexact(() => float(rate)) : decline()
}

const numberOf = (value: Value) => toNumber(realOf(value))

function annuityFunctions(suffix: '' | 'b'): Functions {
  const early = suffix === 'b'
  const timing = (rate: Value) => (early ? add(1n, rate) : 1n)
  return {
    [`pv${suffix}`]: (rate, periods, payment, lump = 0n) =>
      precisely(() =>
        add(multiply(payment, annuity(rate, periods, early)), lumpValue(rate, periods, lump))
      ),
    [`fv${suffix}`]: (rate, periods, payment, initial = 0n) =>
      precisely(() =>
        multiply(
          add(multiply(payment, annuity(rate, periods, early)), initial),
          growth(rate, periods)
        )
      ),
    [`pmt${suffix}`]: (rate, periods, amount, lump = 0n) =>
      precisely(() =>
        divide(subtract(amount, lumpValue(rate, periods, lump)), annuity(rate, periods, early))
      ),
    [`nper${suffix}`]: (rate, payment, amount, lump = 0n) =>
      inexact(() => {
        const paid = multiply(payment, timing(rate))
        const ratio = divide(
          subtract(paid, multiply(amount, rate)),
          subtract(paid, multiply(lump, rate))
        )
        return negate(divide(realOf(ln(realOf(ratio))), ln(realOf(add(1n, rate)))))
      }),
    [`rate${suffix}`]: (periods, payment, amount, lump = 0n) =>
      findRate((rate) => {
        const discount = (1 + rate) ** -numberOf(periods)
        return (
          (numberOf(payment) * (1 - discount) * (early ? 1 + rate : 1)) / rate +
          numberOf(lump) * discount -
          numberOf(amount)
        )
      }),
    [`npv${suffix}`]: (rate, ...flows) => precisely(() => netValue(rate, flows, early ? 0 : 1)),
    [`irr${suffix}`]: (...flows) => {
      const amounts = flatten(flows).map(numberOf)
      return findRate((rate) => {
        spend(amounts.length)
        return amounts.reduce((sum, amount, index) => sum + amount / (1 + rate) ** index, 0)
      })
    }
  }
}

const isInLife = (life: Value, period: Value) =>
  numberOf(period) >= 1 && numberOf(period) <= numberOf(life)

export const finance: Functions = {
  ...annuityFunctions(''),
  ...annuityFunctions('b'),
  pvl: (rate, periods, amount) => precisely(() => lumpValue(rate, periods, amount)),
  fvl: (rate, periods, amount) => precisely(() => multiply(amount, growth(rate, periods))),
  nperl: (rate, payment, amount) =>
    inexact(() => divide(ln(realOf(divide(payment, amount))), ln(realOf(add(1n, rate))))),
  ratel: (periods, payment, amount) =>
    precisely(() => subtract(power(divide(payment, amount), divide(1n, periods)), 1n)),
  sln: (cost, salvage, life, period = 1n) =>
    isInLife(life, period) ? divide(subtract(cost, salvage), life) : 0n,
  syd(cost, salvage, life, period) {
    const share = multiply(subtract(cost, salvage), add(subtract(life, period), 1n))
    return isInLife(life, period) ? divide(share, divide(multiply(life, add(life, 1n)), 2n)) : 0n
  },
  ddb(cost, salvage, life, period) {
    let book = cost
    let loss: Value = 0n
    for (let index = isInLife(life, period) ? countOf(period) : 0; index > 0; index--) {
      loss = extreme('min', [divide(multiply(book, 2n), life), subtract(book, salvage)])
      book = subtract(book, loss)
    }
    return loss
  }
}
