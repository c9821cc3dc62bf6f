import {type ChildProcessWithoutNullStreams, spawn} from 'node:child_process'
import {statSync} from 'node:fs'
import {constants} from 'node:os'
import type {Readable} from 'node:stream'
import {atExit} from './at-exit.js'

export interface ProgramLimits {
  /** The seconds that a program may take, or `Infinity`. The default is 300. */
  timeLimit?: number | undefined
  /** The bytes that it may print, errors included, or `Infinity`. The default is 10 million. */
  outputLimit?: number | undefined
  /** Ends the program. The promise is then rejected with the signal's reason. */
  signal?: AbortSignal | undefined
}

export interface ProgramOptions extends ProgramLimits {
  /** The folder to run in. The default is the current one. */
  cwd?: string | undefined
  /** Variables to add to the environment. A value of `undefined` removes one. */
  env?: Record<string, string | undefined> | undefined
  /** The standard input. The default is an empty one. */
  input?: string | Uint8Array | undefined
}

export interface ProgramResult {
  /** The exit status. As in a shell, it is 128 plus the signal's number if a signal ended it. */
  status: number
  stdout: Buffer
  stderr: string
}

/** A program could not be started, or was ended at a limit. */
export class ProgramError extends Error {
  override name = 'ProgramError'
  code: 'missing-program' | 'cannot-start' | 'time-limit' | 'output-limit'
  /** What the program had printed as errors by then. */
  stderr: string

  constructor(code: ProgramError['code'], message: string, stderr = '') {
    super(message)
    this.code = code
    this.stderr = stderr
  }
}

export const OUTPUT_LIMIT = 10_000_000
export const TIME_LIMIT = 300

/** Returns a delay in milliseconds. Node's timers take only whole numbers below 2 ** 31. */
export const delayOf = (seconds: number): number => Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1)

/**
 * Runs a program, without a shell, and resolves when it has ended, whatever its status. Rejects
 * with a `ProgramError` if it cannot start or passes a limit. At a limit, on an abort and when this
 * process ends, the program is killed together with all of its process group.
 */
export async function runProgram(
  command: string,
  args: readonly string[] = [],
  options: ProgramOptions = {}
): Promise<ProgramResult> {
  options.signal?.throwIfAborted()
  const program = startProgram(command, args, options)
  program.child.stdin.end(options.input)
  return watchProgram(program, options)
}

export interface Program {
  command: string
  child: ChildProcessWithoutNullStreams
  /** Resolves to the status once the output is closed, and rejects if the program cannot start. */
  ended: Promise<number>
  kill(): void
}

/** Starts a program in a process group of its own. */
export function startProgram(
  command: string,
  args: readonly string[],
  {cwd, env}: ProgramOptions
): Program {
  // Node reports a missing folder as a missing program.
  if (cwd && !statSync(cwd, {throwIfNoEntry: false})?.isDirectory()) {
    throw new ProgramError('cannot-start', `there is no folder \`${cwd}\` to run \`${command}\` in`)
  }
  const grouped = process.platform !== 'win32'
  const child = spawn(command, args, {cwd, env: {...process.env, ...env}, detached: grouped})
  // A program is free not to read its input.
  child.stdin.on('error', () => {})
  const cancel = atExit(kill)
  const ended = new Promise<number>((resolve, reject) => {
    child.on('error', (error) => reject(startError(command, error)))
    child.on('close', (code, signal) =>
      resolve(signal ? 128 + constants.signals[signal] : Number(code))
    )
  }).finally(cancel)
  return {command, child, ended, kill}

  function kill() {
    if (child.pid === undefined) return
    try {
      if (grouped) process.kill(-child.pid, 'SIGKILL')
      else spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], {stdio: 'ignore'})
    } catch {
      // The group has ended already.
    }
    // A process that has left the group may still hold the pipes.
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy()
  }
}

export const missingProgram = (command: string): ProgramError =>
  new ProgramError('missing-program', `\`${command}\` is not installed, or not on the PATH`)

export const isMissingProgram = (error: unknown): boolean =>
  error instanceof ProgramError && error.code === 'missing-program'

function startError(command: string, error: NodeJS.ErrnoException) {
  return error.code === 'ENOENT'
    ? missingProgram(command)
    : new ProgramError('cannot-start', `\`${command}\` cannot be started (${error.code})`)
}

/**
 * Collects what a program prints until it ends, and holds it to the limits. With a `mark`, it stops
 * as soon as both outputs have that text; the program goes on, and the status is 0.
 */
export async function watchProgram(
  {command, child, ended, kill}: Program,
  {timeLimit = TIME_LIMIT, outputLimit = OUTPUT_LIMIT, signal}: ProgramLimits,
  mark = ''
): Promise<ProgramResult> {
  const [stdout, stderr] = [collect(child.stdout, mark), collect(child.stderr, mark)]
  let exceeded: ProgramError | undefined
  const stop = (code: ProgramError['code'], what: string) => {
    exceeded ??= new ProgramError(code, `\`${command}\` ${what}`, String(stderr.bytes()))
    kill()
  }
  const checkSize = () => {
    if (stdout.size() + stderr.size() > outputLimit)
      stop('output-limit', `printed more than ${outputLimit} bytes`)
  }
  const timer = setTimeout(
    () => stop('time-limit', `took more than ${timeLimit} s`),
    delayOf(timeLimit)
  )
  for (const stream of [child.stdout, child.stderr]) stream.on('data', checkSize)
  signal?.addEventListener('abort', kill)

  try {
    const marked = Promise.all([stdout.marked, stderr.marked]).then(() => 0)
    const status = await Promise.race([ended, marked])
    signal?.throwIfAborted()
    if (exceeded) throw exceeded
    return {status, stdout: stdout.bytes(), stderr: String(stderr.bytes())}
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', kill)
    for (const stream of [child.stdout, child.stderr]) stream.pause().removeAllListeners('data')
  }
}

/** Gathers a stream's bytes, up to `mark` if there is one. */
function collect(stream: Readable, mark: string) {
  const chunks: Buffer[] = []
  let size = 0
  let tail: Buffer = Buffer.alloc(0)
  const marked = new Promise<void>((resolve) => {
    stream.resume().on('data', function add(chunk: Buffer) {
      chunks.push(chunk)
      size += chunk.length
      if (!mark) return
      // The mark may begin in an earlier chunk.
      tail = Buffer.concat([tail.subarray(-mark.length), chunk])
      const index = tail.indexOf(mark)
      if (index < 0) return
      size -= tail.length - index
      stream.off('data', add)
      resolve()
    })
  })
  return {marked, size: () => size, bytes: () => Buffer.concat(chunks, size)}
}
