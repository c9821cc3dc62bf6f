// Values never change here, but in Emacs a function such as `sort` rearranges its argument. Such an
// argument is remembered, so that a later use of it is refused instead of seeing the old contents.
import {work} from '../runtime.js'
import {unsupported} from './errors.js'

/** The cells and vectors that Emacs would have changed, each with the function that changes it. */
export interface Changes {
  made?: WeakMap<object, string>
}

let changes: Changes = {}

/** Calls `task`, and keeps what it changes in `record`. */
export function withChanges<Result>(record: Changes, task: () => Result): Result {
  const outer = changes
  changes = record
  try {
    return task()
  } finally {
    changes = outer
  }
}

export function markChanged(value: object, functionName: string): void {
  work(10)
  changes.made ??= new WeakMap()
  changes.made.set(value, functionName)
}

export function checkUnchanged(value: object): void {
  const functionName = changes.made?.get(value)
  if (functionName) unsupported(`a way to use a sequence after \`${functionName}\` has changed it`)
}
