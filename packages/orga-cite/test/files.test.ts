import {createCitations} from 'orga-cite'
import {createMeter} from 'orga-meter'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {parseName} from '../dist/bibliography/names.js'
import {texToRichText} from '../dist/bibliography/tex.js'
import {createDatabase, findWork} from '../dist/bibliography/works.js'
import {cite, REFS} from './support.js'

const open = (text, path = 'r.bib') => createDatabase([{path, text}], createMeter())
const workIn = (text, path) => findWork(open(text, path), 'k', createMeter())

test('TeX becomes letters and a few tags', () => {
  for (const [tex, expected] of [
    [String.raw`M{\"u}hl \'{e} \c c \v{S} \'\i{} {\` e} \~{\^e} \~{}x`, 'Mühl é ç Š í è ễ ~x'],
    [String.raw`Stra\ss e \L{}\o\ \& 5\% a\-b\\c`, 'Straße Łø & 5% ab c'],
    ["a--b---c ``d'' e~f\n  g", 'a–b—c “d” e\u00a0f g'],
    [String.raw`\emph{a \textbf{b}} {\it c} d \enquote{e}`, '<i>a <b>b</b></i> <i>c</i> d “e”'],
    [String.raw`$\alpha \to x^2_{ij}$ for $5 a_b`, 'α → x<sup>2</sup><sub>ij</sub> for $5 a_b'],
    [String.raw`\TeX book \LaTeX{} \pkg{grid} {\rm x} {\noopsort{a}}b`, 'TeXbook LaTeX grid x b'],
    [String.raw`\url{a~b--c} \href{u}{text} \bf open}`, 'a~b--c text <b>open</b>']
  ])
    assert.is(texToRichText(tex), expected)
  assert.is(
    texToRichText(String.raw`{D{N}A} {\"U} \"{U}`, true),
    '<span class="nocase">DNA</span> Ü Ü'
  )
})

test('a name has the parts that BibTeX gives it', () => {
  const particle = 'non-dropping-particle'
  for (const [tex, expected] of [
    ['Jo~B. Eck', {family: 'Eck', given: 'Jo B.'}],
    ['Ina van der Voss Berg', {family: 'Voss Berg', given: 'Ina', [particle]: 'van der'}],
    ['de la Pe\\~na, Jr., Al', {family: 'Peña', given: 'Al', [particle]: 'de la', suffix: 'Jr.'}],
    ['Brinch Hansen, Per', {family: 'Brinch Hansen', given: 'Per'}],
    ["{\\'E}va {van} Dam", {family: 'Dam', given: 'Éva van'}],
    ['{Salt, Sea and Co}', {literal: 'Salt, Sea and Co'}]
  ])
    assert.equal(parseName(tex), expected)
  const {names, families} = workIn('@book{k, editor={{Salt, Sea and Co} AND\n Eck, Jo}}')
  assert.equal([names, families], ['Salt, Sea and Co and Eck, Jo', ['Salt, Sea and Co', 'Eck']])
})

test('BibTeX has comments, strings, quotes and parentheses', () => {
  const {entries, problems} = open(String.raw`mail@example.org
    % @book{hidden, title={x}}
    @comment{@book{gone, title={x}}} @preamble{"\def\a{}"}
    @STRING(wp = "Weir" # { P})
    @Book (k, TITLE = "a {"} \"o" # WP, % why
      year = 2007,, journal = jacm, title = {second},
    )
    @misc{bare}`)
  assert.equal([[...entries.keys()], problems], [['k', 'bare'], []])
  assert.equal(Object.fromEntries(entries.get('k').fields), {
    title: 'a {"} \\"oWeir P',
    year: '2007',
    journal: 'jacm'
  })
})

