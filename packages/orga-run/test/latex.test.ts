// The programs here are stand-ins that note how they were called. test/programs has the real TeX.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {withScratchFolder} from 'orga-run'
import {toPdf} from 'orga-run/latex'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {createCitations} from '../../orga-cite/dist/index.js'
import {parse} from '../../orga-parse/dist/index.js'

/** In a script, `$JOB` is the path of the document without its extension. */
function convert(org, programs, options = {}) {
  return withScratchFolder(async (folder) => {
    const calls = join(folder, 'calls')
    mkdirSync(join(folder, 'bin'))
    writeFileSync(calls, '')
    for (const [name, script] of Object.entries(programs)) {
      const start = `#!/bin/sh\nJOB="$TEXMFOUTPUT/orga-document"\necho ${name} >> '${calls}'\n`
      writeFileSync(join(folder, 'bin', name), start + script, {mode: 0o755})
    }
    const {PATH} = process.env
    process.env.PATH = join(folder, 'bin')
    try {
      const file = new VFile({path: join(folder, 'a.org')})
      const pdf = await toPdf(parse(org), {file, ...options})
      const messages = file.messages.map(({line, ruleId, reason, fatal}) =>
        [line, fatal && 'error', ruleId, reason].filter(Boolean).join(' ')
      )
      const text = pdf && String(pdf).replaceAll(folder, 'FOLDER').trim()
      return {text, messages, calls: readFileSync(calls, 'utf8').trim().replaceAll('\n', ' ')}
    } finally {
      process.env.PATH = PATH
    }
  })
}

const logs = (text) => `printf '%s\\n' '${text.replaceAll("'", `'\\''`)}' > "$JOB.log"\n`
const makes = (text, log = 'log') => `${logs(log)}echo ${text} > "$JOB.pdf"\n`

test('latexmk runs without shell escape, with restricted files and in the scratch folder', async () => {
  const latexmk = makes('$1 $2 $3 $openin_any $openout_any $shell_escape $SOURCE_DATE_EPOCH *')
  const {text, messages} = await convert('α', {latexmk}, {now: new Date(7000)})
  assert.is(text, '-norc -pdfxe -no-shell-escape p p f 7 orga-document.log orga-document.tex')
  assert.equal(messages, [])
})

test('a trusted document can use the files beside it', async () => {
  const {text} = await convert('a', {latexmk: makes('$PWD $2')}, {allowDangerousLatex: true})
  assert.match(text, /FOLDER -pdf$/)
})

test('without latexmk, the engine and its helpers run until nothing changes', async () => {
  const writes = (aux) => `${makes('$1')}printf '%s' '${aux}' > "$JOB.aux"\n`
  const plain = await convert('a', {pdflatex: writes('a')})
  assert.equal([plain.text, plain.calls], ['-no-shell-escape', 'pdflatex pdflatex'])
  const pdflatex = `${writes('\\citation \\bibdata')}echo a > "$JOB.idx"`
  const cited = await convert('a', {latexmk: 'exit 1', pdflatex, bibtex: '', makeindex: ''})
  assert.is(cited.calls, 'latexmk pdflatex bibtex makeindex pdflatex')
  const restless = await convert('a', {pdflatex: `${makes('a')}echo a >> "$JOB.toc"`})
  assert.is(restless.calls.split(' ').length, 5)
  const biber = 'echo "ERROR - No such entry"; exit 2'
  const failed = await convert('a', {pdflatex: `${makes('a')}echo a > "$JOB.bcf"`, biber})
  assert.equal(failed.messages, ['error tex-error pdflatex has failed: ERROR - No such entry'])
})

test('without TeX, one line says what to install', async () => {
  const error = await convert('α', {}).catch((thrown) => thrown)
  assert.is(error.code, 'missing-program')
  assert.match(error.message, /^this PDF needs `xelatex`; install TeX Live .* texlive-xetex\)$/)
})

const ORG = '#+LATEX_HEADER: \\usepackage{absent}\nOne\n$\\nope$ two\nthree \\ref{far} \\ref{far} ж'

// biome-ignore format: a table
const ERRORS = [
  ['./orga-document.tex:99: Undefined control sequence.\nl.99 \\(\\nope', '3 error tex-error xelatex has failed: Undefined control sequence `\\nope`'],
  ["! LaTeX Error: File `absent.sty' not found.\n", '1 error tex-error xelatex has failed: File `absent.sty` not found'],
  ['./orga-document.vrb:2: Extra }.\n<recently read>\nl.2 three', '4 error tex-error xelatex has failed: Extra }'],
  ['/a/b.sty:3: Package b Error: One\n(b)     two.\n', 'error tex-error xelatex has failed: Package b Error: One two'],
  ['nothing', 'error tex-error xelatex has failed: `latexmk` ended with status 1']
]

