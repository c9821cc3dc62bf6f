// The languages whose code has a value. A small program in `drivers/` runs the code of a job's
// folder as its request says. It reads `block.EXTENSION` and `request.json`, and saves `value`, which is
// `{output, value}` in JSON. sessions.ts describes how a driver that stays gets its jobs.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Outcome, Value} from 'orga-babel'
import {OUTPUT_LIMIT, ProgramError} from '../program.js'
import {
  type BenchRunner,
  checkText,
  draw,
  outcomeOf,
  put,
  start,
  type Workbench
} from './workbench.js'

export const driverPath = (name: string): string =>
  fileURLToPath(new URL(`../../drivers/${name}`, import.meta.url))

/** Given a folder, a driver runs that job. Without one, it is a session. */
export async function drive(bench: Workbench, command: string, args: string[]): Promise<Outcome> {
  const {job, folder, sessions} = bench
  if (job.session !== undefined && job.stdin !== undefined)
    throw new Error('`:stdin` does not go with `:session` in this language')
  const result =
    job.session === undefined
      ? await start(bench, command, [...args, folder, {words: job.arguments.cmdline}])
      : await sessions.run(bench, {command, args, request: (mark) => `${mark} ${folder}`})
  // If the result is the value, whatever the code has printed is dropped.
  return outcomeOf(bench, job.collects === 'value' ? {...result, stdout: Buffer.alloc(0)} : result)
}

/** Returns the text of the value that a driver has saved, or nothing if there is none. */
export function savedValue({folder, limits}: Workbench): string | undefined {
  const path = join(folder, 'value')
  const {outputLimit = OUTPUT_LIMIT} = limits
  if (!existsSync(path)) return undefined
  if (statSync(path).size > outputLimit)
    throw new ProgramError('output-limit', `its value has more than ${outputLimit} bytes`)
  return readFileSync(path, 'utf8')
}

/** JSON has no large integers, and does not tell 2 from 2.0. So an integer is `{"integer": "2"}`. */
const revive = (_: string, value: {integer?: string} | null) =>
  value?.integer === undefined ? value : BigInt(value.integer)

const hasNul = (value: Value): boolean =>
  Array.isArray(value) ? value.some(hasNul) : typeof value === 'string' && value.includes('\0')

async function driveWithJson(
  bench: Workbench,
  extension: string,
  [command = '', ...args]: string[],
  more?: object
): Promise<Outcome> {
  const {code, collects, results} = bench.job
  put(bench, `block.${extension}`, `${code}\n`)
  put(bench, 'request.json', JSON.stringify({collects, results, ...more}))
  const outcome = await drive(bench, command, args)
  const saved: {output?: string; value?: Value} = JSON.parse(savedValue(bench) ?? '{}', revive)
  checkText(bench, !hasNul(saved.value ?? '') && !hasNul(saved.output ?? ''))
  return {...outcome, ...saved}
}

/** A driver is passed as text, so that imports start from the job's folder, not from its file. */
const driverText = (name: string) => readFileSync(driverPath(name), 'utf8')

export const runPython: BenchRunner = (bench) => {
  const {arguments: given, results, file} = bench.job
  const python = (given.python ?? 'python3').trim().split(/\s+/)
  const command = [...python, '-X', 'utf8', '-c', driverText('python.py')]
  const request = {preamble: given.preamble, returns: given.return}
  const run = (picture?: string) => driveWithJson(bench, 'py', command, {...request, picture})
  return results.includes('graphics') && file !== undefined ? draw(bench, run) : run()
}

export const runJavaScript: BenchRunner = (bench) => {
  if (bench.job.session !== undefined)
    throw new Error('JavaScript has no sessions; `:session none` runs it alone')
  return driveWithJson(bench, 'js', [process.execPath, '-e', driverText('javascript.cjs')])
}

export const runRuby: BenchRunner = (bench) =>
  driveWithJson(bench, 'rb', ['ruby', '-Ku', driverPath('ruby.rb')])

export const runScheme: BenchRunner = (bench) => {
  const driver = fileURLToPath(new URL('scheme-driver.js', import.meta.url))
  return driveWithJson(bench, 'scm', [process.execPath, driver])
}
