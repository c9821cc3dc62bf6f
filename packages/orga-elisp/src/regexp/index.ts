// Runs the regular expressions in documents. JavaScript's own engine cannot be interrupted, so this
// one counts its steps. It also never tries the same branch at the same index twice, which keeps it
// linear for patterns without back references.
import {createMeter, LimitError, type LimitOptions} from 'orga-meter'
import {type Pattern, parsePattern} from './syntax.js'

type Instruction =
  | {op: 'test'; pattern: RegExp}
  | {op: 'split'; first: number; second: number}
  | {op: 'jump'; to: number}
  | {op: 'save'; slot: number}
  | {op: 'backreference'; group: number}

/** A compiled regexp. Its fields are private to this module. */
export interface Regexp {
  program: Instruction[]
  groups: number
  ignoreCase: boolean
  hasBackreferences: boolean
}

export interface CompileOptions extends LimitOptions {
  /** Whether letters match in either case. Default: `false`. */
  ignoreCase?: boolean | undefined
}

export interface SearchOptions extends LimitOptions {
  /** The index at which the search starts. Default: `0`. */
  from?: number | undefined
}

const MAX_PROGRAM = 10_000
/** The meter's steps for compiling one instruction, and for running one. */
const COST = {compile: 30, run: 3}
/** How many instructions run between two calls of the meter. */
const BATCH = 1000

/**
 * Compiles a regexp in Emacs's syntax. The options are `ignoreCase` (default `false`) and `limits`.
 *
 * @returns A `Regexp` for `searchRegexp`.
 * @throws {SyntaxError} If the regexp is not valid, if its groups nest more than 100 levels deep,
 *   or if it uses `\c`, `\C` or `\=`.
 * @throws {LimitError} If it has more than 10,000 characters, or more than 10,000 parts after
 *   repetitions such as `\{50\}` are expanded.
 */
export function compileRegexp(source: string, options: CompileOptions = {}): Regexp {
  const {ignoreCase = false} = options
  const meter = createMeter(options.limits, source.length)
  if (source.length > MAX_PROGRAM) throw new LimitError('the regexp is too long')
  meter.work(COST.compile * source.length)
  const {pattern, groups} = parsePattern(source)
  const program: Instruction[] = []
  // A counted repetition emits the same test many times.
  const tests = new Map<string, RegExp>()
  let size = 0
  emit({kind: 'group', group: 0, body: pattern})
  const hasBackreferences = program.some(({op}) => op === 'backreference')
  return {program, groups, ignoreCase, hasBackreferences}

  /** Emits code that may be skipped. The result sets where to go on, and is called at that place. */
  function optional(lazy: boolean, body: () => void): () => void {
    const split = {op: 'split' as const, first: program.length + 1, second: program.length + 1}
    program.push(split)
    body()
    return () => {
      split[lazy ? 'first' : 'second'] = program.length
    }
  }

  function emit(node: Pattern): void {
    if (++size > MAX_PROGRAM) throw new LimitError(`the regexp \`${source}\` is too big`)
    meter.work(COST.compile)
    switch (node.kind) {
      case 'character':
      case 'assertion': {
        const test = tests.get(node.source) ?? new RegExp(node.source, ignoreCase ? 'iuy' : 'uy')
        tests.set(node.source, test)
        program.push({op: 'test', pattern: test})
        break
      }
      case 'backreference':
        program.push({op: 'backreference', group: node.group})
        break
      case 'sequence':
        node.parts.forEach(emit)
        break
      case 'group':
        program.push({op: 'save', slot: 2 * node.group})
        emit(node.body)
        program.push({op: 'save', slot: 2 * node.group + 1})
        break
      case 'choice': {
        const jumps = node.parts.slice(0, -1).map((part) => {
          const jump = {op: 'jump' as const, to: 0}
          optional(false, () => {
            emit(part)
            program.push(jump)
          })()
          return jump
        })
        node.parts.slice(-1).forEach(emit)
        for (const jump of jumps) jump.to = program.length
        break
      }
      case 'repeat': {
        for (let count = 0; count < node.min; count++) emit(node.body)
        const endless = node.max === Number.POSITIVE_INFINITY
        const exits: Array<() => void> = []
        for (let count = endless ? 1 : node.max - node.min; count > 0; count--) {
          const start = program.length
          exits.push(optional(node.lazy, () => emit(node.body)))
          if (endless) program.push({op: 'jump', to: start})
        }
        for (const exit of exits) exit()
      }
    }
  }
}

/**
 * Finds the first match of a compiled regexp. The options are `from`, the index at which to start
 * (default `0`), and `limits`.
 *
 * @returns A flat array with the start and end of the match, and then those of each group. Both are
 *   -1 for a group that did not match. The result is `undefined` if there is no match.
 * @throws {LimitError} If the search exceeds the limits.
 */
export function searchRegexp(
  {program, groups, ignoreCase, hasBackreferences}: Regexp,
  text: string,
  {from = 0, limits}: SearchOptions = {}
): number[] | undefined {
  const meter = createMeter(limits, text.length)
  let steps = groups
  const fold = (piece: string) => (ignoreCase ? piece.toLowerCase() : piece)
  const tried = new Set<number>()
  const slots = new Array<number>(2 * groups + 2).fill(-1)
  // The stack holds pairs. Each is an instruction and an index to resume at, or the complement of a
  // slot and the value to restore it to.
  const stack: number[] = []

  for (let start = from; start <= text.length; start++) {
    // A match cannot start in the middle of a character such as an emoji.
    if ((text.codePointAt(start - 1) ?? 0) > 0xffff) continue
    stack.push(0, start)
    while (stack.length > 0) {
      let index = stack.pop() ?? 0
      let counter = stack.pop() ?? 0
      if (counter < 0) slots[~counter] = index
      while (counter >= 0) {
        if (++steps > BATCH) count()
        const step = program[counter++]
        if (!step) {
          count()
          return slots
        }
        if (step.op === 'jump') counter = step.to
        else if (step.op === 'save') {
          stack.push(~step.slot, slots[step.slot] ?? -1)
          slots[step.slot] = index
        } else if (step.op === 'split') {
          const state = index * program.length + counter
          if (tried.has(state)) break
          if (!hasBackreferences) tried.add(state)
          stack.push(step.second, index)
          counter = step.first
        } else if (step.op === 'test') {
          step.pattern.lastIndex = index
          if (!step.pattern.test(text)) break
          index = step.pattern.lastIndex
        } else {
          const [begin = -1, end = -1] = slots.slice(2 * step.group, 2 * step.group + 2)
          steps += Math.abs(end - begin)
          if (
            end < 0 ||
            fold(text.slice(begin, end)) !== fold(text.slice(index, index + end - begin))
          )
            break
          index += end - begin
        }
      }
    }
  }
  count()
  return undefined

  function count(): void {
    meter.work(COST.run * steps)
    steps = 0
  }
}
