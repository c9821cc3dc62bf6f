import {createMeter, type LimitOptions} from 'orga-meter'
import {dayOfYear, isoWeek, MONTHS, WEEKDAYS, weekday} from './calendar.js'
import {decodeTime, localZoneName, offsetOf, secondsOf, type Time} from './zone.js'

/** A number, with the width and the padding that it has by default. */
type Numeric = [value: number, width: number, fill?: string]

interface Directive {
  /** The last of the flags `-`, `_`, `0` and `+`. */
  padding: string | undefined
  width: number | undefined
  colons: number
}

const DIRECTIVE =
  /%([-_0+^#]*)([1-9]\d*)?(?:(:{1,3})(?=z)|E(?=[cCxXyY])|O(?=[a-zA-XZ]))?([a-zA-Z%])/g

// biome-ignore format: a table
const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %T %-Y', D: '%m/%d/%y', h: '%b', r: '%I:%M:%S %p', R: '%H:%M',
  T: '%H:%M:%S', x: '%D', X: '%T'
}

const hourOf = (time: Time) => time.hour ?? 0
const weekdayName = (time: Time) => WEEKDAYS[weekday(time)] ?? ''
const monthName = (time: Time) => MONTHS[time.month - 1] ?? ''
const weekFrom = (first: number, time: Time) =>
  Math.floor((dayOfYear(time) + 6 - ((weekday(time) + 7 - first) % 7)) / 7)

const FIELDS: Record<string, (time: Time) => string | Numeric> = {
  a: (time) => weekdayName(time).slice(0, 3),
  A: weekdayName,
  b: (time) => monthName(time).slice(0, 3),
  B: monthName,
  C: ({year}) => [Math.trunc(year / 100), 2],
  y: ({year}) => [Math.abs(year) % 100, 2],
  Y: ({year}) => [year, 4],
  g: (time) => [Math.abs(isoWeek(time).year) % 100, 2],
  G: (time) => [isoWeek(time).year, 4],
  m: ({month}) => [month, 2],
  q: ({month}) => [Math.ceil(month / 3), 1],
  d: ({day}) => [day, 2],
  e: ({day}) => [day, 2, ' '],
  j: (time) => [dayOfYear(time), 3],
  u: (time) => [weekday(time) || 7, 1],
  w: (time) => [weekday(time), 1],
  U: (time) => [weekFrom(0, time), 2],
  W: (time) => [weekFrom(1, time), 2],
  V: (time) => [isoWeek(time).week, 2],
  H: (time) => [hourOf(time), 2],
  k: (time) => [hourOf(time), 2, ' '],
  I: (time) => [hourOf(time) % 12 || 12, 2],
  l: (time) => [hourOf(time) % 12 || 12, 2, ' '],
  M: ({minute = 0}) => [minute, 2],
  S: ({second = 0}) => [Math.floor(second), 2],
  s: (time) => [Math.floor(secondsOf(time)), 1],
  p: (time) => (hourOf(time) < 12 ? 'AM' : 'PM'),
  P: (time) => (hourOf(time) < 12 ? 'am' : 'pm'),
  Z: (time) =>
    time.zone ?? localZoneName(time) ?? formatTimeString('%:::z', time).replaceAll(':', ''),
  n: () => '\n',
  t: () => '\t',
  '%': () => '%'
}

function padNumber(sign: string, digits: string, width: number, fill: string, padding?: string) {
  if (padding === '-') return sign + digits
  const blanks = padding ? padding === '_' : fill === ' '
  return blanks ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, '0')
}

function number(letter: string, [value, usual, fill = '0']: Numeric, directive: Directive): string {
  const {padding, width = usual} = directive
  const digits = String(Math.abs(value))
  const longYear = padding === '+' && /[CGY]/.test(letter) && Math.max(width, digits.length) > usual
  return padNumber(value < 0 ? '-' : longYear ? '+' : '', digits, width, fill, padding)
}

function offset(time: Time, {padding, width, colons}: Directive): string {
  const east = offsetOf(time)
  const total = Math.abs(east)
  const rest = [Math.floor(total / 60) % 60, total % 60]
  // Three colons ask for no more parts than are needed.
  const count = colons === 3 ? rest.findLastIndex(Boolean) + 1 : Math.max(1, colons)
  const tail = rest
    .slice(0, count)
    .map((part) => (colons ? ':' : '') + String(part).padStart(2, '0'))
    .join('')
  const digits = `${Math.floor(total / 3600)}${tail}`.replace(/^0+(?=\d)/, '')
  return padNumber(east < 0 ? '-' : '+', digits, width ?? 3 + tail.length, '0', padding)
}

function fraction({second = 0}: Time, {padding, width = 9}: Directive): string {
  const digits = (second % 1).toFixed(9).slice(2, 2 + width)
  if (padding !== '-' && padding !== '_') return digits.padEnd(width, '0')
  return digits.replace(/(?<=.)0+$/, '').padEnd(padding === '_' ? width : 0)
}

/** Formats `%F`. The width and the padding apply to the year. */
function isoDate(time: Time, {padding, width}: Directive): string {
  const year = {padding: padding ?? '+', width: width ? width - 6 : 4, colons: 0}
  if (width && !padding) year.padding = '0'
  return number('Y', [time.year, 4], year) + formatTimeString('-%m-%d', time)
}

function cased(text: string, letter: string, flags: string): string {
  if (letter === 'P' || (flags.includes('#') && /[pZ]/.test(letter))) return text.toLowerCase()
  return /[#^]/.test(flags) ? text.toUpperCase() : text
}

/**
 * Returns a `Time` or a `Date` as Emacs's `format-time-string` formats it, in English and with its
 * flags and widths. A `Date` is shown in the local time zone. The only option is `limits`.
 *
 * An unknown directive is left as it is. `%Z` shows the offset if JavaScript knows no abbreviation
 * for the zone.
 *
 * @throws {LimitError} If the widths ask for more text than the limits allow.
 */
export function formatTimeString(
  format: string,
  moment: Date | Time,
  options: LimitOptions = {}
): string {
  const time = moment instanceof Date ? decodeTime(moment) : moment
  const meter = createMeter(options.limits, format.length)
  return format.replace(
    DIRECTIVE,
    (all, flags: string, digits?: string, colons = '', letter = '') => {
      const width = digits ? Number(digits) : undefined
      const padding = flags.match(/[-_0+]/g)?.at(-1)
      const directive = {padding, width, colons: colons.length}
      meter.work(letter === 'Z' ? 1000 : 30)
      meter.output(width ?? 0)
      if (letter === 'z') return offset(time, directive)
      if (letter === 'N') return fraction(time, directive)
      if (letter === 'F') return isoDate(time, directive)
      const shorthand = SHORTHANDS[letter]
      const value = shorthand
        ? formatTimeString(shorthand, time, {limits: meter})
        : FIELDS[letter]?.(time)
      if (value === undefined) return all
      if (typeof value !== 'string') return number(letter, value, directive)
      const fill = padding === '0' || padding === '+' ? '0' : ' '
      return cased(value, letter, flags).padStart(padding === '-' ? 0 : (width ?? 0), fill)
    }
  )
}
