/** After this many milliseconds, a newer job no longer waits for the running one. */
const PATIENCE = 3000

/**
 * Returns a function that sends a job to the worker. One job runs at a time, and of those that
 * arrive meanwhile only the last is kept. `onResult(job, result)` is called for the newest job alone.
 */
export function createConverter(onResult) {
  let worker
  let running
  let waiting
  let timer

  function finish(result) {
    const done = running
    running = undefined
    if (waiting) start(waiting)
    else onResult(done, result)
  }

  function abandon(error) {
    worker.terminate()
    worker = undefined
    if (running) finish({error})
  }

  function start(job) {
    clearTimeout(timer)
    running = job
    waiting = undefined
    worker ??= Object.assign(new Worker('worker.js'), {
      onmessage: ({data}) => finish(data),
      onerror: ({message}) => abandon(message ?? 'worker.js could not be loaded')
    })
    worker.postMessage(job)
  }

  return (job) => {
    if (!running) return start(job)
    if (!waiting) timer = setTimeout(abandon, PATIENCE)
    waiting = job
  }
}
