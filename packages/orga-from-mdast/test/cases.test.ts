// A case starts with `=== RULE`, and has `--- org` between the source and what it becomes.
// There `¤` is a zero-width space, `¦` a word joiner, and a line with `!` a message.
import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {convert} from './support.js'

for (const kind of ['markdown', 'html']) {
  const cases = readFileSync(new URL(`${kind}.txt`, import.meta.url), 'utf8').split(/^=== /m)
  for (const text of cases.slice(1)) {
    const [, rule, source, expected] = /^([^\n]*)\n(.*?)^--- org\n(.*)/ms.exec(text)
    test(rule, () => assert.fixture(convert(source, kind).trimEnd(), expected.trimEnd()))
  }
}

test.run()
