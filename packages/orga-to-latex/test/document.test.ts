import {parse} from 'orga-parse'
import {toLatex, toLatexDocument} from 'orga-to-latex'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const TRUSTED = {allowDangerousLatex: true}

function convert(org, options = {}) {
  const file = new VFile()
  const result = toLatexDocument(parse(org), {...options, file})
  const messages = file.messages.map(({line, ruleId}) => `${line} ${ruleId}`)
  return {...result, messages, lines: result.value.split('\n')}
}

const between = (text, start, end) => text.split(start)[1].split(end)[0].trim()

/** What the preamble has between the usual packages and the title. */
const added = (org, options) =>
  between(convert(org, options).value, '\\usepackage{hyperref}', '\\author')

test('a whole document has a preamble, a title and a table of contents', () => {
  const org = `#+TITLE: Tide /tables/
#+SUBTITLE: 100%
#+AUTHOR: A. Writer
#+EMAIL: a_b@example.org
#+DATE: 1 May
#+KEYWORDS: sea
#+KEYWORDS: moon
#+DESCRIPTION: When & where
#+OPTIONS: email:t toc:1 num:2 latex-use-sans:t
#+LATEX_CLASS_PRE: \\first
#+LATEX_CLASS_OPTIONS: [a4paper]
#+LATEX_HEADER_EXTRA: \\third
#+LATEX_HEADER: \\second
* Ports`
  assert.fixture(
    toLatex(parse(org), {...TRUSTED, standalone: true}),
    String.raw`% Intended LaTeX compiler: pdflatex
\first
\documentclass[a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{amsmath}
\usepackage{amssymb}
\usepackage{graphicx}
\usepackage{longtable}
\usepackage{wrapfig}
\usepackage{rotating}
\usepackage[normalem]{ulem}
\usepackage{capt-of}
\usepackage{hyperref}
\second
\third
\renewcommand*\familydefault{\sfdefault}
\setcounter{secnumdepth}{2}
\author{A. Writer\thanks{a\_b@example.org}}
\date{1 May}
\title{Tide \emph{tables}\\\medskip
\large 100\%}
\hypersetup{
 pdfauthor={A. Writer},
 pdftitle={Tide tables},
 pdfkeywords={sea moon},
 pdfsubject={When \& where},
 pdfcreator={orga},
 pdflang={en}}
\begin{document}
\maketitle
\setcounter{tocdepth}{1}
\tableofcontents

\section{Ports}
\label{sec:ports}
\end{document}
`
  )
})

test('what the options hide is not in the PDF metadata either', () => {
  const org =
    '#+TITLE: Tx\n#+AUTHOR: Ax\n#+DATE: Dx\n#+EMAIL: Ex\n#+OPTIONS: title:nil author:nil date:nil'
  const {value} = convert(org)
  assert.not.match(value, /\b[TADE]x/)
  assert.match(value, '\\author{}\n\\date{}\n\\title{}')
  assert.is(between(value, '\\begin{document}', '\\end{document}'), '\\null')
  assert.match(convert('a').value, '\\date{\\today}')
})

test('the class beamer, or the option, gives slides with their themes', () => {
  const org = `#+TITLE: T\n#+SUBTITLE: S\n#+OPTIONS: H:2\n#+BEAMER_THEME: Rochester [height=20pt]
#+BEAMER_COLOR_THEME: a\n#+BEAMER_FONT_THEME: b\n#+BEAMER_INNER_THEME: c\n#+BEAMER_OUTER_THEME: d
#+BEAMER_HEADER: \\last\n* Part\n** Frame`
  const {value} = convert(`#+LATEX_CLASS: beamer\n${org}`, TRUSTED)
  assert.is(convert(`#+LATEX_CLASS: report\n${org}`, {...TRUSTED, beamer: true}).value, value)
  assert.match(value, '\\documentclass[presentation]{beamer}')
  assert.fixture(
    between(value, '\\usepackage{hyperref}', '\\hypersetup'),
    String.raw`\usetheme[height=20pt]{Rochester}
\usecolortheme{a}
\usefonttheme{b}
\useinnertheme{c}
\useoutertheme{d}
\author{}
\date{\today}
\title{T}
\subtitle{S}
\last`
  )
  assert.match(value, '\\begin{frame}{Outline}\n\\tableofcontents\n\\end{frame}')
  assert.not.match(convert('* Frame', {beamer: true}).value, 'Outline')
  assert.not.match(convert(org, TRUSTED).value, /theme|\\last/)
})

