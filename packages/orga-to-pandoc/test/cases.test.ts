// A case's name ends with its options in brackets: the format, `2` for Pandoc 2, and `raw`.
import {parse} from 'orga-parse'
import {toPandoc} from 'orga-to-pandoc'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {casesIn} from '../../../test/support/cases.js'
import {show} from './show.js'

function convert(name, input) {
  const [to, ...flags] = /\[(.*)\]$/.exec(name)?.[1].split(' ') ?? []
  const file = new VFile({path: 'notes/sea.org', value: input})
  const document = toPandoc(parse(input, {alphabeticalLists: true, inlinetasks: true}), {
    file,
    to: to === 'any' ? undefined : to,
    apiVersion: flags.includes('2') ? [1, 22] : undefined,
    allowDangerousRaw: flags.includes('raw')
  })
  const messages = file.messages.map(({line, ruleId, reason}) => `! ${line} ${ruleId}: ${reason}`)
  return [...show(document), ...messages].join('\n')
}

for (const {name, input, expected} of casesIn(new URL('cases/', import.meta.url)))
  test(name, () => assert.fixture(convert(name, input), expected))

test.run()
