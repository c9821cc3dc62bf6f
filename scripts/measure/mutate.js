// Makes small changes to the source at random, and counts those that a test notices.
// docs/testing.md describes the method and the flags.
import {parseArgs} from 'node:util'
import {drawSample, listMutants, prepareFile} from './mutants.js'
import {createSandbox} from './sandbox.js'

const GOAL = 85

const {values: flags} = parseArgs({
  options: {
    seed: {type: 'string', default: '1'},
    count: {type: 'string', default: '150'},
    source: {type: 'string', default: ''},
    tests: {type: 'string', default: ''}
  }
})

const sandbox = createSandbox()

/** Run a file without a mutant, to learn which of its tests pass and which places they reach. */
async function survey(path) {
  const start = performance.now()
  const {ending, lines} = await sandbox.run(path)
  const file = {path, seconds: (performance.now() - start) / 1000, cpuSeconds: 0}
  const passing = new Map()
  const reached = new Map()
  let current = 'loading'
  for (const [event, value, milliseconds] of lines.map((line) => line.split(' '))) {
    if (event === 'start') current = Number(value)
    if (event === 'pass') passing.set(current, milliseconds / 1000)
    if (event === 'cpu') file.cpuSeconds = Number(value)
    if (event === 'reach') reached.set(value, (reached.get(value) ?? new Set()).add(current))
  }
  if (ending !== 'passed') console.log(`${path} fails as it is; only its passing tests will count`)
  return {...file, passing, reached}
}

/** A trial runs those tests of one file that reach a mutant. The cheap and likely ones go first. */
function planTrials(mutants, files) {
  const trials = []
  for (const mutant of mutants) {
    for (const file of files) {
      const tests = file.reached.get(mutant.name)
      const only = [...file.passing.keys()].filter((n) => tests?.has('loading') || tests?.has(n))
      if (only.length === 0) continue
      const seconds = only.reduce((sum, number) => sum + file.passing.get(number), 1)
      const isNear = file.path.startsWith(`${mutant.folder}/`)
      const doubt = isNear ? 1 : tests.has('loading') ? 30 : 10
      trials.push({mutant, file, only, cost: seconds * doubt})
    }
  }
  return trials.sort((a, b) => a.cost - b.cost)
}

/** Returns `failed` or `endless` if the tests notice the mutant, and otherwise `passed`. */
async function attempt({mutant, file, only}) {
  // The limits are generous, and the tighter one is CPU time, so that a busy machine catches nothing.
  const limits = {cpuSeconds: Math.ceil(15 + 5 * file.cpuSeconds), seconds: 120 + 5 * file.seconds}
  const runWith = (code, tests) => {
    sandbox.write(mutant.built, code)
    return sandbox.run(file.path, {only: tests, ...limits})
  }
  const {ending, lines} = await runWith(mutant.mutated, only)
  if (ending === 'passed') return ending
  const last = lines.findLast((line) => line.startsWith('start '))?.split(' ')[1] ?? only[0]
  const control = await runWith(mutant.unmutated, [Number(last)])
  if (control.ending === 'passed') return ending
  // That test fails without the mutant too, so it may depend on tests that were left out.
  const all = [...file.passing.keys()]
  if ((await runWith(mutant.unmutated, all)).ending !== 'passed') return 'passed'
  return (await runWith(mutant.mutated, all)).ending
}

function report(mutants, trials) {
  const missed = mutants.filter(({isCaught}) => !isCaught)
  for (const mutant of missed) {
    const own = trials.filter((trial) => trial.mutant === mutant)
    const done = own.filter(({isDone}) => isDone).length
    const state = done < own.length ? `undecided after ${done} of ${own.length} files` : 'survived'
    console.log(`${own.length === 0 ? 'not reached' : state}: ${mutant.description}`)
  }
  const caught = mutants.length - missed.length
  const percent = (100 * caught) / mutants.length
  console.log(`${caught} of ${mutants.length} caught (${percent.toFixed(1)} %), seed ${flags.seed}`)
  process.exit(percent >= GOAL ? 0 : 1)
}

// Ctrl-C ends the run in order, with a report once the trials have begun.
let finish = () => process.exit(1)
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => finish())

const all = await listMutants(new RegExp(flags.source))
const sample = drawSample(all, flags.seed, Number(flags.count))
if (sample.length === 0) throw new Error('No mutant was drawn; check --source and --count')
console.log(`Drew ${sample.length} of ${all.length} mutants`)

const mutants = []
const originals = new Map()
for (const path of new Set(sample.map(({fileName}) => fileName).sort())) {
  const chosen = sample.filter(({fileName}) => fileName === path)
  const prepared = await prepareFile(path, chosen, sandbox.log)
  originals.set(prepared.built, sandbox.read(prepared.built))
  sandbox.write(prepared.built, prepared.probed)
  mutants.push(...prepared.mutants)
}

const files = []
for (const path of sandbox.testFiles.filter((path) => new RegExp(flags.tests).test(path))) {
  files.push(await survey(path))
  console.log(`Ran ${path} in ${files.at(-1).seconds.toFixed(1)} s`)
}
for (const [path, code] of originals) sandbox.write(path, code)

const trials = planTrials(mutants, files)
finish = () => report(mutants, trials)
for (const trial of trials) {
  const {mutant, file} = trial
  if (mutant.isCaught) continue
  const ending = await attempt(trial)
  sandbox.write(mutant.built, originals.get(mutant.built))
  trial.isDone = true
  mutant.isCaught = ending !== 'passed'
  if (mutant.isCaught) console.log(`caught (${file.path} ${ending}): ${mutant.description}`)
}
finish()