test('with beamerarticle, slides keep their class', () => {
  const org = '#+LATEX_CLASS: article\n#+LATEX_HEADER: \\usepackage{beamerarticle}\n* F'
  assert.match(convert(org, {...TRUSTED, beamer: true}).value, /\{article\}.*\\begin\{frame\}/s)
})

test("a stranger's header lines are left out, and the caller's are kept", () => {
  const org = `#+LATEX_HEADER: \\input{a}\n#+LATEX_CLASS_OPTIONS: [a]{b}\n#+BEAMER_THEME: ../a
#+LATEX_CLASS_PRE: \\input{b}\n#+BEAMER_HEADER: \\input{c}\n#+LATEX_HEADER_EXTRA: \\input{d}`
  const {value, messages} = convert(org, {beamer: true, latexHeader: ['\\mine']})
  assert.equal(
    messages.sort(),
    [1, 2, 3, 4, 5, 6].map((line) => `${line} dropped-latex`)
  )
  assert.not.match(value, /\\input|\{b\}|\.\./)
  assert.is(added(org, {latexHeader: ['\\mine']}), '\\mine')
  assert.is(added('#+LATEX_HEADER: \\own', {...TRUSTED, latexHeader: ['\\mine']}), '\\mine\n\\own')
  assert.is(
    convert('#+LATEX_CLASS_OPTIONS: [a4paper, 12pt]').lines[1],
    '\\documentclass[a4paper, 12pt]{article}'
  )
})

test('a message quotes the start of a header line, and options may have lists', () => {
  const file = new VFile()
  const org = `#+LATEX_HEADER: ${'a'.repeat(41)}\n#+LATEX_CLASS_OPTIONS: [xcolor={a,b}]`
  assert.match(toLatex(parse(org), {file, standalone: true}), '[xcolor={a,b}]{article}')
  assert.match(file.messages.join(), /The line `#\+LATEX_HEADER: a{40}…` is left out/)
})

test('classes are an option, and an unknown one is an article with a warning', () => {
  const thesis = {
    preamble: '\\documentclass{thesis}',
    sections: ['chapter'],
    defaultPackages: false
  }
  const org = '#+OPTIONS: toc:nil\n#+LATEX_CLASS: thesis\n* A\n** B'
  const own = convert(org, {latexClasses: {thesis}})
  assert.equal(own.lines.slice(1, 3), ['\\documentclass{thesis}', '\\author{}'])
  assert.match(own.value, /\\title\{\}\n\\begin\{document\}\n\\chapter\{A\}.*\\item B/s)
  assert.equal(own.messages, [])
  const unknown = convert(org)
  assert.is(unknown.lines[1], '\\documentclass[11pt]{article}')
  assert.equal(unknown.messages, ['2 unknown-class'])
  const talk = {preamble: '\\documentclass[t]{beamer}'}
  assert.match(convert('* A', {latexClass: 'talk', latexClasses: {talk}}).value, '\\begin{frame}')
})

test('the engine is one that has the characters and can load the packages', () => {
  const engineOf = (org) => convert(org, TRUSTED).engine
  assert.is(engineOf('Grüße → € “a”'), 'pdflatex')
  assert.is(engineOf('α'), 'xelatex')
  assert.is(engineOf('#+TITLE: 中'), 'xelatex')
  assert.is(engineOf('#+LATEX_COMPILER: lualatex\na'), 'lualatex')
  assert.is(engineOf('#+LATEX_COMPILER: pdflatex\nα'), 'pdflatex')
  assert.is(engineOf('#+LATEX_HEADER: \\usepackage{fontspec}'), 'xelatex')
  assert.is(engineOf('#+LATEX_HEADER: % \\usepackage{fontspec}'), 'pdflatex')
  assert.is(engineOf('#+LATEX_HEADER: \\usepackage{luacode}'), 'lualatex')
  assert.is(engineOf('#+LATEX_HEADER: \\usepackage[T2A]{fontenc}\nя'), 'pdflatex')
  const {engine, messages} = convert('#+LATEX_COMPILER: sh -c')
  assert.equal([engine, messages], ['pdflatex', ['1 unknown-compiler']])
})

test('unusual characters get other fonts, unless the header chooses fonts', () => {
  const {value} = convert('α 中 α é')
  assert.match(value, '\\usepackage{fontspec}')
  assert.not.match(value, /inputenc|lmodern\.sty/)
  assert.match(
    value,
    '\\orgcharacters{}{%\nα}\n\\orgcharacters{\\hskip0pt plus.1em\\relax}{%\n中}\n'
  )
  assert.match(value, 'Noto~Serif~CJK~SC')
  assert.not.match(convert('α').value, 'CJK')
  assert.not.match(convert('#+LATEX_HEADER: \\setmainfont{A}\nα', TRUSTED).value, 'orgcharacters')
})