test('a broken entry is reported at its place, and costs no other', () => {
  const text = `@book{a, title={x} year=1}
@book{b, title={{{x}}
@book{c, title="x}
@book{d title={x}}
@book{e, title}
@book{, title={x}}
@book{ok, author={Ok}, year=1}
@book{f, title=`
  const {text: shown, messages} = cite('[cite:@ok;@a;@z]', {files: {'refs.bib': text}})
  assert.is(shown, '(Ok, 1, ??, ????, ??, ????)')
  const entry = (rest) => `1:1 broken-entry: Cannot read ${rest}`
  assert.equal(messages, [
    entry('the entry `a` at refs.bib:1:20: expected `,` or `}` after the field `title`'),
    entry('the entry `b` at refs.bib:2:16: expected the end of the value that this `{` starts'),
    entry('the entry `c` at refs.bib:3:16: expected the end of the value that this `"` starts'),
    entry('the entry `d` at refs.bib:4:9: expected `,` after the key'),
    entry('the entry `e` at refs.bib:5:15: expected `=` after `title`'),
    entry('refs.bib:6:7: expected a key'),
    entry('the entry `f` at refs.bib:8:16: expected a value'),
    '2:11 unknown-key: The key `a` has an entry that cannot be read',
    '2:14 unknown-key: The key `z` is not in the bibliography'
  ])
})

test('reading goes on after a broken entry, and never goes over one line again', () => {
  const {entries} = open('@book(a, t="x\n@book(b, year=1)\n" y')
  assert.equal([...entries.keys()], ['b'])
  assert.is(open('@a('.repeat(1000)).problems.length, 1)
})

test('an entry becomes a CSL item, with what it inherits', () => {
  const {item} = workIn(String.raw`
    @inproceedings{k, author={Eck, Jo}, title={A}, subtitle={B}, crossref={p}, pages={1--2}, month=mar,
      url={http://x.example/a\_b}, doi={https://doi.org/10.1/x}, urldate={2020-01-02}}
    @proceedings{p, title={{P}roc}, doi={no}, year=2009, xdata={x}, crossref={k}, series={S}, number=4}
    @xdata{x, location={Hull}}`)
  assert.equal(item, {
    type: 'paper-conference',
    title: 'A: B',
    author: [{family: 'Eck', given: 'Jo'}],
    'container-title': '<span class="nocase">P</span>roc',
    'collection-title': 'S',
    'collection-number': '4',
    'publisher-place': 'Hull',
    page: '1–2',
    issued: {'date-parts': [[2009, 3]]},
    accessed: {'date-parts': [[2020, 1, 2]]},
    URL: 'http://x.example/a_b',
    DOI: '10.1/x'
  })
  assert.is(workIn('@inproceedings{k, booktitle={Proc}}').source, 'Proc')
  assert.equal(workIn('@phdthesis{k, number=1, date={1990-05/1992}}').item, {
    type: 'thesis',
    genre: 'PhD thesis',
    number: '1',
    issued: {'date-parts': [[1990], [1992]]}
  })
  assert.equal(workIn('@article{k, number=1, year={in press}}').item, {
    type: 'article-journal',
    issue: '1',
    issued: {literal: 'in press'}
  })
  assert.equal(workIn('@odd{k, year=1990, month=13}').item, {
    type: 'document',
    issued: {'date-parts': [[1990]]}
  })
})

test('CSL-JSON is read, and what is wrong with it is reported without quoting it', () => {
  const json = (item) => workIn(JSON.stringify([{id: 'k', ...item}]), 'r.json')
  const author = [
    {family: 'Voss', given: 'I', 'non-dropping-particle': 'de'},
    {literal: 'Trust'},
    null
  ]
  const {names, source} = json({author, 'container-title': 'J'})
  assert.equal([names, source], ['de Voss, I and Trust', 'J'])
  const dates = [
    {'date-parts': [['2012', 3]]},
    {raw: '3 May 2003'},
    {literal: 'n.d.'},
    '1999-01',
    null
  ]
  assert.equal(
    dates.map((issued) => json({issued}).year),
    ['2012', '2003', 'n.d.', '1999', '']
  )
  const reasons = (text) => open(text, 'r.json').problems.map(({reason}) => reason)
  assert.equal(['secret', '{}', '[{"id":1},{}]'].flatMap(reasons), [
    'r.json: it is not valid JSON',
    'r.json: expected a list of CSL-JSON items',
    'r.json: item 2 has no `id`'
  ])
})

