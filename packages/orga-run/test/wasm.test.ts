// Which Pandoc is found, and how pandoc-wasm is run. A copy of the built package lies beside a
// stand-in for pandoc-wasm; test/programs has the real one.
import {chmodSync, cpSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'

const STAND_IN = `let jobs = 0
export async function convert(options, input, files) {
  if (input === 'loop') for (;;);
  if (input === 'throw') throw new Error('out of memory')
  if (input === 'fail') return {stderr: 'wrong', warnings: [], files: {}}
  const text = input === 'empty' ? '' : JSON.stringify({
    'pandoc-api-version': [9], jobs: ++jobs, options, image: await files.image?.text()
  })
  return {stderr: input === 'warn' ? 'hm' : '', warnings: [input], files: {output: new Blob([text])}}
}`

function install(files) {
  const folder = folderWith({'package.json': '{"type": "module"}', ...files})
  cpSync(new URL('../dist', import.meta.url), join(folder, 'dist'), {
    recursive: true,
    filter: (path) => !/\.(ts|map)$/.test(path)
  })
  return import(pathToFileURL(join(folder, 'dist/pandoc/find.js')).href)
}

const withWasm = await install({
  'node_modules/pandoc-wasm/package.json': '{"type": "module", "exports": "./index.js"}',
  'node_modules/pandoc-wasm/index.js': STAND_IN
})
const withoutWasm = await install({})

/** Looks for Pandoc on a path that has only this script, or nothing. */
async function find({findEngine}, script?, to?, mode = 0o755) {
  const folder = folderWith(script ? {pandoc: `#!/bin/sh\n${script}`} : {})
  if (script) chmodSync(join(folder, 'pandoc'), mode)
  const {PATH} = process.env
  process.env.PATH = folder
  try {
    return await findEngine(to)
  } catch ({code, message}) {
    return `${code}: ${message}`
  } finally {
    process.env.PATH = PATH
  }
}

const version = (number, work = `echo '{}' > output; echo [] > log.json`) =>
  `[ "$1" = --version ] && echo pandoc ${number} && exit; ${work}`

const posix = process.platform === 'win32' ? test.skip : test

posix('the Pandoc on the path is used if it is new enough for the format', async () => {
  for (const [number, to, name] of [
    ['2.11', 'docx', 'pandoc'],
    ['2.9.2', 'docx', 'pandoc-wasm'],
    ['3.1.2', 'typst', 'pandoc'],
    ['10.0', 'typst', 'pandoc']
  ])
    assert.is((await find(withWasm, version(number), to)).name, name, number)
})

posix('without a Pandoc that works, the error says what to do', async () => {
  const advice = 'install it from https://pandoc.org, or run `npm install pandoc-wasm`'
  const needs = (what) => `missing-program: this format needs ${what}; ${advice}`
  assert.is(await find(withoutWasm), needs('Pandoc'))
  assert.is(
    await find(withoutWasm, version('3.1.1'), 'typst'),
    needs('Pandoc 3.1.2 or later, and yours is 3.1.1')
  )
  assert.is(
    await find(withWasm, version('3.0', 'echo oh >&2; exit 1')),
    'cannot-start: pandoc does not work: oh'
  )
  assert.is(
    await find(withWasm, version('3.0', 'exit 9')),
    'cannot-start: pandoc does not work: status 9'
  )
  assert.is(
    await find(withWasm, 'exit', 'docx', 0o644),
    'cannot-start: `pandoc` cannot be started (EACCES)'
  )
})

test('one thread does job after job, and is replaced after a limit, an abort or a crash', async () => {
  const {engine, apiVersion} = await find(withWasm)
  const files = new Map([['image', Buffer.from('bytes')]])
  const run = (input, limits = {}) =>
    engine({settings: {to: 'odt'}, input, files}, limits).then(
      ({output, ...rest}) => ({output: output && new TextDecoder().decode(output), ...rest}),
      (error) => `${error.code}: ${error.message ?? error}`
    )
  const [second, failed, empty, warned] = await Promise.all([
    run('a', {timeLimit: 1e12}),
    run('fail', {timeLimit: Infinity}),
    run('empty', {timeLimit: 600.0001}),
    run('warn')
  ])
  assert.equal(JSON.parse(second.output), {
    'pandoc-api-version': apiVersion,
    jobs: 2,
    options: {to: 'odt', 'output-file': 'output'},
    image: 'bytes'
  })
  assert.equal(failed, {output: undefined, errors: 'wrong', log: []})
  assert.equal(empty, {output: '', errors: '', log: ['empty']})
  assert.equal([JSON.parse(warned.output).jobs, warned.errors], [3, 'hm'])
  assert.is(await run('a', {signal: AbortSignal.abort('early')}), 'undefined: early')
  assert.is(JSON.parse((await run('a')).output).jobs, 4)
  assert.is(
    await run('loop', {timeLimit: 0.0011}),
    'time-limit: pandoc-wasm took more than 0.0011 s'
  )
  const controller = new AbortController()
  setTimeout(() => controller.abort('enough'), 1)
  assert.is(await run('loop', {signal: controller.signal}), 'undefined: enough')
  assert.is(await run('throw'), 'undefined: out of memory')
  assert.is(JSON.parse((await run('a')).output).jobs, 1)
})

test.run()
