// Sorts the rows of a table by one column.
import {steeringOf, type Table, type TableRow} from 'orga-ast'
import type {LimitOptions} from 'orga-meter'
import {alignTable, headerLength, widthOf} from './cells.js'
import {plainTextOf} from './data.js'
import {readFormulas} from './sheet/formulas.js'
import {checkDateOrder, createNumberReader, createTimeReader, type Reader} from './sort-keys.js'
import {checkPlace} from './structure.js'

export interface SortOptions extends LimitOptions {
  /** How to compare the cells' plain texts. Default: by the kind of most cells. */
  by?: 'text' | 'number' | 'time' | ((a: string, b: string) => number) | undefined
  /** Put the greatest first. Default: `false`. */
  reverse?: boolean | undefined
  /** Whether the first row is a header. Default: the rows above the first rule are the header. */
  header?: boolean | undefined
  /** The alphabet, such as `sv` (default: `en`), and the order of day and month, such as `en-GB`. */
  locale?: string | undefined
}

/** Returns `undefined` for a column that is compared as text. */
function chooseReader(texts: readonly string[], {by, locale}: SortOptions): Reader | undefined {
  if (by && by !== 'number' && by !== 'time') return undefined
  const readers = {number: createNumberReader(texts), time: createTimeReader(texts, locale)}
  const countOf = (read: Reader) => texts.filter((text) => read(text) !== undefined).length
  const counts = {number: countOf(readers.number), time: countOf(readers.time)}
  // `2d 3h` is a time. `2d` is also a number with a unit, and a bare `2` also a time.
  const kind = by ?? (counts.time >= counts.number ? 'time' : 'number')
  if (!by && 2 * counts[kind] < texts.length) return undefined
  if (counts[kind] === 0 && texts.length > 0)
    throw new Error(`No cell of the column is a ${kind}; the first is \`${texts[0]}\``)
  if (kind === 'time') checkDateOrder(texts, locale)
  return readers[kind]
}

/** The rows that have a formula of their own, such as `@>$2=…`. */
function rowsWithFormulas(table: Table): Set<TableRow | undefined> {
  const rows = table.children.filter(({rule}) => !rule)
  const targets = table.formulas?.flatMap((line) => readFormulas(line)) ?? []
  return new Set(
    targets.map(({target}) => {
      const [row, other] = new Set(target.match(/(?<=@)(?:\d+|>+)/g))
      return !row || other
        ? undefined
        : row[0] === '>'
          ? rows.at(-row.length)
          : rows[Number(row) - 1]
    })
  )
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
  // If a total were sorted in, its formula would overwrite the row that takes its place.
  const totals = rowsWithFormulas(table)
  return groups.map((places) => {
    const length = places.findLastIndex((place) => !totals.has(table.children[place])) + 1
    return length > 1 ? places.slice(0, length) : places
  })
}

/**
 * Sort each group of rows between two rules by a column, counted from 1. Equal rows keep their order.
 * Empty cells and those of another kind come last. Rows at the end of a group stay there if they
 * have formulas of their own. Formulas are not changed.
 *
 * @throws {RangeError} If there is no such column.
 * @throws {TypeError} If `by` is unknown.
 * @throws {Error} If no cell is of the kind `by`, or dates are ambiguous and there is no `locale`.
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
    options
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
