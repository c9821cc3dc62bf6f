// The second thread of a build. It answers each job in turn. The answer is `undefined` if the job
// fails, or if the main thread has taken it back.
import {deserialize} from 'node:v8'
import {parentPort, workerData} from 'node:worker_threads'
import type {LimitOptions} from 'orga-meter'
import type {PageTex} from '../enrich/read-ahead.js'
import {oneAtATime} from '../queue.js'
import {indexTerms, type Searchable} from '../search-terms.js'
import {type Claim, take} from './claim.js'
import {type Printed, runPrintJob} from './job.js'

/** A job, pages to index, or TeX that a later job will have. The TeX gets no answer. */
export type Request =
  {bytes: Uint8Array; claim: Claim} | {searchable: Searchable[]} | ({tex: PageTex} & LimitOptions)

export type Answer = Printed | string[] | undefined

async function handle(request: Request): Promise<void> {
  if ('tex' in request)
    return (await import('../enrich/read-ahead.js')).readAhead(request.tex, request.limits)
  if ('searchable' in request) return parentPort?.postMessage(indexTerms(request.searchable))
  const printing = take(request.claim) ? runPrintJob(deserialize(request.bytes)) : undefined
  parentPort?.postMessage(await printing?.catch(() => undefined))
}

// A thread that was started early has time to load what most sites need.
if (workerData.isEarly)
  await Promise.all([import('../enrich/read-ahead.js'), import('../enrich/prism.js')])

parentPort?.on('message', oneAtATime(handle))
