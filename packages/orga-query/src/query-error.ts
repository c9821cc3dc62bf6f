import {LimitError, reasonOf} from 'orga-meter'

/** The error for a match string or a search query that is not valid. */
export class QueryError extends SyntaxError {
  override name = 'QueryError'
  /** Where in the query the error is, counted from 1. */
  column: number

  constructor(reason: string, offset: number) {
    super(`${reason} at column ${offset + 1} of the query`)
    this.column = offset + 1
  }
}

/** Calls `read`, and turns what it throws into a `QueryError` at that offset. */
export function readAt<Result>(offset: number, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof LimitError) throw error
    throw new QueryError(reasonOf(error), offset)
  }
}
