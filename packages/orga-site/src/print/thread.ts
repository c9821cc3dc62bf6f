// The second thread of a build. It answers each draft in turn, with nothing where it fails.
import {deserialize} from 'node:v8'
import {parentPort} from 'node:worker_threads'
import {oneAtATime} from '../queue.js'
import {printDraft} from './draft.js'

async function answer(bytes: Uint8Array): Promise<void> {
  parentPort?.postMessage(await printDraft(deserialize(bytes)).catch(() => undefined))
}

parentPort?.on('message', oneAtATime(answer))

// The first thread is still reading files, so there is time to spare.
await import('../enrich/tex.js')
