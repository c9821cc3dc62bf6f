import {build, type DateTime, formatTimestamp, toDateTime} from 'orga-ast'

export interface TimeOptions {
  /** Read in the local time zone. Default: the current time. */
  now?: Date | undefined
}

export interface LogOptions extends TimeOptions {
  /** A note to log with the change. */
  note?: string | undefined
  /** `#+STARTUP` words that hold unless the file says otherwise, as an Emacs configuration would. */
  startup?: readonly string[] | undefined
  /** The drawer that the word `logdrawer` stands for. Default: `LOGBOOK`. */
  logDrawer?: string | undefined
}

export function nowOf({now = new Date()}: TimeOptions): DateTime {
  if (Number.isNaN(now.getTime?.() ?? Number.NaN))
    throw new RangeError('Expected a valid date for `now`, as a `Date`')
  return toDateTime(now)
}

export const stampText = (date: DateTime, active = false): string =>
  formatTimestamp(build.timestamp(date, {active}))
