// Exports through the `pandoc` on the path and through pandoc-wasm, and gives each result to a
// program that reads its format. To test another Pandoc, put it first on the path.
import {execFile, execFileSync} from 'node:child_process'
import {once} from 'node:events'
import {cpSync, readFileSync, symlinkSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, env, folderWith} from '../../packages/orga-cli/test/run.js'

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64'
)

const PAPER = String.raw`#+TITLE: Tide /tables/
#+AUTHOR: A. Writer
#+KEYWORDS: tide, sea
#+OPTIONS: toc:t num:t
#+LATEX_HEADER: \newcommand{\half}{\frac{1}{2}}
* Ports
Table [[depths]], figure [[tide]] and equation \eqref{height} agree.[fn:1]

#+CAPTION: Depths
#+NAME: depths
| Port |  m |
|------+----|
| Oban | 14 |

#+CAPTION: The tide
#+NAME: tide
[[./tide.png]]

\begin{align}
a &= \half \\
h &= \cos t \label{height}
\end{align}

7. [@7] seventh
* Ports
* Cost :noexport:
secret
* Footnotes
[fn:1] At low water.
`

const ENGINES = {pandoc: env, 'pandoc-wasm': {...env, PATH: folderWith({})}}

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {cwd, encoding: 'utf8', stdio: 'pipe'})

/** Not synchronous, so that a server of the test could answer. */
const orga = (cwd, environment, ...args) =>
  new Promise((resolve) => {
    const done = (error, stdout, stderr) => resolve({status: error?.code ?? 0, stdout, stderr})
    execFile(process.execPath, [BIN, 'export', ...args], {cwd, env: environment}, done)
  })

async function paperAs(out, environment, ...args) {
  const cwd = folderWith({'paper.org': PAPER, 'tide.png': PNG})
  const {status, stderr} = await orga(cwd, environment, 'paper.org', '--out', out, ...args)
  assert.equal([status, stderr], [0, ''])
  return cwd
}

function assertWords(text, more = []) {
  const flat = text.replace(/\s+/g, ' ')
  for (const words of ['Table 1: Depths', 'Figure 1: The tide', 'Oban', 'At low water.', ...more])
    assert.match(flat, words)
  assert.not.match(flat, 'secret')
}

const REFERENCES = 'Table 1, figure 1 and equation (2) agree.'
const profile = `-env:UserInstallation=${pathToFileURL(folderWith({}))}`

