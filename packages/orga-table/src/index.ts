import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import type {Options} from './options.js'
import {recalculate} from './recalculate.js'

const orgaTable: Plugin<[Omit<Options, 'file'>?], Root> = (options) => (tree, file) =>
  recalculate(tree, {...options, file})

export default orgaTable
export {alignTable} from './cells.js'
export type {CsvOptions, Field} from './data.js'
export {findTable, fromCsv, fromRows, toCsv, toRecords, toRows} from './data.js'
export type {HostFunction, HostValue} from './limits.js'
export {deleteColumn, deleteRow, insertColumn, insertRow, moveColumn, moveRow} from './structure.js'
export {type Options, recalculate}
