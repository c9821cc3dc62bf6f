import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {join} from 'node:path'
import {createBuilder} from 'orga-site'
import {startThread} from 'orga-site/thread'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {searchIndex} from '../dist/static/search-index.js'
import {everything} from './support.js'

const note = (number) => `#+TITLE: Note $x_{${number}}$
* Area $\\pi r^2$
See $a + ${number}$ and $\\nosuch$.
#+begin_src js
const n = ${number}
#+end_src
`

const notes = Object.fromEntries(
  Array.from({length: 60}, (_, number) => [`src/${number}.org`, note(number)])
)

async function build(options) {
  const folder = folderWith(notes)
  const out = join(folder, 'out')
  const {pages, problems} = await createBuilder(join(folder, 'src'), out, options).build()
  const messages = problems.flatMap(({messages}) =>
    messages.map((each) => `${each.file} ${each} ${each.ruleId} ${each.source} ${each.fatal}`)
  )
  return {pages, messages, out, files: everything(out)}
}

/** A function cannot be sent to another thread. */
const pinToThisThread = () => (tree) => {
  tree.data = {...tree.data, pin() {}}
}

test('a site is the same whichever thread prints its pages', async () => {
  const [there, here] = [await build(), await build({rehypePlugins: [pinToThisThread]})]
  assert.is(there.files, here.files)
  assert.equal(there.messages, here.messages)
  assert.is(there.messages.length, 60)
  assert.match(there.messages[0], /^0\.org 0\.org:3:17-3:26: .*invalid-math orga-site false$/)
  const [{text, headings, titleHtml, html}] = there.pages
  assert.is(text, 'Area πr2 See a+0 and \\nosuch. const n = 0')
  assert.equal(headings, [{depth: 2, slug: 'area-pi-r2', text: 'Area πr2'}])
  assert.match(titleHtml, /^Note <math/)
  assert.match(html, '<span class="token keyword">const</span>')
})

test('the search index is the same whichever thread makes it', async () => {
  const {pages, out} = await build()
  const read = (name) => readFileSync(join(out, '_orga/search', name), 'utf8')
  const inOrder = JSON.parse(read('text-0.json')).map(([url]) =>
    pages.find((page) => page.url === url)
  )
  const files = Object.entries(searchIndex(inOrder))
  assert.equal(
    files.map(([name]) => name),
    ['index.json', 'terms-0.json', 'text-0.json']
  )
  for (const [name, contents] of files) assert.is(read(name), contents())
})

test('a thread is started early only for a large folder, and the next build is the same', async () => {
  const {files} = await build()
  const large = folderWith(notes)
  assert.is(startThread(folderWith({'a.org': ''})), false)
  assert.is(startThread(join(large, 'missing')), false)
  assert.is(startThread(large), availableParallelism() > 1)
  assert.is((await build()).files, files)
  assert.is(startThread(join(large, 'missing')), false)
})

test('a thread that no build takes does not keep the process alive', () => {
  const entry = new URL('../dist/thread.js', import.meta.url)
  const code = `import('${entry}').then(({startThread}) => startThread(process.argv[1]))`
  const {status} = spawnSync(process.execPath, ['-e', code, folderWith(notes)], {timeout: 60_000})
  assert.is(status, 0)
})

test('an error on the other thread is a message for its file', async () => {
  const {pages, messages} = await build({highlight: 'none'})
  assert.equal(pages, [])
  assert.is(messages.length, 60)
  assert.match(messages[0], /^0\.org .*expected `prism`, `shiki` or false/)
})

test.run()
