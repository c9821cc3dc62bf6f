// Reads the numbers and times by which rows are sorted, as people and spreadsheet programs write them.
import {durationToMinutes} from 'orga-ast'
import {MONTHS} from 'orga-elisp/time'

/** Returns `undefined` for a text that is not of its kind. */
export type Reader = (text: string) => number | undefined

const NUMBER = /^([-−+]?)\p{Sc}?([-−]?)([.,]?\d[\d.,]*)(e[-+]?\d+)?[%\p{Sc}\p{L}]*$/iu

/** Accountants write a negative number as `(4.00)` or `4.00-`. */
const withLeadingSign = (text: string) => text.replace(/^\((.*)\)$|^([^-]*\d)-$/, '-$1$2')

/** `1,200` and `1.200` can each mean two things, so the column's other cells decide. */
export function createNumberReader(texts: readonly string[]): Reader {
  const hasDecimalComma = texts.some((text) => /,(?!\d{3}(?!\d))\d|\.\d{3}[.,]\d/.test(text))
  return (text) => {
    const [, sign, inner, digits, exponent = ''] =
      NUMBER.exec(withLeadingSign(text.replace(/[\s'’]/g, ''))) ?? []
    const plain = hasDecimalComma
      ? digits?.replace(/\.(?=\d{3}(?!\d))/g, '').replace(',', '.')
      : digits?.replaceAll(',', '')
    const number = Number(plain + exponent)
    return Number.isNaN(number) ? undefined : /[-−]/.test(`${sign}${inner}`) ? -number : number
  }
}

/** A date such as `3/1/2026`, whose day may be its first number or its second. */
const EITHER_ORDER = /^(?<first>\d\d?)[-/](?<second>\d\d?)[-/](?<year>\d{4}|\d\d)(?!\S)/

const DATES = [
  /(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?: [^\s\d\]>]+)?/,
  /^(?<year>\d{4})\/(?<month>\d\d?)\/(?<day>\d\d?)(?!\S)/,
  // `1.2.10` is more likely a version.
  /^(?=\d\d\.\d\d\.|[\d.]{4,6}\d{4})(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)(?!\S)/,
  /^(?<day>\d\d?)[- ](?<month>[a-z]{3,9})[- ](?<year>\d{4}|\d\d)(?!\S)/i,
  /^(?<month>[a-z]{3,9}) (?<day>\d\d?), (?<year>\d{4})(?!\S)/i,
  EITHER_ORDER
]

const TIME_OF_DAY = /^[ T](\d\d?):(\d\d)(?::(\d\d))?(?:\s?([ap])m)?/i

function monthOf(text: string): number {
  const name = text.toLowerCase()
  return Number(text) || MONTHS.findIndex((month) => month.toLowerCase().startsWith(name)) + 1
}

/** The minutes since midnight of the time that follows a date, or 0. */
function minutesIn(text: string): number {
  const [, hour = 0, minute = 0, second = 0, half] = TIME_OF_DAY.exec(text) ?? []
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  return 60 * hours + Number(minute) + Number(second) / 60
}

/**
 * Whether the day comes first in a column with dates such as `3/1/2026`. It is `undefined` if neither
 * a number above 12 nor a locale tells.
 */
function isDayFirst(texts: readonly string[], locale: string | undefined): boolean | undefined {
  for (const text of texts) {
    const {first, second} = EITHER_ORDER.exec(text)?.groups ?? {}
    if (Number(first) > 12 || Number(second) > 12) return Number(first) > 12
  }
  if (!locale) return undefined
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({type}) => type)
  return parts.indexOf('day') < parts.indexOf('month')
}

/** @throws {Error} If a date could be read in two ways. */
export function checkDateOrder(texts: readonly string[], locale: string | undefined): void {
  if (isDayFirst(texts, locale) !== undefined) return
  const doubtful = texts.find((text) => {
    const {first, second} = EITHER_ORDER.exec(text)?.groups ?? {}
    return first && Number(first) !== Number(second)
  })
  if (doubtful)
    throw new Error(
      `Cannot tell the day from the month in \`${doubtful}\`; give a locale such as en-US or en-GB`
    )
}

function readDuration(text: string): number | undefined {
  const minutes = durationToMinutes(text.replace(/^-/, ''))
  return minutes && text.startsWith('-') ? -minutes : minutes
}

/** The reader returns the minutes of a date, a time of day or a duration. */
export function createTimeReader(texts: readonly string[], locale: string | undefined): Reader {
  const dayFirst = isDayFirst(texts, locale)
  return (text) => {
    const match = DATES.find((pattern) => pattern.test(text))?.exec(text)
    if (!match?.groups) return readDuration(text)
    const {first, second, year = ''} = match.groups
    const {day = dayFirst ? first : second, month = dayFirst ? second : first} = match.groups
    const number = monthOf(month ?? '')
    if (number < 1 || number > 12) return undefined
    // Spreadsheet programs take a year of two digits for one from 1930 to 2029.
    const century = year.length > 2 ? 0 : Number(year) < 30 ? 2000 : 1900
    const midnight = Date.UTC(century + Number(year), number - 1, Number(day)) / 60_000
    return midnight + minutesIn(text.slice(match.index + match[0].length))
  }
}
