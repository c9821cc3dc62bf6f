// Helpers for the runners: a scratch folder for each job, and ways to start programs.
import {isUtf8} from 'node:buffer'
import {existsSync, statSync, writeFileSync} from 'node:fs'
import {constants, homedir} from 'node:os'
import {dirname, extname, join, resolve, sep} from 'node:path'
import type {Job, Outcome} from 'orga-babel'
import {saveFile} from 'orga-files'
import {
  missingProgram,
  ProgramError,
  type ProgramLimits,
  type ProgramResult,
  runProgram
} from '../program.js'
import type {Sessions} from './sessions.js'

export interface Workbench {
  job: Job
  /** The job's own scratch folder. */
  folder: string
  limits: ProgramLimits
  sessions: Sessions
}

export type BenchRunner = (bench: Workbench) => Promise<Outcome>

/** Saves a scratch file, and returns its path. */
export function put({folder}: Workbench, name: string, text: string): string {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

export const shellQuote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

/** A path in a header argument is relative to the job's folder. */
export const locate = ({job}: Workbench, path: string): string =>
  resolve(job.directory, path.replace(/^~(?=\/|$)/, homedir))

/** Text from a header argument such as `:cmdline`, which a shell is to read. */
export interface Words {
  words: string | undefined
}

/** Runs a program in the job's folder. It gets a shell only if some of its arguments are `Words`. */
export async function start(
  {job, limits}: Workbench,
  command: string,
  args: Array<string | Words>,
  input = job.stdin
): Promise<ProgramResult> {
  const options = {...limits, cwd: job.directory, input}
  const given = args.filter((each) => typeof each === 'string' || each.words)
  if (given.every((each) => typeof each === 'string')) return runProgram(command, given, options)
  const words = given.map((each) => (typeof each === 'string' ? shellQuote(each) : each.words))
  const script = `command -v "$0" >/dev/null || { printf %s "$0" >&2; exit 127; }\nexec "$0" ${words.join(' ')}`
  const result = await runProgram('sh', ['-c', script, command], options).catch((error) => {
    // The message should name the user's program, and not the shell that started it.
    if (error instanceof ProgramError && error.code.endsWith('limit'))
      error.message = error.message.replace('`sh`', () => `\`${command}\``)
    throw error
  })
  if (result.status === 127 && result.stderr === command) throw missingProgram(command)
  return result
}

/** Scratch paths would only make a message longer, and different each time. */
const tidy = ({folder}: Workbench, text: string): string => text.replaceAll(folder + sep, '')

/** Throws if a result that would be inserted is binary, since it would corrupt the document. */
export function checkText({job}: Workbench, isText: boolean): void {
  if (isText || job.results.some((word) => /^(silent|discard|link|graphics)$/.test(word))) return
  throw new Error('its result is not UTF-8 text; let it write a file, and use `:results file link`')
}

function describeStatus(status: number): string {
  const [signal] = Object.entries(constants.signals).find(([, n]) => n === status - 128) ?? []
  return `it ended with status ${status}${signal ? ` (${signal})` : ''}`
}

export function outcomeOf(bench: Workbench, {status, stdout, stderr}: ProgramResult): Outcome {
  checkText(bench, isUtf8(stdout) && !stdout.includes(0))
  return {
    output: String(stdout),
    stderr: tidy(bench, stderr),
    failure: status === 0 ? undefined : describeStatus(status)
  }
}

/**
 * Lets a program draw into a scratch file, which is then saved as the job's `file`. A failure thus
 * leaves both the old picture and the old link.
 */
export async function draw(
  bench: Workbench,
  paint: (path: string, format: string) => Promise<Outcome>
): Promise<Outcome> {
  const {file} = bench.job
  if (file === undefined) throw new Error('it needs `:file`, or a name and `:file-ext`')
  if (!existsSync(dirname(locate(bench, file))))
    throw new Error(`the folder of \`${file}\` does not exist; \`:output-dir\` makes one`)
  const path = join(bench.folder, `picture${extname(file)}`)
  const outcome = await paint(path, extname(file).slice(1).toLowerCase())
  if (outcome.failure) throw Object.assign(new Error(outcome.failure), {stderr: outcome.stderr})
  // Code may also save the picture by itself.
  const sizeOf = (each: string) => statSync(each, {throwIfNoEntry: false})?.size
  if (sizeOf(path)) saveFile(locate(bench, file), {copyOf: path})
  else if (!sizeOf(locate(bench, file))) throw new Error(`it drew nothing into \`${file}\``)
  return outcome
}
