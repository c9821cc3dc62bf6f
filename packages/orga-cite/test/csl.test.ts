import {createRequire} from 'node:module'
import citeproc from 'citeproc'
import {createCitations} from 'orga-cite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {testAnswers} from '../../../test/support/answers.js'
import {splitLocator} from '../dist/processors/csl-text.js'
import {cite, REFS, summary} from './support.js'

const NS = 'xmlns="http://purl.org/net/xbiblio/csl" version="1.0"'
const names = '<names variable="author"><name form="short" and="text"/></names>'
const year = '<date variable="issued"><date-part name="year"/></date>'
const locator = '<group delimiter=" "><label variable="locator"/><text variable="locator"/></group>'
const style = (
  attributes,
  citation,
  entry = `${names}<text variable="title" font-style="italic"/><text variable="URL"/>`
) =>
  `<style ${NS} ${attributes}><info><title>T</title><id>t</id></info>
  <citation disambiguate-add-year-suffix="true">${citation}</citation>
  <bibliography><layout suffix="."><group delimiter=", ">${entry}</group></layout></bibliography></style>`

const cslStyles = {
  apa: style(
    'class="in-text"',
    `<layout prefix="(" suffix=")" delimiter="; "><group delimiter=" ">${names}${year}${locator}</group></layout>`
  ),
  number: style(
    'class="in-text" default-locale="de-DE"',
    '<layout vertical-align="sup" delimiter=","><text variable="citation-number"/></layout>',
    `<text variable="citation-number"/>${names}`
  ),
  note: style(
    'class="note"',
    `<layout suffix="."><choose><if position="ibid"><text value="Ibid"/></if><else-if position="subsequent"><text variable="first-reference-note-number" prefix="Note "/></else-if><else><text variable="title"/></else></choose></layout>`
  )
}
const cslLocales = createRequire(import.meta.url)('@citation-js/plugin-csl/lib/locales.json')
const step = createCitations({citeproc, cslStyles, cslLocales})
const csl = (name, body, options) => cite(`#+cite_export: csl ${name}\n${body}`, {step, ...options})

const MORE = `${REFS}@misc{bare}
@misc{three, author={Ash and Birch and Cedar}, title={on \\emph{trees}}, url={http://a.example/b).}, keywords={a; b ,c}}`

// A question is `STYLE: ORG`, in which `↵` is a line end.
testAnswers(new URL('csl.txt', import.meta.url), (question) => {
  const [name, org] = question.replaceAll('↵', '\n').split(/: (.*)/s)
  return summary(`#+cite_export: csl ${name}\n${org}`, {step, files: {'refs.bib': MORE}})
})

test('each citation style has its form', () => {
  for (const [org, expected] of [
    [
      '[cite:cf.;see /also/ @moss p. 3, <i>; @alder chap. 2; etc]',
      '(cf. see /also/ Moss 2011 page 3, <i>; Alder and Eck 2019 chapter 2 etc)'
    ],
    ['[cite//bc:@voss] [cite/na:@moss] x[cite/n:@alder]', 'De Voss 1998 (2011) x'],
    ['[cite/t:see @moss 4;@alder]', 'see Moss (2011 page 4); Alder and Eck (2019)'],
    ['[cite/a:@alder] [cite/a/f:@alder] [cite/ti:@moss]', 'Alder and Eck Alder & Eck Tidal Mills'],
    ['[cite/y:@moss] [cite/year/b:@moss] [cite/l:@moss p. 3]', '(2011) 2011 (p. 3)'],
    ['[cite/b:@moss]', 'Moss, /Tidal Mills/.'],
    ['[cite:@moss;@ghost] [cite:@ghost] [cite/t:@ghost]', '(Moss 2011) (??) (??) ??']
  ])
    assert.is(csl('', org).text, expected)
})

test('a suffix may start with a locator', () => {
  const parts = (suffix) => Object.values(splitLocator(suffix)).join('|')
  assert.equal(
    [', pp. 3--5, 9 and on', ' §2.1', ' Vol. iv', ' 12', ' lines', ' on 3', ' p. lively'].map(
      parts
    ),
    [
      '3-5, 9|page| and on',
      '2.1|section|',
      'iv|volume|',
      '12|page|',
      ' lines',
      ' on 3',
      ' p. lively'
    ]
  )
})

