import {build} from 'orga-ast'
import {prepareExport} from 'orga-export'
import orgaParse, {parse} from 'orga-parse'
import orgaToLatex, {
  defaultHandlers,
  escapeLatex,
  latexFormat,
  toLatex,
  toLatexDocument
} from 'orga-to-latex'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const latex = (org, options = {}) => toLatex(parse(org), options).trimEnd()

const CODE = `#+begin_src emacs-lisp
a
#+end_src
#+NAME: n
#+CAPTION: c
#+ATTR_LATEX: :options frame=single
#+begin_src python -n 5
b
#+end_src
#+ATTR_LATEX: :float multicolumn :options escapechar=!
#+begin_src no;such
c
#+end_src
#+begin_src
d
#+end_src
src_sh[:exports code]{e_f} src_sh[:exports code]{g%}
#+TOC: listings`

test('listings gets only the languages and the options that it can take', () => {
  assert.fixture(
    latex(CODE, {latexCode: 'listings'}),
    String.raw`\begin{lstlisting}[language=Lisp,numbers=none]
a
\end{lstlisting}
\begin{lstlisting}[language=Python,label=n,caption={{c}},captionpos=b,firstnumber=5,numbers=left,frame=single]
b
\end{lstlisting}
\begin{lstlisting}[float=*,language={},numbers=none]
c
\end{lstlisting}
\begin{verbatim}
d
\end{verbatim}
\lstinline[language=sh]{e_f} \texttt{g\%}
\lstlistoflistings`
  )
  assert.match(latex('', {latexCode: 'listings', standalone: true}), '\\usepackage{listings}')
})

test('code beyond ASCII is verbatim, unless listings has been set up for it', () => {
  const org = '#+begin_src sh\né\n#+end_src'
  assert.match(latex(org, {latexCode: 'listings'}), '{verbatim}')
  assert.match(
    latex(org, {latexCode: 'listings', latexHeader: ['\\lstset{literate=}']}),
    '{lstlisting}'
  )
})

test('minted gets no name that a shell would act on', () => {
  assert.fixture(
    latex(CODE, {latexCode: 'minted'}),
    String.raw`\begin{minted}[]{common-lisp}
a
\end{minted}
\begin{listing}[htbp]
\begin{minted}[linenos,firstnumber=5,frame=single]{python}
b
\end{minted}
\caption{\label{n}c}
\end{listing}
\begin{listing*}[htbp]
\begin{minted}[]{text}
c
\end{minted}
\end{listing*}
\begin{verbatim}
d
\end{verbatim}
\mintinline{sh}{e_f} \texttt{g\%}
\listoflistings`
  )
})

test('`safeLatexNames` allows more commands and environments', () => {
  const org = '$\\R$\n#+begin_aside\na\n#+end_aside'
  assert.is(latex(org), '\\texttt{\\$\\textbackslash{}R\\$}\na')
  assert.is(
    latex(org, {safeLatexNames: ['R', 'aside']}),
    '\\(\\R\\)\n\\begin{aside}\na\n\\end{aside}'
  )
})

test('`imageName` renames an image or leaves it out', () => {
  const imageName = (path) => (path === './a.png' ? 'copy.png' : undefined)
  assert.is(
    latex('#+ATTR_LATEX: :center nil\n[[./a.png]] [[./b.png]]', {imageName}),
    '\\includegraphics[width=.9\\linewidth]{copy.png} \\fbox{\\texttt{./b.png}}'
  )
})

test('`toUrl` decides where files are', () => {
  const toUrl = ({file}) => `out%20put/${file}`
  assert.match(latex('[[./a.png]]', {toUrl, file: new VFile({path: 'a.org'})}), '{out put/a.png}')
})

test('handlers and link types write their own LaTeX', () => {
  const handlers = {bold: (state, node) => `{\\color{red}${defaultHandlers.bold(state, node)}}`}
  const render = {latex: ({path}, text) => `\\gls{${escapeLatex(path)}}{${text}}`}
  const options = {handlers, linkTypes: [{name: 'gls', render}]}
  assert.is(latex('[[gls:a%][*b*]]', options), '\\gls{a\\%}{{\\color{red}\\textbf{b}}}')
})

test('what a transform has made is written without trust', () => {
  const bibliographies = [{path: 'a.bib', name: 'a.bib', text: '@book{a}'}]
  function cite({tree}) {
    const value = '\\printbibliography'
    tree.children[0].children.push({
      type: 'export-block',
      backend: 'latex',
      value,
      data: {generated: true}
    })
    tree.data = {latexHeader: ['\\usepackage{biblatex}'], bibliographies}
  }
  const document = toLatexDocument(parse(''), {transforms: {afterFinish: [cite]}})
  assert.match(document.value, /\\usepackage\{biblatex\}.*\\printbibliography/s)
  assert.equal(document.bibliographies, [{name: 'a.bib', text: '@book{a}'}])
})

test('it is a compiler for unified, and takes a prepared document or a single node', () => {
  const file = unified().use(orgaParse).use(orgaToLatex).processSync('a @@latex:b@@')
  assert.equal([String(file), file.messages.map(({source}) => source)], ['a\n', ['orga-to-latex']])
  assert.is(toLatex(prepareExport(parse('/a/'), {}, latexFormat)), '\\emph{a}\n')
  assert.is(toLatex(build.text('a\x00\x7f&')), 'a  \\&\n')
  assert.is(toLatex(parse('')), '')
})

test('a chain of footnotes may be longer than the call stack is deep', () => {
  const notes = Array.from({length: 3000}, (_, at) => `[fn:${at}] a[fn:${at + 1}]\n`).join('')
  assert.is(latex(`a[fn:0]\n\n${notes}`).split('\\footnotetext').length, 3000)
})

test.run()
