import {existsSync, realpathSync} from 'node:fs'
import {runProgram, withScratchFolder} from 'orga-run'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const node = (code, options, ...args) =>
  runProgram(process.execPath, ['-e', code, ...args], options)
const failure = (promise) => promise.then(assert.unreachable, (error) => error)

test('a program gets its arguments, folder, environment and input, without a shell', () =>
  withScratchFolder(async (cwd) => {
    const code = `console.log(process.argv[1], process.cwd(), process.env.A, fs.readFileSync(0) + '')
      console.error('oh'); process.exitCode = 3`
    const {status, stdout, stderr} = await node(code, {cwd, env: {A: 'a'}, input: 'in'}, '$A; *')
    assert.equal([status, String(stdout), stderr], [3, `$A; * ${realpathSync(cwd)} a in\n`, 'oh\n'])
  }))

test('a missing program is told from a missing folder', async () => {
  const missing = await failure(runProgram('orga-no-such-program'))
  assert.is(missing.code, 'missing-program')
  assert.is(missing.message, '`orga-no-such-program` is not installed, or not on the PATH')
  assert.match((await failure(node('', {cwd: 'no-such-folder'}))).message, 'no folder')
})

test('a limit or an abort ends the program', async () => {
  const forever = 'console.log("0123456789"); setInterval(() => {}, 1000)'
  assert.is((await failure(node(forever, {timeLimit: 0.01}))).code, 'time-limit')
  assert.is((await failure(node(forever, {outputLimit: 10}))).code, 'output-limit')
  assert.is((await failure(node(forever, {signal: AbortSignal.timeout(1)}))).name, 'TimeoutError')
})

test('a scratch folder is removed after an error too', async () => {
  const folder = await failure(withScratchFolder((folder) => Promise.reject(folder)))
  assert.not.ok(existsSync(folder))
})

test.run()
