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

test.run()
