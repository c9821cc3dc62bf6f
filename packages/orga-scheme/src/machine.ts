// BiwaScheme keeps one set of variables and ports for the whole process. A machine has its own, and
// swaps them in for the time of a call.
import biwa from 'biwascheme'
import {createMeter, LimitError, type Meter, reasonOf} from 'orga-meter'
import {PRELUDE, PRIMITIVES} from './library.js'

const {Interpreter, Parser, Port, TopEnv} = biwa

/** The work, on the meter, of one instruction of the interpreter. */
const INSTRUCTION = 2

export type Primitive = (...values: unknown[]) => unknown

export interface Surroundings {
  meter: Meter
  /** Receives what the code prints. */
  write(text: string): void
  /** The same for the error port. Default: `write`. */
  writeError?: ((text: string) => void) | undefined
}

/** An error in Scheme code. */
export class SchemeError extends Error {
  override name = 'SchemeError'
  /** The line of the Org file on which the top-level form begins, where that is known. */
  line: number | undefined
}

export interface Machine {
  /** Returns the value of the last form. `onForm` is told the line of each before it runs. */
  evaluate(code: string, around: Surroundings, onForm?: (line: number) => void): unknown
  apply(procedure: unknown, values: unknown[], around: Surroundings): unknown
}

/** A JavaScript function as a procedure. If it returns nothing, the value is unspecified. */
const procedureOf =
  (primitive: Primitive) =>
  (values: unknown[]): unknown =>
    primitive(...values) ?? biwa.undef

const createInterpreter = () =>
  new Interpreter((error) => {
    // BiwaScheme has just added its call stack to the message.
    if (error instanceof Error) error.message = error.message.replace(/ \[[^[]*\]$/, '')
    throw error
  })

/** Puts these in the place of BiwaScheme's variables, and returns those that were there. */
function swapVariables(variables: Array<[string, unknown]>): Array<[string, unknown]> {
  const before = Object.entries(TopEnv)
  for (const [name] of before) delete TopEnv[name]
  for (const [name, value] of variables) TopEnv[name] = value
  return before
}

function toSchemeError(error: unknown): Error {
  if (error instanceof SchemeError || error instanceof LimitError) return error
  const reason = reasonOf(error)
    .replace(/^execute: unbound symbol: ["'](.*)["']$/, '`$1` is not defined')
    .replace(/^found EOS in list.*/s, 'a parenthesis is not closed')
  return new SchemeError(reason, {cause: error})
}

/**
 * @param prelude Code to run first.
 * @param onAssign Is told of each later `define` and `set!` of a global variable, and may throw.
 *   With it, `set!` makes a variable that does not exist.
 */
export function createMachine(
  primitives: Record<string, Primitive> = {},
  prelude = '',
  onAssign?: (name: string, value: unknown) => void
): Machine {
  const all = Object.entries({...PRIMITIVES, ...primitives})
  let variables = all.map(([name, each]): [string, unknown] => [name, procedureOf(each)])
  let watch: typeof onAssign
  let isInside = false

  function inside<Result>({meter, write, writeError = write}: Surroundings, run: () => Result) {
    // A handler may call back while the machine runs.
    if (isInside) return run()
    const {current_input, current_output, current_error} = Port
    const {dumper} = Interpreter
    const outer = swapVariables(variables)
    const portFor = (to: Surroundings['write']) =>
      new Port.CustomOutput((text) => {
        meter.output(text.length)
        to(text)
      })
    Port.current_input = new Port.NullInput()
    Port.current_output = portFor(write)
    Port.current_error = portFor(writeError)
    Interpreter.dumper = {
      dump({x: instruction, a: value}) {
        meter.work(INSTRUCTION)
        if (!watch || instruction[0] !== 'assign-global') return
        watch(String(instruction[1]), value)
        TopEnv[String(instruction[1])] = value
      }
    }
    isInside = true
    try {
      return run()
    } catch (error) {
      throw toSchemeError(error)
    } finally {
      isInside = false
      variables = swapVariables(outer)
      Object.assign(Port, {current_input, current_output, current_error})
      Interpreter.dumper = dumper
    }
  }

  const evaluate: Machine['evaluate'] = (code, around, onForm) =>
    inside(around, () => {
      const parser = new Parser(code)
      let [value, line, counted]: [unknown, number, number] = [biwa.undef, 1, 0]
      for (parser._skipAtmosphere(); parser.i < code.length; parser._skipAtmosphere()) {
        line += code.slice(counted, parser.i).split('\n').length - 1
        counted = parser.i
        onForm?.(line)
        parser.getObject()
        value = createInterpreter().evaluate(code.slice(counted, parser.i))
      }
      return value
    })

  const apply: Machine['apply'] = (procedure, values, around) =>
    inside(around, () => createInterpreter().invoke_closure(procedure, values))

  evaluate(PRELUDE + prelude, {meter: createMeter(), write() {}})
  watch = onAssign
  return {evaluate, apply}
}
