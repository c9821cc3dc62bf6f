// The files of `sessions/` are transcripts: some files, and what each command prints in their folder.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {readInput, testTranscripts} from '../../../test/support/transcripts.js'
import {env, folderWith} from './run.js'

const SESSION = fileURLToPath(new URL('session.js', import.meta.url))

function run(lines, files = {}) {
  const cwd = folderWith(files)
  const options = {cwd, env: {...env, HOME: cwd}, encoding: 'utf8'}
  const {stdout, stderr, signal} = spawnSync(process.execPath, [SESSION, ...lines], options)
  assert.equal({stderr, signal}, {stderr: '', signal: null})
  return stdout
    .replaceAll(cwd, '$HOME')
    .replaceAll('\x1b', '␛')
    .replaceAll('\r', '<CR>')
    .replaceAll('\ufeff', '<BOM>')
    .replace(/ in [\d.]+ s;/g, ';')
    .split('\0')
}

testTranscripts(new URL('sessions/', import.meta.url), (input, lines) =>
  run(lines, readInput(input).files)
)

test('the help explains every command and every flag', () => {
  const [overview, ...others] = run(['orga', 'orga help', 'orga --help', 'orga -h']).slice(0, -1)
  assert.equal(others, [overview, overview, overview])
  const names = Array.from(overview.matchAll(/^ {2}(\w+) {2,}[A-Z]\w+ /gm), ([, name]) => name)
  assert.is(names.length, overview.match(/^ {2}/gm).length)
  const helps = run(names.map((name, index) => `orga ${name} ${index % 2 ? '-h' : '--help'}`))
  for (const [index, name] of names.entries()) {
    const [usage, summary, flags] = helps[index].trimEnd().split('\n\n')
    assert.match(usage, new RegExp(`^Usage: orga ${name} \\[FLAG…\\] \\S`))
    assert.ok(overview.includes(summary.slice(0, -1)))
    for (const line of flags.split('\n')) {
      assert.match(line, /^ {2}--[a-z-]+( [A-Z,=…]+)? {2,}\w.*\S$/)
      assert.not.match(line, 'undefined')
    }
  }
})

test('the help has aligned columns, and --version the version of the package', () => {
  const {version} = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  const [number, overview, help] = run(['orga --version', 'orga', 'orga calc a.org --write -h'])
  assert.is(number, `${version}\n`)
  assert.match(overview, /^Usage: orga COMMAND .*\n\n {2}html {6}Convert to HTML\n.*flags\.\n$/s)
  assert.match(
    help,
    /^Usage: orga calc .*\n\nRecalculate tables\.\n\n {2}--iterate {14}Recalculate/
  )
  assert.match(help, /--eval +Run the blocks .*\n {2}--library FILE +With --eval: let documents /)
})

test.run()
