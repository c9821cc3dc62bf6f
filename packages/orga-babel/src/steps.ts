// Resolving a reference may mean waiting for a block to run. Such work is written once, as a
// generator. It finishes without waiting if no block may run.
import {withLimits} from 'orga-elisp/runtime'
import type {Meter} from 'orga-meter'
import type {Value} from './value.js'

/** A generator that yields a function for each value that it needs, and resumes with that value. */
export type Steps<Result> = Generator<() => Promise<Value>, Result, Value>

export function finishNow<Result>(steps: Steps<Result>, meter: Meter): Result {
  const next = withLimits(meter, () => steps.next())
  if (!next.done) throw new TypeError('Expected work that runs no code')
  return next.value
}

export async function finish<Result>(steps: Steps<Result>, meter: Meter): Promise<Result> {
  let next = withLimits(meter, () => steps.next())
  while (!next.done) {
    next = await next.value().then(
      (value) => withLimits(meter, () => steps.next(value)),
      (error) => withLimits(meter, () => steps.throw(error))
    )
  }
  return next.value
}

/** Why a block cannot be run or tangled. */
export class Refusal extends Error {
  constructor(
    readonly ruleId: string,
    reason: string
  ) {
    super(reason)
  }
}
