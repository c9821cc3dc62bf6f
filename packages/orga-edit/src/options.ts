import {build, type DateTime, formatTimestamp, toDateTime} from 'orga-ast'

export interface TimeOptions {
  /** The current time, which is read in the local time zone. Default: `new Date()`. */
  now?: Date | undefined
}

export interface LogOptions extends TimeOptions {
  /** A note to log with the change. */
  note?: string | undefined
  /**
   * `#+STARTUP` words that apply unless the file overrides them, such as `logdone`. They take the
   * place of an Emacs configuration. Default: none.
   */
  startup?: readonly string[] | undefined
  /** The drawer that `logdrawer` puts the log in. Default: `LOGBOOK`. */
  logDrawer?: string | undefined
}

export function nowOf({now = new Date()}: TimeOptions): DateTime {
  if (Number.isNaN(now.getTime?.() ?? Number.NaN))
    throw new RangeError('Expected a valid date for `now`, as a `Date`')
  return toDateTime(now)
}

export const stampText = (date: DateTime, active = false): string =>
  formatTimestamp(build.timestamp(date, {active}))
