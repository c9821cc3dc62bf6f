import {isTag} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

test('a tag is one word of letters, digits and `_@#%`', () => {
  const words = ['a', 'é1', '_@#%', '', 'a:b', 'a-b', 'a b']
  assert.equal(words.filter(isTag), ['a', 'é1', '_@#%'])
})

test.run()
