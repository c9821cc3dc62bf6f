import {createCitations} from 'orga-cite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {toLatexDocument} from '../../orga-to-latex/dist/index.js'
import {cite, parse, REFS} from './support.js'

const latex = (choice, body, options) =>
  cite(`#+cite_export: ${choice}\n${body}`, {format: {name: 'latex'}, ...options})

const commands = (choice, styles) =>
  styles
    .split(' ')
    .map((style) => latex(choice, `[cite/${style}:@moss]`).text.replace('{moss}', '').slice(1))
    .join(' ')

test('natbib has a command for each style and variant', () => {
  assert.is(
    commands('natbib', 'nil /b /c /f /bcf t t/b t/cf a a/c a/f na na/b n'),
    'citep citealp Citep citep* Citealp* citet citealt Citet* citeauthor Citeauthor citeauthor* citeyearpar citeyear nocite'
  )
})

test('biblatex has a command for each style and variant', () => {
  assert.is(
    commands('biblatex', 'nil /b /c /bc t t/c a a/cf na na/b l l/bc n'),
    'autocite cite Autocite Cite textcite Textcite citeauthor* Citeauthor autocite* cite* pnotecite Notecite nocite'
  )
})

test('prefixes and suffixes become optional arguments', () => {
  for (const [choice, org, expected] of [
    ['natbib', '[cite:see @moss] [cite:@moss, p. 1]', '\\citep[see][]{moss} \\citep[p. 1]{moss}'],
    [
      'natbib',
      '[cite:a;@moss;@voss;[b]] [cite:@moss *c*]',
      '\\citep[a][{[b]}]{moss,voss} \\citep[{*c*}]{moss}'
    ],
    [
      'bibtex',
      '[cite/t:see @moss p. 1] [cite:@moss;@voss]',
      'see~\\cite[p. 1]{moss} \\cite{moss,voss}'
    ],
    ['biblatex', '[cite:a;@moss;@voss]', '\\autocite[a][]{moss,voss}'],
    [
      'biblatex',
      '[cite/t:a;b @moss;@voss c;(d)]',
      '\\textcites(a)({(d)})[b][]{moss}[c]{voss}\\relax{}'
    ],
    ['biblatex', '[cite/a:@moss c;@voss]', '\\citeauthor*{moss,voss}']
  ])
    assert.is(latex(choice, org).text, expected)
})

test('the bibliography and the preamble follow the options', () => {
  const print = '#+print_bibliography:'
  assert.is(latex('natbib', print).text, '\\bibliographystyle{unsrtnat}\n\\bibliography{refs}')
  assert.is(latex('bibtex alpha', print).text, '\\bibliographystyle{alpha}\n\\bibliography{refs}')
  assert.is(latex('natbib', print, {head: ''}).text, '')
  const own = `#+latex_header: \\bibliographystyle{x}\n${print}`
  assert.is(latex('bibtex', own).text, '\\bibliographystyle{plain}\n\\bibliography{refs}')
  assert.is(latex('bibtex', own, {more: {allowDangerousLatex: true}}).text, '\\bibliography{refs}')
  assert.is(
    latex('biblatex', `${print} :title "A, b" :nottype article,book :resetnumbers :omitnumbers t`)
      .text,
    '\\printbibliography[title={A, b},nottype=article,nottype=book,resetnumbers,omitnumbers]'
  )
  const header = (style) => latex(`biblatex ${style}`, print).document.tree.data.latexHeader
  assert.equal(header(''), ['\\usepackage{biblatex}', '\\addbibresource{refs.bib}'])
  assert.equal(
    ['apa,backend=bibtex,natbib', 'sorting=none,style=apa', 'a/b'].map((style) => header(style)[0]),
    [
      '\\usepackage[style=apa,backend=bibtex,natbib]{biblatex}',
      '\\usepackage[sorting=none,style=apa]{biblatex}',
      '\\usepackage[bibstyle=a,citestyle=b]{biblatex}'
    ]
  )
})

test('no name from the document can bring in a command or another folder', () => {
  const files = {'a}.bib': '%', 'r.json': '[]', 'out.bib': () => assert.unreachable()}
  const head = ['refs.bib', 'a}.bib', 'r.json', 'out.bib', '../gone', 'IEEEabrv']
    .map((name) => `#+bibliography: ${name}\n`)
    .join('')
  const {text} = latex('natbib ../x', '[cite:@a^^5cb] [cite:@a}b;@moss]\n#+print_bibliography:', {
    files,
    head
  })
  assert.is(text, '?? \\citep{moss}\n\\bibliographystyle{unsrtnat}\n\\bibliography{refs,IEEEabrv}')
  const other = latex('biblatex a,b=\\c', '#+print_bibliography: :title \\x :\\y 1')
  assert.equal(
    [other.text, other.document.tree.data.latexHeader[0], other.rules],
    [
      '\\printbibliography',
      '\\usepackage[style=a]{biblatex}',
      ['unsafe-name', 'unsafe-name', 'unsafe-name']
    ]
  )
})

