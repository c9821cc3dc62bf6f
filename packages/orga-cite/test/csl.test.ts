import {createRequire} from 'node:module'
import citeproc from 'citeproc'
import {createCitations} from 'orga-cite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {splitLocator} from '../dist/processors/csl-text.js'
import {cite, REFS} from './support.js'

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
    names
  ),
  note: style(
    'class="note"',
    `<layout suffix="."><choose><if position="ibid"><text value="Ibid"/></if><else-if position="subsequent"><text variable="first-reference-note-number" prefix="Note "/></else-if><else><text variable="title"/></else></choose></layout>`
  )
}
const cslLocales = createRequire(import.meta.url)('@citation-js/plugin-csl/lib/locales.json')
const step = createCitations({citeproc, cslStyles, cslLocales})
const csl = (name, body, options) => cite(`#+cite_export: csl ${name}\n${body}`, {step, ...options})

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
  assert.is(run('', 'number').text, 'Alder und Eck.')
  assert.is(run('#+language: en', 'number').text, 'Alder and Eck.')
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
