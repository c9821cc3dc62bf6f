import {slug} from 'github-slugger'
import {toAnchor} from 'orga-links'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

test('an anchor keeps the characters that GitHub keeps', () => {
  for (let code = 0; code < 300; code++) {
    const title = `A${String.fromCharCode(code).repeat(2)}b c`
    assert.is(toAnchor(title), slug(title))
  }
})

test.run()
