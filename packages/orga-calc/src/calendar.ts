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

export function toDays(moment: Moment): Real {
  const days = BigInt(Number.isFinite(dayNumber(moment)) ? dayNumber(moment) + EPOCH : decline())
  if (moment.hour === undefined) return days
  const seconds = (moment.hour * 60 + (moment.minute ?? 0)) * 60 + (moment.second ?? 0)
  return addReals(days, divideReals(float(seconds), 86_400n))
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
