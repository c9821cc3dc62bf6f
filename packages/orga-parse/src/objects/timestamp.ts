import type {DateTime, Interval, Repeater, TimeOfDay, Timestamp, Warning} from 'orga-ast'
import {formatTimestamp} from 'orga-ast'
import {matchEnd} from '../match.js'
import {spell} from '../raws.js'
import {find, type Scanner, take} from './scanner.js'

const OPENING = /[<[]\d{4}-\d\d-\d\d(?=[ \]>])/y
const CLOSING = /[\]>\n]/g
const DIARY_CLOSING = /[>\n]/g
const PARENTHESIS = /\)/g

const DATE = /^.(\d+)-(\d+)-(\d+)(?: +[^\]+\d>\r\n -]+)?(?: +(\d\d?):(\d\d))?/
const TIMES = /([012]?\d):([0-5]\d)(?:-([012]?\d):([0-5]\d))?/
const REPEATER = /(\+\+|\.\+|\+)(\d+)([hdwmy])(?:\/(\d+)([hdwmy]))?/
const WARNING = /(--?)(\d+)([hdwmy])/

const time = (hour?: string, minute?: string): TimeOfDay | undefined =>
  hour === undefined ? undefined : {hour: Number(hour), minute: Number(minute)}

// The patterns only match valid units. The upper bound keeps the number exact, also in JSON.
const interval = (value?: string, unit?: string): Interval => ({
  value: Math.min(Number(value), Number.MAX_SAFE_INTEGER),
  unit: unit as Interval['unit']
})

function readDate(source: string): DateTime {
  const parts = DATE.exec(source) ?? []
  const year = Number(parts[1])
  const month = Number(parts[2])
  const day = Number(parts[3])
  if (parts[4] === undefined) return {year, month, day}
  return {year, month, day, hour: Number(parts[4]), minute: Number(parts[5])}
}

function readDiary(source: string): Timestamp {
  const afterExpression = source.lastIndexOf(')') + 1
  const [, hour, minute, endHour, endMinute] = TIMES.exec(source.slice(afterExpression)) ?? []
  const start = time(hour, minute)
  const end = time(endHour, endMinute)
  const expression = source.slice(3, afterExpression)
  return {
    type: 'timestamp',
    active: true,
    diary: {expression, ...(start && {start}), ...(end && {end})}
  }
}

function readDates(source: string, first: string, second: string): Timestamp {
  const start = readDate(first)
  const node: Timestamp =
    source[0] === '<' ? {type: 'timestamp', active: true, start} : {type: 'timestamp', start}

  const times = first.includes(':') ? TIMES.exec(first) : null
  const endTime = time(times?.[3], times?.[4])
  if (second) {
    const end = readDate(second)
    const startTime = start.hour === undefined ? {} : {hour: start.hour, minute: start.minute}
    node.end = end.hour === undefined ? {...end, ...(endTime ?? startTime)} : end
    const lastTimes = TIMES.exec(second)
    const last = end.hour !== undefined && time(lastTimes?.[3], lastTimes?.[4])
    const opening = start.hour !== undefined && endTime
    if (opening || last) node.until = {...(opening && {start: opening}), ...(last && {end: last})}
  } else if (endTime) {
    const {year, month, day} = start
    node.end = {year, month, day, hour: endTime.hour, minute: endTime.minute}
  }

  const repeater = source.includes('+') && REPEATER.exec(source)
  if (repeater) {
    const {value, unit} = interval(repeater[2], repeater[3])
    node.repeater = {mark: repeater[1] as Repeater['mark'], value, unit}
    if (repeater[4]) node.repeater.limit = interval(repeater[4], repeater[5])
  }
  const warning = WARNING.exec(source)
  if (warning)
    node.warning = {mark: warning[1] as Warning['mark'], ...interval(warning[2], warning[3])}
  return node
}

/**
 * Returns the index after one date in brackets, or 0. In Emacs, `]` and `>` both close any date.
 */
function dateEnd(scanner: Scanner, at: number): number {
  if (!matchEnd(OPENING, scanner.text, at)) return 0
  const closer = find(scanner, CLOSING, at)
  return closer < scanner.text.length && scanner.text[closer] !== '\n' ? closer + 1 : 0
}

function diaryEnd(scanner: Scanner, at: number): number {
  const closer = find(scanner, DIARY_CLOSING, at)
  return scanner.text[closer] === '>' && find(scanner, PARENTHESIS, at + 5) < closer
    ? closer + 1
    : 0
}

export function timestamp(scanner: Scanner, at: number): Timestamp | undefined {
  const {text} = scanner
  const isDiary = text.startsWith('<%%(', at)
  const middle = isDiary ? diaryEnd(scanner, at) : dateEnd(scanner, at)
  if (!middle) return undefined
  const end = (!isDiary && text.startsWith('--', middle) && dateEnd(scanner, middle + 2)) || middle

  const source = text.slice(at, end)
  const node = isDiary
    ? readDiary(source)
    : readDates(source, text.slice(at, middle), text.slice(middle + 2, end))
  node.position = take(scanner, at, end)
  spell(node, 'text', source, formatTimestamp(node))
  return node
}
