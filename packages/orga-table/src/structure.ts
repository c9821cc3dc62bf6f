// Inserts, deletes and moves rows and columns. They count from 1, and rules do not count, as in
// formulas. Absolute references follow their cells; relative ones stay as they are.

import {build, steeringOf, type Table, type TableRow} from 'orga-ast'
import {createMeter, type LimitOptions, sizeOf} from 'orga-meter'
import {alignTable, emptyCell, headerLength, NEW_CELL, widthOf} from './cells.js'
import {type Field, keepAsData, toCell} from './data.js'

/** Returns the new number of a row or column, or `undefined` if it was deleted. */
type Renumber = (place: number) => number | undefined

const CORNER = '(?:@[-+]?[\\dI<>+-]*[\\dI<>])?(?:\\$[-+]?[\\d<>]+)?'
const REFERENCES = new RegExp(
  `\\bremote\\([^()]*\\)|(?=[@$])(${CORNER})(?:\\.\\.(${CORNER}))?`,
  'g'
)

function renumberIn(text: string, mark: '@' | '$', renumber: Renumber): string {
  const number = mark === '@' ? /(?<=@)[1-9]\d*/ : /(?<=\$)[1-9]\d*/
  return text.replace(REFERENCES, (all, from: string | undefined, to: string | undefined) => {
    if (!from) return all
    const [first, last] = [from, to ?? from].map((corner) => Number(number.exec(corner)?.[0]))
    // A range that loses one of its ends shrinks.
    const adjust = (corner: string, inwards: number) =>
      corner.replace(number, (place) =>
        String(
          renumber(Number(place)) ??
            (first !== last && to ? renumber(Number(place) + inwards) : undefined) ??
            'INVALID'
        )
      )
    const inwards = (first ?? 0) > (last ?? 0) ? -1 : 1
    return to === undefined ? adjust(from, 0) : `${adjust(from, inwards)}..${adjust(to, -inwards)}`
  })
}

function adjustFormulas(table: Table, mark: '@' | '$', renumber: Renumber): void {
  const lines = table.formulas?.map((line) =>
    line
      .split('::')
      .map((formula) => renumberIn(formula, mark, renumber))
      .filter((formula) => !/^[^=]*INVALID/.test(formula))
      .join('::')
  )
  if (lines) table.formulas = lines.filter(Boolean)
  alignTable(table)
}

const dataRows = (table: Table) => table.children.filter(({rule}) => !rule)

export function checkPlace(kind: 'row' | 'column', place: number, count: number): void {
  if (!Number.isInteger(place) || place < 1 || place > count)
    throw new RangeError(`Expected a ${kind} from 1 to ${count}, not ${place}`)
}

const inserted =
  (at: number): Renumber =>
  (place) =>
    place >= at ? place + 1 : place

const deleted =
  (at: number): Renumber =>
  (place) =>
    place === at ? undefined : place > at ? place - 1 : place

const moved =
  (from: number, to: number): Renumber =>
  (place) =>
    place === from ? to : inserted(to)(deleted(from)(place) ?? place)

/** A new row goes right above the one that has its number now, or else to the end. */
function placeRow(table: Table, row: TableRow, at: number): void {
  const below = dataRows(table)[at - 1]
  const last = table.children.findLastIndex(({rule}) => !rule)
  table.children.splice(below ? table.children.indexOf(below) : last + 1, 0, row)
}

/**
 * Insert a row that gets the number `at`, counted from 1 without rules, and update the formulas.
 *
 * @throws {RangeError} If there is no such row.
 */
export function insertRow(table: Table, at: number, fields: readonly Field[] = []): void {
  checkPlace('row', at, dataRows(table).length + 1)
  placeRow(table, build.tableRow(fields.map(toCell)), at)
  adjustFormulas(table, '@', inserted(at))
}

/**
 * Delete the row `at`, counted from 1 without rules, and update the formulas.
 *
 * @throws {RangeError} If there is no such row.
 */
export function deleteRow(table: Table, at: number): void {
  const rows = dataRows(table)
  checkPlace('row', at, rows.length)
  table.children = table.children.filter((row) => row !== rows[at - 1])
  adjustFormulas(table, '@', deleted(at))
}

/**
 * Move the row `from` so that it has the number `to`, and update the formulas.
 * The rules stay where they are.
 *
 * @throws {RangeError} If there is no such row.
 */
export function moveRow(table: Table, from: number, to: number): void {
  const rows = dataRows(table)
  for (const place of [from, to]) checkPlace('row', place, rows.length)
  rows.splice(to - 1, 0, ...rows.splice(from - 1, 1))
  rows.reverse()
  table.children = table.children.map((row) => (row.rule ? row : (rows.pop() ?? row)))
  adjustFormulas(table, '@', moved(from, to))
}

/**
 * Insert a column that gets the number `at`, counted from 1, and update the formulas.
 *
 * @throws {RangeError} If there is no such column.
 */
export function insertColumn(table: Table, at: number, fields: readonly Field[] = []): void {
  checkPlace('column', at, widthOf(table) + 1)
  alignTable(table)
  for (const [index, {children}] of dataRows(table).entries()) {
    children.splice(at - 1, 0, build.tableRow([toCell(fields[index])]).children[0] ?? emptyCell())
  }
  adjustFormulas(table, '$', inserted(at))
}

/**
 * Delete the column `at`, counted from 1, and update the formulas.
 *
 * @throws {RangeError} If there is no such column.
 */
export function deleteColumn(table: Table, at: number): void {
  checkPlace('column', at, widthOf(table))
  for (const {children} of dataRows(table)) children.splice(at - 1, 1)
  adjustFormulas(table, '$', deleted(at))
}

/**
 * Move the column `from` so that it has the number `to`, and update the formulas.
 *
 * @throws {RangeError} If there is no such column.
 */
export function moveColumn(table: Table, from: number, to: number): void {
  for (const place of [from, to]) checkPlace('column', place, widthOf(table))
  alignTable(table)
  for (const {children} of dataRows(table))
    children.splice(to - 1, 0, ...children.splice(from - 1, 1))
  adjustFormulas(table, '$', moved(from, to))
}

/**
 * Turn the rows into columns. Rules, cookies and marks are removed, since they describe the old
 * columns. A table that had a header gets one again.
 *
 * @throws {Error} If the table has formulas, which would refer to other cells afterwards.
 */
export function transposeTable(table: Table, {limits}: LimitOptions = {}): void {
  if (table.formulas?.length)
    throw new Error('A table with formulas cannot be transposed: they would refer to other cells')
  const steering = steeringOf(table)
  const rows = dataRows(table).filter((row) => !steering.rows.has(row))
  const [first, width] = [steering.hasMarkColumn ? 1 : 0, widthOf(table)]
  if (rows.length === 0 || width === first) return
  const meter = createMeter(limits, () => sizeOf(table))
  meter.work(NEW_CELL.work * width * rows.length)
  const hasHeader = headerLength(table) > 0
  const indent = table.children[0]?.raws?.indent
  table.children = Array.from({length: width - first}, (_, index) => ({
    type: 'table-row',
    children: rows.map(({children}) => children[first + index] ?? emptyCell()),
    ...(indent && {raws: {indent}})
  }))
  if (hasHeader && table.children.length > 1) table.children.splice(1, 0, build.tableRow('rule'))
  keepAsData(table)
  alignTable(table, {limits: meter})
}
