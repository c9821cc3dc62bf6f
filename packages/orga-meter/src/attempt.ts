import type {Position} from 'unist'
import {LimitError, type Meter} from './meter.js'
import {type Finding, type Reporter, report} from './report.js'

/** A part of a document that is done whole or not at all, such as a table or an include. */
export interface Unit {
  /** Receives the message if a limit is exceeded. Without a file, `attempt` throws. */
  file: Reporter | undefined
  /** The name of the package that does the work. */
  source: string
  /** The words after "Cannot" in the message, such as `recalculate the table`. */
  action: string
  /** Where the unit is in the document. */
  place?: Position | undefined
}

/** The number of refusals that are listed for one file in one call. */
const MAX_LISTED = 100

const refusals = new WeakMap<Reporter, {meter: Meter; count: number}>()

function reportRefusal(file: Reporter, meter: Meter, finding: Finding): undefined {
  const known = refusals.get(file)
  const count = known?.meter === meter ? known.count + 1 : 1
  refusals.set(file, {meter, count})
  if (count <= MAX_LISTED) report(file, finding)
  else if (count === MAX_LISTED + 1)
    report(file, {...finding, reason: `${finding.reason}. Further refusals are not listed`})
}

/**
 * Does one unit of work, such as a table or an include, and handles a `LimitError` that it throws.
 * `run` must change nothing until it can no longer exceed a limit, so that the unit is done
 * completely or not at all.
 *
 * The output of a refused unit no longer counts, so a smaller unit may still fit. Its work still
 * counts. After 100 messages for one file and meter, one more message says that the rest are not
 * listed.
 *
 * @returns The result of `run`. If a limit is exceeded, it returns `undefined` and adds the fatal
 *   message `limit` to `unit.file`.
 * @throws {LimitError} If a limit is exceeded and there is no `unit.file`.
 */
export function attempt<Result>(meter: Meter, unit: Unit, run: () => Result): Result | undefined {
  const {written} = meter
  try {
    return run()
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    meter.written = written
    const {file, source, action, place} = unit
    // An error with a `cause` comes from a nested `attempt`, and already names the action.
    const reason = 'cause' in error ? error.message : `Cannot ${action}: ${error.message}`
    const finding = {source, ruleId: 'limit', reason, place: error.place ?? place, fatal: true}
    if (file) return reportRefusal(file, meter, finding)
    throw Object.assign(new LimitError(reason, {cause: error}), {place: finding.place})
  }
}
