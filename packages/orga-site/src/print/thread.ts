// The second thread of a build. It answers each job in turn. The answer is `undefined` if the job
// fails, or if the main thread has taken it back.
import {deserialize} from 'node:v8'
import {parentPort} from 'node:worker_threads'
import {oneAtATime} from '../queue.js'
import {type Claim, take} from './claim.js'
import {runPrintJob} from './job.js'

async function answer({bytes, claim}: {bytes: Uint8Array; claim: Claim}): Promise<void> {
  const printing = take(claim) ? runPrintJob(deserialize(bytes)) : undefined
  parentPort?.postMessage(await printing?.catch(() => undefined))
}

parentPort?.on('message', oneAtATime(answer))

// Load Temml now, while the main thread is still reading files.
await import('../enrich/tex.js')
