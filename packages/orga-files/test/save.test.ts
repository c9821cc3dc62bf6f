import {spawnSync} from 'node:child_process'
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {hostname} from 'node:os'
import {join} from 'node:path'
import {removeFile, saveFile} from 'orga-files'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failsWith, folderWith, refusal, rule, withFs} from './folder.js'

function withFile() {
  const folder = folderWith({a: 'old'})
  return {folder, path: join(folder, 'a'), text: () => readFileSync(join(folder, 'a'), 'utf8')}
}

test('a read-only file is kept, even from root, unless it is forced', () => {
  const {path, text} = withFile()
  chmodSync(path, 0o444)
  assert.is(saveFile(path, 'old'), false)
  assert.throws(() => saveFile(path, 'new'), rule('read-only'))
  saveFile(path, 'new', {force: true})
  assert.equal([text(), statSync(path).mode & 0o777], ['new', 0o444])
})

test("Emacs's lock holds, also for a link to the file, and as a plain file", () => {
  for (const lock of [
    (path) => symlinkSync(`ann@${hostname()}.${process.pid}:1700000000`, path),
    (path) => symlinkSync('ann@elsewhere.example.1', path),
    (path) => writeFileSync(path, 'ann@laptop.4242')
  ]) {
    const {folder, path, text} = withFile()
    lock(join(folder, '.#a'))
    symlinkSync('a', join(folder, 'link'))
    assert.throws(() => saveFile(join(folder, 'link'), 'new', {force: true}), rule('locked'))
    assert.throws(() => removeFile(path), rule('locked'))
    assert.is(text(), 'old')
  }
})

test('the lock of an Emacs that has ended does not hold', () => {
  const {folder, path} = withFile()
  const {pid} = spawnSync(process.execPath, ['--version'])
  symlinkSync(`ann@${hostname()}.${pid}`, join(folder, '.#a'))
  assert.ok(saveFile(path, 'new'))
})

test('a name may be as long as the system allows', () => {
  const folder = folderWith({})
  saveFile(join(folder, '長'.repeat(85)), 'text')
  assert.equal(readdirSync(folder), ['長'.repeat(85)])
})

test('a dry run checks, and changes nothing', () => {
  const {folder} = withFile()
  const path = join(folder, 'new/b')
  assert.throws(() => saveFile(path, 'b', {dryRun: true}), rule('missing-folder'))
  assert.throws(() => saveFile(folder, 'b', {dryRun: true}), rule('not-a-file'))
  assert.ok(saveFile(path, 'b', {dryRun: true, mkdirp: true}))
  assert.equal(readdirSync(folder), ['a'])
})

test('a copy is compared and written to its last byte', () => {
  const bytes = Buffer.alloc(2_500_000, 'abc')
  const folder = folderWith({from: bytes, to: Buffer.from(bytes).fill('!', bytes.length - 1)})
  const copy = () => saveFile(join(folder, 'to'), {copyOf: join(folder, 'from')})
  assert.equal([copy(), copy()], [true, false])
  assert.ok(readFileSync(join(folder, 'to')).equals(bytes))
})

const modeOf = (path) => statSync(path).mode & 0o7777

test('each refusal says its cause', () => {
  const {folder, path} = withFile()
  const saving = (options, to = path) => refusal(() => saveFile(to, 'new', options))
  const changed = 'file-changed: the file changed while it was being worked on, so it was not saved'
  const missing = join(folder, 'b')
  assert.is(
    saving({expected: null}),
    'file-exists: another file has this name, and was not replaced'
  )
  for (const text of ['odd', 'ol', '']) assert.is(saving({expected: Buffer.from(text)}), changed)
  assert.is(saving({expected: Buffer.from('old')}, missing), changed)
  assert.is(saving({}, folder), 'not-a-file: it is not a regular file')
  assert.is(saving({}, join(missing, 'c')), 'missing-folder: its folder does not exist')
  assert.is(saving({}, join(path, 'c')), 'cannot-write: a part of its path is a file, not a folder')
  assert.is(
    refusal(() => removeFile(missing)),
    'cannot-write: no such file or folder'
  )
  assert.is(withFs({accessSync: failsWith('EACCES')}, saving), 'cannot-write: permission denied')
  assert.equal(readdirSync(folder), ['a'])
  removeFile(path)
  assert.equal(readdirSync(folder), [])
})

