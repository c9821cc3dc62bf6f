import {fix, lint, rules} from 'orga-lint'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {check, read, show} from './cases.js'

/** Put each word in the place of `…` in the text, and list the words by what is found. */
function withEach(template, words) {
  const byIds = new Map()
  for (const word of words.split(words.includes(', ') ? ', ' : ' ')) {
    const found = check(`${template.replaceAll('…', () => word)}\n`)
    const ids = found.map(({ruleId, fixable}) => ruleId + (fixable ? ' (fixable)' : '')).join(', ')
    byIds.set(ids, [...(byIds.get(ids) ?? []), word])
  }
  return Array.from(
    byIds,
    ([ids, all]) => `${ids || 'nothing'}: ${all.join(', ').replaceAll('\n', '⏎')}`
  ).join('\n')
}

/** Put each word in the place of `…` in the text, and show what `fix` makes of it. */
const fixEach = (template, words, options = {}) =>
  words
    .split(', ')
    .map(
      (word) =>
        fix(
          template.replaceAll('…', () => word),
          {read, ...options}
        ).text
    )
    .map((text) =>
      JSON.stringify(text).replace(/[^ -~]/g, (each) => `<${each.charCodeAt(0).toString(16)}>`)
    )
    .join('\n')

const library = {withEach, fixEach, check, show, fix, lint, rules}
testExpressions(new URL('transcripts/', import.meta.url), library)

test.run()
