// Runs uvu on every test file, or on those whose path contains the first argument.
// On its own, uvu succeeds when it finds no test or a file never calls `test.run()`.
import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {stripVTControlCharacters} from 'node:util'

const folders = ['test', ...readdirSync('packages').map((name) => `packages/${name}/test`)]
const idle = folders
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter(
    (path) => path.endsWith('.test.ts') && !/^test\.run\(\)$/m.test(readFileSync(path, 'utf8'))
  )

const pattern = `^(test|packages.[^/\\\\]+.test).*\\.test\\.ts$`
const filter = process.argv[2] ? `^(?=.*${process.argv[2]})` : ''
const {status, stdout} = spawnSync(
  process.execPath,
  ['--import', 'tsx', 'node_modules/uvu/bin.js', '.', filter + pattern],
  {encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: Number.POSITIVE_INFINITY}
)
process.stdout.write(stdout)

const count = (label) =>
  Number(stripVTControlCharacters(stdout).match(new RegExp(`^  ${label}: +(\\d+)$`, 'm'))?.[1] ?? 0)
const passed = count('Passed')
const failed = Math.max(count('Total') - passed, status === 0 ? 0 : 1) + idle.length

for (const path of idle) console.log(`${path} never calls test.run()`)
if (passed + failed === 0) console.log('No test ran')
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed === 0 && passed > 0 ? 0 : 1
