// Sorts the rows of a table by one column.
import {durationToMinutes, steeringOf, type Table, type TableRow} from 'orga-ast'
import type {LimitOptions} from 'orga-meter'
import {alignTable, headerLength, widthOf} from './cells.js'
import {plainTextOf} from './data.js'
import {checkPlace} from './structure.js'

export interface SortOptions extends LimitOptions {
  /** How to compare the cells' plain texts. Default: as what most of them are. */
  by?: 'text' | 'number' | 'time' | ((a: string, b: string) => number) | undefined
  /** Put the greatest first. */
  reverse?: boolean | undefined
  /** Keep the first row first. Default: keep the rows above the first rule, if there is one. */
  header?: boolean | undefined
  /** Whose alphabet to use for text, such as `sv`. Default: `en`. */
  locale?: string | undefined
}

/** Returns nothing for a text that is not of its kind. */
type Reader = (text: string) => number | undefined

const NUMBER = /^([-−+]?)\p{Sc}?([-−]?)([.,]?\d[\d.,]*)(e[-+]?\d+)?[%\p{Sc}\p{L}]*$/iu

/** `1,200` and `1.200` can each mean two things, so the column's other cells decide. */
function createNumberReader(texts: readonly string[]): Reader {
  const hasDecimalComma = texts.some((text) => /,(?!\d{3}(?!\d))\d|\.\d{3}[.,]\d/.test(text))
  return (text) => {
    const [, sign, inner, digits, exponent = ''] = NUMBER.exec(text.replace(/[\s'’]/g, '')) ?? []
    const plain = hasDecimalComma
      ? digits?.replace(/\.(?=\d{3}(?!\d))/g, '').replace(',', '.')
      : digits?.replaceAll(',', '')
    const number = Number(plain + exponent)
    return Number.isNaN(number) ? undefined : /[-−]/.test(`${sign}${inner}`) ? -number : number
  }
}

/** The minutes of a date, a time of day or a duration. */
const readTime: Reader = (text) => {
  const date = /(\d{4})-(\d\d)-(\d\d)(?: [^\s\d\]>]+)?(?:[ T](\d\d?):(\d\d))?/.exec(text)
  if (!date) return text.startsWith('-') ? negate(text.slice(1)) : durationToMinutes(text)
  const [, year = 0, month = 0, day, hour, minute] = date.map((part) => Number(part ?? 0))
  return Date.UTC(year, month - 1, day, hour, minute) / 60_000
}

function negate(duration: string): number | undefined {
  const minutes = durationToMinutes(duration)
  return minutes && -minutes
}

/** Returns nothing for a column that is compared as text. */
function chooseReader(texts: readonly string[], by: SortOptions['by']): Reader | undefined {
  const readNumber = createNumberReader(texts)
  if (by) return by === 'number' ? readNumber : by === 'time' ? readTime : undefined
  const countOf = (read: Reader) => texts.filter((text) => read(text) !== undefined).length
  const [numbers, times] = [countOf(readNumber), countOf(readTime)]
  if (2 * Math.max(numbers, times) < texts.length) return undefined
  // `2d 3h` is a time. `2d` is also a number with a unit, and a bare `2` also a time.
  return times >= numbers ? readTime : readNumber
}

/** The places of the rows that move, for each run of rows between two rules. */
function groupsOf(table: Table, header: boolean | undefined): number[][] {
  const steering = steeringOf(table).rows
  const isData = (row: TableRow) => !row.rule && !steering.has(row)
  const start =
    header === undefined ? headerLength(table) : header ? table.children.findIndex(isData) + 1 : 0
  const groups: number[][] = [[]]
  table.children.forEach((row, place) => {
    if (row.rule) groups.push([])
    else if (place >= start && isData(row)) groups.at(-1)?.push(place)
  })
  return groups
}

/**
 * Sort the rows between each two rules by a column, which counts from 1. Equal rows keep their order.
 * Empty cells, and those that are not of the kind, come last. Formulas are not changed.
 *
 * @throws {RangeError} If there is no such column.
 */
export function sortRows(table: Table, column: number, options: SortOptions = {}): void {
  const {by, reverse, header, locale = 'en', limits} = options
  checkPlace('column', column, widthOf(table))
  if (typeof by === 'string' && !/^(text|number|time)$/.test(by))
    throw new TypeError(`Expected \`text\`, \`number\` or \`time\` to sort by, not \`${by}\``)
  const compareText =
    typeof by === 'function' ? by : new Intl.Collator(locale, {numeric: true}).compare
  alignTable(table, {limits})
  const rows = [...table.children]
  const texts = rows.map(({children}) => plainTextOf(children[column - 1]).trim())
  const groups = groupsOf(table, header)
  const read = chooseReader(
    groups.flat().flatMap((place) => texts[place] || []),
    by
  )
  const keys = texts.map((text) => (text && read ? read(text) : text || undefined))

  function compare(first: number, second: number): number {
    const [a, b] = [keys[first], keys[second]]
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
    const order = read ? Number(a) - Number(b) : compareText(String(a), String(b))
    return reverse ? -order : order
  }

  for (const places of groups) {
    const sorted = places.toSorted(compare).flatMap((place) => rows[place] ?? [])
    for (const [index, row] of sorted.entries()) table.children[places[index] ?? 0] = row
  }
}
