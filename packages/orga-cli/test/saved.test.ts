// Files that cannot be read, and what happens to a file when saving goes wrong.
import {spawnSync} from 'node:child_process'
import {chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, folderWith, orga} from './run.js'

const document = (cell) =>
  `#+TITLE: Café\n* TODO Thé :été:\nSCHEDULED: <2026-03-11 mer.>\n| 2 | ${cell} |\n#+TBLFM: $2=$1*2\n`

test('bad bytes, a binary file, a missing file and a wrong flag get one line each', () => {
  const bytes = Buffer.from(document(0), 'latin1')
  const cwd = folderWith({
    'a.org': Buffer.concat([Buffer.from('\n'), bytes]),
    'b.org': Buffer.from([137, 80, 0, 0])
  })
  for (const [args, message] of [
    [['calc', '--write', 'a.org'], /^a\.org:2: error: .*--encoding/],
    [['html', 'b.org'], /^b\.org: error: this is a binary file/],
    [['tree', 'c.org'], /^c\.org: error: no such file/],
    [['org', '--wirte', 'a.org'], /^orga: unknown flag --wirte/],
    [['capture', 'a.org', '- milk'], /^orga: put `--` before text that starts with a hyphen/]
  ]) {
    const {status, stderr} = orga(args, {cwd})
    assert.ok(status > 0)
    assert.match(stderr, message)
    assert.is(stderr.trim().split('\n').length, 1)
  }
  assert.equal(readFileSync(join(cwd, 'a.org')).subarray(1), bytes)
  orga(['calc', '--write', '--encoding', 'latin-1', 'a.org'], {cwd})
  assert.is(readFileSync(join(cwd, 'a.org'), 'latin1'), `\n${document(4)}`)
})

test('--write follows a link, keeps the mode, and leaves an unchanged file alone', () => {
  const cwd = folderWith({'a.org': document(0)})
  const path = join(cwd, 'a.org')
  chmodSync(path, 0o640)
  symlinkSync('a.org', join(cwd, 'link.org'))
  orga(['calc', '--write', 'link.org'], {cwd})
  const {ino, mode} = statSync(path)
  assert.equal([readFileSync(path, 'utf8'), mode & 0o777], [document(4), 0o640])
  assert.ok(lstatSync(join(cwd, 'link.org')).isSymbolicLink())
  orga(['calc', '--write', 'link.org'], {cwd})
  assert.is(statSync(path).ino, ino)
})

/** Save a file, but run `mishap` when half of the new bytes are written. */
function saveWith(mishap) {
  const cwd = folderWith({'a.org': document(0)})
  const patch = `
    import fs from 'node:fs'
    import {syncBuiltinESMExports} from 'node:module'
    const write = fs.writeFileSync
    fs.writeFileSync = (target, bytes) => {
      write(target, bytes.subarray(0, 20))
      ${mishap}
      write(target, bytes.subarray(20))
    }
    syncBuiltinESMExports()`
  const args = [
    '--import',
    `data:text/javascript,${encodeURIComponent(patch)}`,
    BIN,
    'calc',
    '--write',
    'a.org'
  ]
  const result = spawnSync(process.execPath, args, {cwd, encoding: 'utf8'})
  return {...result, text: readFileSync(join(cwd, 'a.org'), 'utf8'), files: readdirSync(cwd)}
}

test('a process that is killed midway leaves the old file whole', () => {
  const {signal, text} = saveWith("process.kill(process.pid, 'SIGKILL')")
  assert.equal([signal, text], ['SIGKILL', document(0)])
})

test('a write that fails leaves the old file and nothing else', () => {
  const {status, stderr, text, files} = saveWith(
    "throw Object.assign(new Error(), {code: 'ENOSPC'})"
  )
  assert.equal([status, text, files], [1, document(0), ['a.org']])
  assert.match(stderr, 'the disk is full')
})

test('a file that another program changed meanwhile is not overwritten', () => {
  const {status, stderr, text} = saveWith("write('a.org', 'theirs')")
  assert.equal([status, text], [1, 'theirs'])
  assert.match(stderr, 'changed while')
})

test.run()
