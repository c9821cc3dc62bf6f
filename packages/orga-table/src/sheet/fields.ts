// How fields enter a formula, and how its result becomes a field.
import {type LispNumber, printLisp, stringToNumber} from 'orga-elisp'
import {format} from 'orga-elisp/format'
import {work} from 'orga-elisp/runtime'
import type {Flags} from './flags.js'

/** One field, or those of a range. */
export type Fields = string | string[]

export function numberIn(text: string, {duration}: Pick<Flags, 'duration'>): LispNumber {
  work(8)
  const [, sign, hours, minutes, seconds = 0] =
    (duration &&
      !/\d{4}-\d\d-\d\d/.test(text) &&
      /(-?)(\d{1,15}):(\d{1,15})(?::(\d{1,15}))?/.exec(text)) ||
    []
  if (!hours || !minutes) return stringToNumber(text)
  return (sign ? -1n : 1n) * (BigInt(hours) * 3600n + BigInt(minutes) * 60n + BigInt(seconds))
}

/** Ranges leave out their empty fields, unless `E` keeps them. */
export const kept = (fields: Fields, {keepsEmpty}: Flags): string[] =>
  typeof fields === 'string' ? [fields] : keepsEmpty ? fields : fields.filter(Boolean)

export function calcItem(text: string, flags: Flags): string {
  return flags.numbers
    ? printLisp(numberIn(text, flags))
    : text.trim()
      ? text
      : flags.keepsEmpty
        ? 'nan'
        : '0'
}

/** The text that Emacs puts in place of a reference in a Calc formula. */
export function pasteForCalc(fields: Fields, flags: Flags): string {
  const items = kept(fields, flags).map((text) => calcItem(text, flags))
  if (typeof fields !== 'string') return `[${items.join(',')}]`
  return fields === '' && items[0] === 'nan' ? 'nan' : `(${items[0]})`
}

export function pasteForLisp(fields: Fields, flags: Flags): string {
  const item = (text: string) =>
    flags.literal && !flags.duration
      ? text
      : printLisp(flags.numbers ? numberIn(text, flags) : text, {readably: true})
  return kept(fields, flags).map(item).join(' ')
}

const pad = (value: number) => String(value).padStart(2, '0')

export function formatSeconds(total: number, style: NonNullable<Flags['duration']>): string {
  if (style === 't') return format('%.2f', [total / 3600])
  const seconds = Math.round(Math.abs(total))
  const clock = `${total < 0 ? '-' : ''}${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`
  return style === 'U' ? clock : `${clock}:${pad(seconds % 60)}`
}

/** Apply the duration and printf flags to a result as it was printed. */
export function formatResult(printed: string, flags: Flags): string {
  const text =
    flags.duration && printed
      ? formatSeconds(Number(stringToNumber(printed)), flags.duration)
      : printed
  const formatted = flags.printf ? format(flags.printf, [stringToNumber(text)]) : text
  if (!/[<\s]/.test(formatted)) return formatted
  // A computed date is no appointment.
  return formatted
    .replace(/<(\d{4}-\d\d-\d\d(?: [^<>\n]{0,60})?)>/g, '[$1]')
    .replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks))
    .trim()
}
