import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import type {Options} from './options.js'
import {recalculate} from './recalculate.js'

/** A unified plugin that runs `recalculate` on each tree. It also reads its options from `data('settings')`. */
const orgaTable: Plugin<[Omit<Options, 'file'>?], Root> = function (options) {
  return (tree, file) => recalculate(tree, {...this.data('settings'), ...options, file})
}

export default orgaTable
export type {PlainFunction as HostFunction, PlainValue as HostValue} from 'orga-elisp/runtime'
export type {AlignOptions} from './cells.js'
export {alignTable} from './cells.js'
export type {CsvOptions, FromCsvOptions, ToCsvOptions} from './csv-tables.js'
export {fromCsv, toCsv} from './csv-tables.js'
export type {Field, FromRowsOptions, RowOptions} from './data.js'
export {findTable, fromRows, keepAsData, toRecords, toRows} from './data.js'
export type {SortOptions} from './sort.js'
export {sortRows} from './sort.js'
export {
  deleteColumn,
  deleteRow,
  insertColumn,
  insertRow,
  moveColumn,
  moveRow,
  transposeTable
} from './structure.js'
export {type Options, recalculate}

declare module 'unified' {
  interface Settings extends Pick<Options, 'iterate' | 'formulaLine' | 'alignAll' | 'constants'> {}
}
