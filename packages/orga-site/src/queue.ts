/** Wraps `work` so that each call waits for the previous one. A watcher may fire at any time. */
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
