import type {LinkIndex} from 'orga-links'
import type {Read} from 'orga-parse'
import type {VFile} from 'vfile'
import type {HostFunction} from './limits.js'

export interface Options {
  /** Go over all tables until nothing changes: ten times at most, or as often as given. */
  iterate?: boolean | number
  /** Which `#+TBLFM` line of each table to use, from 1. */
  formulaLine?: number
  /** Align the tables without formulas too. */
  alignAll?: boolean
  /** For `$name`. A file's `#+CONSTANTS` come first. */
  constants?: Record<string, number | string>
  calcFunctions?: Record<string, HostFunction>
  lispFunctions?: Record<string, HostFunction>
  /** Reads the file of `remote(file.org:name, …)`. */
  read?: Read
  /** Finds the file of `remote(ID, …)`. */
  index?: LinkIndex
  /** The time for `now()`. */
  now?: Date
  /** Receives the messages; relative paths start from its `path`. */
  file?: VFile
}
