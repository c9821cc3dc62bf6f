import {LimitError, type Meter, reasonOf} from 'orga-meter'
import type {Arguments} from '../arguments.js'
import type {Language, Program} from '../language.js'
import {Refusal} from '../steps.js'
import type {Value} from '../value.js'

/** The parts that are there, each on a line of its own. */
export const joinLines = (...parts: Array<string | undefined | false>): string =>
  parts.filter(Boolean).join('\n')

/** `lines` between the prologue and the epilogue. */
export const surround = ({arguments: {prologue, epilogue}}: Program, ...lines: string[]): string =>
  [prologue || [], lines, epilogue || []].flat().join('\n')

/** Whether the language has a way to take `:var`. */
export const takesVariables = ({assign, expand}: Language): boolean => Boolean(assign ?? expand)

/** Returns the values of the header arguments by key, as `Program` has them. */
export const valuesOf = (given: Arguments): Program['arguments'] =>
  Object.fromEntries(Array.from(given, ([key, {value}]) => [key, value]))

function count(value: Value, meter: Meter): void {
  meter.work(10)
  if (Array.isArray(value)) for (const item of value) count(item, meter)
  else meter.output(typeof value === 'string' ? value.length + 3 : 5)
}

/** A block as a whole program. */
export function expandProgram({assign, expand}: Language, program: Program, meter: Meter): string {
  // One table can be written into any number of blocks.
  for (const value of program.variables.values()) count(value, meter)
  try {
    if (expand) return expand(program)
    const assignments = assign
      ? Array.from(program.variables, ([name, value]) => assign(name, value, program))
      : []
    return surround(program, ...assignments, program.code)
  } catch (error) {
    if (error instanceof LimitError) throw error
    throw new Refusal('invalid-variable', `Cannot write the variables: ${reasonOf(error)}`)
  }
}
