import {readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith, orga} from './run.js'

test('--standalone, --css and --out', () => {
  const cwd = folderWith({'a.org': '#+title: <A>\n#+language: de\n* b', 'c.org': 'c'})
  assert.is(
    orga(['html', 'a.org', 'c.org', '--standalone', '--css', 's.css', '--out', 'out'], {cwd})
      .status,
    0
  )
  const page = readFileSync(join(cwd, 'out/a.html'), 'utf8')
  for (const part of ['<html lang="de">', '<title>&#x3C;A></title>', 'href="s.css"', '<h2 id="b">'])
    assert.match(page, part)
  assert.match(orga(['html', 'a.org', '--out', 'a.org'], {cwd}).stderr, 'is an input')
})

test('--allow-html', () => {
  assert.match(orga(['html'], {input: '#+HTML: <hr>'}).stderr, 'dropped-html')
  assert.is(orga(['html', '--allow-html'], {input: '#+HTML: <hr>'}).stdout, '<hr>\n')
})

test('includes stay below the folder of the document, or --root', () => {
  const cwd = folderWith({
    'secret.txt': 'secret',
    'in/b.org': 'b',
    'in/a.org': '#+INCLUDE: b.org\n#+INCLUDE: ../secret.txt\n#+INCLUDE: link.txt'
  })
  symlinkSync('../secret.txt', join(cwd, 'in/link.txt'))
  const {stdout, stderr} = orga(['html', 'in/a.org'], {cwd})
  assert.is(stdout, '<p>b</p>\n')
  assert.is(stderr.match(/is outside/g).length, 2)
  assert.is(orga(['html', 'in/a.org', '--root', '.'], {cwd}).stdout.match(/secret/g).length, 2)
})

test.run()
