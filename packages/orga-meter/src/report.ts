import type {Point, Position} from 'unist'

/** The fields of a message. */
export interface Finding {
  /** The name of the package that reports. */
  source: string
  /** A stable name for this kind of message. */
  ruleId: string
  /** The text of the message. */
  reason: string
  /** Where in the document the problem is. */
  place?: Position | Point | undefined
  /** Whether something that was asked for was not done. Default: `false`, which is a warning. */
  fatal?: boolean | undefined
}

/** The part of a `VFile` that is needed to add a message. */
export interface Reporter {
  message(reason: string, origin: Omit<Finding, 'reason' | 'fatal'>): unknown
}

/**
 * Adds a message to `file`, and does nothing if `file` is `undefined`. `finding` is
 * `{source, ruleId, reason, place, fatal}`, of which the last two are optional. Set `fatal` if
 * something that was asked for was not done. Otherwise the message is a warning.
 */
export function report(file: Reporter | undefined, {reason, fatal, ...origin}: Finding): undefined {
  const message = file?.message(reason, origin)
  if (message && fatal) Object.assign(message, {fatal})
}

/** Returns the message of an error, or any other thrown value as a string. */
export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)