for (const [name, environment] of Object.entries(ENGINES)) {
  for (const format of ['docx', 'odt']) {
    test(`${name}: LibreOffice shows the words, the image and the equations of ${format}`, async () => {
      const cwd = await paperAs(`paper.${format}`, environment)
      run(cwd, 'soffice', profile, '--headless', '--convert-to', 'pdf', `paper.${format}`)
      const text = run(cwd, 'pdftotext', '-layout', 'paper.pdf', '-')
      assertWords(text, ['Tide tables', 'A. Writer', REFERENCES, '7. seventh', /= ?cos\W*t/])
      // LibreOffice shows these marks in a formula that it cannot read.
      assert.not.match(text, /[¿∧\\]/)
      assert.match(run(cwd, 'pdfimages', '-list', 'paper.pdf'), / image +1 +1 /)
    })
  }

  test(`${name}: a book has its words, its image and MathML`, async () => {
    const cwd = await paperAs('paper.epub', environment)
    assertWords(run(cwd, 'pandoc', 'paper.epub', '--to=plain'), [REFERENCES])
    assert.match(run(cwd, 'unzip', '-p', 'paper.epub', '*.xhtml'), '<mfrac>')
    assert.match(run(cwd, 'unzip', '-l', 'paper.epub'), /media\/\S+\.png/)
  })

  test(`${name}: makeinfo accepts the Texinfo, also with two headings of one title`, async () => {
    const cwd = await paperAs('paper.texi', environment)
    assertWords(run(cwd, 'makeinfo', '--output=-', 'paper.texi'), ['Node: Ports 2'])
  })

  test(`${name}: groff accepts the man page`, async () => {
    const cwd = await paperAs('paper.1', environment)
    assertWords(run(cwd, 'groff', '-k', '-t', '-man', '-Tutf8', '-P-cbou', 'paper.1'), [REFERENCES])
  })

  test(`${name}: plain text has the words`, async () => {
    const cwd = await paperAs('paper.txt', environment)
    assertWords(readFileSync(join(cwd, 'paper.txt'), 'utf8'), [/^Tide tables/, REFERENCES])
  })

  test(`${name}: no file outside the folder is read, and nothing is fetched`, async () => {
    let requests = 0
    const server = createServer((_, response) => response.end(PNG, () => requests++))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${server.address().port}/a.png`
    const outside = join(folderWith({'a.png': PNG}), 'a.png')
    const links = `[[${outside}]] [[./link.png]] [[${url}]]`
    const raw = `#+HTML: <img src="${url}"/><img src="${outside}"/>`
    const cwd = folderWith({
      'a.org': `#+EPUB_COVER: ${outside}\n#+EPUB_STYLE: ${url}\n${raw}\n${links}`
    })
    symlinkSync(outside, join(cwd, 'link.png'))
    try {
      for (const out of ['a.docx', 'a.odt', 'a.epub']) {
        const {status, stderr} = await orga(cwd, environment, 'a.org', '--out', out, '--allow-raw')
        assert.equal([status, stderr.match(/outside.*\[missing-image\]/g).length], [1, 2])
        assert.not.match(run(cwd, 'unzip', '-l', out), /(media|Pictures)\/\S+\.png/)
      }
    } finally {
      server.close()
    }
    assert.is(requests, 0)
  })
}

test('Typst is written by pandoc-wasm if the Pandoc on the path is too old', async () => {
  const cwd = await paperAs('paper.typ', env)
  assertWords(readFileSync(join(cwd, 'paper.typ'), 'utf8'), ['= 1. Ports', 'image("tide.png"'])
})

test('the styles come from the reference document, which is never replaced', async () => {
  const cwd = await paperAs('styles.docx', env)
  run(cwd, 'unzip', 'styles.docx', 'word/styles.xml')
  run(cwd, 'sed', '-i', 's/w:val="Block Text"/w:val="My Quote"/', 'word/styles.xml')
  run(cwd, 'zip', 'styles.docx', 'word/styles.xml')
  const styled = (out) =>
    orga(cwd, env, 'paper.org', '--reference-doc', 'styles.docx', '--out', out)
  assert.is((await styled('paper.docx')).status, 0)
  assert.match(run(cwd, 'unzip', '-p', 'paper.docx', 'word/styles.xml'), 'My Quote')
  assert.match((await styled('styles.docx')).stderr, '[replaces-input]')
})

test("the tree has the version of the user's Pandoc, which reads it", async () => {
  const cwd = await paperAs('paper.json', env)
  assertWords(run(cwd, 'pandoc', 'paper.json', '--to=plain').replace(/[[\]]/g, ''), [REFERENCES])
})

test('without any Pandoc, the error says what to install', () => {
  // A copy of the package lies where pandoc-wasm cannot be found.
  const cwd = folderWith({'package.json': '{"type": "module"}', 'node_modules/.keep': ''})
  const packages = fileURLToPath(new URL('../../packages', import.meta.url))
  cpSync(join(packages, 'orga-run/dist'), join(cwd, 'dist'), {recursive: true})
  for (const name of ['orga-elisp', 'orga-meter'])
    symlinkSync(join(packages, name), join(cwd, 'node_modules', name))
  const script = `import('./dist/pandoc/index.js').then((run) => run.findPandoc()).catch((error) => console.log(error.code, error.message))`
  const printed = execFileSync(process.execPath, ['-e', script], {cwd, env: ENGINES['pandoc-wasm']})
  assert.match(
    String(printed),
    /^missing-program this format needs Pandoc; .*npm install pandoc-wasm/
  )
})

test.run()
