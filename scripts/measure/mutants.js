// Lists the mutants of the packages' source, and compiles a file with a switch for each mutant.
import {createHash} from 'node:crypto'
import {readdirSync, readFileSync} from 'node:fs'
import {Instrumenter} from '@stryker-mutator/instrumenter'
import {compile} from './sandbox.js'

const instrumenter = new Instrumenter({debug() {}, info() {}, warn() {}, isDebugEnabled() {}})

const ALL_KINDS = {includes: () => true}

async function instrument(name, mutate, excludedMutations = []) {
  const content = readFileSync(name, 'utf8')
  const options = {plugins: null, ignorers: [], noHeader: true, excludedMutations}
  const {files, mutants} = await instrumenter.instrument([{name, content, mutate}], options)
  return {content, switched: files[0].content, mutants}
}

const keyOf = ({fileName, location, replacement}) =>
  JSON.stringify([fileName, location, replacement])

const oneLine = (code) => code.replace(/\s+/g, ' ').replace(/^(.{99}).+/, '$1…')

function describe({fileName, location: {start, end}, replacement}, content) {
  const lines = content.split('\n').slice(start.line, end.line + 1)
  lines.push(lines.pop().slice(0, end.column))
  const original = oneLine(lines.join('\n').slice(start.column))
  return `${fileName}:${start.line + 1}:${start.column + 1}  ${original}  →  ${oneLine(replacement)}`
}

/** Every mutant of the source files whose path matches `filter`. */
export async function listMutants(filter) {
  const paths = readdirSync('packages').flatMap((name) =>
    readdirSync(`packages/${name}/src`, {recursive: true}).map(
      (path) => `packages/${name}/src/${path}`
    )
  )
  const all = []
  for (const path of paths.filter((path) => /(?<!\.d)\.ts$/.test(path) && filter.test(path))) {
    // An excluded mutant is listed but not put into the code, which is much quicker.
    all.push(...(await instrument(path, true, ALL_KINDS)).mutants)
  }
  return all
}

/** A uniform sample, which depends on nothing but the seed and the source. */
export const drawSample = (mutants, seed, count) =>
  mutants
    .map((mutant) => [
      createHash('sha256')
        .update(`${seed} ${keyOf(mutant)}`)
        .digest('hex'),
      mutant
    ])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, count)
    .map(([, mutant]) => mutant)

/**
 * Prepare the mutants of one source file. Returns the path of the built file, its code when it only
 * writes to `log` which mutants' places are reached, and each mutant with the code that has it.
 */
export async function prepareFile(path, chosen, log) {
  const ranges = chosen.map(({location}) => location)
  const {content, switched, mutants} = await instrument(path, ranges)
  const ids = chosen.map((mutant) => mutants.find((other) => keyOf(other) === keyOf(mutant)).id)
  const compiled = compile(switched)
  const built = path.replace('/src/', '/dist/').replace(/\.ts$/, '.js')
  // Stryker's code calls these two functions at each mutant's place.
  const codeWith = (active, onReach = '') => `${compiled}
    function stryMutAct_9fa48(id) { return id === '${active}' }
    function stryCov_9fa48(...ids) { ${onReach} }`
  // Some tests replace `writeFileSync` or limit the size of files, and the log must not fail them.
  const noteReach = `for (const id of ids) {
    const noted = ((globalThis.reachedPlaces ??= {})['${path}'] ??= {})
    if (noted[id]) continue
    noted[id] = true
    try {
      const fs = globalThis.process.getBuiltinModule('fs')
      const log = fs.openSync(${JSON.stringify(log)}, 'a')
      fs.writeSync(log, 'reach ${path}#' + id + '\\n')
      fs.closeSync(log)
    } catch {}
  }`
  return {
    built,
    probed: codeWith('none', noteReach),
    mutants: chosen.map((mutant, index) => ({
      name: `${path}#${ids[index]}`,
      description: describe(mutant, content),
      folder: path.replace(/\/src\/.*/, ''),
      built,
      mutated: codeWith(ids[index]),
      unmutated: codeWith('none')
    }))
  }
}
