// Starts the second thread of a build. This module imports none of ours, so that a program can call
// `startThread` before it loads the rest.
import {readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {join} from 'node:path'
import {Worker} from 'node:worker_threads'

/**
 * A smaller build ends before a thread would help. A larger one cannot spare the thread's 50 MB.
 */
const THREAD_RANGE = {least: 50, most: 5000}

/** How many folders `startThread` looks into at most. */
const MOST_FOLDERS = 100

/** A thread that was started early, and that no build has taken yet. */
let spare: Worker | undefined

const isWorthIt = (files: number) =>
  files >= THREAD_RANGE.least && files <= THREAD_RANGE.most && availableParallelism() > 1

// Flags such as `--import` are meant for the user's program.
const createThread = (isEarly: boolean) =>
  new Worker(new URL('worker.js', import.meta.url), {execArgv: [], workerData: {isEarly}})

/** Stops counting once there are enough for a thread. */
function countOrgFiles(root: string): number {
  const folders = [root]
  let count = 0
  for (const folder of folders) {
    for (const entry of readdirSync(folder, {withFileTypes: true})) {
      if (entry.name.endsWith('.org') && ++count === THREAD_RANGE.least) return count
      if (entry.isDirectory() && entry.name[0] !== '.' && folders.length < MOST_FOLDERS)
        folders.push(join(folder, entry.name))
    }
  }
  return count
}

/**
 * Starts the second thread of the next build, if a folder seems large enough to use one. Call it
 * before you import `orga-site`, so that both threads load at the same time. It changes no output,
 * and does not keep the process alive.
 *
 * @returns Whether a thread is waiting for the build.
 */
export function startThread(folder: string): boolean {
  try {
    if (spare || !isWorthIt(countOrgFiles(folder))) return Boolean(spare)
    const thread = createThread(true)
    const forget = () => {
      if (spare === thread) spare = undefined
    }
    thread.on('error', forget).on('exit', forget).unref()
    spare = thread
    return true
  } catch {
    // The build reports what is wrong with the folder.
    return false
  }
}

/** Returns a thread for a build that is about to read this many files, if one would help. */
export function threadFor(files: number): Worker | undefined {
  const early = spare
  spare = undefined
  if (!isWorthIt(files)) return void early?.terminate()
  early?.ref()
  return early ?? createThread(false)
}
