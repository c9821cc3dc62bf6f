// Runs TeX until the cross-references, the bibliography and the index are right.
import {existsSync, readFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import type {Engine} from 'orga-to-latex'
import {isMissingProgram, ProgramError, type ProgramLimits, runProgram} from '../program.js'

/** The name of the document's files, without their extensions. */
export const JOB = 'orga-document'

interface Job extends ProgramLimits {
  engine: Engine
  /** Holds the document, and receives all that is written. */
  scratch: string
  /** Where relative paths start. */
  folder: string
  now: Date | undefined
}

const FLAGS = ['-no-shell-escape', '-interaction=batchmode', '-halt-on-error', '-file-line-error']
const MODES = {pdflatex: '-pdf', xelatex: '-pdfxe', lualatex: '-pdflua'}

/** The most runs of the engine for one document. latexmk has the same limit. */
const RUNS = 5

function environmentOf({scratch, folder, now}: Job) {
  // The empty entry at the end of a search path stands for the usual folders.
  const search = (name: string, ...first: string[]) =>
    [...first, process.env[name] ?? ''].join(delimiter)
  return {
    // `p` refuses absolute paths, `..` and hidden files, except in TEXMFOUTPUT.
    openin_any: 'p',
    openout_any: 'p',
    shell_escape: 'f',
    TEXMFOUTPUT: scratch,
    TEXINPUTS: search('TEXINPUTS', scratch),
    BIBINPUTS: search('BIBINPUTS', scratch, folder),
    BSTINPUTS: search('BSTINPUTS', folder),
    max_print_line: '10000',
    ...(now && {
      SOURCE_DATE_EPOCH: String(Math.floor(now.getTime() / 1000)),
      FORCE_SOURCE_DATE: '1'
    })
  }
}

function read({scratch}: Job, extension: string): string {
  const path = join(scratch, `${JOB}.${extension}`)
  return existsSync(path) ? readFileSync(path, 'utf8') : ''
}

/** Resolves to what the program says of its failure, or to nothing if it succeeds. */
async function run(job: Job, command: string, args: string[], cwd = job.folder) {
  const {timeLimit, signal} = job
  const result = await runProgram(command, args, {cwd, env: environmentOf(job), timeLimit, signal})
  if (result.status === 0) return undefined
  const said = `${read(job, 'blg')}\n${result.stderr}\n${result.stdout}`
  const [cause] = /^.*(?:ERROR - |fatal|not found|I couldn't|---line \d).*/m.exec(said) ?? []
  return cause?.trim() ?? `\`${command}\` ended with status ${result.status}`
}

/** Makes the bibliography and the index, if the first run has asked for them. */
async function runHelpers(job: Job): Promise<string | undefined> {
  const isBibtex = read(job, 'aux').includes('\\bibdata') && read(job, 'aux').includes('\\citation')
  const commands = [
    read(job, 'bcf') ? 'biber' : isBibtex && 'bibtex',
    read(job, 'idx') && 'makeindex'
  ]
  for (const command of commands) {
    const failure = command && (await run(job, command, [JOB], job.scratch))
    if (failure) return failure
  }
  return undefined
}

async function runEngine(job: Job): Promise<string | undefined> {
  const args = [...FLAGS, `-output-directory=${job.scratch}`, join(job.scratch, `${JOB}.tex`)]
  const notes = () =>
    ['aux', 'toc', 'lof', 'lot', 'out', 'nav', 'bbl'].map((each) => read(job, each)).join()
  for (let count = 1; ; count++) {
    const before = notes()
    const failure =
      (await run(job, job.engine, args)) ?? (count === 1 ? await runHelpers(job) : undefined)
    if (failure || count === RUNS || notes() === before) return failure
  }
}

async function runLatexmk(job: Job): Promise<string | undefined> {
  const {engine, scratch, folder} = job
  // latexmk resets TEXMFOUTPUT if the output goes to the current folder, so no path may be absolute.
  const place =
    folder === scratch ? [`${JOB}.tex`] : [`-outdir=${scratch}`, join(scratch, `${JOB}.tex`)]
  // A `latexmkrc` is a Perl program, and could turn shell escape on.
  return run(job, 'latexmk', ['-norc', MODES[engine], ...FLAGS, ...place])
}

/** Resolves to TeX's log, and to why it failed if it did. */
export async function typeset(job: Job): Promise<{log: string; failure: string | undefined}> {
  let failure = await runLatexmk(job).catch((error) => {
    if (!isMissingProgram(error)) throw error
  })
  // There is no latexmk, or it could not start the engine.
  if (!read(job, 'log'))
    failure = await runEngine(job).catch((error) => {
      if (!isMissingProgram(error) || read(job, 'log')) throw error
      const packages = {pdflatex: '', xelatex: ' texlive-xetex', lualatex: ' texlive-luatex'}
      throw new ProgramError(
        'missing-program',
        `this PDF needs \`${job.engine}\`; install TeX Live or MacTeX (on Debian: apt install latexmk texlive-latex-extra texlive-plain-generic lmodern${packages[job.engine]})`
      )
    })
  return {log: read(job, 'log'), failure: failure ?? undefined}
}
