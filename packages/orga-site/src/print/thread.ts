// The second thread of a build. It answers each job in turn, with `undefined` if the job fails.
import {deserialize} from 'node:v8'
import {parentPort} from 'node:worker_threads'
import {oneAtATime} from '../queue.js'
import {runPrintJob} from './job.js'

async function answer(bytes: Uint8Array): Promise<void> {
  parentPort?.postMessage(await runPrintJob(deserialize(bytes)).catch(() => undefined))
}

parentPort?.on('message', oneAtATime(answer))

// Load Temml now, while the main thread is still reading files.
await import('../enrich/tex.js')
