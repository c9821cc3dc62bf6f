import type {Headline, Root} from 'orga-ast'
import {createMeter, type LimitOptions, sizeOf} from 'orga-meter'
import type {ZoneOptions} from '../clocks.js'
import {clockTable} from './clocktable.js'
import {columnView} from './columnview.js'
import {createFiles, type FileOptions} from './files.js'
import type {Parameters} from './parameters.js'

export interface ReportOptions extends FileOptions, LimitOptions, ZoneOptions {
  /** The current time, for periods such as `:block today`. Default: `new Date()`. */
  now?: Date | undefined
}

/**
 * Each function takes the entry that contains the report, and the parameters of its block by
 * lower-case key without the colon. It returns Org text, and throws if a parameter is wrong.
 */
export interface Reports {
  clockTable(node: Root | Headline, parameters?: Parameters): string
  columnView(node: Root | Headline, parameters?: Parameters): string
}

/**
 * Returns functions that write clock tables and column views for a tree as it is now. After
 * changing the tree, call it again.
 */
export function createReports(tree: Root, options: ReportOptions = {}): Reports {
  const meter = createMeter(options.limits, () => sizeOf(tree))
  const files = createFiles(tree, {...options, now: options.now ?? new Date()}, meter)
  return {
    clockTable: (node, parameters = new Map()) =>
      clockTable(files.own.entryOf(node), parameters, files),
    columnView: (node, parameters = new Map()) =>
      columnView(files.own.entryOf(node), parameters, files)
  }
}
