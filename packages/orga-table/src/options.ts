import type {Root} from 'orga-ast'
import type {LispOptions} from 'orga-elisp'
import type {PlainFunction} from 'orga-elisp/runtime'
import type {LimitOptions} from 'orga-meter'
import type {Read} from 'orga-parse'
import type {VFile} from 'vfile'

export interface Options extends LimitOptions {
  /** Go over all tables until nothing changes: ten times at most, or as often as given. */
  iterate?: boolean | number
  /** Which `#+TBLFM` line of each table to use, from 1. */
  formulaLine?: number
  /** Align the tables without formulas too. */
  alignAll?: boolean
  /** For `$name`. A file's `#+CONSTANTS` come first. */
  constants?: Record<string, number | string>
  calcFunctions?: Record<string, PlainFunction>
  lispFunctions?: Record<string, PlainFunction>
  /** Lisp functions that get their operands as written. orga-babel's `withCalls` gives `org-sbe`. */
  lispMacros?: LispOptions['macros']
  /** Reads the file of `remote(file.org:name, …)`. */
  read?: Read
  /** Finds the file of `remote(ID, …)`, as an index of orga-links does. */
  index?: {findId(id: string): {file: string} | undefined; get(file: string): Root | undefined}
  /** The time for `now()`. */
  now?: Date | string
  /** Receives the messages; relative paths start from its `path`. */
  file?: VFile
}
