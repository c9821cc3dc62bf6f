// Math and code take a third of a build's time, so a second thread handles the pages that have
// them.
import {deserialize, serialize} from 'node:v8'
import type {Worker} from 'node:worker_threads'
import type {Element, Nodes, Root} from 'hast'
import type {Selection} from 'orga-export'
import {eachElement} from '../elements.js'
import type {Searchable} from '../search-terms.js'
import {type Claim, createClaim, isTaken, take} from './claim.js'
import {type Printed, type PrintJob, runPrintJob} from './job.js'
import {predictTex} from './page-tex.js'
import {threadFor} from './start.js'
import type {Answer, Request} from './worker.js'

export interface Printer {
  /** Announces a page that will be printed later, so that work on its math can begin. */
  expect(page: Selection): void
  print(job: PrintJob): Promise<Printed>
  /** If the second thread is far behind, takes back jobs that it has not started and does them. */
  help(): Promise<void>
  /** Starts `indexTerms`. Resolves to `undefined` if that is left to the caller. */
  index(pages: readonly Searchable[]): Promise<string[] | undefined>
  close(): void
}

/** How many characters of TeX are read ahead. Each takes up to 200 bytes until it is printed. */
const MOST_AHEAD = 300_000

/** How many characters of text the thread indexes at most, since it needs a copy of them. */
const MOST_TO_INDEX = 10_000_000

/** With fewer jobs left, the thread is done before this one has loaded the libraries for them. */
const LEAST_TO_HELP = 20

/** Copies the result, since a string that was joined from many pieces keeps them all in memory. */
const printHere = async (job: PrintJob) => structuredClone(await runPrintJob(job))

const printBytesHere = async (bytes: Uint8Array) => printHere(deserialize(bytes))

const holdsCode = ({tagName}: Element) => tagName === 'code' || tagName === 'pre'

/** Formulas are `code` too. Code without a class has no language, and stays as it is. */
const hasMathOrCode = (node: Nodes): boolean =>
  node.type === 'element' && node.tagName === 'code'
    ? node.properties.className !== undefined
    : 'children' in node && node.children.some(hasMathOrCode)

/**
 * Positions would be most of what is sent. Messages are only about formulas and code, which fall
 * back on the position of their parent.
 */
function dropPositions(tree: Root): void {
  const lacksPlace = (node: Nodes) =>
    !node.position &&
    (node.type === 'element' ? holdsCode(node) : node.type === 'text' && node.value[0] === '\\')
  eachElement(tree, (node) => {
    if (holdsCode(node)) return false
    if (node.position && !node.children.some(lacksPlace)) node.position = undefined
    return true
  })
}

/** Returns `undefined` if a plugin has put more than plain data into the tree. */
function toBytes(job: PrintJob): Uint8Array | undefined {
  dropPositions(job.tree)
  try {
    return serialize(job)
  } catch {
    return undefined
  }
}

/** A job that has been sent to the second thread. */
interface Sent {
  bytes: Uint8Array
  claim: Claim
  /** Whether the thread has its formulas already, so that it is far faster there than here. */
  isPrepared: boolean
  /** Its result, if it has been taken back. */
  takenBack?: Promise<Printed>
  resolve(result: Printed | Promise<Printed>): void
}

function createThreadPrinter(
  worker: Worker,
  {math, limits}: NonNullable<PrintJob['enriching']>
): Printer {
  const waiting: Sent[] = []
  const send = (request: Request) => worker.postMessage(request)
  let hasEnded = false
  let onIndexed: ((shards?: string[]) => void) | undefined
  // A meter belongs to this thread, so jobs that have one stay here.
  const isOwnMeter = 'written' in Object(limits)
  let room = math === false || isOwnMeter ? 0 : MOST_AHEAD

  /** A job that failed on the thread is repeated here, so that its original error is thrown. */
  const settle = (sent: Sent | undefined, printed?: Printed) =>
    sent?.resolve(printed ?? sent.takenBack ?? printBytesHere(sent.bytes))

  function end(): void {
    hasEnded = true
    for (const sent of waiting.splice(0)) settle(sent)
    onIndexed?.()
  }
  worker.on('message', (answer: Answer) =>
    Array.isArray(answer) ? onIndexed?.(answer) : settle(waiting.shift(), answer)
  )
  worker.on('error', end).on('exit', end)

  return {
    expect(page) {
      if (room <= 0) return
      const tex = predictTex(page)
      for (const [source] of tex.formulas) room -= source.length
      if (tex.formulas.length > 0) send({tex, limits})
    },
    print(job) {
      const bytes = !hasEnded && hasMathOrCode(job.tree) && toBytes(job)
      if (!bytes) return printHere(job)
      const claim = createClaim()
      send({bytes, claim})
      const isPrepared = room > 0 && job.plainText.text.some((piece) => typeof piece !== 'string')
      return new Promise((resolve) => waiting.push({bytes, claim, isPrepared, resolve}))
    },
    async help() {
      const jobs = waiting.filter(({isPrepared}) => !isPrepared).reverse()
      const earliest = jobs[LEAST_TO_HELP - 1]
      if (!earliest || isTaken(earliest.claim)) return
      for (const sent of jobs) {
        if (hasEnded || !take(sent.claim)) return
        sent.takenBack = printBytesHere(sent.bytes)
        // Whoever waits for the page gets the error.
        await sent.takenBack.catch(() => {})
      }
    },
    async index(pages) {
      let size = 0
      const searchable: Searchable[] = []
      for (const {text, metadata} of pages) {
        size += text.length
        if (hasEnded || size > MOST_TO_INDEX) return undefined
        searchable.push({text, metadata: {title: metadata.title, tags: metadata.tags}})
      }
      send({searchable})
      return new Promise((resolve) => {
        onIndexed = resolve
      })
    },
    close: () => void worker.terminate()
  }
}

/** The results are the same with and without a thread. `files` is how many are about to be read. */
export function createPrinter(files: number, enriching: PrintJob['enriching']): Printer {
  const worker = threadFor(enriching ? files : 0)
  return worker && enriching
    ? createThreadPrinter(worker, enriching)
    : {expect() {}, print: printHere, async help() {}, index: async () => undefined, close() {}}
}
