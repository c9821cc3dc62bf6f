import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {
  decode,
  describeError,
  encode,
  FileError,
  formatMessages,
  isInside,
  printable,
  readOrg,
  realTarget,
  recordError,
  saveOrg
} from 'orga-files'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {folderWith} from './folder.js'

const SYSTEM_ERRORS = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a file of this name is in the way',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'the operation is not permitted',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EOTHER: 'its own message'
}

test("the system's errors are described in plain words", () => {
  for (const [code, expected] of Object.entries(SYSTEM_ERRORS))
    assert.is(describeError(Object.assign(new Error('its own message'), {code})), expected)
})

test('any error becomes one fatal message, and messages are listed by their place', () => {
  const file = new VFile()
  const own = file.message('Second', {place: {line: 2, column: 5}})
  recordError(file, own)
  recordError(file, new VFile().message('First', {place: {line: 2, column: 1}}))
  recordError(file, Object.assign(new FileError('rule', 'Line'), {line: 1}), 'other')
  recordError(file, new Error('Nowhere'), 'other')
  assert.equal(formatMessages(file), [
    '<stdin>: error: Nowhere [failed]',
    '<stdin>:1: error: Line [rule]',
    '<stdin>:2:1: error: First',
    '<stdin>:2:5: error: Second'
  ])
  assert.equal(
    file.messages.slice(2).map(({source}) => source),
    ['orga-files', 'other']
  )
})

test('a document from text is UTF-8, and cannot be saved without a path', () => {
  const document = readOrg(new VFile('* É'))
  assert.equal([document.encoding, document.tree.children[0].type], ['utf-8', 'headline'])
  assert.throws(() => saveOrg(document), /the document has no path/)
})

test('a byte order mark names its encoding, and a character that one lacks is named', () => {
  assert.is(decode(Buffer.from('feff0061', 'hex')).encoding, 'utf-16be')
  assert.is(decode(Buffer.from('6100', 'hex'), 'utf-16le').text, 'a')
  assert.throws(() => encode('a\nā', 'latin-1'), /lacks `ā`, which is in line 2/)
  assert.throws(() => encode('\u200b', 'latin-1'), /lacks the zero-width space \(U\+200B\)/)
})

test('a symbolic link is followed to a file that is not there yet, but not round a loop', () => {
  const folder = folderWith({})
  symlinkSync('new.org', join(folder, 'link'))
  symlinkSync('loop', join(folder, 'loop'))
  assert.is(realTarget(join(folder, 'link')), join(folder, 'new.org'))
  assert.throws(() => realTarget(join(folder, 'loop')), /its symbolic links form a loop/)
})

test('a chain of 40 links is followed, and no longer one', () => {
  const folder = folderWith({})
  for (let link = 0; link <= 40; link++) symlinkSync(String(link + 1), join(folder, String(link)))
  assert.is(realTarget(join(folder, '1')), join(folder, '41'))
  assert.throws(
    () => realTarget(join(folder, '0')),
    ({ruleId}) => ruleId === 'cannot-write'
  )
})

test('a name that starts with two dots is inside its folder', () =>
  assert.equal(
    ['a', 'a/..b', 'a/b/..', '.', 'ab', 'a/../b'].map((path) => isInside('a', path)),
    [true, true, true, false, false, false]
  ))

test('messages without a line or a column come first', () => {
  const at = (line?, column?) => ({line, column, reason: 'r'})
  assert.equal(formatMessages({path: 'a', messages: [at(1, 2), at(1), at(), at(1, 1)]}), [
    'a: warning: r',
    'a:1: warning: r',
    'a:1:1: warning: r',
    'a:1:2: warning: r'
  ])
  assert.is(printable('\0\x1f \x7f'), '␀␟ \ufffd')
})

test('a thrown value keeps its place, and need not be an error', () => {
  const file = new VFile()
  recordError(file, 'text')
  recordError(file, Object.assign(new Error('Placed'), {line: 9, place: {line: 2, column: 3}}))
  recordError(file, {code: 'ENOENT', reason: 'x', toString: () => 'object'})
  assert.equal(
    file.messages.map(({source, reason, line}) => [source, reason, line]),
    [
      ['orga-files', 'text', undefined],
      ['orga-files', 'Placed', 2],
      ['orga-files', 'object', undefined]
    ]
  )
})

test.run()
