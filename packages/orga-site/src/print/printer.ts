// Math and code take a third of a build's time, so a second thread prints the pages that have them.
import {availableParallelism} from 'node:os'
import {deserialize, serialize} from 'node:v8'
import {Worker} from 'node:worker_threads'
import type {Nodes} from 'hast'
import {type Draft, type Printed, printDraft} from './draft.js'

export interface Printer {
  print(draft: Draft): Promise<Printed>
  close(): void
}

/** A smaller build ends before a thread would be of use. A larger one needs the thread's 50 MB. */
const FILES = {least: 50, most: 5000}

/** A string that was joined from thousands of pieces would keep them all in memory. */
const printHere = async (draft: Draft) => structuredClone(await printDraft(draft))

/** Formulas are `code` too. Code without a class has no language, and stays as it is. */
const hasMathOrCode = (node: Nodes): boolean =>
  node.type === 'element' && node.tagName === 'code'
    ? node.properties.className !== undefined
    : 'children' in node && node.children.some(hasMathOrCode)

/** Returns nothing if a plugin has put more than plain data into the tree. */
function toBytes(draft: Draft): Uint8Array | undefined {
  try {
    return serialize(draft)
  } catch {
    return undefined
  }
}

/** Returns a function that resolves to nothing for a draft that the thread has not printed. */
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
  const isWorthIt = files >= FILES.least && files <= FILES.most && availableParallelism() > 1
  if (!isWorthIt) return {print: printHere, close() {}}
  const [ask, close] = startThread()
  return {
    async print(draft) {
      const bytes = hasMathOrCode(draft.tree) && toBytes(draft)
      if (!bytes) return printHere(draft)
      // What failed there is done again here, where its error is thrown as it is.
      return ask(bytes).then((printed) => printed ?? printHere(deserialize(bytes)))
    },
    close
  }
}
