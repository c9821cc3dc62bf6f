// `orga build` beside Hugo, which reads Org too: whole processes, in turns, on the same files.
import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {milliseconds, ratio, report} from './measure.js'
import {ORGA, writeNotes} from './site.js'

const RUNS = 15

/** Hugo highlights code too, but these layouts have no math, backlinks, graph or search. */
const HUGO_FILES = {
  'hugo.toml': 'baseURL = "https://example.org/"\n',
  'layouts/_default/single.html': '<!doctype html><title>{{ .Title }}</title>{{ .Content }}',
  'layouts/_default/list.html':
    '<!doctype html>{{ range .Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}'
}

const BUILD = [process.execPath, ORGA, 'build', 'content', 'out', '--url', 'https://example.org/']

const COMMANDS = {
  Hugo: ['hugo', '--quiet', '--destination', 'out'],
  'orga build': BUILD,
  '  without math': [...BUILD, '--config', 'no-math.json']
}

function build([program, ...args], cwd) {
  const out = join(cwd, 'out')
  rmSync(out, {recursive: true, force: true})
  const start = performance.now()
  const {status, signal, stdout, stderr} = spawnSync(program, args, {cwd, maxBuffer: 1 << 28})
  const time = performance.now() - start
  if (status !== 0)
    throw new Error(`${program} failed (${signal ?? status}): ${`${stdout}${stderr}`.slice(-1000)}`)
  const pages = readdirSync(out, {recursive: true}).filter((name) => name.endsWith('.html'))
  return {time, pages: pages.length}
}

export default function hugo(_, source) {
  if (spawnSync('hugo', ['version']).error) return report('Beside Hugo', [['it is not installed']])
  const folder = mkdtempSync(join(tmpdir(), 'orga-bench-'))
  try {
    if (source) cpSync(source, join(folder, 'content'), {recursive: true})
    else writeNotes(join(folder, 'content'), 1000)
    mkdirSync(join(folder, 'layouts/_default'), {recursive: true})
    for (const [name, text] of Object.entries({...HUGO_FILES, 'no-math.json': '{"math": false}'}))
      writeFileSync(join(folder, name), text)
    const rounds = Array.from({length: RUNS}, () =>
      Object.values(COMMANDS).map((command) => build(command, folder))
    )
    const median = (index) =>
      rounds.map((round) => round[index]).sort((a, b) => a.time - b.time)[RUNS >> 1]
    const rows = Object.keys(COMMANDS).map((name, index) => {
      const {time, pages} = median(index)
      return [name, milliseconds(time), ratio(time, median(0).time), `${pages} pages`]
    })
    report('Beside Hugo', rows)
  } finally {
    rmSync(folder, {recursive: true})
  }
}
