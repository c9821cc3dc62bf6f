// What running and tangling know of a language.
import type {Lisp} from 'orga-elisp'
import type {Meter} from 'orga-meter'
import type {CommentMarks} from './comments.js'
import type {Value} from './value.js'

/** A block whose references have been resolved. */
export interface Program {
  /** The language, as the block spells it. */
  language: string
  code: string
  /** The header arguments by key, without the colon. Lisp in them has been evaluated. */
  arguments: Readonly<Record<string, string>>
  variables: ReadonlyMap<string, Value>
  /** The header rows that were taken off the tables, by variable. */
  columnNames: ReadonlyMap<string, Value[]>
}

/** What a runner is asked to do. Its `code` has the assignments, the prologue and the epilogue. */
export interface Job extends Program {
  /** Whether the result is the code's value, or what it prints. */
  collects: 'value' | 'output'
  /** The words of `:results`. */
  results: readonly string[]
  /** The folder to run in: `:dir`, or that of the document. It is relative if the document's path is. */
  directory: string
  /** The name of the session, if there is one. It is empty for a bare `:session`. */
  session: string | undefined
  /** The text of `:stdin`. */
  stdin: string | undefined
  /** With `:results file`, the path that `:file`, `:file-ext` and `:output-dir` give, from `directory`. */
  file: string | undefined
  /** The Lisp functions that read the document at this block, such as `org-entry-get`. */
  lispFunctions: Record<string, (...values: Lisp[]) => Lisp>
  /** The Lisp variables that describe the document, such as `buffer-file-name`. */
  lispVariables: Record<string, Lisp>
  /** The job's own allowance of work, for a runner that interprets the code itself. */
  meter: Meter
  signal: AbortSignal | undefined
}

/** What a runner returns. */
export interface Outcome {
  /** What the code printed or, if it collects a value, that value as the language prints it. */
  output: string
  /** The value. Without it, `output` is read as Org reads a shell's: as a table, if it looks like one. */
  value?: Value | undefined
  /** What the program wrote to its standard error. */
  stderr?: string | undefined
  /** Why the program failed, such as `it ended with status 3`. Its output still is the result. */
  failure?: string | undefined
}

/** Runs code. If it throws, the block has failed, and its old result stays. */
export type Runner = (job: Job) => Outcome | Promise<Outcome>

export interface Language {
  /** For `:tangle yes`. Default: the language's name. */
  extension?: string | undefined
  /** For `:comments`. */
  comment?: CommentMarks | undefined
  /** Header arguments that hold for running unless the document gives others: `:results file`. */
  headerArguments?: string | undefined
  /** Returns the code that gives a variable its value. It throws if the language cannot hold it. */
  assign?: ((name: string, value: Value, program: Program) => string) | undefined
  /** Returns the whole program. Default: the prologue, the assignments, the code and the epilogue. */
  expand?: ((program: Program) => string) | undefined
  /** For a language that reads tables from files: saves one, and returns the path to assign. */
  saveTable?: ((rows: Value[], program: Program) => string | Promise<string>) | undefined
  /** If a job collects a value: returns code that prints the value of `code`. */
  wrap?: ((code: string, program: Program) => string) | undefined
  /** Without it, the language's blocks are not run. */
  run?: Runner | undefined
}

/** Languages by name, in any letter case. Each field replaces that of a built-in language. */
export type Languages = Readonly<Record<string, Language>>
