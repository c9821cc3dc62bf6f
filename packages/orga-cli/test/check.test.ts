import {readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith, orga} from './run.js'

const ID = ':PROPERTIES:\n:ID: 1\n:END:\n'
const cwd = folderWith({
  'good/a.org': '[[id:1]] [[./pic.png]] [[https://example.org]]',
  'good/tides.org': ID,
  'good/pic.png': '',
  'other.org': `${ID}[[file:good/tide.org]]\n#+begin_src`
})

test('a sound folder', () => {
  const {stdout, stderr, status} = orga(['check', 'good'], {cwd})
  assert.equal([stdout, stderr, status], ['', '0 findings in 2 files\n', 0])
})

test('findings have their place and a near match', () => {
  const {stdout, status} = orga(['check', '.'], {cwd})
  assert.match(stdout, /^other.org:4:1: .*did you mean `good\/tides.org`\? \[broken-link\]$/m)
  assert.is(status, 1)
})

test('--json', () => {
  const findings = JSON.parse(orga(['check', '--json', '.'], {cwd}).stdout)
  assert.equal(
    findings.map(({ruleId, line}) => `${ruleId} ${line}`),
    ['ambiguous-link 1', 'duplicate-id 2', 'broken-link 4', 'unclosed-block 5']
  )
})

const idsIn = ({stdout}) =>
  JSON.parse(stdout).map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)

test('a comment wins over a flag, and a flag over the settings', () => {
  const cwd = folderWith({
    '.orgarc.json':
      '{"rules": {"invalid-date": "off", "wrong-weekday": "off", "skipped-level": 1}}',
    'a.org': '** A\n<2026-02-30> <2026-03-13 Mon>\n# lint ignore\n<2026-03-13 Mon>\n'
  })
  assert.equal(idsIn(orga(['check', '--json', '--rule', 'wrong-weekday', '.'], {cwd})), [
    'a.org:1 skipped-level',
    'a.org:2 wrong-weekday'
  ])
})

test('a rule that does not exist is a wrong command line', () => {
  const {stderr, status} = orga(['check', '--rule', 'broken-lnik=off', '.'], {cwd})
  assert.match(stderr, 'did you mean `broken-link`?')
  assert.is(status, 2)
})

test('an included file may use the macros and the bibliography of the file that includes it', () => {
  const cwd = folderWith({
    'book.org': '#+MACRO: hero Ada\n#+INCLUDE: "one.org"\n#+BIBLIOGRAPHY: a.bib\n',
    'a.bib': '@book{known, title = {Tides}}',
    'one.org': '{{{hero}}} {{{villain}}} [cite:@known;@unknown]\n'
  })
  assert.equal(idsIn(orga(['check', '--json', '.'], {cwd})), [
    'book.org:2 undefined-macro',
    'book.org:2 unknown-key'
  ])
})

test('--fix saves each file in its own form, and then checks them together', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  const latin1 = (text) => Buffer.from(`# -*- coding: latin-1 -*-\n${text}`, 'latin1')
  const cwd = folderWith({
    'a.org': latin1('- [x] Thé [[id:1]]'),
    'b.org': utf16(`* Été\nText\n${ID}`)
  })
  assert.is(orga(['check', '.'], {cwd}).stderr, '3 findings in 2 files; --fix fixes 2\n')
  const {stdout, stderr, status} = orga(['check', '--fix', '.'], {cwd})
  const report = 'a.org: fixed 1 finding\nb.org: fixed 1 finding\n0 findings in 2 files\n'
  assert.equal([stdout, stderr, status], ['', report, 0])
  assert.equal(readFileSync(join(cwd, 'a.org')), latin1('- [X] Thé [[id:1]]'))
  assert.equal(readFileSync(join(cwd, 'b.org')), utf16(`* Été\n${ID}Text\n`))
})

test('--fix reports a file that it cannot save, and fixes the others', () => {
  const cwd = folderWith({'a.org': '- [x] a\n', 'b.org': '- [x] b\n'})
  // This is how Emacs marks a file that has unsaved changes.
  symlinkSync('ada@elsewhere.1234', join(cwd, '.#a.org'))
  const {stdout, status} = orga(['check', '--fix', '.'], {cwd})
  assert.match(stdout, /^a.org: .*Emacs/m)
  assert.is(status, 1)
  const texts = ['a.org', 'b.org'].map((name) => readFileSync(join(cwd, name), 'utf8'))
  assert.equal(texts, ['- [x] a\n', '- [X] b\n'])
})

test.run()
