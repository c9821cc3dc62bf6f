import {existsSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {join} from 'node:path'
import {createLispLanguages, type Language, type Languages, type Value} from 'orga-babel'
import {saveFile} from 'orga-files'
import type {ProgramLimits} from '../program.js'
import {createScratchFolder} from '../scratch.js'
import {runJavaScript, runPython, runRuby, runScheme} from './driven.js'
import {runR} from './r.js'
import {createSessions} from './sessions.js'
import {shellRunner, usersShell} from './shell.js'
import {asCsv, asPlotData} from './tables.js'
import {compilerRunner, runAwk, runDot, runGnuplot, runSqlite} from './tools.js'
import type {BenchRunner} from './workbench.js'

export interface RunnerOptions extends Omit<ProgramLimits, 'signal'> {
  /** More languages, or other fields for the built-in ones. */
  languages?: Languages | undefined
}

/** Options for orga-babel's `execute`, `tangleWithCalls` and `withCalls`. */
export interface Runners {
  languages: Languages
  write(path: string, text: string, options?: {mode?: number | undefined}): void
  makeFolder(path: string): void
  exists(path: string): boolean
  home: string
  environment: NodeJS.ProcessEnv
}

/**
 * Calls `use` with the runners for one document, and resolves to its result. Afterwards the
 * sessions are ended and the scratch files removed, also when `use` throws.
 */
export async function withRunners<Result>(
  use: (runners: Runners) => Result | Promise<Result>,
  {timeLimit, outputLimit, languages: own = {}}: RunnerOptions = {}
): Promise<Result> {
  const sessions = createSessions()
  let scratch: ReturnType<typeof createScratchFolder> | undefined
  let count = 0

  function newPath(): string {
    scratch ??= createScratchFolder()
    return join(scratch.path, String(++count))
  }

  const language = (runner: BenchRunner): Language => ({
    async run(job) {
      const folder = newPath()
      mkdirSync(folder)
      const limits = {timeLimit, outputLimit, signal: job.signal}
      try {
        return await runner({job, folder, limits, sessions})
      } finally {
        rmSync(folder, {recursive: true, force: true})
      }
    }
  })

  const savingAs = (write: (rows: Value[]) => string): Language => ({
    saveTable(rows) {
      const path = newPath()
      writeFileSync(path, write(rows))
      return path
    }
  })

  const javascript = language(runJavaScript)
  const cpp = language(compilerRunner('g++', 'cpp'))
  const languages: Record<string, Language> = {
    ...createLispLanguages(),
    sh: language(shellRunner('sh')),
    bash: language(shellRunner('bash')),
    dash: language(shellRunner('dash')),
    zsh: language(shellRunner('zsh')),
    shell: language(shellRunner(usersShell())),
    python: language(runPython),
    js: javascript,
    javascript,
    ruby: language(runRuby),
    r: language(runR),
    scheme: language(runScheme),
    sqlite: {...language(runSqlite), ...savingAs(asCsv)},
    c: language(compilerRunner('gcc', 'c')),
    'c++': cpp,
    cpp,
    awk: language(runAwk),
    dot: language(runDot),
    gnuplot: {...language(runGnuplot), ...savingAs(asPlotData)}
  }

  for (const [name, fields] of Object.entries(own))
    languages[name.toLowerCase()] = {...languages[name.toLowerCase()], ...fields}

  try {
    return await use({
      languages,
      write: (path, text, {mode} = {}) => void saveFile(path, text, {mode}),
      makeFolder: (path) => void mkdirSync(path, {recursive: true}),
      exists: existsSync,
      home: homedir(),
      environment: process.env
    })
  } finally {
    await sessions.close()
    scratch?.remove()
  }
}
