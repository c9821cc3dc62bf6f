// Tangling and formulas, where they need the results of blocks.
import type {Root} from 'orga-ast'
import type {VFile} from 'vfile'
import type {RunOptions} from '../options.js'
import {type Macros, withBlockResults} from '../references/lisp.js'
import {Refusal} from '../steps.js'
import {createTangleTask, type TangleOptions, tangleSteps} from '../tangle/index.js'
import {createEngine} from './engine.js'

/**
 * As `tangle`, but runs the blocks whose results are needed. The tree is not changed.
 *
 * @throws {LimitError} Past the limits, if there is no `file`.
 */
export function tangleWithCalls(
  tree: Root,
  options: TangleOptions & RunOptions = {}
): Promise<VFile[]> {
  const task = createTangleTask(tree, options)
  const {resolver, wait} = createEngine(tree, task, options)
  return wait(tangleSteps(resolver, task, options))
}

/**
 * Calls `task` with Lisp macros that define `org-sbe`, and returns its result. The task is
 * interrupted and started again for each block that has to run, as orga-table's `recalculate` can be.
 */
export function withCalls<Result>(
  tree: Root,
  options: RunOptions,
  task: (lispMacros: Macros) => Result
): Promise<Result> {
  const {resolver, wait} = createEngine(tree, createTangleTask(tree, options), options)
  const [entry] = resolver.main.entries.values()
  if (!entry) throw new TypeError('Expected a root')
  return wait(
    withBlockResults(task, function* (reference) {
      try {
        return yield* resolver.resolve(reference, {document: resolver.main, entry})
      } catch (error) {
        if (error instanceof Refusal) return error
        throw error
      }
    })
  )
}
