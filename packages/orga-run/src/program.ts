import {type ChildProcessWithoutNullStreams, spawn} from 'node:child_process'
import {statSync} from 'node:fs'
import {constants} from 'node:os'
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
// Node fires a timer at once if its delay is longer than this.
const LONGEST_DELAY = 2 ** 31 - 1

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

function startError(command: string, error: NodeJS.ErrnoException) {
  return error.code === 'ENOENT'
    ? new ProgramError('missing-program', `\`${command}\` is not installed, or not on the PATH`)
    : new ProgramError('cannot-start', `\`${command}\` cannot be started (${error.code})`)
}

/** Collects what a program prints until it ends, and holds it to the limits. */
export async function watchProgram(
  {command, child, ended, kill}: Program,
  {timeLimit = TIME_LIMIT, outputLimit = OUTPUT_LIMIT, signal}: ProgramLimits
): Promise<ProgramResult> {
  const stdout: Buffer[] = []
  const stderr: Buffer[] = []
  const errors = () => Buffer.concat(stderr).toString()
  let size = 0
  let passed: ProgramError | undefined

  const stop = (code: ProgramError['code'], what: string) => {
    passed ??= new ProgramError(code, `\`${command}\` ${what}`, errors())
    kill()
  }
  const collect = (chunks: Buffer[]) => (chunk: Buffer) => {
    size += chunk.length
    if (size > outputLimit) stop('output-limit', `printed more than ${outputLimit} bytes`)
    else chunks.push(chunk)
  }
  child.stdout.on('data', collect(stdout))
  child.stderr.on('data', collect(stderr))
  const timer = setTimeout(
    () => stop('time-limit', `took more than ${timeLimit} s`),
    Math.min(timeLimit * 1000, LONGEST_DELAY)
  )
  signal?.addEventListener('abort', kill)

  try {
    const status = await ended
    signal?.throwIfAborted()
    if (passed) throw passed
    return {status, stdout: Buffer.concat(stdout), stderr: errors()}
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', kill)
  }
}
