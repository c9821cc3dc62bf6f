import {existsSync, readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith, orga} from './run.js'

const block = (header, code = 'é') => `#+begin_src sh :tangle ${header}\n${code}\n#+end_src\n`
const tangle = (cwd, ...args) => orga(['tangle', ...args], {cwd})

test('writes and lists files, and leaves unchanged ones alone', () => {
  const cwd = folderWith({'doc.org': block('bin/a :mkdirp yes :shebang #!/bin/sh')})
  const path = join(cwd, 'bin/a')
  assert.is(tangle(cwd, '--dry-run', 'doc.org').stdout, 'bin/a\n')
  assert.equal(readdirSync(cwd), ['doc.org'])
  assert.is(tangle(cwd, 'doc.org').stdout, 'bin/a\n')
  assert.is(readFileSync(path, 'utf8'), '#!/bin/sh\né\n')
  const {mode, ino} = statSync(path)
  assert.is(mode & 0o7777, 0o755)
  assert.is(tangle(cwd, 'doc.org').stdout, '')
  assert.is(statSync(path).ino, ino)
})

test('refuses what is outside, the document and .git', () => {
  const org = ['../a', 'up/b', 'dangling', 'doc.org', '.git/c', 'no/d', 'fine']
    .map((to) => block(to))
    .join('')
  const cwd = folderWith({'in/doc.org': org, 'in/.git/HEAD': ''})
  symlinkSync('..', join(cwd, 'in/up'))
  symlinkSync('../e', join(cwd, 'in/dangling'))
  const {status, stdout, stderr} = tangle(cwd, 'in/doc.org')
  assert.equal([status, stdout, stderr.match(/Cannot write/g).length], [1, 'in/fine\n', 6])
  assert.equal(readdirSync(cwd), ['in'])

  tangle(cwd, '--root', '.', 'in/doc.org')
  assert.equal(readdirSync(cwd).sort(), ['a', 'b', 'e', 'in'])
  assert.not(existsSync(join(cwd, 'in/.git/c')))
  assert.is(tangle(cwd, '--root', 'in/.git', 'in/doc.org').stdout, 'in/.git/c\n')
  assert.is(readFileSync(join(cwd, 'in/doc.org'), 'utf8'), org)
})

test('a file with a hole keeps its old contents', () => {
  const cwd = folderWith({
    'doc.org': `${block('a :noweb yes', '<<f()>>')}#+name: f\n${block('no')}`,
    a: 'old'
  })
  const {status, stderr} = tangle(cwd, 'doc.org')
  assert.is(status, 1)
  assert.match(stderr, /doc.org:1:1: error: .*needs-evaluation/)
  assert.is(readFileSync(join(cwd, 'a'), 'utf8'), 'old')
})

test('UTF-16 with CRLF gives the same file', () => {
  const org = `\uFEFF* H\n${block('yes :comments org', 'é\nb')}`.replaceAll('\n', '\r\n')
  const cwd = folderWith({'doc.org': Buffer.from(org, 'utf16le')})
  tangle(cwd, '--extensions', 'sh=bash', 'doc.org')
  assert.is(readFileSync(join(cwd, 'doc.bash'), 'utf8'), '# H\n\né\nb\n')
})

test('a default target takes the blocks of the chosen languages', () => {
  const org = ['elisp', 'sh', 'elisp :tangle no'].map(
    (head) => `#+begin_src ${head}\n${head}\n#+end_src\n`
  )
  const cwd = folderWith({'doc.org': org.join('')})
  assert.match(tangle(cwd, 'doc.org').stderr, /nothing to tangle/)
  tangle(cwd, '--target', 'init.el', '--language', 'emacs-lisp', 'doc.org')
  assert.is(readFileSync(join(cwd, 'init.el'), 'utf8'), 'elisp\n')
})

test('the home folder is neither written nor looked into without the flag that is shown', () => {
  const org = block('~/a') + block('(if (file-exists-p "~/mark") "b" "no")')
  const home = folderWith({'in/doc.org': org, mark: ''})
  const run = (...args) => orga(['tangle', ...args, 'in/doc.org'], {cwd: home, env: {HOME: home}})
  const {status, stdout, stderr} = run()
  assert.equal([status, stdout, stderr.match(/`--root ~`/g).length], [1, '', 2])
  assert.is(run('--root', home).stdout, 'a\nin/b\n')
})

test.run()
