// Runs every test file, or those whose path matches the first argument. Each folder of tests gets
// a uvu process, and as many run at a time as there are cores.
import {execFile} from 'node:child_process'
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {stripVTControlCharacters} from 'node:util'

const filter = new RegExp(process.argv[2] ?? '')
const folders = ['test', ...readdirSync('packages').map((name) => `packages/${name}/test`)]

const testsIn = (folder) =>
  readdirSync(folder, {recursive: true}).filter(
    (name) => name.endsWith('.test.ts') && filter.test(`${folder}/${name}`)
  )

const sizeOf = ({folder, names}) =>
  names.reduce((sum, name) => sum + statSync(`${folder}/${name}`).size, 0)

// The command's scenarios start hundreds of processes, so they are a group of their own.
const isSlow = (name) => name === 'scenarios.test.ts'

const setSlowApart = ({folder, names}) => [
  {folder, names: names.filter(isSlow)},
  {folder, names: names.filter((name) => !isSlow(name))}
]

// The long groups start first, so that no core is left with one at the end.
const groups = folders
  .filter((folder) => existsSync(folder))
  .map((folder) => ({folder, names: testsIn(folder)}))
  .flatMap(setSlowApart)
  .filter(({names}) => names.length > 0)
  .sort((a, b) => b.names.some(isSlow) - a.names.some(isSlow) || sizeOf(b) - sizeOf(a))

// On its own, uvu succeeds when it finds no test or a file never calls `test.run()`.
const idle = groups
  .flatMap(({folder, names}) => names.map((name) => `${folder}/${name}`))
  .filter((path) => !/^test\.run\(\)$/m.test(readFileSync(path, 'utf8')))

function runGroup({folder, names}) {
  const pattern = `^(${names.map((name) => name.replace(/[.\\]/g, '\\$&')).join('|')})$`
  const parameters = ['--import', 'tsx', 'node_modules/uvu/bin.js', folder, pattern]
  return new Promise((resolve) => {
    execFile(process.execPath, parameters, {maxBuffer: 1e9}, (error, stdout, stderr) => {
      const plain = stripVTControlCharacters(stdout)
      const count = (label) =>
        Number(plain.match(new RegExp(`^  ${label}: +(\\d+)$`, 'm'))?.[1] ?? 0)
      const passed = count('Passed')
      const failed = Math.max(count('Total') - passed, error || passed === 0 ? 1 : 0)
      resolve({passed, failed, output: stdout + stderr})
    })
  })
}

const total = {passed: 0, failed: idle.length}

async function work() {
  for (let group = groups.shift(); group; group = groups.shift()) {
    const start = performance.now()
    const {passed, failed, output} = await runGroup(group)
    const seconds = ((performance.now() - start) / 1000).toFixed(1)
    if (failed > 0) process.stdout.write(output)
    console.log(`${failed > 0 ? 'FAIL' : 'ok'} ${group.folder}: ${passed} tests in ${seconds} s`)
    total.passed += passed
    total.failed += failed
  }
}

await Promise.all(Array.from({length: Number(process.env.JOBS) || availableParallelism()}, work))

for (const path of idle) console.log(`${path} never calls test.run()`)
if (total.passed + total.failed === 0) console.log('No test ran')
console.log(`${total.passed} passed, ${total.failed} failed`)
process.exitCode = total.failed === 0 && total.passed > 0 ? 0 : 1
