import type {Root} from 'orga-ast'
import type {LispOptions} from 'orga-elisp'
import type {PlainFunction} from 'orga-elisp/runtime'
import type {LimitOptions} from 'orga-meter'
import type {Read} from 'orga-parse'
import type {VFile} from 'vfile'

export interface Options extends LimitOptions {
  /** Repeat until no table changes: at most this many times, or 10 for `true`. Default: `false`. */
  iterate?: boolean | number
  /** Which `#+TBLFM` line of each table to use. Default: 1. */
  formulaLine?: number
  /** Also align the tables that have no formulas. Default: `false`. */
  alignAll?: boolean
  /** Values for `$name`. The file's `#+CONSTANTS` take precedence. */
  constants?: Record<string, number | string>
  /** Your own functions for Calc formulas, by name. */
  calcFunctions?: Record<string, PlainFunction>
  /** Your own functions for Lisp formulas, by name. */
  lispFunctions?: Record<string, PlainFunction>
  /** Lisp functions whose arguments are not evaluated. orga-babel's `withCalls` supplies `org-sbe`. */
  lispMacros?: LispOptions['macros']
  /** Returns the text of the file in `remote(file.org:name, …)`. */
  read?: Read
  /** An index of orga-links, which finds the file for `remote(ID, …)`. */
  index?: {findId(id: string): {file: string} | undefined; get(file: string): Root | undefined}
  /** The time for `now()` and `current-time`, such as `2026-06-01 09:15`. */
  now?: Date | string
  /** Receives the messages; relative paths start from its `path`. */
  file?: VFile
}
