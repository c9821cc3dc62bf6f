// Reads the ways in which people write a page's date.
import {MONTHS} from 'orga-elisp/time'

const DATE_FORMATS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日/,
  // There is no form with slashes and the year last, since `03/05/2024` is ambiguous.
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})/,
  /^(?:\p{L}+\.?,? )?(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of| de)? (?<month>\p{L}{3,})\.?,?(?: de)? (?<year>\d{4})/u,
  /^(?:\p{L}+\.?,? )?(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/u,
  /^(?<month>\p{L}{3,})\.?,? (?<year>\d{4})$/u,
  /^(?<year>\d{4})(?:-(?<month>\d\d))?$/
]

const TIME =
  /(?:T|(?<![\d:])(?=\d\d?:))(?<hour>\d\d?):?(?<minute>\d\d)(?::?(?<second>\d\d)(?:\.\d+)?)?(?: ?(?<meridiem>[ap])\.?m\b\.?)? ?(?:UTC|GMT)?(?<zone>[+-]\d\d(?::?\d\d)?(?![\d:]))?/i

const pad = (value: number | string, length = 2) => String(value).padStart(length, '0')

function monthsIn(language: string): string[] {
  try {
    const {format} = new Intl.DateTimeFormat([language, 'en'], {month: 'long', timeZone: 'UTC'})
    return MONTHS.map((_, month) => format(Date.UTC(2000, month)))
  } catch {
    // `#+LANGUAGE` may hold anything.
    return []
  }
}

function monthOf(word: string, language: string): number {
  if (/^\d/.test(word)) return Number(word)
  const find = (names: readonly string[]) =>
    names.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase())) + 1
  return find(MONTHS) || find(monthsIn(language))
}

function timeOf(text: string, hasZone: boolean): string {
  const {hour = '0', minute = '00', second = '00', meridiem, zone} = TIME.exec(text)?.groups ?? {}
  const hours = meridiem ? (Number(hour) % 12) + (/p/i.test(meridiem) ? 12 : 0) : hour
  const offset = hasZone && zone && `${zone.slice(0, 3)}:${pad(zone.slice(3).replace(':', ''))}`
  return `${pad(hours)}:${minute}:${second}${offset || 'Z'}`
}

/**
 * Returns a date in RFC 3339 format, or `undefined` if it cannot be read. A date without a time
 * zone is taken as UTC. A month's name may be in English or in `language`.
 */
export function readInstant(written: string, language: string): string | undefined {
  const text = written.replace(/^[<["]/, '').replace(/\s+/g, ' ')
  const found = DATE_FORMATS.map((pattern) => pattern.exec(text)).find(Boolean)
  if (!found?.groups) return undefined
  const {year, month = '1', day = '1'} = found.groups
  const date = `${year}-${pad(monthOf(month, language))}-${pad(day)}`
  // In one of Org's timestamps, `10:00-11:00` is a span of time.
  const instant = `${date}T${timeOf(text.slice(found[0].length), !/^[<[]/.test(written))}`
  // `Date` takes 30 February for a day in March, and 24:00 for the next day.
  const isValid = Number.isFinite(Date.parse(instant)) && !instant.includes('T24')
  return isValid && new Date(date).toISOString().startsWith(date) ? instant : undefined
}
