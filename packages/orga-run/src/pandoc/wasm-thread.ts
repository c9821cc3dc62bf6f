// Runs pandoc-wasm in a thread of its own, since nothing else can stop it. It has no file system
// but the files that it is handed, and no network.
import {parentPort} from 'node:worker_threads'
import {type Job, OUTPUT, type Outcome} from './engine.js'

const {convert} = await import('pandoc-wasm')

async function run({settings, input, files}: Job): Promise<Outcome> {
  const blobs = Array.from(files, ([name, bytes]) => [name, new Blob([Uint8Array.from(bytes)])])
  const options = {...settings, 'output-file': OUTPUT}
  const {
    files: written,
    stderr,
    warnings
  } = await convert(options, input, Object.fromEntries(blobs))
  const bytes = (await written[OUTPUT]?.arrayBuffer()) ?? new ArrayBuffer(0)
  const hasFailed = bytes.byteLength === 0 && stderr !== ''
  return {output: hasFailed ? undefined : new Uint8Array(bytes), errors: stderr, log: warnings}
}

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await run(job)))
