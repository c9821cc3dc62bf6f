import {addToDate, dayNumber, MONTHS, WEEKDAYS, weekday} from './dates.js'
import type {DateTime} from './types/objects.js'

const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S'
}

const dayOfYear = (date: DateTime) =>
  dayNumber(date) - dayNumber({year: date.year, month: 1, day: 0})

/** The ISO week, which belongs to the year of its Thursday. */
export function isoWeek(date: DateTime): {year: number; week: number} {
  const thursday = addToDate(date, 4 - (weekday(date) || 7), 'd')
  return {year: thursday.year, week: Math.ceil(dayOfYear(thursday) / 7)}
}

function field(
  letter: string,
  date: DateTime
): string | [value: number, width: number, fill?: string] | undefined {
  const {year, month, day, hour = 0, minute = 0} = date
  const weekdayName = WEEKDAYS[weekday(date)] ?? ''
  const monthName = MONTHS[month - 1] ?? ''
  const week = (first: number) =>
    Math.floor((dayOfYear(date) + 6 - ((weekday(date) + 7 - first) % 7)) / 7)
  // biome-ignore format: a table
  const fields: Record<string, ReturnType<typeof field>> = {
    a: weekdayName.slice(0, 3), A: weekdayName, b: monthName.slice(0, 3), B: monthName,
    C: [Math.floor(year / 100), 2], y: [year % 100, 2], Y: [year, 1], G: [isoWeek(date).year, 1],
    m: [month, 2], q: [Math.ceil(month / 3), 1], d: [day, 2], e: [day, 2, ' '], j: [dayOfYear(date), 3],
    u: [weekday(date) || 7, 1], w: [weekday(date), 1], U: [week(0), 2], W: [week(1), 2], V: [isoWeek(date).week, 2],
    H: [hour, 2], k: [hour, 2, ' '], I: [hour % 12 || 12, 2], l: [hour % 12 || 12, 2, ' '], M: [minute, 2], S: [0, 2],
    p: hour < 12 ? 'AM' : 'PM', P: hour < 12 ? 'am' : 'pm', n: '\n', t: '\t', z: '', Z: '', '%': '%'
  }
  return fields[letter]
}

/** Emacs's `format-time-string`, in English and without seconds or a time zone. */
export function formatTimeString(format: string, date: DateTime): string {
  return format.replace(/%([-_0^]?)([a-zA-Z%])/g, (all, flag: string, letter: string) => {
    const shorthand = SHORTHANDS[letter]
    const value = shorthand ? formatTimeString(shorthand, date) : (field(letter, date) ?? all)
    if (typeof value === 'string') return flag === '^' ? value.toUpperCase() : value
    const [number, width, fill = '0'] = value
    return String(number).padStart(
      flag === '-' ? 0 : width,
      flag === '_' ? ' ' : flag === '0' ? '0' : fill
    )
  })
}
