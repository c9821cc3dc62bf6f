import orgaCite, {createCitations} from 'orga-cite'
import {prepareExport} from 'orga-export'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import orgaParse from '../../orga-parse/dist/index.js'
import orgaToHast, {toHtml} from '../../orga-to-hast/dist/index.js'
import {cite, parse, REFS, show} from './support.js'

const table = (name, rows, head = '') =>
  test(name, () => {
    for (const [org, expected] of rows) assert.is(cite(head + org).text, expected)
  })

table('each style has its form, and its variants', [
  ['[cite:@moss;@alder]', '(Moss, Edda, 2011, Alder, Bram and Jo Eck, 2019)'],
  ['[cite//b:@voss] [cite/nil/caps:@voss]', 'de Voss, ina McB, 1998 (De Voss, Ina McB, 1998)'],
  ['[cite/other/bare-caps:@alder]', 'Alder, Bram and Jo Eck, 2019'],
  ['[cite/a:@moss] [cite/author/c:@voss]', 'Moss, Edda De Voss, Ina McB'],
  ['[cite/na:@moss;@voss] [cite/noauthor/bare:@moss]', '(2011, 1998) 2011'],
  ['[cite/t:@moss] [cite/text/bc:@voss]', 'Moss, Edda (2011) De Voss, Ina McB 1998'],
  ['[cite/nb:@moss;@alder] [cite/numeric:@voss;@ghost;@voss]', '(1, 3) (2, ??)'],
  ['[cite/nb:@moss;@alder;@voss]', '(1-3)'],
  ['A [cite/n:@moss]. B [cite/nocite:@moss]c [cite/n:@moss]', 'A. B c']
])

table('prefixes and suffixes keep their markup and their place', [
  [
    '[cite:cf. ;see /also/ @moss p. 2;  or @voss; etc]',
    '(cf. see /also/ Moss, Edda, 2011 p. 2, or de Voss, ina McB, 1998 etc)'
  ],
  ['[cite/t:@moss, pp. 3--5]', 'Moss, Edda (2011), pp. 3–5'],
  ['[cite/nb:cf. ;see @moss p. 2; etc]', '(cf. see 1 p. 2 etc)'],
  ['[cite/t:@moss ff.]. [cite/t:@moss ff.]...', 'Moss, Edda (2011) ff. Moss, Edda (2011) ff.…']
])

table(
  'a citation takes the default style, and its variant unless it has one',
  [
    [
      '[cite:@voss] [cite//c:@voss] [cite/t:@moss]',
      'de Voss, ina McB 1998 De Voss, Ina McB (1998) Moss, Edda (2011)'
    ]
  ],
  '#+cite_export: basic nil text/bare\n'
)

test('several numbers have room only for common affixes, which is reported', () => {
  const {text, rules} = cite('[cite/nb:see ;@moss p. 1; @voss; etc]')
  assert.equal([text, rules], ['(see 1, 2 etc)', ['dropped-affix']])
})

test('the bibliography has the cited works by author, in three styles', () => {
  const list = (style) =>
    cite(
      `#+cite_export: basic ${style}\n#+print_bibliography:\n* H[cite/n:@moss;@voss;@alder;@moss]`
    ).text.split('\n')
  assert.equal(list(''), [
    'Alder, Bram and Jo Eck (2019). /Herons/, Marsh Notes.',
    'de Voss, ina McB (1998). /Dykes/, Polder Inc.',
    'Moss, Edda (2011). /Tidal Mills/, Weir.',
    'H'
  ])
  assert.is(list('numeric')[2], '[3] Moss, Edda, /Tidal Mills/, Weir, 2011.')
  assert.is(list('plain')[0], 'Alder, Jo Eck. Herons, Marsh Notes, 2019.')
})

test('what an entry lacks is left out of the bibliography, and marked in a citation', () => {
  const files = {'refs.bib': '@misc{a, title={On \\emph{B}}} @misc{b, author={Yew}}'}
  assert.is(
    cite('[cite:@a;@b]\n#+print_bibliography:', {files}).text,
    '(??, ????, Yew, ????)\n/On B/.\nYew.'
  )
})

test('works of one author and year get letters', () => {
  const entries = Array.from(
    {length: 28},
    (_, n) => `@book{k${n}, author={A}, year=${n ? 2020 : 2021}}`
  )
  const {text} = cite('[cite/na:@k2;@k1;@k0;@k27][cite/n:@k3]', {
    files: {'refs.bib': entries.join('')}
  })
  assert.is(text, '(2020a, 2020b, 2021, 2020c)')
  const all = cite('[cite/n:@*]\n#+print_bibliography:', {files: {'refs.bib': entries.join('')}})
  assert.equal(all.text.split('\n').slice(-2), ['A (2020z).', 'A (2020aa).'])
})

