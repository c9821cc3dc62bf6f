// The Lisp functions of Org that ask about the cell which is being computed, and its document.
import {type Lisp, type LispOptions, list, numberOf, printLisp, stringOf} from 'orga-elisp'
import {UnsupportedError, work} from 'orga-elisp/runtime'
import {createFetch} from './fetch.js'
import {fieldAt} from './grid.js'
import {UNDEFINED} from './names.js'
import {fieldsIn} from './ranges.js'
import type {Here} from './references.js'
import {isText} from './source.js'
import type {Sheet} from './workbook.js'

export interface Cell extends Here {
  sheet: Sheet
  findSheet(name: string): Sheet | undefined
}

const numberOr = (given: Lisp, own: number) => (given === null ? own : Number(numberOf(given)))

export function cellFunctions(current: () => Cell): NonNullable<LispOptions['functions']> {
  function get(row: Lisp, column: Lisp): string | null {
    const cell = current()
    const grid = cell.sheet.grid()
    const line = grid.rowLines[numberOr(row, cell.row) - 1]
    const field = line === undefined ? null : fieldAt(grid, line, numberOr(column, cell.column))
    work(field?.length ?? 0)
    return field
  }

  return {
    'org-table-current-column': () => BigInt(current().column),
    'org-table-current-line': () => BigInt(current().row),
    'org-table-current-dline': () => BigInt(current().row),
    'org-table-get': get,
    'org-table-get-remote-range'(name, reference) {
      const cell = current()
      const remote = {kind: 'remote', table: printLisp(name), text: stringOf(reference)} as const
      const fetched = createFetch(cell.sheet.grid(), remote, cell.findSheet)(cell)
      if (typeof fetched === 'string') return fetched
      return isText(fetched) ? fetched.text : list(fieldsIn(fetched))
    },
    'org-table-get-constant'(constant) {
      const [{sheet}, name] = [current(), stringOf(constant)]
      const property = name.startsWith('PROP_') ? sheet.grid().property(name.slice(5)) : undefined
      return sheet.constants.get(name) ?? property ?? UNDEFINED
    },
    'org-entry-get'(place, key, inherits = null) {
      const {sheet} = current()
      if (place !== null) throw new UnsupportedError('`org-entry-get` of another entry')
      if (
        /^(item|todo|(all)?tags|priority|category|file|scheduled|deadline|closed|clocksum)$/i.test(
          stringOf(key)
        )
      )
        throw new UnsupportedError('`org-entry-get` of a special property')
      return (inherits === null ? sheet.ownProperty : sheet.grid().property)(stringOf(key)) ?? null
    }
  }
}
