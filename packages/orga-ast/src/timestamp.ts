import {formatDate, formatTime, weekday} from './dates.js'
import type {DateTime, Interval, Timestamp} from './types/objects.js'

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']

const formatInterval = ({value, unit}: Interval) => `${value}${unit}`

function formatDay({year, month, day}: DateTime): string {
  return `${formatDate({year, month, day})} ${WEEKDAYS[weekday({year, month, day})]}`
}

function formatMoment(date: DateTime): string {
  return date.hour === undefined ? formatDay(date) : `${formatDay(date)} ${formatTime(date)}`
}

/**
 * A timestamp as Emacs writes it. With `timeRange`, hours within one day are written `9:00-10:00`;
 * that is the default for appointments, while clocks need two timestamps.
 */
export function formatTimestamp(node: Timestamp, timeRange = Boolean(node.active)): string {
  const {start, end, repeater, warning, diary} = node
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
  return timeRange && timed && formatDay(start) === formatDay(end)
    ? wrap(`${formatMoment(start)}-${formatTime(end)}`)
    : `${wrap(formatMoment(start))}--${wrap(formatMoment(end))}`
}
