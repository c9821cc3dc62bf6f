// Reads a `#+TBLFM` line, and works out which cells each formula sets, in Emacs's order.
import {work} from 'orga-elisp/runtime'
import {Abort, type Grid, lineOf} from './grid.js'
import type {Names} from './names.js'
import {fromEdge} from './references.js'

export interface Formula {
  /** The whole of it, and where that starts in the line. */
  text: string
  index: number
  target: string
  /** The right side, without its flags. */
  body: string
  flags: string | undefined
}

export interface Step {
  formula: Formula
  line: number
  column: number
}

/** An `Abort` that belongs to one formula. */
export class FormulaAbort extends Abort {
  constructor(
    readonly formula: Formula,
    reason: string
  ) {
    super(reason)
  }
}

/** Emacs adds no columns past this one either. */
const MAX_COLUMNS = 1000

/** A part of the line that is not a formula is left out, and passed to `onIgnored`. */
export function readFormulas(
  line: string,
  onIgnored?: (text: string, index: number) => void
): Formula[] {
  let next = 0
  return line.split('::').flatMap((piece) => {
    const index = next + piece.length - piece.trimStart().length
    const text = piece.trim()
    next += piece.length + 2
    const [, target, right] = /^(@[-+I<>\d.$@]+|\$(?:\w+|[<>]+)) *= *(.+)/s.exec(text) ?? []
    if (!target || !right) {
      if (text) onIgnored?.(text, index)
      return []
    }
    const semicolon = right.lastIndexOf(';')
    return semicolon < 0
      ? {text, index, target, body: right, flags: undefined}
      : {text, index, target, body: right.slice(0, semicolon), flags: right.slice(semicolon + 1)}
  })
}

const EDGE = '(\\d+|<+|>+)'
const CELLS = new RegExp(`^@${EDGE}(?:\\$${EDGE})?(?:\\.\\.@${EDGE}?\\$${EDGE})?$`)

/** The row or column that a number, or a run of `<` or `>`, stands for. */
const placeOf = (text: string, count: number) =>
  /^\d/.test(text) ? Number(text) : fromEdge(text, count)

function span(first: number, second: number): number[] {
  return Array.from(
    {length: Math.abs(second - first) + 1},
    (_, index) => Math.min(first, second) + index
  )
}

function cellsOf(
  grid: Grid,
  names: Names,
  {target}: Formula,
  width: number
): Array<{line: number; column: number}> {
  const named = names.fields.get(target.slice(1))
  if (named) return [named]
  const [, row, column, toRow, toColumn] = CELLS.exec(target) ?? []
  if (!row)
    throw new Abort(
      target.includes('I')
        ? 'a formula cannot be assigned relative to a rule'
        : `there is no field \`${target}\``
    )

  const [first, last] = [row, toRow ?? (toColumn ? '1' : row)].map((text) =>
    placeOf(text, grid.rowLines.length)
  ) as [number, number]
  const [left, right] = column
    ? [placeOf(column, grid.lastColumn), placeOf(toColumn ?? column, grid.lastColumn)]
    : [1, grid.lastColumn]
  for (const place of [left, right])
    if (place < 1 || place > width) throw new Abort(`the table has no column ${place}`)
  for (const place of [first, last]) lineOf(grid, place)
  work(20 * (Math.abs(last - first) + 1) * (Math.abs(right - left) + 1))
  return span(first, last).flatMap((place) =>
    span(left, right).map((each) => ({line: lineOf(grid, place), column: each}))
  )
}

/** With marks in the first column, the rows marked `#` or `*`; else all below the header. */
function bodyLines(grid: Grid): number[] {
  const markOf = (line: number) => grid.lines[line]?.[0] ?? ''
  if (grid.rowLines.some((line) => /^[!$^_#*]$/.test(markOf(line))))
    return grid.rowLines.filter((line) => /^[#*]$/.test(markOf(line)))
  const [first = 0] = grid.rowLines
  const rule =
    grid.ruleLines.find((line) => line > first && line < (grid.rowLines.at(-1) ?? 0)) ?? -1
  return grid.rowLines.filter((line) => line > rule && markOf(line) !== '/')
}

/** The column formulas row by row, then the others; each kind in the order of its targets as text. */
export function* planSteps(
  grid: Grid,
  names: Names,
  formulas: readonly Formula[]
): Generator<Step> {
  const columns = new Map<number, Formula>()
  const fields = new Map<number, Step>()
  // The column formulas come first, and a field may be in a column that one of them adds.
  let {width} = grid
  const keyOf = (line: number, column: number) =>
    line * (Math.max(grid.width, MAX_COLUMNS) + 1) + column
  const sortKey = ({target}: Formula) => target.replace(/^\$(?=[a-zA-Z_])/, '')

  for (const formula of formulas.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))) {
    try {
      if (/^\$(\d+|[<>]+)$/.test(formula.target)) {
        const column = placeOf(formula.target.slice(1), grid.lastColumn)
        if (column < 1 || column > Math.max(grid.width, MAX_COLUMNS))
          throw new Abort(`there can be no column ${column}`)
        if (columns.has(column)) throw new Abort(`column ${column} has two formulas`)
        columns.set(column, formula)
        width = Math.max(width, column)
        continue
      }
      for (const {line, column} of cellsOf(grid, names, formula, width)) {
        if (fields.has(keyOf(line, column)))
          throw new Abort(
            `\`${fields.get(keyOf(line, column))?.formula.target}\` sets the same field`
          )
        fields.set(keyOf(line, column), {formula, line, column})
      }
    } catch (error) {
      throw error instanceof Abort ? new FormulaAbort(formula, error.message) : error
    }
  }

  for (const line of columns.size > 0 ? bodyLines(grid) : []) {
    for (const [column, formula] of columns)
      if (!fields.has(keyOf(line, column))) yield {formula, line, column}
  }
  yield* fields.values()
}
