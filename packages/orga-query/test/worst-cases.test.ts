import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {match} from '../src/index.js'

test('many short regexps with long programs are refused', () => {
  const members = Array.from({length: 100}, (_, n) => String.raw`{b\{9000\}${n}}`).join(' ')
  assert.throws(() => match(parse(`#+TAGS: [ a : ${members} ]\n* b\n`), 'a'), /too big/)
})

test.run()
