// Makes PDFs with the installed TeX, and reads their words back with pdftotext.
import {execFileSync, spawnSync} from 'node:child_process'
import {chmodSync, existsSync, readdirSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, env, folderWith} from '../../packages/orga-cli/test/run.js'

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64'
)

function compile(files, {flags = [], PATH = env.PATH} = {}) {
  const cwd = folderWith({'tide 50%.png': PNG, ...files})
  const args = [BIN, 'export', 'a.org', '--out', 'a.pdf', ...flags]
  const {status, stderr} = spawnSync(process.execPath, args, {
    cwd,
    env: {...env, PATH},
    encoding: 'utf8'
  })
  const read = (...command) => execFileSync(command[0], command.slice(1), {cwd, encoding: 'utf8'})
  const text = existsSync(join(cwd, 'a.pdf')) ? read('pdftotext', '-layout', 'a.pdf', '-') : ''
  const pages = text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '))
  return {status, stderr, pages, read, names: readdirSync(cwd)}
}

function hasWords({status, stderr, pages}, ...phrases) {
  assert.equal([status, stderr], [0, ''])
  for (const phrase of phrases) assert.match(pages.join(' '), phrase)
  assert.not.match(pages.join(' '), '??')
}

const ARTICLE = String.raw`#+TITLE: Tide /tables/ & more
#+AUTHOR: A. Writer
#+LANGUAGE: de
#+OPTIONS: ':t
* TODO Ports[fn::In a title.] :sea:
"Table" [[depths]], figure [[tide]], equation [[height]] and section [[*End]] agree 100%.[fn:1]

#+CAPTION: Depths
#+NAME: depths
#+ATTR_LATEX: :booktabs t
| Port                  |  m |
|-----------------------+----|
| [Oban][fn::In a cell] | 14 |
| * Wick                | 12 |

#+NAME: tide
#+CAPTION: A wave
#+ATTR_LATEX: :width 1cm
[[./tide 50%.png]]

#+NAME: height
\begin{equation}
h = \frac{a}{2}
\end{equation}

- [first] item
  - a
    - b
      - c
        - fifth level

#+begin_src latex
\end{verbatim}\input{absent}
#+end_src

#+begin_theorem
All tides turn.
#+end_theorem
* End

[fn:1] At low water.

Second paragraph.
: code in a note
`

const ARTICLE_WORDS = [
  'Tide tables & more A. Writer',
  'Inhaltsverzeichnis 1 TODO Ports sea',
  '„Table“ 1, figure 1, equation 1 and section 2 agree 100%.',
  'Tabelle 1: Depths',
  '* Wick 12',
  'In a cell',
  'Abbildung 1: A wave',
  '[first] item',
  'fifth level',
  '\\end{verbatim}\\input{absent}',
  'Theorem 1 All tides turn.',
  'At low water. Second paragraph. code in a note'
]

test('an article has its words, its references and its image', () => {
  const result = compile({'a.org': ARTICLE})
  hasWords(result, ...ARTICLE_WORDS)
  assert.match(result.read('pdfimages', '-list', 'a.pdf'), /image +1 +1 /)
  assert.match(result.read('pdfinfo', 'a.pdf'), /Title: +Tide tables & more/)
})

const pathOf = (name) => execFileSync('sh', ['-c', `command -v ${name}`], {encoding: 'utf8'}).trim()

test('latexmk does the work where it is installed', () => {
  // Of the two ways to run the engine, only latexmk passes `-recorder`.
  const pdflatex = `#!/bin/sh\ncase "$*" in *-recorder*) exec '${pathOf('pdflatex')}' "$@";; esac\n`
  const tools = folderWith({pdflatex})
  chmodSync(join(tools, 'pdflatex'), 0o755)
  for (const flags of [[], ['--allow-latex']])
    hasWords(compile({'a.org': 'Calm'}, {flags, PATH: `${tools}:${env.PATH}`}), 'Calm')
})

test('without latexmk, the engine runs until the references are right', () => {
  const PATH = folderWith({})
  symlinkSync(pathOf('pdflatex'), join(PATH, 'pdflatex'))
  hasWords(compile({'a.org': ARTICLE}, {PATH}), ...ARTICLE_WORDS)
})

test('a trusted report uses the files beside it, and leaves nothing there', () => {
  const rows = Array.from({length: 60}, (_, day) => `| day ${day} |\n`).join('')
  const files = {
    'a.org': `#+LATEX_CLASS: report\n#+LATEX_HEADER: \\input{./macros}\n* Sea\n** Ports\n\\port{} is deep.
#+ATTR_LATEX: :environment longtable\n| Date |\n|-\n${rows}
#+begin_src python -n\nprint("tide")\n#+end_src`,
    'macros.tex': '\\newcommand{\\port}{Oban}',
    '.orgarc.json': '{"latexCode": "listings"}'
  }
  const result = compile(files, {flags: ['--allow-latex']})
  hasWords(
    result,
    'Part I Sea',
    'Chapter 1 Ports Oban is deep.',
    'previous page Date',
    'day 59',
    /1 print/
  )
  assert.equal(result.names.sort(), [...Object.keys(files), 'a.pdf', 'tide 50%.png'].sort())
})

test('a slide deck has a page for each frame and overlay', () => {
  const column = (title) =>
    `*** ${title}\n:PROPERTIES:\n:BEAMER_col: 0.4\n:BEAMER_env: block\n:END:\n`
  const result = compile({
    'a.org': `#+TITLE: Tides\n#+LATEX_CLASS: beamer\n#+BEAMER_THEME: Madrid\n#+OPTIONS: H:2
* Basics\n** Two ways\n${column('Flood')}in\n${column('Ebb')}out
** Code\n: tide --next\n- early\n- @@beamer:<2>@@ late`
  })
  hasWords(result, /Outline (1 )?Basics/, 'Two ways Flood Ebb in out', 'tide --next')
  assert.equal(
    result.pages.map((page) => /\blate\b/.test(page)),
    [false, false, false, false, true]
  )
})

test('characters that pdflatex lacks are set, or else reported', () => {
  hasWords(
    compile({'a.org': '* Прилив\nΠαλίρροια ≤ ✓\n: ├── a\n[[./tide 50%.png]]'}),
    'Прилив',
    'Παλίρροια ≤ ✓'
  )
  const {status, stderr} = compile({'a.org': 'a\n\n\u{10fffd}'})
  assert.is(status, 0)
  assert.match(stderr, /^a\.org:3:1: warning: The PDF lacks .* \[missing-character\]\n$/u)
})

test('a TeX error is reported at its Org line', () => {
  const {status, stderr, names} = compile({'a.org': '* A\nOne\ntwo $a^b^c$\nthree'})
  assert.is(stderr, 'a.org:3:1: error: pdflatex has failed: Double superscript [tex-error]\n')
  assert.equal([status, names.includes('a.pdf')], [1, false])
})

test('even a trusted document cannot read elsewhere or start a program', () => {
  const elsewhere = folderWith({'private.tex': 'secret'})
  const org = `#+LATEX: \\InputIfFileExists{${elsewhere}/private}{}{unread}
#+LATEX: \\immediate\\write18{touch ${elsewhere}/ran}`
  const {pages} = compile({'a.org': org}, {flags: ['--allow-latex']})
  assert.match(pages[0], /^ ?unread/)
  assert.equal(readdirSync(elsewhere), ['private.tex'])
})

test("a stranger's folder supplies no package and no latexmkrc", () => {
  const files = {'a.org': 'Calm', 'graphicx.sty': '\\undefined', latexmkrc: 'die;'}
  hasWords(compile(files), 'Calm')
})

test.run()
