// Finds the references in a formula, and the cells that they stand for.
import {Abort, type Grid, lineOf, rowOf} from './grid.js'

interface Corner {
  row: string | undefined
  column: string | undefined
}

export type Reference =
  | {kind: 'coordinate'; text: string}
  | {kind: 'remote'; table: string; text: string}
  | {kind: 'cells'; from: Corner; to: Corner | undefined}

/** The cell that is being computed. */
export interface Here {
  line: number
  row: number
  column: number
}

const COUNT = '(?:\\d+|[@$]#)'
const ROW = `<+|>+|[-+]?I+(?:[-+]${COUNT})?|[-+]?${COUNT}`
const COLUMN = `<+|>+|[-+]?${COUNT}`
const REFERENCE = new RegExp(
  `\\bremote\\(([^,()]+),([^()]+)\\)|([@$]#)|` +
    `@(${ROW})?(?:\\$(${COLUMN}))?(\\.\\.@?(${ROW})?(?:\\$(${COLUMN}))?)?|\\$(${COLUMN})(?:(\\.\\.)\\$(${COLUMN}))?`,
  'g'
)

/** A formula as text and references in turn, starting and ending with text. */
export interface Template {
  texts: string[]
  references: Reference[]
}

export function readTemplate(formula: string): Template {
  const template: Template = {texts: [], references: []}
  let done = 0
  for (const match of formula.matchAll(REFERENCE)) {
    const [
      all,
      table,
      inner = '',
      coordinate,
      row,
      column,
      range,
      toRow,
      toColumn,
      ownColumn,
      ownRange,
      ownToColumn
    ] = match
    // A lone `@` is part of an angle or a time in Calc, such as `2@ 30'`.
    if (all === '@') continue
    template.texts.push(formula.slice(done, match.index))
    done = match.index + all.length
    const from = {row: ownColumn ? undefined : (row ?? '0'), column: column ?? ownColumn}
    const to = range || ownRange ? {row: toRow, column: toColumn ?? ownToColumn} : undefined
    template.references.push(
      table
        ? {kind: 'remote', table: table.trim(), text: inner.trim()}
        : coordinate
          ? {kind: 'coordinate', text: coordinate}
          : {kind: 'cells', from, to}
    )
  }
  template.texts.push(formula.slice(done))
  return template
}

export const withCoordinates = (text: string, {row, column}: Here): string =>
  text.includes('#') ? text.replace(/[@$]#/g, (mark) => String(mark === '@#' ? row : column)) : text

/** The number that `<`, `>>` and their like stand for. */
export function fromEdge(marks: string, count: number): number {
  const place = marks[0] === '<' ? marks.length : count - marks.length + 1
  if (place < 1 || place > count) throw new Abort(`\`${marks}\` leads outside the table`)
  return place
}

export function columnOf(grid: Grid, text: string | undefined, here: Here): number {
  const absolute = Number(text)
  if (absolute > 0 && text?.[0] !== '+') return absolute
  const descriptor = withCoordinates(text ?? '0', here)
  if (/^[<>]/.test(descriptor)) return fromEdge(descriptor, grid.lastColumn)
  return /^[-+]/.test(descriptor) || Number(descriptor) === 0
    ? here.column + Number(descriptor)
    : Number(descriptor)
}

/** The line that is returned may be a rule. */
function lineFor(grid: Grid, text: string | undefined, here: Here): number {
  if (text === undefined) return here.line
  const descriptor = withCoordinates(text, here)
  if (/^[<>]/.test(descriptor)) return lineOf(grid, fromEdge(descriptor, grid.rowLines.length))
  if (/^\d/.test(descriptor))
    return Number(descriptor) === 0 ? here.line : lineOf(grid, Number(descriptor))

  const [, sign, rules = '', offset = '0'] = /^(?:([-+]?)(I+))?(.+)?$/.exec(descriptor) ?? []
  let line: number | undefined = here.line
  if (rules) {
    const rulesAbove = here.line - (grid.rowsBefore[here.line] ?? 0)
    const index =
      sign === '-' ? rulesAbove - rules.length : (sign ? rulesAbove : 0) + rules.length - 1
    // The end of the table counts as one more rule.
    line = index === grid.ruleLines.length ? grid.lines.length - 1 : grid.ruleLines[index]
  }
  const steps = Number(offset)
  if (line !== undefined && steps !== 0)
    line = grid.rowLines[rowOf(grid, line) - 1 + steps - (steps > 0 && !grid.lines[line] ? 1 : 0)]
  if (line === undefined) throw new Abort(`\`@${descriptor}\` leads outside the table`)
  return line
}

/** Lines and columns, with both ends included. */
export interface Area {
  top: number
  bottom: number
  left: number
  right: number
  isRange: boolean
}

export function areaOf(grid: Grid, from: Corner, to: Corner | undefined, here: Here): Area {
  const [first, left] = [lineFor(grid, from.row, here), columnOf(grid, from.column, here)]
  const [last, right] = to
    ? [lineFor(grid, to.row, here), columnOf(grid, to.column, here)]
    : [first, left]
  const isInRow = from.row === undefined
  const isRange = to !== undefined && (isInRow || first !== last || left !== right)
  const [least, most] = [Math.min(left, right), Math.max(left, right)]
  if ((isRange || isInRow) && (most > grid.width || (isRange && least < 1))) {
    throw new Abort(`the table has no column ${most > grid.width ? most : least}`)
  }
  if (isRange)
    return {
      top: Math.min(first, last),
      bottom: Math.max(first, last),
      left: least,
      right: most,
      isRange
    }
  const line = grid.lines[first] ? first : lineOf(grid, rowOf(grid, first))
  const column = isInRow ? Math.max(1, left) : left
  return {top: line, bottom: line, left: column, right: column, isRange}
}

/** `B3` as `@3$2`, which only `remote()` allows. */
export function fromLetters(text: string): string {
  const number = (letters: string) =>
    [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
  return text.replace(
    /(?<![@$\w])([a-zA-Z]{1,2})(\d+)\b/g,
    (_, letters: string, row: string) => `@${row}$${number(letters)}`
  )
}
