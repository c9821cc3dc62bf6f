import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {prepareExport, webFormat} from '../packages/orga-export/dist/index.js'
import {parse} from '../packages/orga-parse/dist/index.js'
import {createReports} from '../packages/orga-query/dist/index.js'
import {isRightToLeft, wordsFor} from '../packages/orga-site/dist/static/words.js'

const TRANSLATED = ['de', 'es', 'fr', 'it', 'ja', 'nl', 'pt', 'ru', 'zh']

/** No word is missing, and most are not English. */
function assertTranslated(words, english, language) {
  assert.ok(words.length === english.length && words.every(Boolean), language)
  const same = words.filter((word, index) => word === english[index])
  assert.ok(same.length < words.length / 3, language)
}

test("an export's labels and a site's words are complete in each language", () => {
  const labelsFor = (language) => prepareExport(parse(''), {language}).labels
  for (const wordsOf of [labelsFor, wordsFor]) {
    const english = Object.values(wordsOf('en'))
    assert.ok(english.every(Boolean))
    assert.equal(Object.values(wordsOf('xx')), english)
    for (const language of TRANSLATED)
      assertTranslated(Object.values(wordsOf(`${language.toUpperCase()}_x`)), english, language)
  }
  assert.equal(['he-IL', 'ar', 'arn', 'gsd'].map(isRightToLeft), [true, true, false, false])
})

test("a clock table's words are complete in each language", () => {
  const tree = parse('* 1\nCLOCK: => 1:00\n')
  const reports = createReports(tree, {path: '2', agendaFiles: [{tree}]})
  function wordsOf(lang) {
    const parameters = new Map(Object.entries({lang, scope: 'agenda', level: 't', timestamp: 't'}))
    return reports.clockTable(tree, parameters).match(/(?<=[:|*] ?)\p{Lu}[\p{L} -]*/gu)
  }
  assert.is(wordsOf('en').length, 9)
  for (const language of ['de', 'es', 'fr', 'nl', 'nn', 'pl', 'pt-BR', 'sk'])
    assertTranslated(wordsOf(language), wordsOf('en'), language)
  assert.throws(
    () => wordsOf('xx'),
    /`:lang` takes one of en, de, es, fr, nl, nn, pl, pt-BR, sk, not `xx`/
  )
})

test('each language has its quotation marks', () => {
  const MARKS = {
    '«»‹›': 'ar fa',
    '„“‚‘': 'cs de is',
    '»«›‹': 'da',
    '«»“”': 'el es',
    '“”‘’': 'en it nl pt',
    '””’’': 'fi sv',
    '«»‘’': 'nb nn no',
    '„”«»': 'pl ro',
    '«»„“': 'ru sl uk'
  }
  const names = ['openQuote', 'closeQuote', 'openInnerQuote', 'closeInnerQuote']
  for (const [marks, languages] of Object.entries(MARKS))
    for (const language of languages.split(' '))
      assert.is(names.map((name) => webFormat.typography(name, language)).join(''), marks)
})

test.run()