test('a TeX error is reported at its Org line, or thrown if there is no file', async () => {
  for (const [log, message] of ERRORS) {
    const result = await convert(ORG, {latexmk: `${logs(log)}exit 1`}, {allowDangerousLatex: true})
    assert.equal([result.text, result.messages], [undefined, [message]])
  }
  const error = await convert('a', {latexmk: logs('a')}, {file: undefined}).catch(
    (thrown) => thrown
  )
  assert.is(error.message, 'pdflatex has failed: it made no page')
})

test('what the PDF lacks is a warning', async () => {
  const reference = "LaTeX Warning: Reference `far' on page 1 undefined on input line 99.\n"
  const characters = Array.from(
    'жжабвгдезийк',
    (each) => `Missing character: There is no ${each} in font`
  )
  const latexmk = makes('a', reference + reference + characters.join('\n'))
  const {messages} = await convert(ORG, {latexmk}, {allowDangerousLatex: true, latexCode: 'minted'})
  assert.equal(messages, [
    'no-shell-escape minted needs shell escape, so the PDF uses listings',
    '4 undefined-reference LaTeX does not know the reference `far`',
    '4 missing-character The PDF lacks ж а б в г д е з и й and 1 more, for want of a font; the Noto fonts have most characters'
  ])
})

test('what reaches beyond the page is a warning, once for each place', async () => {
  const overflows = async (...lines) => {
    const latexmk = makes('a', lines.join('\n'))
    const {messages} = await convert(ORG, {latexmk}, {allowDangerousLatex: true})
    return messages.map((message) => message.replace(', so a part of it may be cut off', ''))
  }
  const slide = (points) => `Overfull \\vbox (${points}pt too high) detected at line 1`
  const page = (points) => `Overfull \\vbox (${points}pt too high) has occurred while \\output is`
  const float = (points) => `Warning: Float too large for page by ${points}pt on input line 1.`
  const line = (points) => `Overfull \\hbox (${points}pt too wide) in paragraph at lines 1--1`
  assert.equal(await overflows(slide(15.9), page(100), float(100), line(100)), [])
  assert.equal(await overflows(slide(16.5)), ['overflow This slide is too high by 0.6 cm'])
  assert.equal(await overflows(float(101)), ['overflow This table or figure is too high by 3.6 cm'])
  assert.equal(await overflows(line(285), line(300)), ['overflow This is too wide by 10.0 cm'])
  assert.match(await overflows(page(101)), /overflow A page is too full by 3.6 cm; .* longtable`$/)
})

test('TeX gets copies of the images that may be read, named for what they hold', async () => {
  const files = {'a.png': '\xff\xd8', 'b.pdf': '%PDF-', 'c.png': 'text', 'd.svg': '<svg>'}
  const readBytes = (path) => {
    const text = files[path.slice(-5)]
    if (path.endsWith('f.png')) throw new Error('it is private')
    return text && Buffer.from(text, 'latin1')
  }
  const org = [...Object.keys(files), 'a.png', 'e.png', 'f.png']
    .map((name) => `[[./${name}]]\n`)
    .join('')
  const {text, messages} = await convert(org, {latexmk: makes('*image*')}, {readBytes})
  assert.is(text, 'orga-image-1.jpg orga-image-2.pdf')
  assert.equal(messages, [
    '3 error missing-image The image `./c.png` is left out: it is no PDF, PNG or JPEG file',
    '4 error missing-image The image `./d.svg` is left out: TeX would need shell escape to convert it; link to a PDF, PNG or JPEG file',
    '6 missing-image The image `./e.png` is left out: there is no such file',
    '7 error missing-image The image `./f.png` is left out: it is private'
  ])
})

test('TeX gets its flags, its search paths and a fixed date only if there is one', async () => {
  const shown = (text) => makes(`"${text}"`)
  const scratch = (text) => text.replace(/\/[^ :=]*\/orga-\w{6}\b/g, 'SCRATCH')
  const flags = '-no-shell-escape -interaction=batchmode -halt-on-error -file-line-error'
  const trusted = {allowDangerousLatex: true}
  const textOf = async (programs, options?) => scratch((await convert('a', programs, options)).text)
  assert.is(
    await textOf({latexmk: shown('$*')}, {latexCompiler: 'lualatex'}),
    `-norc -pdflua ${flags} orga-document.tex`
  )
  assert.is(
    await textOf({latexmk: shown('$*')}, trusted),
    `-norc -pdf ${flags} -outdir=SCRATCH SCRATCH/orga-document.tex`
  )
  assert.is(
    await textOf({pdflatex: shown('$*')}),
    `${flags} -output-directory=SCRATCH SCRATCH/orga-document.tex`
  )
  const own = {TEXINPUTS: 'mine', BIBINPUTS: '', BSTINPUTS: '', FORCE_SOURCE_DATE: ''}
  const before = {...process.env}
  Object.assign(process.env, own)
  try {
    const latexmk = shown('$TEXINPUTS $BIBINPUTS $BSTINPUTS $max_print_line $FORCE_SOURCE_DATE')
    assert.is(await textOf({latexmk}, trusted), 'SCRATCH:mine SCRATCH:FOLDER: FOLDER: 10000')
    assert.match(await textOf({latexmk}, {now: new Date(0)}), / 10000 1$/)
  } finally {
    for (const name of Object.keys(own)) {
      if (name in before) process.env[name] = before[name]
      else delete process.env[name]
    }
  }
})

test('a change in any of the lists means another run, and BibTeX needs a citation and its data', async () => {
  const callsWith = async (text, extension) =>
    (await convert('a', {pdflatex: `${makes('a')}printf %s '${text}' > "$JOB.${extension}"`})).calls
  for (const extension of ['lof', 'lot', 'out', 'nav', 'bbl'])
    assert.is(await callsWith('a', extension), 'pdflatex pdflatex')
  for (const text of ['\\bibdata', '\\citation'])
    assert.is(await callsWith(text, 'aux'), 'pdflatex pdflatex')
  assert.is(await callsWith('a', 'other'), 'pdflatex')
})

test("a helper's failure is told by the line that has its cause", async () => {
  const pdflatex = `${makes('a')}echo a > "$JOB.idx"`
  for (const [makeindex, cause] of [
    ['printf "start\\n  oh---line 3 of file  \\nend" > "$JOB.blg"', 'oh---line 3 of file'],
    ['echo "a fatal one" >&2', 'a fatal one'],
    ['echo "[ $1 ] not found"', '[ orga-document ] not found'],
    ['echo nothing', '`makeindex` ended with status 2']
  ]) {
    const {messages} = await convert('a', {pdflatex, makeindex: `${makeindex}; exit 2`})
    assert.equal(messages, [`error tex-error pdflatex has failed: ${cause}`])
  }
  assert.is(
    await convert('a', {pdflatex}).catch(({message}) => message),
    '`makeindex` is not installed, or not on the PATH'
  )
})

test('each engine names its packages, and a limit is no missing program', async () => {
  const failure = (programs, options) =>
    convert('a', programs, options).catch(({message}) => message)
  assert.match(await failure({}, {}), /^this PDF needs `pdflatex`.* lmodern\)$/)
  assert.match(await failure({}, {latexCompiler: 'lualatex'}), / lmodern texlive-luatex\)$/)
  for (const name of ['latexmk', 'pdflatex'])
    assert.is(
      await failure({[name]: 'exec /bin/sleep 60'}, {timeLimit: 0.01}),
      `\`${name}\` took more than 0.01 s`
    )
})

