// The meter and the messages of one call of `tangle`, `execute` or `readCode`.
import type {Node, Root} from 'orga-ast'
import {attempt, createMeter, type LimitOptions, type Meter, report, sizeOf} from 'orga-meter'
import type {VFile} from 'vfile'
import {Refusal} from './steps.js'

export interface TaskOptions extends LimitOptions {
  /** Receives the messages. */
  file?: VFile | undefined
}

export type Report = (code: {node: Node}, reason: string, ruleId: string) => void

export interface Task {
  meter: Meter
  /** Adds a message about a block, unless the block already has that message. */
  report: Report
  /** Calls `run` and returns its result. Past a limit, it reports that and returns nothing. */
  attempt<Result>(node: Node, action: string, run: () => Result): Result | undefined
  /** Reports a refusal or a limit that ended the work for a node. Any other error is thrown again. */
  fail(node: Node, action: string, error: unknown): undefined
}

export function createTask(
  tree: Root,
  {file, limits}: TaskOptions,
  isFatal: (ruleId: string) => boolean,
  source = 'orga-babel'
): Task {
  const meter = createMeter(limits, () => sizeOf(tree))
  const seen = new Map<Node, Set<string>>()
  const task: Task = {
    meter,
    report({node}, reason, ruleId) {
      const reasons = seen.get(node) ?? new Set()
      if (reasons.has(reason)) return
      seen.set(node, reasons.add(reason))
      report(file, {source, ruleId, reason, place: node.position, fatal: isFatal(ruleId)})
    },
    attempt: (node, action, run) =>
      attempt(meter, {file, source, action, place: node.position}, run),
    fail: (node, action, error) =>
      task.attempt(node, action, () => {
        if (!(error instanceof Refusal)) throw error
        task.report({node}, error.message, error.ruleId)
        return undefined
      })
  }
  return task
}
