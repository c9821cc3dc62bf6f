// Math and code take a third of a build's time, so a second thread handles the pages that have
// them.
import {availableParallelism} from 'node:os'
import {deserialize, serialize} from 'node:v8'
import {Worker} from 'node:worker_threads'
import type {Nodes} from 'hast'
import {type Printed, type PrintJob, runPrintJob} from './job.js'

export interface Printer {
  print(job: PrintJob): Promise<Printed>
  close(): void
}

/**
 * A smaller build ends before a thread would help. A larger one cannot spare the thread's 50 MB.
 */
const THREAD_RANGE = {least: 50, most: 5000}

/** Copies the result, since a string that was joined from many pieces keeps them all in memory. */
const printHere = async (job: PrintJob) => structuredClone(await runPrintJob(job))

/** Formulas are `code` too. Code without a class has no language, and stays as it is. */
const hasMathOrCode = (node: Nodes): boolean =>
  node.type === 'element' && node.tagName === 'code'
    ? node.properties.className !== undefined
    : 'children' in node && node.children.some(hasMathOrCode)

/** Returns `undefined` if a plugin has put more than plain data into the tree. */
function toBytes(job: PrintJob): Uint8Array | undefined {
  try {
    return serialize(job)
  } catch {
    return undefined
  }
}

/** Returns functions to send a job and to stop the thread. A failed job resolves to `undefined`. */
function startThread(): [(bytes: Uint8Array) => Promise<Printed | undefined>, () => void] {
  // Flags such as `--import` are meant for the user's program.
  const worker = new Worker(new URL('thread.js', import.meta.url), {execArgv: []})
  const waiting: Array<(printed?: Printed) => void> = []
  let hasEnded = false
  function end(): void {
    hasEnded = true
    for (const resolve of waiting.splice(0)) resolve()
  }
  worker.on('message', (printed) => waiting.shift()?.(printed))
  worker.on('error', end).on('exit', end)
  const ask = (bytes: Uint8Array) =>
    new Promise<Printed | undefined>((resolve) => {
      if (hasEnded) return resolve(undefined)
      waiting.push(resolve)
      worker.postMessage(bytes)
    })
  return [ask, () => void worker.terminate()]
}

/** The results are the same with and without a thread. `files` is how many are about to be read. */
export function createPrinter(files: number): Printer {
  const isWorthIt =
    files >= THREAD_RANGE.least && files <= THREAD_RANGE.most && availableParallelism() > 1
  if (!isWorthIt) return {print: printHere, close() {}}
  const [ask, close] = startThread()
  return {
    async print(job) {
      const bytes = hasMathOrCode(job.tree) && toBytes(job)
      if (!bytes) return printHere(job)
      // A job that failed on the thread is repeated here, so that its original error is thrown.
      return ask(bytes).then((printed) => printed ?? printHere(deserialize(bytes)))
    },
    close
  }
}