test('a style of numbers counts in the order of reading, footnotes too', () => {
  const {text, notes} = csl('number', '[cite:@voss][fn::[cite:@moss]] [cite/t:@alder]')
  assert.equal([text, notes], ['^1^[1] Alder & Eck ^3^', ['^2^']])
  assert.is(csl('number', '#+options: ^:nil\nx [cite:@voss] y^{z}').text, 'x^1^ y^{z}')
})

test("a style of notes knows the numbers of the author's footnotes", () => {
  const {text, notes} = csl(
    'note',
    'A[fn::One] b [cite:@moss]. c [cite:@moss] [cite/t:@voss][fn::See [cite:@moss].]'
  )
  assert.is(text, 'A[1] b.[2] c[3] de Voss[4][5]')
  assert.equal(notes, ['One', 'Tidal Mills.', 'Ibid.', 'Dykes.', 'See Note 2.'])
})

test('the bibliography can be filtered, and has links but no HTML', () => {
  const files = {
    'refs.bib': `${REFS}@online{web, author={<img> \\& Co}, url={https://x.example/a?b&c}}`
  }
  const list = (parameters) => csl('', `#+print_bibliography: ${parameters}\n[cite/n:@*]`, {files})
  assert.is(list(':csltype webpage').text, '<img> & Co, <https://x.example/a?b&c>.')
  const firsts = (parameters) =>
    list(parameters)
      .text.split('\n')
      .map((line) => line[0])
      .join('')
  assert.equal(
    [
      ':keyword sea',
      ':keyword sea,mills',
      ':notkeyword mills,x',
      ':type techreport',
      ':nottype book,online',
      ':notcsltype report'
    ].map(firsts),
    ['MA', 'M', 'Ad<', 'd', 'Ad', 'MA<']
  )
  assert.equal(list(':filter f').rules, ['unknown-option'])
})

test("the locale is the document's, or else the style's", () => {
  const run = (head, name) => csl(name, `${head}\n#+print_bibliography:\n[cite/n:@alder]`)
  assert.is(run('', 'number').text, '1, Alder und Eck.')
  assert.is(run('#+language: en', 'number').text, '1, Alder and Eck.')
  assert.is(run('#+language: de-AT', '').text, 'Alder und Eck, /Herons/.')
  assert.equal(run('#+language: sv', '').messages, [
    '2:1 missing-locale: There is no file `locales-sv-SE.xml`, so the citations are in English'
  ])
})

test('styles and locales are found beside the document, and in `cslFolder`', () => {
  const files = {
    's/journal.csl':
      '<style><info><link href="http://x.example/styles/parent" rel="independent-parent"/></info></style>',
    'csl/s/parent.csl': cslStyles.apa,
    's/locales-en-US.xml': cslLocales['en-US'].replace('>and<', '>with<')
  }
  const {text} = cite('[cite:@alder]', {
    files,
    citeproc,
    cslFolder: 'csl',
    citeExport: 'csl s/journal.csl'
  })
  assert.is(text, '(Alder with Eck 2019)')
})

/** Returns what citeproc would be started with, and the locale that it would get for Latin. */
function startedWith(org, options) {
  function Engine(system, xml, language) {
    throw new Error([xml, language, system.retrieveLocale('la')].join(' '))
  }
  const {messages} = cite(`${org}\n[cite:@moss]`, {
    citeproc: {Engine},
    citeExport: 'csl a',
    ...options
  })
  return messages.at(-1).split('is used: ')[1]
}

test('a language has its usual region, unless there is a locale for its own', () => {
  const usual = `af-ZA ca-AD cs-CZ cy-GB da-DK el-GR en-US et-EE fa-IR he-IL hi-IN ja-JP ko-KR nb-NO
    nn-NO sl-SI sr-RS sv-SE uk-UA vi-VN zh-CN pt-PT ar fil-FIL`.split(/\s+/)
  const cslLocales = Object.fromEntries([...usual, 'pt-BR'].map((name) => [name, `(${name})`]))
  const options = {cslLocales, cslStyles: {a: '<style>'}}
  for (const [language, locale] of [
    ...usual.map((name) => [name.split('-')[0], name]),
    ['PT_br', 'pt-BR'],
    ['pt-AO', 'pt-PT'],
    ['pt-brx', 'pt-PT'],
    ['svenska', 'en-US'],
    ['is', 'en-US']
  ])
    assert.is(startedWith(`#+language: ${language}`, options), `<style> ${locale} (${locale})`)
})

