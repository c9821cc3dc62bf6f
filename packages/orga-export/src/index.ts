import type {Root, Table, TableEl} from 'orga-ast'
import {expand} from './expand.js'
import {type ExportDocument, finish} from './finish.js'
import {layOutGridTable} from './grid-tables.js'
import type {Metadata} from './metadata.js'
import type {Options} from './options.js'
import {createSelector} from './select.js'
import {layOutOrgTable, type TableLayout} from './tables.js'

declare module 'vfile' {
  interface DataMap extends Metadata {}
}

/** Everything that output formats have in common. The given tree is not changed. */
export function prepareExport(tree: Root, options: Options = {}): ExportDocument {
  const expanded = expand(tree, options)
  const document = finish(createSelector(expanded, options)(expanded.subtree), options)
  if (options.file) Object.assign(options.file.data, document.metadata)
  return document
}

/** The rows and columns that a table shows. */
export function layOutTable(table: Table | TableEl): TableLayout {
  return table.type === 'table' ? layOutOrgTable(table) : layOutGridTable(table)
}

export type {CodeLine, Contents, ContentsEntry} from './data.js'
export type {Labels} from './labels.js'
export type {MacroDefinition} from './options.js'
export type {ExportSettings} from './settings.js'
export type {LayoutCell} from './tables.js'
export type {ExportDocument, Metadata, Options, TableLayout}
