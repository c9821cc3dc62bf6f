// The summary types of a column: the `+` of `%Cost{+}`.
import {durationToMinutes, formatDuration, toDateTime} from 'orga-ast'
import {momentOf} from '../clocks.js'
import type {ContextOptions} from './context.js'
import {dateIn} from './table.js'

type Summary = (values: string[], format: string | undefined, time: ContextOptions) => string
type Fold = (numbers: number[]) => number

const sum: Fold = (numbers) => numbers.reduce((a, b) => a + b, 0)
const min: Fold = (numbers) => numbers.reduce((a, b) => Math.min(a, b))
const max: Fold = (numbers) => numbers.reduce((a, b) => Math.max(a, b))
const mean: Fold = (numbers) => sum(numbers) / numbers.length

const toNumber = (value: string) => Number.parseFloat(value) || 0

export function formatNumber(value: string | number, format: string): string {
  const number = toNumber(String(value))
  return format.replace(/%(?:\.(\d\d?))?([dfs%])/g, (_, digits = '6', kind) => {
    if (kind === 'f') return number.toFixed(Number(digits))
    return kind === '%' ? '%' : String(kind === 'd' ? Math.trunc(number) : number)
  })
}

const numbers =
  (fold: Fold, defaultFormat?: string): Summary =>
  (values, format = defaultFormat) => {
    const result = fold(values.map(toNumber))
    if (format) return formatNumber(result, format)
    // Emacs writes `3.0` for a result that it calculated with floats, and otherwise `3`.
    const isFloat = fold === mean || (fold === sum && values.some((value) => value.includes('.')))
    return isFloat && Number.isInteger(result) ? result.toFixed(1) : String(result)
  }

function minutesOf(value: string, wanted = 'a duration'): number {
  const minutes = durationToMinutes(value)
  if (minutes === undefined) throw new Error(`expected ${wanted} to sum up, not \`${value}\``)
  return minutes
}

const durations =
  (fold: Fold): Summary =>
  (values) => {
    const minutes = fold(values.map((value) => minutesOf(value)))
    return formatDuration(
      minutes,
      values.some((value) => /[a-z]/.test(value))
    )
  }

/** As in Emacs, a date that is still to come has the age 0. */
function ageOf(value: string, time: ContextOptions): number {
  const date = dateIn(value)
  if (!date) return minutesOf(value, 'a date or a duration')
  return Math.max(0, momentOf(toDateTime(time.now), time) - momentOf(date, time))
}

function formatAge(minutes: number): string {
  const parts = {d: minutes / 1440, h: (minutes % 1440) / 60, min: minutes % 60}
  const shown = Object.entries(parts).filter(([, count]) => count >= 1)
  return shown.map(([unit, count]) => Math.floor(count) + unit).join(' ') || '0min'
}

const ages =
  (fold: Fold): Summary =>
  (values, _, time) =>
    formatAge(fold(values.map((value) => ageOf(value, time))))

const checked = (values: string[]) =>
  values.filter((value) => /^\[(X|100%|([1-9]\d*)\/\2)\]$/.test(value)).length

/** Ranges such as `1-3` add up by their means and variances. */
const estimate: Summary = (values, format = '%.0f') => {
  const ranges = values.map((value) => value.split('-').map(toNumber))
  const middle = sum(ranges.map(mean))
  const spread = Math.sqrt(sum(ranges.map(([low = 0, high = low]) => ((high - low) / 2) ** 2)))
  return `${formatNumber(middle - spread, format)}-${formatNumber(middle + spread, format)}`
}

export const SUMMARIES = new Map<string, Summary>([
  ['+', numbers(sum)],
  ['$', numbers(sum, '%.2f')],
  ['min', numbers(min)],
  ['max', numbers(max)],
  ['mean', numbers(mean)],
  [':', durations(sum)],
  [':min', durations(min)],
  [':max', durations(max)],
  [':mean', durations(mean)],
  ['@min', ages(min)],
  ['@max', ages(max)],
  ['@mean', ages(mean)],
  ['X', (values) => (checked(values) === values.length ? '[X]' : checked(values) ? '[-]' : '[ ]')],
  ['X/', (values) => `[${checked(values)}/${values.length}]`],
  ['X%', (values) => `[${Math.round((100 * checked(values)) / values.length)}%]`],
  ['est+', estimate]
])
