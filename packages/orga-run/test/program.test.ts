import {existsSync, realpathSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {PassThrough} from 'node:stream'
import {setImmediate} from 'node:timers/promises'
import {runProgram, withScratchFolder} from 'orga-run'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {atExit} from '../dist/at-exit.js'
import {watchProgram} from '../dist/program.js'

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

test('a scratch folder is removed with all that it holds', async () => {
  const folder = await withScratchFolder((path) => {
    writeFileSync(join(path, 'a'), '')
    return path
  })
  assert.equal([basename(folder).slice(0, 5), existsSync(folder)], ['orga-', false])
})

test('a file is no folder to run in, and an aborted program is not started', async () => {
  const {name, code, message, stderr} = await failure(runProgram('x', [], {cwd: process.execPath}))
  assert.equal(
    [name, code, message, stderr],
    [
      'ProgramError',
      'cannot-start',
      `there is no folder \`${process.execPath}\` to run \`x\` in`,
      ''
    ]
  )
  assert.is(
    await failure(runProgram('x', [], {cwd: 'none', signal: AbortSignal.abort('no')})),
    'no'
  )
})

/** Watches a program that prints these chunks, as `[stream, text]`, and then ends with status 7. */
async function watch(chunks, limits, mark?) {
  const child = {stdout: new PassThrough(), stderr: new PassThrough()}
  let [kills, end] = [0, undefined]
  const ended = new Promise((resolve) => (end = resolve))
  const watched = watchProgram(
    {command: 'p', child, ended, kill: () => kills++},
    limits,
    mark
  ).then(
    ({status, stdout, stderr}) => [status, String(stdout), stderr],
    ({message, stderr}) => [message, stderr]
  )
  for (const [stream, text] of chunks) {
    child[stream].write(text)
    await setImmediate()
  }
  end(7)
  return [...(await watched), kills > 0]
}

test('the output limit counts both outputs, and the error has what was said by then', async () => {
  const chunks = [
    ['stderr', 'abc'],
    ['stdout', 'de'],
    ['stderr', 'f']
  ]
  assert.equal(await watch(chunks, {outputLimit: 6, timeLimit: Infinity}), [7, 'de', 'abcf', false])
  assert.equal(await watch(chunks, {outputLimit: 4}), [
    '`p` printed more than 4 bytes',
    'abc',
    true
  ])
})

test('a mark ends the output of a job once both outputs have it, even in pieces', async () => {
  const out = [
    ['stdout', 'a long start M'],
    ['stdout', 'A'],
    ['stdout', 'RK after'],
    ['stdout', 'MARK']
  ]
  assert.equal(await watch([...out, ['stderr', 'MARK']], {}, 'MARK'), [
    0,
    'a long start ',
    '',
    false
  ])
  assert.equal(await watch([...out, ['stderr', 'MAR']], {}, 'MARK'), [
    7,
    'a long start ',
    'MAR',
    false
  ])
})

const EVENTS = ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP']
const countListeners = () => EVENTS.map((event) => process.listenerCount(event))

test('cleaning up listens only while something is pending, and goes from last to first', () => {
  const [before, done] = [countListeners(), []]
  const cancels = [1, 2, 3].map((number) => atExit(() => done.push(number)))
  cancels[1]()
  assert.equal(
    countListeners(),
    before.map((count) => count + 1)
  )
  process.listeners('exit').at(-1)()
  assert.equal([done, countListeners()], [[3, 1], before])
})

test('a signal ends the process after cleaning up, unless the application listens for it', () => {
  const [{kill}, done] = [process, []]
  process.kill = (pid, signal) => done.push([pid, signal])
  try {
    process.once('SIGHUP', () => done.push('own'))
    atExit(() => done.push('clean'))
    process.emit('SIGHUP', 'SIGHUP')
    process.emit('SIGHUP', 'SIGHUP')
  } finally {
    process.kill = kill
  }
  assert.equal(done, ['own', 'clean', [process.pid, 'SIGHUP']])
})

test.run()
