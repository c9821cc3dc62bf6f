// A Pandoc that can be given work: the program, or the same compiled to WebAssembly.
import type {ProgramLimits} from '../program.js'

export type Limits = Pick<ProgramLimits, 'timeLimit' | 'signal'>

/** An entry of Pandoc's log. Which other fields it has depends on its `type`. */
export interface LogEntry {
  type: string
  verbosity: string
  contents?: string
  message?: string
  path?: string
}

export interface Job {
  /** Pandoc's options, as in a defaults file. */
  settings: Record<string, unknown>
  input: string
  /** All the files that Pandoc gets, by plain names. */
  files: Map<string, Uint8Array>
}

/** Without `output` Pandoc has failed, and `errors` says why. */
export interface Outcome {
  output: Uint8Array | undefined
  errors: string
  log: LogEntry[]
}

export type Engine = (job: Job, limits: Limits) => Promise<Outcome>

export const OUTPUT = 'output'