test('another mode is a change, and a new file gets the usual one', () => {
  const {folder, path} = withFile()
  const usual = modeOf(path)
  assert.equal([saveFile(path, 'old', {mode: 0o700}), modeOf(path)], [true, 0o700])
  assert.is(saveFile(path, 'old', {mode: 0o700}), false)
  chmodSync(path, 0o1750)
  assert.equal([saveFile(path, 'new'), modeOf(path)], [true, 0o1750])
  saveFile(join(folder, 'x/y/b'), '', {mkdirp: true})
  assert.is(modeOf(join(folder, 'x/y/b')), usual)
})

test('the bytes are flushed unless that is turned off, and are private until then', () => {
  const {folder, path} = withFile()
  const steps = (text, options?) => {
    const seen = []
    const standIns = {
      fsyncSync: () => seen.push('flush'),
      writeFileSync(write, ...args) {
        const draft = readdirSync(folder).find((name) => /^\.orga-.+\.tmp$/.test(name))
        seen.push(modeOf(join(folder, draft)))
        write(...args)
      }
    }
    withFs(standIns, () => saveFile(path, text, options))
    return seen
  }
  assert.equal([steps('a'), steps('b', {flush: false})], [[0o600, 'flush'], [0o600]])
})

test("another user's file is written in place, and restored if that fails", () => {
  const {folder, path, text} = withFile()
  const {ino} = statSync(path)
  const asOther = (field, code) => ({
    fstatSync: (real, descriptor) => ({...real(descriptor), [field]: -2}),
    fchownSync: failsWith(code)
  })
  for (const [field, code] of [
    ['uid', 'EPERM'],
    ['gid', 'EINVAL'],
    ['uid', 'ENOSYS']
  ]) {
    withFs({...asOther(field, code), chmodSync: failsWith('EPERM')}, () => saveFile(path, code))
    assert.equal([text(), statSync(path).ino], [code, ino])
  }
  withFs(asOther('uid', 'ENOTSUP'), () => saveFile(path, 'old', {mode: 0o640}))
  assert.equal([text(), modeOf(path)], ['old', 0o640])
  const failure = (standIns) => withFs(standIns, () => refusal(() => saveFile(path, 'longer')))
  assert.is(failure(asOther('uid', 'EIO')), 'cannot-write: EIO')
  const ftruncateSync = (real, descriptor, size) =>
    size > 3 ? failsWith('ENOSPC')() : real(descriptor, size)
  assert.is(failure({...asOther('uid', 'EPERM'), ftruncateSync}), 'cannot-write: the disk is full')
  assert.equal([text(), readdirSync(folder)], ['old', ['a']])
  assert.is(failure({fchownSync: failsWith('EIO')}), 'nothing was thrown')
})

test('a lock names its holder, and holds unless a process of this machine is known to have ended', () => {
  const {folder, path} = withFile()
  const lock = join(folder, '.#a')
  const withLock = (holder, to = path) => {
    writeFileSync(lock, holder)
    return refusal(() => saveFile(to, 'new', {dryRun: true}))
  }
  const locked = (by) =>
    `locked: it has unsaved changes in Emacs${by}; save it there, or delete the lock \`.#a\``
  // No process has an ID that is this high.
  const ended = `${hostname()}.99999999`
  assert.is(withLock(''), locked(''))
  assert.is(withLock(`${'x'.repeat(300)}`), locked(` (${'x'.repeat(200)})`))
  for (const holder of [`ann@other-${ended}`, `ann@${ended}:x`])
    assert.is(withLock(`${holder}\n`), locked(` (${holder})`))
  assert.is(withLock(`ann@home@${ended}:1700000000\n`), 'nothing was thrown')
  symlinkSync('elsewhere', join(folder, 'link'))
  writeFileSync(join(folder, '.#link'), '')
  assert.match(withLock('', join(folder, 'link')), /^locked: .*`\.#link`$/)
  assert.is(
    withFs({lstatSync: failsWith('EACCES')}, () => withLock('')),
    'cannot-write: permission denied'
  )
  rmSync(lock)
  mkdirSync(lock)
  assert.ok(saveFile(path, 'new'))
})

test.run()