test("TeX gets a stranger's entries without their commands, and a trusted file as it is", () => {
  const text = String.raw`@preamble{"\input x"} @book{other, year=1} @book{broken
    @book{k, title={\input{x} \"o \emph{a} \foo^^5c \@b}, month=jan, abstract={a}, crossref={other}}`
  const copy = (more) =>
    latex('natbib', '[cite:@k]', {files: {'refs.bib': text}, more}).document.tree.data
      .bibliographies[0].text
  assert.is(
    copy(),
    `@book{k,\n  title = {${String.raw`{x} \"o \emph{a} {foo}^{}^5c {}b`}},\n  month = jan,\n  year = {1},\n}\n`
  )
  assert.is(copy({allowDangerousLatex: true}), text)
})

test('TeX gets the name of each file from the document, and the cited entries once', () => {
  const bibliography = ['refs.bib', {path: '/all/b.bibs', text: '@a{b}'}]
  const options = {head: '', path: 'd/doc.org', bibliography}
  const {text, document} = latex('bibtex', '[cite/n:@b]\n#+print_bibliography:', options)
  assert.is(text.split('\n').at(-1), '\\bibliography{../refs,/all/b.bibs}')
  assert.equal(document.tree.data, {
    latexHeader: [],
    bibliographies: [
      {path: 'refs.bib', name: '../refs.bib', text: '@a{b,\n}\n'},
      {path: '/all/b.bibs', name: '/all/b.bibs', text: ''}
    ]
  })
})

test('a format that is also called latex gets the commands, even without a file', () => {
  const options = {head: '', format: {name: 'mine', aliases: ['latex']}}
  const {text, document, messages} = latex('natbib', '[cite:@a]', options)
  assert.equal([text, messages], ['\\citep{a}', []])
  assert.equal(document.tree.data.latexHeader, ['\\usepackage{natbib}'])
})

test('a JSON file is reported, since TeX cannot read it', () => {
  const options = {head: '#+bibliography: r.json\n', files: {'r.json': '[{"id":"a"}]'}}
  assert.equal(latex('natbib', '[cite:@a]', options).messages, [
    '1:1 missing-bibliography: TeX cannot read `r.json`; use a BibTeX file or the `csl` processor'
  ])
})

test('a note in a caption stands in parentheses, and takes no number', () => {
  const org = `#+bibliography: r.bib
#+caption[Short [cite/ft:@a]]: Depths [cite/ft:@a]
| 4[fn::Low] |`
  const options = {read: () => '@book{a, author={Moss}, year=2011}', citations: createCitations()}
  const {value} = toLatexDocument(parse(org), options)
  assert.equal(value.match(/\\(?:caption|footnotetext).*/g), [
    '\\caption[Short (Moss (2011))]{Depths (Moss (2011))}',
    '\\footnotetext[1]{Low}'
  ])
})

test('a cited name that pdflatex cannot set leads to another engine', () => {
  const read = () => '@book{a, author={Łukasz}} @book{b, author={Иван}}'
  const engine = (key) =>
    toLatexDocument(parse(`#+bibliography: r.bib\n#+cite_export: natbib\n[cite:@${key}]`), {
      read,
      citations: createCitations()
    }).engine
  assert.equal(['a', 'b'].map(engine), ['pdflatex', 'xelatex'])
})

test('a missing file is empty for TeX, unless a trusted document may mean one that TeX has', () => {
  const head = '#+bibliography: refs.bib\n#+bibliography: IEEEabrv.bib\n'
  const copies = (more) =>
    latex('natbib', '[cite:@moss]', {head, more}).document.tree.data.bibliographies.slice(1)
  assert.equal(copies(), [{path: 'IEEEabrv.bib', name: 'IEEEabrv.bib', text: ''}])
  assert.equal(copies({allowDangerousLatex: true}), [])
})

test("the back end writes the commands, renames the files, and keeps the author's package", () => {
  const convert = (choice) =>
    toLatexDocument(
      parse(
        `#+bibliography: ../r.bib\n#+cite_export: ${choice}\n#+latex_header: \\usepackage[numbers]{natbib}\n[cite:@moss 5%]\n#+print_bibliography:`
      ),
      {
        read: () => REFS,
        citations: createCitations(),
        allowDangerousLatex: true,
        bibliographyName: (_, index) => `b${index}.bib`
      }
    )
  const lines = ({value}) => value.split('\n').filter((line) => /bib|cite/.test(line))
  assert.equal(lines(convert('natbib')), [
    '\\usepackage[numbers]{natbib}',
    '\\citep[5\\%]{moss}',
    '\\bibliographystyle{unsrtnat}',
    '\\bibliography{b0}'
  ])
  assert.equal(lines(convert('biblatex')).slice(1, 3), [
    '\\usepackage{biblatex}',
    '\\addbibresource{b0.bib}'
  ])
  assert.equal(convert('natbib').bibliographies, [{name: 'b0.bib', text: REFS}])
})

test.run()
