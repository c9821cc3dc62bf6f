// Gets the fields that a formula's references stand for.
import {spend} from '../limits.js'
import type {Fetched} from './compute.js'
import {Abort, fieldAt, type Grid} from './grid.js'
import {readNames, replaceNames} from './names.js'
import {
  areaOf,
  fieldsIn,
  fromLetters,
  type Here,
  type Reference,
  readTemplate,
  withCoordinates
} from './references.js'
import type {Sheet} from './workbook.js'

type Fetch = (here: Here) => Fetched

function fetchCells(grid: Grid, {from, to}: Extract<Reference, {kind: 'cells'}>): Fetch {
  let last: {key: string; fields: string[]} | undefined
  return (here) => {
    const area = areaOf(grid, from, to, here)
    const {top, bottom, left, right} = area
    if (!area.isRange) return fieldAt(grid, top, left)
    const key = `${top} ${bottom} ${left} ${right} ${grid.versions.slice(left, right + 1)}`
    if (key === last?.key) return last.fields
    spend((bottom - top + 1) * (right - left + 1))
    last = {key, fields: fieldsIn(grid, area)}
    spend(last.fields.reduce((sum, field) => sum + Math.floor(field.length / 50), 0))
    return last.fields
  }
}

/** Nothing in another table is near the cell that is being computed. */
function fetchRemote(sheet: Sheet, text: string): Fetch {
  const grid = sheet.grid()
  const hasNames = /\$[a-zA-Z]/.test(text)
  if (hasNames) spend(5 * grid.lines.length)
  const named = hasNames ? replaceNames(text, grid, readNames(grid), sheet.constants) : text
  const [reference] = named.startsWith('(') ? [] : readTemplate(fromLetters(named)).references
  if (reference?.kind !== 'cells') return () => named
  if (reference.from.row === undefined) return () => ''
  const fetch = fetchCells(grid, reference)
  return (here) => fetch({...here, line: 0})
}

export function createFetch(
  grid: Grid,
  reference: Reference,
  findSheet: (name: string) => Sheet | undefined
): Fetch {
  if (reference.kind === 'coordinate')
    return (here) => ({text: withCoordinates(reference.text, here)})
  if (reference.kind === 'cells') return fetchCells(grid, reference)

  const [indirect] = readTemplate(reference.table).references
  const nameAt =
    indirect?.kind === 'cells'
      ? fetchCells(grid, indirect)
      : (here: Here) => withCoordinates(reference.table, here)
  const known = new Map<Sheet, Fetch>()
  return (here) => {
    const name = String(nameAt(here))
    const sheet = findSheet(name)
    if (!sheet) throw new Abort(`no table has the name or ID \`${name}\``)
    const fetch = known.get(sheet) ?? fetchRemote(sheet, reference.text)
    known.set(sheet, fetch)
    return fetch(here)
  }
}
