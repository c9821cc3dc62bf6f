import {stringify} from 'orga-stringify'
import {alignTable, recalculate} from 'orga-table'
import {VFile} from 'vfile'
import {createPairing, type Lists, link, pairRenamed, pairSurely, type Traits} from '../pairing.js'
import {dispute, pickBy} from '../state.js'
import {squeeze, treeOf} from '../text.js'
import {
  each,
  leadingSide,
  otherSide,
  SIDES,
  type Side,
  type Three,
  type Versions
} from '../versions.js'
import {mergeMembers} from './members.js'
import {cellsOf, type Group, isRule, type Member, rowOf} from './pieces.js'
import type {EntryState} from './state.js'

/** For each column of a side, its place in the base, or nothing if it is new. */
type Layout = Array<number | undefined>

interface Column {
  index: number
  cells: string[]
}

const COLUMN_TRAITS: Traits<Column> = {
  keys: [({cells}) => cells.join('|')],
  name: ({cells}) => cells[0] ?? '',
  rest: ({cells}) => cells.slice(1).join('|'),
  features: ({cells}) => cells.slice(1)
}

function columnsOf(rows: Member[]): Column[] {
  const columns: Column[] = []
  for (const {text} of rows) {
    for (const [index, cell] of isRule(text) ? [] : cellsOf(text).entries()) {
      columns[index] ??= {index, cells: []}
      if (cell.trim()) columns[index].cells.push(cell.trim())
    }
  }
  return columns
}

/** Returns nothing if the columns are where they were. */
function layoutOf({meter}: EntryState, [base, side]: Lists<Column>): Layout | undefined {
  const pairing = createPairing(meter, COLUMN_TRAITS)
  pairSurely(pairing, [base, side])
  if (base.length === side.length) {
    // In a single row, a moved column cannot be told from changed cells.
    const isMoved = ([a, b]: [Column, Column]) =>
      a.index !== b.index && Math.min(a.cells.length, b.cells.length) > 1
    if (![...pairing.forth].some(isMoved)) return undefined
  }
  pairRenamed(pairing, [base, side])
  for (const [old, column] of pairing.replaced) link(pairing, old, column)
  return side.map((column) => pairing.back.get(column)?.index)
}

function withCells(row: string, cells: string[]): string {
  const end = row.slice(row.trimEnd().length)
  return `${row.slice(0, row.indexOf('|'))}|${cells.join('|')}|${end}`
}

/**
 * Give all versions the columns of the side that has inserted, moved or deleted some.
 *
 * @returns Nothing if both have, or if a deleted column has something new.
 */
function withSameColumns(state: EntryState, rows: Three<Member[]>): Three<Member[]> | undefined {
  const columns = each(rows, columnsOf)
  if (rows.base.length === 0)
    return columns.ours.length === columns.theirs.length ? rows : undefined
  const layouts = SIDES.map((side) => layoutOf(state, [columns.base, columns[side]]))
  const layout = layouts[0] ?? layouts[1]
  if (!layout) return rows
  const reshape = (list: Member[]) =>
    list.map((row) => {
      state.meter.output(layout.length)
      const cells = cellsOf(row.text)
      const moved = layout.map((index) => cells[index ?? -1] ?? '  ')
      return isRule(row.text) ? row : rowOf(withCells(row.text, moved))
    })
  const base = reshape(rows.base)
  if (layouts[0] && layouts[1])
    return `${layouts[0]}` === `${layouts[1]}` ? {...rows, base} : undefined

  const other = otherSide(layouts[0] ? 'ours' : 'theirs')
  const kept = new Set(layout)
  const losesText = columns[other].some(
    ({index, cells}) => !kept.has(index) && `${cells}` !== `${columns.base[index]?.cells}`
  )
  return losesText ? undefined : {...rows, base, [other]: reshape(rows[other])}
}

function mergeRow(state: EntryState, versions: Versions<Member>): string {
  const rows = each(versions, (row) => row?.text ?? '')
  if (Object.values(rows).some(isRule)) return pickBy(state, rows, (row) => isRule(row) || row)
  const cells = each(rows, cellsOf)
  const side = leadingSide(each(cells, (list) => list.map(squeeze).join('|')))
  if (side) return rows[side]
  const merged = Array.from(
    {length: Math.max(cells.ours.length, cells.theirs.length)},
    (_, index) =>
      pickBy(
        state,
        each(cells, (list) => list[index] ?? ' '),
        squeeze
      )
  )
  return withCells(rows.ours, merged)
}

function aligned({syntax, meter}: EntryState, text: string): string {
  const tree = treeOf(text, syntax)
  const [table] = tree?.children[0]?.children ?? []
  if (!tree || table?.type !== 'table') return text
  alignTable(table, {limits: meter})
  return stringify(tree, {limits: meter})
}

/** Returns nothing if a formula cannot be computed from the table alone. */
function recalculated({syntax, meter}: EntryState, text: string): string | undefined {
  const tree = treeOf(text, syntax)
  if (!tree) return undefined
  const file = new VFile()
  recalculate(tree, {iterate: true, file, limits: meter})
  return file.messages.length > 0 ? undefined : stringify(tree, {limits: meter})
}

/** A row that is named by its distance from an edge, other than the first two and the last. */
const FIXED_ROW = /@(?:[3-9]|\d\d|<<|>>)/

/** Whether the formulas are sure to write only into cells that they also computed on both sides. */
function fitsMergedRows({ours, theirs}: Three<string>, rows: Three<Member[]>): boolean {
  if (ours === '' || ours !== theirs) return false
  const names = each(rows, (list) => list.map(({name}) => name).join('|'))
  return !FIXED_ROW.test(ours) || (names.ours === names.base && names.theirs === names.base)
}

export function mergeTable(state: EntryState, tables: Versions<Group>): string {
  const given = each(tables, (table) => table?.members ?? [])
  const formulas = each(tables, (table) => table?.tail ?? '')
  const rows = withSameColumns(state, given)
  // A new formula names the columns of the side that wrote it.
  const isMisled = (side: Side) => rows?.[side] !== given[side] && formulas[side] !== formulas.base
  if (!rows || SIDES.some(isMisled)) return tables[dispute(state)]?.text ?? ''

  const mergeCells = (state: EntryState) =>
    mergeMembers(state, rows, (row) => mergeRow(state, row)).join('') +
    pickBy(state, formulas, squeeze)
  const texts = SIDES.map((side) => tables[side]?.text ?? '')
  // When each side adds an expense, both totals are wrong. Such a dispute ends with recalculating.
  if (fitsMergedRows(formulas, rows) && texts.every((text) => recalculated(state, text) === text)) {
    const [ours, theirs] = SIDES.map((winner) =>
      recalculated(state, mergeCells({...state, winner}))
    )
    if (ours !== undefined && ours === theirs) return ours
  }

  const before = state.disputes
  const text = mergeCells(state)
  if (texts.includes(text)) return text
  if (formulas[leadingSide(formulas) ?? state.winner] !== '') state.hasStaleTable = true
  // Around a conflict, new widths would make all the other rows differ too.
  const staysAligned = state.disputes === before && texts.every((it) => aligned(state, it) === it)
  return staysAligned ? aligned(state, text) : text
}
