import {compileRegexp, searchRegexp} from 'orga-elisp/regexp'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const search = (source, text) => searchRegexp(compileRegexp(source), text, {limits: {work: 0.01}})

const CASES = [
  ['a\\(b\\|bc\\)\\(d\\)?c$', 'xabcc', [1, 5, 2, 4, -1, -1]],
  ['(a|b)+', '(a|b))', [0, 6]],
  ['^*a.*?b', 'x\n*abb', [2, 5]],
  ['[]a-c[:digit:]-]+', 'x]b1-', [1, 5]],
  ['\\<\\w\\{2,3\\}\\>', 'a long été', [7, 10]],
  ['\\(?:x\\)\\(.\\)\\1', 'xabxcc', [3, 6, 4, 5]],
  ['a^$b', 'a^$b', [0, 4]]
]

for (const [source, text, expected] of CASES)
  test(source, () => assert.equal(search(source, text), expected))

test('nested repetition takes linear time', () =>
  assert.is(search('\\(a*\\)*b', 'a'.repeat(2000)), undefined))

test('case is ignored only on request', () => {
  const find = (options) => searchRegexp(compileRegexp('\\(é\\)\\1', options), 'Éé éé')
  assert.equal(
    [find(), find({ignoreCase: true})],
    [
      [3, 5, 3, 4],
      [0, 2, 0, 1]
    ]
  )
})

test('a search starts at `from`, but not inside a character', () => {
  const from = (index) => searchRegexp(compileRegexp('.?'), 'a😀', {from: index})
  assert.equal([1, 2, 3, 4].map(from), [[1, 3], [3, 3], [3, 3], undefined])
})

test('a regexp may have 10,000 characters, and 10,000 parts', () => {
  assert.equal(search(`[${'a'.repeat(9998)}]`, 'a'), [0, 1])
  assert.throws(() => search(`[${'a'.repeat(9999)}]`, 'a'), /^the regexp is too long$/)
  assert.is(search('a\\{9996\\}', 'b'), undefined)
  assert.throws(() => search('a\\{9997\\}', 'b'), /^the regexp `a\\\{9997\\}` is too big$/)
})

test('compiling and searching are counted, whether or not there is a match', () => {
  let steps = 0
  const limits = {written: 0, work: (more) => (steps += more)}
  function hundredsOf(task) {
    steps = 0
    task()
    return Math.round(steps / 100)
  }
  const regexp = compileRegexp('b')
  const counts = [
    () => compileRegexp('a'.repeat(100), {limits}),
    () => searchRegexp(regexp, 'a'.repeat(100), {limits}),
    () => searchRegexp(regexp, `${'a'.repeat(100)}b`, {limits})
  ].map(hundredsOf)
  assert.equal(counts, [61, 6, 6])
})

test('what is wrong or too much is refused', () => {
  assert.throws(() => search('\\(a', ''), /unmatched/)
  assert.throws(() => search('\\(a\\{999\\}\\)\\{999\\}', ''), /too big/)
  assert.throws(() => search('\\(a*\\)*\\1b', 'a'.repeat(50)), /more work than the limits allow/)
})

test.run()
