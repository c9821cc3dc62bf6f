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

/** Returns the present value of a payment of 1 in each period. */
function annuity(rate: Value, periods: Value, early: boolean): Value {
  const late = divide(subtract(1n, divide(1n, growth(rate, periods))), rate)
  return early ? multiply(late, add(1n, rate)) : late
}

/** Returns the number of periods in which an amount grows by `factor`. */
const periodsFor = (factor: Value, rate: Value) =>
  realOf(divide(ln(realOf(factor)), ln(realOf(add(1n, rate)))))

function netValue(rate: Value, flows: Value[], first: number): Value {
  return flatten(flows).reduce(
    (sum: Value, flow, index) => add(sum, lumpValue(rate, BigInt(index + first), flow)),
    0n
  )
}

type Balance = (rate: number) => number

/** Halves a range of rates in which the balance changes its sign, until it cannot be halved. */
function bisect(balance: Balance, from: number, to: number): number {
  spend()
  const middle = (from + to) / 2
  if (middle === from || middle === to) return to
  return balance(from) * balance(middle) <= 0
    ? bisect(balance, from, middle)
    : bisect(balance, middle, to)
}

/** Rising rates, from 1 % to about a million, between which a zero of a balance is looked for. */
const RATES = Array.from({length: 100}, (_, index) => 0.01 * 1.2 ** index)

/** Returns the lowest positive rate at which a balance is zero, or else the highest negative one. */
function findRate(balance: Balance): Value {
  if (balance(0) === 0) return inexact(() => float(0))
  for (const rates of [RATES, RATES.map((rate) => 1 / (1 + rate) - 1)]) {
    let from = 0
    for (const to of rates) {
      spend()
      if (balance(from) * balance(to) <= 0) return inexact(() => float(bisect(balance, from, to)))
      from = to
    }
  }
  return decline()
}

/** Computes with digits to spare. It declines if the result is a formula, such as `1/0`. */
const amountOf = (task: () => Value) => realOf(precisely(task))

const numberOf = (value: Value) => toNumber(realOf(value))

function annuityFunctions(suffix: '' | 'b'): Functions {
  const early = suffix === 'b'
  const timing = (rate: Value) => (early ? add(1n, rate) : 1n)
  return {
    [`pv${suffix}`]: (rate, periods, payment, lump = 0n) =>
      amountOf(() =>
        add(multiply(payment, annuity(rate, periods, early)), lumpValue(rate, periods, lump))
      ),
    [`fv${suffix}`]: (rate, periods, payment, initial = 0n) =>
      amountOf(() =>
        multiply(
          add(multiply(payment, annuity(rate, periods, early)), initial),
          growth(rate, periods)
        )
      ),
    [`pmt${suffix}`]: (rate, periods, amount, lump = 0n) =>
      amountOf(() =>
        divide(subtract(amount, lumpValue(rate, periods, lump)), annuity(rate, periods, early))
      ),
    [`nper${suffix}`]: (rate, payment, amount, lump = 0n) =>
      inexact(() => {
        const paid = multiply(payment, timing(rate))
        const ratio = divide(
          subtract(paid, multiply(amount, rate)),
          subtract(paid, multiply(lump, rate))
        )
        return negate(periodsFor(ratio, rate))
      }),
    [`rate${suffix}`]: (periods, payment, amount, lump = 0n) =>
      findRate((rate) => {
        const exponent = -numberOf(periods) * Math.log1p(rate)
        const late = rate === 0 ? numberOf(periods) : -Math.expm1(exponent) / rate
        const paid = numberOf(payment) * late * (early ? 1 + rate : 1)
        return paid + numberOf(lump) * Math.exp(exponent) - numberOf(amount)
      }),
    [`npv${suffix}`]: (rate, ...flows) => precisely(() => netValue(rate, flows, early ? 0 : 1)),
    [`irr${suffix}`]: (...flows) => {
      const amounts = flatten(flows).map(numberOf)
      return findRate((rate) => {
        spend(amounts.length / 10)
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
  pvl: (rate, periods, amount) => amountOf(() => lumpValue(rate, periods, amount)),
  fvl: (rate, periods, amount) => amountOf(() => multiply(amount, growth(rate, periods))),
  nperl: (rate, payment, amount) => inexact(() => periodsFor(divide(payment, amount), rate)),
  ratel: (periods, payment, amount) =>
    amountOf(() => subtract(power(divide(payment, amount), divide(1n, periods)), 1n)),
  sln: (cost, salvage, life, ...[period]) =>
    period === undefined || isInLife(life, period) ? divide(subtract(cost, salvage), life) : 0n,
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
