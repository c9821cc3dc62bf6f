import type {Table, TableEl} from 'orga-ast'
import {layOutGridTable} from './grid-tables.js'
import {layOutOrgTable, type TableLayout} from './tables.js'

/**
 * Returns the rows and columns that an Org table or a table.el table shows. The rows and the column
 * that only control the spreadsheet are left out.
 */
export function layOutTable(table: Table | TableEl): TableLayout {
  return table.type === 'table' ? layOutOrgTable(table) : layOutGridTable(table)
}

export {readAttributes} from './attributes.js'
export {mayFillRows} from './costs.js'
export type * from './data.js'
export {type Format, webFormat} from './format.js'
export type {Labels} from './labels.js'
export {isDraft, isExcluded, latexHeaderOf} from './metadata.js'
export type {Context, MacroDefinition, Options, Transform, Transforms} from './options.js'
export {citationText, fixedWidthText, mathOf, planningInOrder, timestampText} from './rendering.js'
export type {ExportSettings, SettingDefinition} from './settings.js'
export {type Expanded, expandExport, finishExport, includeFiles, prepareExport} from './stages.js'
export type {Backend, ExportState, Handler, Handlers, HeadingMarks} from './state.js'
export {createState, silentHandlers} from './state.js'
export type {LayoutCell} from './tables.js'
export {orgFormat, toOrg} from './to-org.js'
export type {Mark, Typography} from './typography.js'
export type {TableLayout}
