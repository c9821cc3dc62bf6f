// A session is a program that stays, and reads one request for each job from its standard input.
// It answers with the job's output, saves the status in the job's folder, and then prints a mark on
// both of its outputs.
import {randomUUID} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import type {Job} from 'orga-babel'
import {
  type Program,
  ProgramError,
  type ProgramLimits,
  type ProgramResult,
  startProgram,
  watchProgram
} from '../program.js'

/** How long a session may take to close its files when it is told to end. */
const GRACE_MS = 2000

export interface SessionRequest {
  command: string
  args: string[]
  /** Returns what to send for this job. */
  request(mark: string): string
}

export interface Sessions {
  run(
    bench: {job: Job; folder: string; limits: ProgramLimits},
    request: SessionRequest
  ): Promise<ProgramResult>
  close(): Promise<void>
}

export function createSessions(): Sessions {
  const programs = new Map<string, Program>()

  const run: Sessions['run'] = async ({job, folder, limits}, {command, args, request}) => {
    limits.signal?.throwIfAborted()
    const key = `${command} ${job.session}`
    const program = programs.get(key) ?? startProgram(command, args, {cwd: job.directory})
    programs.set(key, program)
    const {child} = program
    // A new session would lack what the code relies on, such as its folder and its variables.
    if (child.exitCode !== null || child.signalCode !== null)
      throw new Error('its session has ended in an earlier block')
    const mark = randomUUID()
    child.stdin.write(`${request(mark)}\n`)
    const result = await watchProgram(program, limits, mark).catch((error) => {
      if (error instanceof ProgramError && child.pid === undefined) programs.delete(key)
      throw error
    })
    const path = join(folder, 'status')
    return existsSync(path) ? {...result, status: Number(readFileSync(path, 'utf8'))} : result
  }

  async function end({child, ended, kill}: Program) {
    child.stdin.end()
    for (const stream of [child.stdout, child.stderr]) stream.resume()
    await Promise.race([ended, setTimeout(GRACE_MS, undefined, {ref: false})])
    kill()
    await ended
  }

  async function close() {
    await Promise.allSettled(Array.from(programs.values(), end))
    programs.clear()
  }

  return {run, close}
}
