// The syntax of iCalendar (RFC 5545).
import {addToDate, type DateTime, formatDate, type Interval} from 'orga-ast'

const FREQUENCIES = {h: 'HOURLY', d: 'DAILY', w: 'WEEKLY', m: 'MONTHLY', y: 'YEARLY'}
const MAX_OCTETS = 75

export function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, '')
}

export const textLine = (name: string, text: string | undefined): string[] =>
  text ? [`${name}:${escapeText(text)}`] : []

export function formatValue(date: DateTime): string {
  // Adding nothing turns `24:00` and 30 February into what they stand for.
  const text = formatDate(addToDate(date, 0, 'd')).replace(/[-:]/g, '')
  return date.hour === undefined ? text : `${text.replace(' ', 'T')}00`
}

/** Without a zone, a time is floating, like Org's. A whole day never has one. */
export function dateLine(name: string, date: DateTime, zone?: string): string {
  const value = formatValue(date)
  if (date.hour === undefined) return `${name};VALUE=DATE:${value}`
  if (zone === 'UTC') return `${name}:${value}Z`
  return zone ? `${name};TZID=${zone}:${value}` : `${name}:${value}`
}

export const ruleLine = ({unit, value}: Interval, until?: string): string =>
  `RRULE:FREQ=${FREQUENCIES[unit]};INTERVAL=${value}${until ? `;UNTIL=${until}` : ''}`

/** Breaks a line between characters, so that no part is longer than the format allows. */
export function foldLine(line: string): string {
  if (line.length <= MAX_OCTETS && /^[ -~]*$/.test(line)) return `${line}\r\n`
  let folded = ''
  let octets = 0
  for (const character of line) {
    const code = character.codePointAt(0) ?? 0
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4
    if (octets + size > MAX_OCTETS) {
      folded += '\r\n '
      octets = 1
    }
    folded += character
    octets += size
  }
  return `${folded}\r\n`
}

/** 64-bit FNV-1a. */
export function hash(text: string): string {
  let value = 0xcbf29ce484222325n
  for (const byte of new TextEncoder().encode(text))
    value = BigInt.asUintN(64, (value ^ BigInt(byte)) * 0x100000001b3n)
  return value.toString(16).padStart(16, '0')
}