test("a journal's language wins over that of the style that it names", () => {
  const link = `<link rel='independent-parent' href='https://x.example/the-parent'/>`
  const parent = '<style default-locale="fr-FR">'
  const cslLocales = {'en-US': 'en', 'de-DE': 'de', 'fr-FR': 'fr'}
  const started = (a, more) =>
    startedWith('', {cslLocales, cslStyles: {a, 'the-parent': parent}, more})
  assert.is(started(`<style default-locale="de-DE">${link}`), `${parent} de-DE de`)
  assert.is(started(`<style>${link}`), `${parent} fr-FR fr`)
  assert.is(started(parent, {language: 'de'}), `${parent} de-DE de`)
})

test('a file wins over an option, and one beside the document over one in `cslFolder`', () => {
  const files = {'a.csl': '<style>1', 'f/a.csl': '<style>2', 'f/locales-en-US.xml': 'file'}
  const options = {cslStyles: {a: '<style>3'}, cslLocales: {'en-US': 'option'}, files}
  assert.is(startedWith('', {...options, cslFolder: 'f'}), '<style>1 en-US file')
  assert.is(startedWith('#+cite_export: csl toString', options), 'there is no file `toString.csl`')
  assert.is(startedWith('#+cite_export: csl a.csl.x', options), 'there is no file `a.csl.x.csl`')
  assert.is(startedWith('#+cite_export: csl https://x.example/a', options), 'URLs are not fetched')
})

test('an engine is started once for a style, and again after it has failed', () => {
  let [starts, fails] = [0, false]
  function Engine(sys) {
    starts++
    return {
      sys,
      opt: {},
      restoreProcessorState: () => assert.not.ok(fails),
      rebuildProcessorState: () => [
        ['1', 0, 'a[NO_PRINTED_FORM]<div>b</div>[CSL STYLE ERROR: c.]']
      ],
      makeBibliography: () => false
    }
  }
  const cslStyles = {a: '<style>1', b: '<style>2'}
  const step = createCitations({citeproc: {Engine}, cslStyles, cslLocales})
  const results = ['a', 'a', 'b', 'a', 'a'].map((name, at) => {
    fails = at === 3
    return `${csl(name, '[cite:@moss]', {step}).text} ${starts}`
  })
  assert.equal(results, ['a b 1', 'a b 1', 'a b 2', '(Moss, Edda, 2011) 2', 'a b 3'])
})

test('so many citations that citeproc would be slow meet the limit', () => {
  const {rules} = csl('', '[cite:@moss]'.repeat(1000), {more: {limits: {work: 0.01}}})
  assert.equal(rules, ['limit'])
})

test('whatever CSL lacks is reported, and `basic` stands in', () => {
  const files = {'bad.csl': 'text'}
  for (const [options, expected] of [
    [{}, /^2:1 missing-citeproc: .*run `npm install citeproc /],
    [{citeproc}, /^2:1 failed-style: .*there is no file `apa.csl`/],
    [{citeproc, cslStyles}, /failed-style: .*there is no locale/],
    [{citeproc, files: {'apa.csl': files['bad.csl']}}, /`apa.csl` is not a CSL style/]
  ]) {
    const {text, messages} = cite('#+cite_export: csl\n[cite:@moss]', options)
    assert.equal([text, messages.length], ['(Moss, Edda, 2011)', 1])
    assert.match(messages[0], expected)
  }
})

test('an engine remembers nothing of an earlier document', () => {
  const files = {'refs.bib': '@book{a, author={A}, year=2020} @book{moss, author={A}, year=2020}'}
  assert.is(csl('', '[cite:@a;@moss]', {files}).text, '(A 2020a; A 2020b)')
  assert.is(csl('', '[cite:@moss]', {files}).text, '(A 2020)')
  assert.is(csl('', '[cite:@moss]').text, '(Moss 2011)')
})

test.run()
