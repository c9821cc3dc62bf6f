import {pad} from './dates.js'

const UNITS: Record<string, number> = {min: 1, h: 60, d: 1440, w: 10_080, m: 43_200, y: 525_960}

const DURATION = /^((?:\d+(?:\.\d*)? *(?:min|[hdwmy]) *){0,6})(?:(\d+):(\d\d)(?::(\d\d))?)?$/

/**
 * Returns the number of minutes in an Org duration such as `1:30`, `1:30:15`, `2d 3h`, `1d 2:00` or
 * `90`. It returns 0 for an empty string, and `undefined` for any other string that is not a
 * duration.
 */
export function durationToMinutes(duration: string): number | undefined {
  const text = duration.trim()
  if (/^(\d+(\.\d*)?)?$/.test(text)) return Number(text)
  const [match, units = '', hours = 0, minutes = 0, seconds = 0] = DURATION.exec(text) ?? []
  if (!match) return undefined
  let total = Number(hours) * 60 + Number(minutes) + Number(seconds) / 60
  for (const [, count, unit = ''] of units.matchAll(/([\d.]+) *([a-z]+)/g))
    total += Number(count) * (UNITS[unit] ?? 0)
  return total
}

/**
 * Returns a duration such as `1:30` or `1d 2:00`. If `days` is `false`, it counts only in hours, as
 * in `26:00`. The default is `true`.
 */
export function formatDuration(minutes: number, days = true): string {
  if (minutes < 0) return `-${formatDuration(-minutes, days)}`
  const whole = Math.floor(minutes)
  if (days && whole >= 1440) return `${Math.floor(whole / 1440)}d ${formatDuration(whole % 1440)}`
  return `${Math.floor(whole / 60)}:${pad(whole % 60)}`
}
