import fc from 'fast-check'
import {fix} from 'orga-lint'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {check} from './cases.js'

const PARTS = [
  '* TODO Task',
  '** Sub :a::b:',
  '',
  'Text',
  'Break \\\\',
  '/Two \\\\\nlines/',
  '  indented',
  '# comment',
  '- [x] item',
  '| cell |',
  '#+NAME: name',
  '#+TITLE Tea',
  'SCHEDULED: <2026-03-12 Thu>',
  'deadline: <2026-03-13 Fri>',
  '  DEADLINE: <2026-03-13 Fri>',
  'CLOSED: [2026-03-13 Fri]',
  'CLOCK: [2026-03-13 Fri 10:00]',
  ':PROPERTIES:\n:K: v\n:END:',
  ':PROPERTIES:\n\n:L:\n:END:',
  ':LOGBOOK:',
  ':END:',
  '#+begin_src org\nDEADLINE: <2026-03-13 Fri>\n- [x] code\n#+end_src'
]

const documents = fc.array(fc.constantFrom(...PARTS), {maxLength: 12}).map((all) => all.join('\n'))

/** The words of each entry, in any order and letter case. */
const wordsOf = (text) =>
  `\n${text}`.split(/\n(?=\*+ )/).map((entry) => entry.toLowerCase().match(/\w+/g)?.sort())

const codeOf = (text) => text.match(/#\+begin_src.*?#\+end_src/gs)

test('fixes keep each word in its entry, leave code alone, and leave nothing fixable', () => {
  const property = fc.property(documents, (text) => {
    const fixed = fix(text).text
    assert.equal(wordsOf(fixed), wordsOf(text))
    assert.equal(codeOf(fixed), codeOf(text))
    assert.is(
      check(text).some(({fixable}) => fixable),
      fixed !== text
    )
    assert.not(check(fixed).some(({fixable}) => fixable))
  })
  fc.assert(property, {seed: 1, numRuns: 200 * Number(process.env.FUZZ ?? 1)})
})

test.run()
