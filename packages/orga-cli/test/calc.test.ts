import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith, orga} from './run.js'

const STALE = '| 2 | |\r\n#+TBLFM: $2=$1*3'
const FRESH = '| 2 | 6 |\r\n#+TBLFM: $2=$1*3'

test('calc prints, checks and saves', () => {
  const cwd = folderWith({'a.org': STALE})
  assert.is(orga(['calc', 'a.org'], {cwd}).stdout, FRESH)
  assert.is(orga(['calc', '--check', 'a.org'], {cwd}).status, 1)
  assert.is(orga(['calc', '--write', 'a.org'], {cwd}).status, 0)
  assert.is(readFileSync(join(cwd, 'a.org'), 'utf8'), FRESH)
  assert.is(orga(['calc', '--check', 'a.org'], {cwd}).status, 0)
})

test.run()