test('files are found from the document or its setup file, and share their strings', () => {
  const files = {
    'd/a b.bib': '@string{n = "Eck"} @book{moss, author={First}}',
    'd/s/setup.org': '#+bibliography: "c.bib"',
    'd/s/c.bib': '@book{c, author=n}'
  }
  const head = '#+bibliography: "a b.bib"\n#+bibliography: ./a b.bib\n#+setupfile: s/setup.org\n'
  const bibliography = ['refs.bib', {path: 'own', text: '[{"id":"j","author":[{"family":"J"}]}]'}]
  const {text, rules} = cite('[cite/a:@moss;@c;@alder;@j]', {
    files,
    head,
    path: 'd/doc.org',
    bibliography
  })
  assert.equal([text, rules], ['First, Eck, Alder, Bram and Jo Eck, J', ['repeated-key']])
})

test('without a file that can be read, citations stay as they are', () => {
  const files = {'out.bib': () => assert.unreachable('it is outside')}
  const head =
    '#+bibliography: no.bib\n#+bibliography: out.bib\n#+bibliography: http://x.example/a\n'
  const {text, messages} = cite('[cite:@moss]', {files, head})
  assert.is(text, '[cite:@moss]')
  assert.equal(messages, [
    '1:1 missing-bibliography: Cannot read the bibliography `no.bib`: there is no such file',
    '2:1 missing-bibliography: Cannot read the bibliography `out.bib`: it is outside',
    '3:1 missing-bibliography: Cannot read the bibliography `http://x.example/a`: URLs are not fetched'
  ])
  assert.equal(cite('No citation', {files, head}).messages, [])
  assert.match(
    cite('[cite:@a]', {more: {read: undefined}}).messages[0],
    'there is no `read` option'
  )
})

test('a file with several paths counts once', () => {
  const head = '#+bibliography: refs.bib\n#+bibliography: copy.bib\n'
  assert.equal(cite('[cite:@moss]', {head, files: {'copy.bib': REFS}}).rules, [])
})

test('a file that ends in .json is JSON, also with a byte order mark', () => {
  assert.equal([...open('\ufeff[{"id":"k"}]', 'R.JSON').entries.keys()], ['k'])
  assert.equal([...open('@book{k}', 'r.json.bib').entries.keys()], ['k'])
})

test('a step that is used again sees a changed file', () => {
  const step = createCitations()
  const year = (text) => cite('[cite/na:@moss]', {step, files: {'refs.bib': text}}).text
  assert.equal([REFS, REFS, REFS.replace('2011', '2012')].map(year), ['(2011)', '(2011)', '(2012)'])
})

test('a step sees a change in any of its files, and counts the strings of those that it knows', () => {
  const step = createCitations()
  const head = '#+bibliography: refs.bib\n#+bibliography: b.bib\n'
  const run = (text, more) => cite('[cite/na:@b]', {step, head, more, files: {'b.bib': text}})
  assert.equal([run('@a{b, year=1}').text, run('@a{b, year=2}').text], ['(1)', '(2)'])
  const doubling = `@a{b}@string{s="xxxx"}${'@string{s = s # s}'.repeat(14)}`
  assert.equal(run(doubling).messages, [])
  assert.equal(run(doubling, {limits: {output: 0.01}}).messages, [
    '1:1 limit: Cannot format the citations: it makes more text than the limits allow'
  ])
})

test('strings that double, and a long entry cited often, meet the limit', () => {
  const doubling = `@string{s="xxxx"}${'@string{s = s # s}'.repeat(40)}`
  const long = `@book{moss, author={${'x'.repeat(5000)}}}`
  for (const text of [doubling, long]) {
    const more = {limits: {output: 0.01}}
    const result = cite('[cite:@moss]'.repeat(20), {files: {'refs.bib': text}, more})
    assert.equal([result.rules, result.text], [['limit'], '[cite:@moss]'.repeat(20)])
  }
})

test.run()
