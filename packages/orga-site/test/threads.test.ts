import {join} from 'node:path'
import {createBuilder} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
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
  return {pages, messages, files: everything(out)}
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

test('an error on the other thread is a message for its file', async () => {
  const {pages, messages} = await build({highlight: 'none'})
  assert.equal(pages, [])
  assert.is(messages.length, 60)
  assert.match(messages[0], /^0\.org .*expected `prism`, `shiki` or false/)
})

test.run()
