// Every command must read a file, however it was saved, as it reads the clean one.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith, orga} from './run.js'

const document = (cell, gap = '') => `# -*- mode: org -*-
#+TITLE: Café
#+TODO: OPEN | DONE
${gap}* OPEN Thé :été:
SCHEDULED: <2026-03-11 Wed>
| 2 | ${cell} |
#+TBLFM: $2=$1*2
[[Thé]] [[crème]]
#+INCLUDE: "part.txt"
#+BEGIN_SRC sh :tangle é.sh
echo é
#+END_SRC
`

const crlf = (text) => text.replaceAll('\n', '\r\n')
const FORMS = {
  'with a mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text.replace('org', 'org; coding: latin-1-unix'), 'latin1'),
  CRLF: crlf,
  mixed: (text) => text.replace('\n', '\r\n'),
  'no final line end': (text) => text.trimEnd(),
  tabs: (text) => text.replace(/(?<=TITLE:|TODO:|Thé) /g, '\t'),
  'lower case': (text) => text.replace(/#\+\w+/g, (keyword) => keyword.toLowerCase()),
  français: (text) => text.replace('Wed', 'mer.')
}
const PATHS = Object.keys(FORMS).map((name) => `${name}/mon thé.org`)

const save = (formOf) =>
  folderWith(
    Object.fromEntries(
      Object.keys(FORMS).flatMap((name) => [
        [`${name}/mon thé.org`, formOf(name)(document(0))],
        [`${name}/part.txt`, formOf(name)('# -*- mode: org -*-\nDéjà vu\n')]
      ])
    )
  )

/** What a command prints, and the pages and scripts that it writes. */
function run(args, cwd) {
  const {status, stdout, stderr} = orga(args, {cwd})
  const written = readdirSync(cwd, {recursive: true})
    .filter((path) => /\.(html|sh)$/.test(path))
    .sort()
    .map((path) => readFileSync(join(cwd, path), 'utf8'))
  const printed = (stdout + stderr).replace(/ in [\d.]+ s/, '').replace(/\d+ of \d+ files\n/g, '')
  return `${status}\n${printed.replace('; coding: latin-1-unix', '')}${written.join('')}`
}

const NOW = ['--now', '2026-03-11']
for (const [args, expected] of [
  [['html', ...PATHS], 'Déjà vu'],
  [['markdown', ...PATHS], 'Déjà vu'],
  [['tree', '--bare', ...PATHS], '"été"'],
  [['check', '.'], 'crème'],
  [['match', 'été/OPEN', '.'], 'Thé'],
  [['agenda', ...NOW, '.'], 'Thé'],
  [['agenda', ...NOW, '--ics', '.'], 'SUMMARY:Thé'],
  [['tangle', ...PATHS], 'echo é\n'],
  [['build', '--name', 'Notes', '.', '.site'], 'Déjà vu']
]) {
  test(`orga ${args.filter((word) => !PATHS.includes(word)).join(' ')}`, () => {
    const clean = run(
      args,
      save(() => String)
    )
    assert.ok(clean.includes(expected))
    assert.fixture(
      run(
        args,
        save((name) => FORMS[name])
      ),
      clean
    )
  })
}

for (const [args, expected] of [
  [['calc'], document(4)],
  [['update'], document(4)],
  [['org', '--spacing', '1'], document(0, '\n')]
]) {
  test(`orga ${args[0]} saves each file in the form that it came in`, () => {
    const cwd = save((name) => FORMS[name])
    assert.is(orga([...args, '--write', ...PATHS], {cwd}).status, 0)
    for (const [name, form] of Object.entries(FORMS))
      assert.equal(readFileSync(join(cwd, name, 'mon thé.org')), Buffer.from(form(expected)), name)
  })
}

test.run()