test('a PNG file and a drawing keep their kind, and without `readBytes` no image is read', async () => {
  const latexmk = `cd "$TEXMFOUTPUT"; ${makes('*image*')}`
  const readBytes = (path) => Buffer.from(path.endsWith('.jpg') ? '\x89PNG' : 'text', 'latin1')
  const org = '[[./a.jpg]]\n\n[[./b.TIKZ]]\n\n[[./c.pgf]]\n\n[[./d.eps]]\n\n[[./e.ps]]'
  const {text, messages} = await convert(org, {latexmk}, {readBytes, allowDangerousLatex: true})
  assert.is(text, 'orga-image-1.png orga-image-2.tikz orga-image-3.pgf')
  assert.equal(
    messages.map((each) => each.includes('shell escape')),
    [true, true]
  )
  assert.equal((await convert('[[./a.png]]', {latexmk})).messages, [
    '1 missing-image The image `./a.png` is left out: there is no `readBytes` option'
  ])
})

test('a bibliography is copied under a name of its own, and other code packages are kept', async () => {
  const org =
    '#+CITE_EXPORT: natbib\n#+BIBLIOGRAPHY: ../x.bib\n[cite:@a]\n#+PRINT_BIBLIOGRAPHY:\n#+begin_src sh\nx\n#+end_src'
  const options = {
    citations: createCitations(),
    read: () => '@book{a, title = {T}}',
    latexCode: 'listings'
  }
  const latexmk = `read -r entry < orga-document-1.bib
while read -r line; do case "$line" in *begin{lstlisting*) code=listings; esac; done < "$JOB.tex"
${makes('"$entry" $code')}`
  const {text, messages} = await convert(org, {latexmk}, options)
  assert.match(text, /^@book\{a,.* listings$/)
  assert.equal(messages, [])
})

test.run()
