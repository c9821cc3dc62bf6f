// What is shown of a program's errors and of a slow build.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {buildAndReport} from '../dist/site/building.js'
import {linesOf} from '../dist/terminal/report.js'

const shown = (ruleId, reason) => linesOf({path: 'a', messages: [{ruleId, reason}]})

test('error output of more than 90 lines loses its middle', () => {
  const outputOf = (length) =>
    shown('error-output', ['Said:', ...Array.from({length}, (_, index) => index + 1)].join('\n'))
  assert.is(outputOf(90).length, 91)
  assert.equal(outputOf(91).slice(30, 33), ['  30', '  [31 lines are left out]', '  62'])
})

test("only a program's messages have lines of their own", () => {
  for (const ruleId of ['my-block-failed', 'error-outputs'])
    assert.equal(shown(ruleId, 'a\nb'), [`a: warning: a␊b [${ruleId}]`])
  assert.equal(shown(undefined, 'a'), ['a: warning: a'])
})

test('a flag is suggested only for the rule and the reason that it helps with', () => {
  for (const [ruleId, reason] of [
    ['other', 'it took more than 1 s'],
    ['failed', 'it took more than 1 s to fail'],
    ['failed', 'it has more than 10 bytes'],
    ['block-failed', 'it has more than 10 bytes of nothing'],
    ['other', '`org-sbe` needs code to be run'],
    ['unsupported', 'orga lacks this']
  ])
    assert.ok(shown(ruleId, reason)[0].endsWith(`: ${reason} [${ruleId}]`), reason)
  assert.match(shown('limit', 'Cannot work out `a`')[0], '; --no-limits')
})

test('messages are sorted by line and column, and those without one come first', () => {
  const at = (line?, column?) => ({line, column, reason: 'r'})
  const messages = [at(2, 1), at(1, 2), at(1), at(), at(1, 1)]
  assert.equal(
    linesOf({path: 'a', messages}).map((line) => line.split(': ')[0]),
    ['a', 'a:1', 'a:1:1', 'a:1:2', 'a:2:1']
  )
})

/** Returns what a build shows if it finishes a file at each of these times, in milliseconds. */
async function progressOf(isTTY, times) {
  const [{error}, {stderr}, written] = [console, process, []]
  const before = {write: stderr.write, isTTY: stderr.isTTY}
  let now = 1000
  async function build(progress) {
    for (const [index, time] of times.entries()) {
      now = 1000 + time
      progress(index + 1, 9)
    }
    return {pages: [], problems: []}
  }
  console.error = (text) => written.push(text)
  performance.now = () => now
  Object.assign(stderr, {isTTY, write: console.error})
  try {
    await buildAndReport({build}, '.')
  } finally {
    Object.assign(stderr, before)
    Reflect.deleteProperty(performance, 'now')
    console.error = error
  }
  return written
}

const summary = (seconds) => `0 pages in ${seconds} s; 0 broken links, 0 errors`

test('a slow build shows its progress in one line of a terminal, and clears that line', async () => {
  const clear = '\r\x1b[K'
  assert.equal(await progressOf(true, [200]), [summary(0.2)])
  assert.equal(await progressOf(true, [299, 300, 399, 400]), [
    `${clear}2 of 9 files`,
    `${clear}4 of 9 files`,
    clear,
    summary(0.4)
  ])
})

test('without a terminal, a slow build prints a line every five seconds', async () =>
  assert.equal(await progressOf(false, [4999, 5000, 9999, 10_100]), [
    '2 of 9 files\n',
    '4 of 9 files\n',
    summary(10.1)
  ]))

test.run()