test('the language takes the place of AUTO', () => {
  const header = (language, line) =>
    added(`#+LANGUAGE: ${language}\n#+LATEX_HEADER: ${line}`, TRUSTED)
  assert.is(
    header('de_LU', '\\usepackage[french,AUTO]{babel}'),
    '\\usepackage[french,ngerman]{babel}'
  )
  assert.is(header('xx', '\\usepackage[AUTO]{babel}'), '\\usepackage[english]{babel}')
  assert.is(header('ru', '\\babelprovide[main]{AUTO}'), '\\babelprovide[main]{russian}')
  assert.is(
    header('el-polyton', '\\usepackage[french, AUTO]{polyglossia}'),
    '\\usepackage{polyglossia}\n\\setmainlanguage[variant=polytonic]{greek}\n\\setotherlanguage{french}'
  )
})

test('without babel in the header, a language still has its words and quotation marks', () => {
  const org = `#+LANGUAGE: de\n#+OPTIONS: ':t\n"a 'b'"`
  assert.match(added(org), '\\usepackage{babel}\\babelprovide[import,main]{german}')
  assert.match(convert(org).value, '„a ‚b‘“')
  const own = convert(`#+LATEX_HEADER: \\usepackage[AUTO]{babel}\n${org}`, TRUSTED).value
  assert.match(own, '"`a \\glq{}b\\grq{}"\'')
  assert.is(added('#+LANGUAGE: en-GB') + added('#+LANGUAGE: ru'), '')
})

test('the preamble loads what the body needs, unless the header does', () => {
  const org = `#+ATTR_LATEX: :booktabs t :environment tabularx :align m{1cm} :float t :placement [H]
| a |\n\n#+ATTR_LATEX: :options [noitemsep]\n- a\n\n[[./a.svg]] [[./a.tikz]]
#+ATTR_LATEX: :lines 5\n#+begin_verse\na\n#+end_verse\n* A\n#+TOC: headlines local`
  const names = (text) =>
    added(text, TRUSTED)
      .replace(/\\usepackage|[{}]/g, '')
      .split('\n')
      .join(' ')
  assert.is(names(org), 'booktabs tabularx array float enumitem svg tikz verse titletoc')
  assert.match(names(`#+LATEX_HEADER: \\usepackage[a]{svg}\n${org}`), /^\[a\]svg .* enumitem tikz/)
  const nested = (depth) =>
    Array.from({length: depth}, (_, at) => `${' '.repeat(at)}- a\n`).join('')
  assert.is(added(nested(4)), '')
  assert.match(added(nested(5)), /^\\usepackage\{enumitem\}\n\\setlistdepth/)
})

test('an environment that nothing defines gets a plain definition', () => {
  const block = (name) => `#+begin_${name}\na\n#+end_${name}\n`
  assert.fixture(
    added(['lemma', 'proof', 'aside', 'flushright', 'a*'].map(block).join(''), TRUSTED),
    String.raw`\ifcsname lemma\endcsname\else\newtheorem{lemma}{Lemma}\fi
\ifcsname proof\endcsname\else\newenvironment{proof}[1][Proof]{\par\medskip\noindent\textbf{#1} \ignorespaces}{\par\medskip}\fi
\ifcsname aside\endcsname\else\newenvironment{aside}[1][]{\par\medskip\noindent\textbf{#1} \ignorespaces}{\par\medskip}\fi`
  )
})

test('a line of LaTeX is traced to its line in Org', () => {
  const org = `#+LATEX_HEADER: \\one
* Head two
#+NAME: n
three[fn:1] and[fn::four
five]
six \\seven
- eight
  #+begin_export latex
  nine
  ten
  #+end_export

[fn:1] eleven

twelve`
  const {lines, placeOf} = convert(org, TRUSTED)
  const lineOf = (word) => placeOf(lines.findIndex((line) => line.includes(word)) + 1)?.line
  const words = ['\\one', 'Head two', 'five', 'six', 'eight', 'ten', 'twelve', 'documentclass']
  assert.equal(
    words.map((word) => (word === 'ten' ? placeOf(lines.indexOf(word) + 1)?.line : lineOf(word))),
    [1, 2, 5, 6, 7, 10, 15, undefined]
  )
  assert.equal(
    ['\\seven', 'three', 'absent'].map((text) => placeOf(Infinity, text)?.line),
    [6, 4, undefined]
  )
})

test.run()