test('the mark of a note goes where the language wants it', () => {
  const org =
    'a [cite:@moss]. "b" [cite:@moss], "c"[cite:@moss]; d. [cite:@moss] *e* [cite:@moss] ?'
  const marks = (language) =>
    cite(`#+language: ${language}\n#+cite_export: basic nil ft\n${org}`).text
  assert.is(marks('en'), 'a.[1] "b",[2] "c;"[3] d.[4] *e* ?[5]')
  assert.is(marks('en-us'), 'a.[1] "b,"[2] "c;"[3] d.[4] *e* ?[5]')
  assert.is(marks('fr'), 'a[1]. "b"[2], "c[3];" d.[4] *e*[5] ?')
})

test("notes are numbered with the author's, and never nest or enter the title", () => {
  const {text, notes, document} = cite(
    '#+title: On [cite/ft:@moss]\n#+subtitle: [cite/a:@moss]\nA[fn::One] b [cite/note/b:@moss] c[fn::As [cite/ft:@voss] has]'
  )
  assert.is(text, 'A[1] b[2] c[3]')
  assert.equal(notes, ['One', 'Moss, Edda 2011', 'As de Voss, ina McB (1998) has'])
  assert.equal(
    [document.title, document.front.subtitle].map((each) => each.map(show).join('')),
    ['On Moss, Edda (2011)', 'Moss, Edda']
  )
})

test("options about the author's text lose nothing of a citation", () => {
  const {text} = cite('#+options: f:nil *:nil\nAs [cite/ft:@moss] has.\n#+print_bibliography:')
  assert.is(text, 'As Moss, Edda (2011) has.\nMoss, Edda (2011). /Tidal Mills/, Weir.')
  assert.is(
    cite(
      '#+options: *:nil\n[cite:@moss]\n#+print_bibliography:'
    ).document.tree.children[0].children.at(-1).children[1].type,
    'italic'
  )
})

test('a private entry cites nothing, and a subtree can choose its style', () => {
  const org = '[cite/a:@moss]\n#+print_bibliography:\n* No :noexport:\n[cite:@voss;@ghost]'
  const {text, messages} = cite(org)
  assert.equal([text, messages], ['Moss, Edda\nMoss, Edda (2011). /Tidal Mills/, Weir.', []])
  const tree = parse(
    '#+bibliography: r\n* H\n:PROPERTIES:\n:EXPORT_CITE_EXPORT: basic nil na\n:END:\n[cite:@moss]'
  )
  const options = {read: () => REFS, citations: createCitations(), subtree: tree.children[1]}
  assert.is(toHtml(tree, options), '<p>(2011)</p>')
})

test('an unknown processor or style is reported, and a processor for LaTeX is not', () => {
  const run = (value) => cite(`#+cite_export: ${value}\n[cite:@moss]`)
  assert.equal(
    ['odd', 'basic odd', 'natbib plainnat'].map((value) => run(value).rules),
    [['unknown-processor'], ['unknown-style'], []]
  )
  assert.is(run('biblatex apa t').text, 'Moss, Edda (2011)')
  assert.is(cite('[cite:@moss]', {citeExport: 'basic nil a'}).text, 'Moss, Edda')
})

test('what a citation becomes has its place, and a message has its source', () => {
  const file = new VFile()
  const tree = parse('#+bibliography: r\na [cite:@ghost] [cite/ft:@moss]')
  const {children} = prepareExport(tree, {
    file,
    read: () => REFS,
    citations: createCitations()
  }).tree
  const placeOf = ({type, position}) => `${type} ${position.start.column}`
  assert.equal(children[0].children.at(-1).children.map(placeOf), [
    'text 1',
    'text 3',
    'footnote-reference 17'
  ])
  assert.is(file.messages[0].source, 'orga-cite')
})

test('the plugin keeps the other settings of its processor', () => {
  const settings = unified().data('settings', {toc: 1}).use(orgaCite).freeze().data('settings')
  assert.equal(Object.keys(settings), ['toc', 'citations'])
})

test('the plugin serves the converter of its processor, and text stays text', () => {
  const read = () => '@book{a, author={<script>}, title={*b* \\& [[c]]}, year=1}'
  const processor = unified().use(orgaParse).use(orgaCite).use(orgaToHast, {read})
  const [, , entry] = processor.runSync(
    processor.parse('#+bibliography: r\n[cite:@a]\n#+print_bibliography:')
  ).children
  assert.equal(entry.properties, {className: ['bibliography-entry']})
  assert.equal(
    [entry.children[0].value, entry.children[1].children[0].value],
    ['<script> (1). ', '*b* & [[c]]']
  )
})

test.run()
