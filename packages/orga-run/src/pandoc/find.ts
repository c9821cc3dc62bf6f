import type {TargetName} from 'orga-to-pandoc'
import {isMissingProgram, ProgramError, runProgram} from '../program.js'
import type {Engine} from './engine.js'
import {runInstalled} from './program.js'
import {createWasmEngine} from './wasm.js'

export interface Found {
  /** `pandoc` for the program on the path, or `pandoc-wasm`. */
  name: string
  /** The version of the JSON tree that it reads. */
  apiVersion: number[]
  engine: Engine
}

/** An older Pandoc has another kind of table in its tree, and reads no defaults file. */
const LEAST = '2.11'
const LEAST_FOR_TYPST = '3.1.2'

async function installedVersion(): Promise<string | undefined> {
  try {
    const {stdout} = await runProgram('pandoc', ['--version'])
    return /\d+(?:\.\d+)+/.exec(String(stdout))?.[0]
  } catch (error) {
    if (isMissingProgram(error)) return undefined
    throw error
  }
}

/** Converts an empty document, which shows that Pandoc works and which version its tree has. */
async function greet(name: string, engine: Engine): Promise<Found> {
  const job = {settings: {from: 'markdown', to: 'json'}, input: '', files: new Map()}
  const {output, errors} = await engine(job, {})
  if (!output) throw new ProgramError('cannot-start', `${name} does not work: ${errors.trim()}`)
  return {
    name,
    engine,
    apiVersion: JSON.parse(new TextDecoder().decode(output))['pandoc-api-version']
  }
}

export async function findEngine(to: TargetName | undefined): Promise<Found> {
  const least = to === 'typst' ? LEAST_FOR_TYPST : LEAST
  const version = await installedVersion()
  if (version && version.localeCompare(least, 'en', {numeric: true}) >= 0)
    return greet('pandoc', runInstalled)
  try {
    return await greet('pandoc-wasm', createWasmEngine())
  } catch (error) {
    if (!isMissingProgram(error)) throw error
    const need = version ? `Pandoc ${least} or later, and yours is ${version}` : 'Pandoc'
    const advice = 'install it from https://pandoc.org, or run `npm install pandoc-wasm`'
    throw new ProgramError('missing-program', `this format needs ${need}; ${advice}`)
  }
}
