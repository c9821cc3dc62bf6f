// The optional peer pandoc-wasm. It takes seconds to start, so one thread does job after job.
import {once} from 'node:events'
import {Worker} from 'node:worker_threads'
import {delayOf, ProgramError, TIME_LIMIT} from '../program.js'
import type {Engine, Job, Limits, Outcome} from './engine.js'

export function createWasmEngine(): Engine {
  let thread: Worker | undefined
  let queue: Promise<unknown> = Promise.resolve()

  async function run(job: Job, {timeLimit = TIME_LIMIT, signal}: Limits): Promise<Outcome> {
    signal?.throwIfAborted()
    // Flags such as `--input-type` are the program's own, and a thread would refuse them.
    thread ??= new Worker(new URL('./wasm-thread.js', import.meta.url), {execArgv: []})
    const current = thread
    const late = AbortSignal.timeout(delayOf(timeLimit))
    try {
      current.ref()
      current.postMessage(job)
      const ends = AbortSignal.any(signal ? [signal, late] : [late])
      return (await once(current, 'message', {signal: ends}))[0]
    } catch (error) {
      thread = undefined
      await current.terminate()
      signal?.throwIfAborted()
      if (late.aborted)
        throw new ProgramError('time-limit', `pandoc-wasm took more than ${timeLimit} s`)
      if (Object(error).code !== 'ERR_MODULE_NOT_FOUND') throw error
      throw new ProgramError('missing-program', 'pandoc-wasm is not installed')
    } finally {
      current.unref()
    }
  }

  return (job, limits) => {
    const outcome = queue.then(() => run(job, limits))
    queue = outcome.catch(() => {})
    return outcome
  }
}
