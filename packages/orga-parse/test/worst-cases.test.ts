import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {parse} from '../src/index.js'

test('a long line that only looks like a keyword with an option', () => {
  const [section] = parse(`a\n${'#+'.repeat(200_000)} ]:`).children
  assert.equal(
    section.children.map(({type}) => type),
    ['paragraph']
  )
})

test.run()
