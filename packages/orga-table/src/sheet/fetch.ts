// Gets the fields that a formula's references stand for.
import {work} from 'orga-elisp/runtime'
import {Abort, fieldAt, type Grid} from './grid.js'
import {readNames, replaceNames} from './names.js'
import {fieldsIn, type Range, type Strip, versionOf} from './ranges.js'
import {
  areaOf,
  fromLetters,
  type Here,
  type Reference,
  readTemplate,
  withCoordinates
} from './references.js'
import type {Fetched} from './source.js'
import type {Sheet} from './workbook.js'

type Fetch<Result = Fetched> = (here: Here) => Result

function fetchCells(
  grid: Grid,
  {from, to}: Extract<Reference, {kind: 'cells'}>
): Fetch<string | Range> {
  const strips = new Map<string, Strip>()
  let last: Range | undefined
  let lastVersion = 0
  return (here) => {
    const {top, bottom, left, right, isRange} = areaOf(grid, from, to, here)
    if (!isRange) return fieldAt(grid, top, left)
    const key = `${left} ${right}`
    const strip = strips.get(key) ?? {grid, left, right}
    const version = versionOf(strip)
    strips.set(key, strip)
    if (
      last?.strip !== strip ||
      last.top !== top ||
      last.bottom !== bottom ||
      version !== lastVersion
    )
      last = {strip, top, bottom}
    lastVersion = version
    return last
  }
}

/** Reads from another table, in which a reference cannot be relative to the current row. */
function fetchRemote(sheet: Sheet, text: string): Fetch {
  const grid = sheet.grid()
  work(50 + text.length)
  const hasNames = /\$[a-zA-Z]/.test(text)
  if (hasNames) work(10 * grid.lines.length + 5 * grid.cellCount)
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
    const named = nameAt(here)
    const name = typeof named === 'string' ? named : fieldsIn(named).join()
    work(10 + name.length)
    const sheet = findSheet(name)
    if (!sheet) throw new Abort(`no table has the name or ID \`${name}\``)
    const fetch = known.get(sheet) ?? fetchRemote(sheet, reference.text)
    known.set(sheet, fetch)
    return fetch(here)
  }
}
