// Compiles citations with TeX, BibTeX and Biber, and converts them with Pandoc.
import {execFileSync, spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../packages/orga-files/test/folder.js'

const bin = fileURLToPath(new URL('../../packages/orga-cli/dist/bin.js', import.meta.url))

const REFS = String.raw`@string{wp = "Weir Press"}
@book{moss_11, author = {M{\"o}ss, Edda}, title = {Tidal Mills \input{secret}}, publisher = wp, year = 2011}
@book{broken, title = {{x}
@incollection{teal, author = {Teal, Mo}, title = {Ponds}, crossref = {whole}}
@book{whole, editor = {Eyot, Vi}, title = {All Waters}, publisher = wp, year = 2009, month = mar}`

function convert(choice, out) {
  const cwd = folderWith({
    'my refs.bib': REFS,
    'more.bib':
      '@book{lark, author = {Lark, Una}, title = {Songs}, publisher = {Heath}, year = 2005}',
    'paper/doc.org': `#+bibliography: ../my refs.bib
#+bibliography: ../more.bib
#+cite_export: ${choice}
#+options: toc:nil
* After [cite/t:@lark]
Mills turn [cite:see @moss_11 p. 7], as [cite/t:@teal] knew [cite:@teal;@lark].
#+print_bibliography:`
  })
  const args = [bin, 'export', 'paper/doc.org', '--root', '.', '--out', out]
  const {status, stderr} = spawnSync(process.execPath, args, {cwd, encoding: 'utf8'})
  assert.is(status, 0, stderr)
  assert.equal(stderr.match(/\[[\w-]+\]$/gm), ['[broken-entry]'])
  assert.ok(existsSync(join(cwd, out)))
  const [program, ...rest] = out.endsWith('.pdf')
    ? ['pdftotext', out, '-']
    : ['pandoc', out, '-t', 'plain']
  return execFileSync(program, rest, {cwd, encoding: 'utf8'}).normalize().replace(/\s+/g, ' ')
}

for (const [choice, out, ...expected] of [
  [
    'natbib plainnat',
    'a.pdf',
    'turn [see Möss, 2011, p. 7], as Teal [2009] knew',
    'All Waters',
    'March 2009'
  ],
  [
    'bibtex alpha',
    'a.pdf',
    'turn see [Mös11, p. 7], as [Tea09] knew',
    'Una Lark. Songs. Heath, 2005.'
  ],
  [
    'biblatex authoryear',
    'a.pdf',
    'turn (see Möss 2011, p. 7), as Teal (2009) knew',
    'Tidal Mills secret'
  ],
  [
    'csl apa',
    'a.pdf',
    'turn (see Möss, 2011, p. 7), as Teal (2009) knew',
    'Lark, U. (2005). Songs. Heath.'
  ],
  [
    'basic numeric note',
    'a.docx',
    'turn,[1] as Teal, Mo (2009) knew.[2]',
    '[1] Lark, Una, Songs, Heath, 2005.'
  ]
]) {
  test(`${choice} reaches ${out}`, () => {
    const text = convert(choice, out)
    for (const words of expected) assert.ok(text.includes(words), `"${words}" is not in: ${text}`)
  })
}

test.run()
