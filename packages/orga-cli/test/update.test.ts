import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith, orga} from './run.js'

test('update brings cookies, blocks and tables up to date', () => {
  const cwd = folderWith({
    'a.org': '* a [/]\n#+BEGIN: clocktable\n#+END:\n| 2 | |\n#+TBLFM: $2=$1*2\n** DONE b\n'
  })
  assert.is(orga(['update', '--check', 'a.org'], {cwd}).status, 1)
  assert.is(orga(['update', '--write', 'a.org'], {cwd}).status, 0)
  assert.match(readFileSync(join(cwd, 'a.org'), 'utf8'), /\[1\/1\].*Total time.*\| 2 \| 4 \|/s)
  assert.is(orga(['update', '--check', 'a.org'], {cwd}).status, 0)
})

test('--now says which day is today', () => {
  const {stdout} = orga(['update', '--now', '2026-03-11'], {
    input: '#+BEGIN: clocktable :block today\n#+END:\n'
  })
  assert.match(stdout, 'for Wednesday, March 11, 2026.')
})

test.run()
