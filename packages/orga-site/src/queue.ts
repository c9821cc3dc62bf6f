/** Calls of the result wait for each other: a watcher may ask again before the work has ended. */
export function oneAtATime<Values extends unknown[], Result>(
  work: (...values: Values) => Promise<Result>
): (...values: Values) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve()
  return (...values) => {
    const result = last.then(() => work(...values))
    last = result.catch(() => {})
    return result
  }
}
