// The summary types of a column: the `+` of `%Cost{+}`.
import {durationToMinutes, formatDuration, toDateTime} from 'orga-ast'
import {type LispNumber, stringToNumber} from 'orga-elisp'
import {format} from 'orga-elisp/format'
import {momentOf} from '../clocks.js'
import type {Context} from './context.js'
import {dateIn} from './table.js'

type Summary = (values: string[], context: Context, template: string | undefined) => string
type Fold = (numbers: number[]) => number

const sum: Fold = (numbers) => numbers.reduce((a, b) => a + b, 0)
const min: Fold = (numbers) => numbers.reduce((a, b) => Math.min(a, b))
const max: Fold = (numbers) => numbers.reduce((a, b) => Math.max(a, b))
const mean: Fold = (numbers) => sum(numbers) / numbers.length

const toNumber = (value: string) => Number(stringToNumber(value))
const isFloat = (value: string) => typeof stringToNumber(value) === 'number'

/** Writes a number with the format of a column, such as the `%.1f` of `%Cost{+;%.1f}`. */
export const formatNumber = (number: LispNumber, template: string, {meter}: Context): string =>
  format(template, [number], {limits: meter})

const numbers =
  (fold: Fold, defaultTemplate = '%s'): Summary =>
  (values, context, template = defaultTemplate) => {
    const result = fold(values.map(toNumber))
    // Emacs writes `3.0` for a result that it calculated with floats, and otherwise `3`.
    const used = fold === sum ? values : values.filter((value) => toNumber(value) === result)
    const isInteger = fold !== mean && !used.some(isFloat) && Number.isInteger(result)
    return formatNumber(isInteger ? BigInt(result) : result, template, context)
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
function ageOf(value: string, context: Context): number {
  const date = dateIn(value)
  if (!date) return minutesOf(value, 'a date or a duration')
  return Math.max(0, momentOf(toDateTime(context.now), context) - momentOf(date, context))
}

function formatAge(minutes: number): string {
  const parts = {d: minutes / 1440, h: (minutes % 1440) / 60, min: minutes % 60}
  const shown = Object.entries(parts).filter(([, count]) => count >= 1)
  return shown.map(([unit, count]) => Math.floor(count) + unit).join(' ') || '0min'
}

const ages =
  (fold: Fold): Summary =>
  (values, context) =>
    formatAge(fold(values.map((value) => ageOf(value, context))))

const checked = (values: string[]) =>
  values.filter((value) => /^\[(X|100%|([1-9]\d*)\/\2)\]$/.test(value)).length

/** Ranges such as `1-3` add up by their means and variances. */
const estimate: Summary = (values, context, template = '%.0f') => {
  const ranges = values.map((value) => value.split('-').map(toNumber))
  const middle = sum(ranges.map(mean))
  const spread = Math.sqrt(sum(ranges.map(([low = 0, high = low]) => ((high - low) / 2) ** 2)))
  return [middle - spread, middle + spread]
    .map((end) => formatNumber(end, template, context))
    .join('-')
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
  ['X%', (values) => format('[%.0f%%]', [(100 * checked(values)) / values.length])],
  ['est+', estimate]
])
