// Converts between Calc's dates, which count days, and calendar dates.
import {type DateTime, dayNumber, fromDayNumber} from 'orga-elisp/time'
import {LimitError} from 'orga-meter'
import {addReals, decimal, divideReals, float, roundReal} from './reals.js'
import {decline, isInteger, type Real} from './values.js'

/** Calc's number for 1 January 1970. */
export const EPOCH = 719_163

export interface Moment extends DateTime {
  second?: number
}

export const secondsOfDay = ({hour = 0, minute = 0, second = 0}: Moment): number =>
  (hour * 60 + minute) * 60 + second

export const lengthOfMonth = (year: number, month: number): number =>
  toMoment(toDays({year, month: month + 1, day: 0})).day

export function toDays(moment: Moment): Real {
  const days = BigInt(Number.isFinite(dayNumber(moment)) ? dayNumber(moment) + EPOCH : decline())
  if (moment.hour === undefined) return days
  return addReals(days, divideReals(float(secondsOfDay(moment)), 86_400n))
}

export function toMoment(days: Real): Moment {
  const whole = roundReal(days, 'floor')
  if (whole > 90_000_000n || whole < -90_000_000n) throw new LimitError('a date is too far away')
  if (isInteger(days)) return fromDayNumber(Number(whole) - EPOCH)
  const seconds = Math.round(decimal(days).sub(whole.toString()).toNumber() * 86_400)
  const day = fromDayNumber(Number(whole) - EPOCH + Math.floor(seconds / 86_400))
  return {
    ...day,
    hour: Math.floor(seconds / 3600) % 24,
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60
  }
}
