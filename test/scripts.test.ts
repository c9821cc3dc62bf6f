import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../packages/orga-cli/test/run.js'

function run(name, text, ...values) {
  const cwd = folderWith({'a.org': text})
  const script = fileURLToPath(new URL(`../examples/scripts/${name}.js`, import.meta.url))
  const output = execFileSync(process.execPath, [script, 'a.org', ...values], {
    cwd,
    encoding: 'utf8'
  })
  return {output, read: (path) => readFileSync(join(cwd, path), 'utf8')}
}

test('archive-done.js', () => {
  const kept = '* DONE New\nCLOSED: [2999-01-01 Tue 10:00]\n'
  const {read} = run('archive-done', `* DONE Old\nCLOSED: [1971-01-01 Fri 10:00]\n${kept}`)
  assert.is(read('a.org'), kept)
  assert.match(read('a.org_archive'), /^\* DONE Old\n.*:ARCHIVE_FILE: a\.org/s)
})

test('journal.js', () => {
  const {read} = run('journal', '#+TITLE: Days\n', 'Rain')
  assert.match(
    read('a.org'),
    /^#\+TITLE: Days\n\* \d+\n\*\* .+\n\*\*\* .+day\n\*\*\*\* \d\d:\d\d Rain\n$/
  )
})

test('invoice.js', () => {
  const text =
    '* Mill :client:\n:PROPERTIES:\n:RATE: 80\n:END:\n** Roof\nCLOCK: [2026-02-28 Sat 23:00]--[2026-03-01 Sun 01:30] =>  2:30\n'
  assert.is(run('invoice', text, '2026-03-01', '2026-04-01').output, 'Mill: 1.50 h, 120.00\n')
})

test.run()
