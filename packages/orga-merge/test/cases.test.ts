import {merge} from 'orga-merge'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {casesIn} from '../../../test/support/cases.js'

function run(texts) {
  const file = new VFile()
  const {text} = merge(texts, {file})
  const messages = file.messages.map(({line, ruleId, reason}) => `${line}: ${ruleId}: ${reason}\n`)
  return text + (messages.length > 0 ? `-- messages --\n${messages.join('')}` : '')
}

for (const {name, input, expected} of casesIn(new URL('cases/', import.meta.url))) {
  const parts = [...input.matchAll(/^-- (\w+) --\n((?:(?!-- \w+ --\n).*\n)*)/gm)]
  const textsWith = (change) =>
    Object.fromEntries(parts.map(([, key, text]) => [key, change(text)]))

  test(name, () => {
    assert.fixture(run(textsWith(String)), `${expected}\n`)
    const saved = run(textsWith((text) => `\ufeff${text.replaceAll('\n', '\r\n')}`))
    const [text] = `${expected}\n`.split('-- messages --')
    assert.fixture(saved.split('-- messages --')[0], `\ufeff${text.replaceAll('\n', '\r\n')}`)
  })
}

test.run()
