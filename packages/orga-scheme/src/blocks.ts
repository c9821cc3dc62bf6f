// The runner for `scheme` source blocks.
import biwa from 'biwascheme'
import type {Job, Language, Outcome, Value} from 'orga-babel'
import {asList} from './library.js'
import {createMachine, type Machine, SchemeError} from './machine.js'

/** Returns a result as orga-babel's data. The symbol `hline` is a rule in a table. */
function dataOf(value: unknown, meter: Job['meter']): Value {
  meter.work(1)
  if (biwa.isList(value)) return asList(value).map((item) => dataOf(item, meter))
  if (value instanceof biwa.Symbol && value.name === 'hline') return null
  if (typeof value !== 'number' || !Number.isFinite(value)) return biwa.to_display(value)
  return Number.isSafeInteger(value) ? BigInt(value) : value
}

/** What the runner needs of a job. */
export type SchemeJob = Pick<Job, 'code' | 'collects' | 'session' | 'meter'>

export interface SchemeOptions {
  /** Receives a block's output as it is printed. The outcome then has none. */
  print?: ((text: string) => void) | undefined
}

/** Returns the language `scheme` for orga-babel. It keeps the sessions of one document. */
export function createSchemeLanguage({
  print
}: SchemeOptions = {}): Language & {run(job: SchemeJob): Outcome} {
  const sessions = new Map<string, Machine>()

  function run({code, collects, session, meter}: SchemeJob): Outcome {
    const machine = (session !== undefined && sessions.get(session)) || createMachine()
    if (session !== undefined) sessions.set(session, machine)
    let [output, stderr] = ['', '']
    try {
      const value = machine.evaluate(code, {
        meter,
        write:
          print ??
          ((text) => {
            if (collects === 'output') output += text
          }),
        writeError(text) {
          stderr += text
        }
      })
      if (collects === 'output' || value === biwa.undef) return {output, stderr}
      return {output: biwa.to_display(value), value: dataOf(value, meter), stderr}
    } catch (error) {
      if (!(error instanceof SchemeError)) throw error
      return {output, stderr, failure: error.message}
    }
  }

  return {run}
}
