import {steeringOf, type Table, type TableCell, type TableRow} from 'orga-ast'
import {attempt, createMeter, type LimitOptions, sizeOf} from 'orga-meter'
import {stringify} from 'orga-stringify'
import type {VFile} from 'vfile'

export interface AlignOptions extends LimitOptions {
  /** Receives the message `limit`. Without it, a `LimitError` is thrown. */
  file?: VFile | undefined
}

/** Text that orga-stringify never escapes. */
const PLAIN = /^(?!\s)[-\p{L}\d .,:%]*(?<!\s)$/u

/** Returns a cell's text with its markup, and without its padding. */
export function sourceOf(cell: TableCell): string {
  const {children} = cell
  if (children.length === 0) return ''
  const only = children.length === 1 ? children[0] : undefined
  if (only?.type === 'text' && PLAIN.test(only.value)) return only.value
  // A no-break space is no padding.
  return stringify(cell).replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
}

export const emptyCell = (): TableCell => ({type: 'table-cell', children: []})

export const widthOf = (table: Table): number =>
  table.children.reduce((most, {children}) => Math.max(most, children.length), 0)

/** How many rows and rules come before the rule that ends the header; 0 if there is no header. */
export function headerLength(table: Table): number {
  const steering = steeringOf(table).rows
  const isData = table.children.map((row) => !row.rule && !steering.has(row))
  const [first, last] = [isData.indexOf(true), isData.lastIndexOf(true)]
  const isBetween = ({rule}: TableRow, index: number) => rule && index > first && index < last
  return Math.max(0, table.children.findIndex(isBetween))
}

/** What the meter counts for each cell that is added to a row. */
export const NEW_CELL = {work: 30, output: 4}

/**
 * Fill short rows with empty cells and discard the old padding, so that orga-stringify pads the
 * table as Emacs does.
 *
 * @throws {LimitError} If the work exceeds the limits, and there is no `file`.
 */
export function alignTable(table: Table, {file, limits}: AlignOptions = {}): void {
  const meter = createMeter(limits, () => sizeOf(table))
  const unit = {file, source: 'orga-table', action: 'align the table', place: table.position}
  attempt(meter, unit, () => {
    // Many short rows grow to the square of their size if they all copy one long row or its indentation.
    const width = Math.max(1, widthOf(table))
    const indent = table.children[0]?.raws?.indent
    for (const row of table.children) {
      const missing = width - row.children.length
      meter.work(row.rule ? 0 : NEW_CELL.work * missing)
      meter.output(
        NEW_CELL.output * missing + Math.max(0, columnsOf(indent) - columnsOf(row.raws?.indent))
      )
    }
    resetRows(table, width, indent)
  })
}

type Indent = NonNullable<TableRow['raws']>['indent']

const columnsOf = (indent: Indent = 0) => (typeof indent === 'number' ? indent : indent[0])

function resetRows(table: Table, width: number, indent: Indent): void {
  for (const row of table.children) {
    const lineEnds = row.raws?.lineEnds
    if (row.raws || indent) row.raws = {...(indent && {indent}), ...(lineEnds && {lineEnds})}
    if (row.rule) continue
    for (const cell of row.children) if (cell.raws) cell.raws = undefined
    while (row.children.length < width) row.children.push(emptyCell())
  }
}
