import {dayOf, WEEKDAYS, weekday} from 'orga-elisp/time'
import {formatDate, formatTime} from './dates.js'
import type {DateTime, Interval, TimeOfDay, Timestamp} from './types/objects.js'

const formatInterval = ({value, unit}: Interval) => `${value}${unit}`

const DAY_NAMES = WEEKDAYS.map((name) => name.slice(0, 3))

function formatDay(date: DateTime): string {
  return `${formatDate(dayOf(date))} ${DAY_NAMES[weekday(date)]}`
}

function formatMoment(date: DateTime, until?: TimeOfDay): string {
  if (date.hour === undefined) return formatDay(date)
  return `${formatDay(date)} ${formatTime(date)}${until ? `-${formatTime(until)}` : ''}`
}

/** Whether a range within a day is written `9:00-10:00`. A clock needs two timestamps instead. */
function usesTimeRange({active, raws}: Timestamp): boolean {
  if (/[\]>]--[<[]/.test(raws?.text ?? '')) return false
  return Boolean(active) || /:\d\d-\d/.test(raws?.text ?? '')
}

/**
 * Returns a timestamp node as Emacs writes it, such as `<2026-06-01 Mon 09:15 +1w>`.
 *
 * @throws {TypeError} If the node has neither `start` nor `diary`.
 */
export function formatTimestamp(node: Timestamp): string {
  const {start, end, until, repeater, warning, diary} = node
  if (diary) {
    const times = [diary.start, diary.end].flatMap((time) => (time ? formatTime(time) : []))
    return `<%%${diary.expression}${times.length > 0 ? ' ' : ''}${times.join('-')}>`
  }
  if (!start) throw new TypeError('A timestamp needs `start` or `diary`')

  let rest = repeater ? ` ${repeater.mark}${formatInterval(repeater)}` : ''
  if (repeater?.limit) rest += `/${formatInterval(repeater.limit)}`
  if (warning) rest += ` ${warning.mark}${formatInterval(warning)}`
  const wrap = (text: string) => (node.active ? `<${text}${rest}>` : `[${text}${rest}]`)

  if (!end) return wrap(formatMoment(start))
  const timed = start.hour !== undefined && end.hour !== undefined
  return !until &&
    usesTimeRange(node) &&
    timed &&
    start.day === end.day &&
    start.month === end.month &&
    start.year === end.year
    ? wrap(`${formatMoment(start)}-${formatTime(end)}`)
    : `${wrap(formatMoment(start, until?.start))}--${wrap(formatMoment(end, until?.end))}`
}
