import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {check, show} from './cases.js'

/** Put each word in the place of `…` in the text, and list the words by what is found. */
function withEach(template, words) {
  const byIds = new Map()
  for (const word of words.split(words.includes(', ') ? ', ' : ' ')) {
    const found = check(`${template.replaceAll('…', () => word)}\n`)
    const ids = found.map(({ruleId, fixable}) => ruleId + (fixable ? ' (fixable)' : '')).join(', ')
    byIds.set(ids, [...(byIds.get(ids) ?? []), word])
  }
  return Array.from(byIds, ([ids, all]) => `${ids || 'nothing'}: ${all.join(', ')}`).join('\n')
}

testExpressions(new URL('transcripts/', import.meta.url), {withEach, check, show})

test.run()
