import {existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {createBuilder, defaultLayout} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'

const url = 'https://example.org/n/'

async function built(files, options = {}, out = folderWith({})) {
  const source = typeof files === 'string' ? files : folderWith(files)
  const views = new Map()
  const layout = (view) => defaultLayout(views.set(view.url, view).get(view.url))
  const {problems} = await createBuilder(source, out, {layout, ...options}).build()
  return {
    views,
    has: (path) => existsSync(join(out, path)),
    read: (path) => readFileSync(join(out, path), 'utf8'),
    messages: problems.flatMap(({path, messages}) => messages.map((it) => `${path} ${it.ruleId}`))
  }
}

const urlsOf = (destinations) => destinations.map((each) => each.url)
const hrefs = (html) => Array.from(html.matchAll(/<a href="([^"]*)"/g), ([, href]) => href)
const notes = (count, text = () => 'x') =>
  Object.fromEntries(Array.from({length: count}, (_, at) => [`n${at}.org`, text(at)]))

test('each folder has a page that lists it, and each page the way to it', async () => {
  const {views} = await built({
    'a/b/c10.org': 'x',
    'a/b/c2.org': 'x',
    'a/index.org': '#+title: Alpha\nx',
    'a/bundle/index.org': '#+title: Bundle\nx'
  })
  const {breadcrumbs, previous, next} = views.get('/a/b/c2/')
  assert.equal(breadcrumbs, [
    {name: 'Alpha', url: '/a/'},
    {name: 'b', url: '/a/b/'}
  ])
  assert.equal([previous, next.url], [undefined, '/a/b/c10/'])
  assert.equal(hrefs(views.get('/a/b/').content), ['/a/b/c2/', '/a/b/c10/'])
  assert.equal(hrefs(views.get('/a/').listing), ['/a/b/', '/a/bundle/'])
})

test('the tree of folders and the graph on a page do not grow with the site', async () => {
  const {views} = await built(notes(60, () => '[[./n30.org]]'))
  const {explorer, graph} = views.get('/n30/')
  assert.equal([explorer.length, explorer[7].url, explorer.at(-1).omitted], [16, '/n30/', 45])
  assert.equal([graph.nodes.length, graph.count], [10, 59])
})

test('the graph has each link between published pages once', async () => {
  const {views, read} = await built({
    'a.org': '[[./b.org]] [[./c.org]] [[./d.org][d]] [[./a.org]]',
    'b.org': '* h\n[[./a.org]] [[./c.org]]',
    'c.org': 'x',
    'd.org': '#+draft: t\n[[./a.org]]'
  })
  const {nodes, edges} = views.get('/a/').graph
  assert.equal([urlsOf(nodes), edges], [['/b/', '/c/'], [[0, 1]]])
  assert.equal(hrefs(views.get('/graph/').content), ['/a/', '/b/', '/c/'])
  assert.is(read('_orga/graph.json'), '[[0,1],[0,2],[1,2]]')
})

test('math is typeset in a title, and is no TeX in the contents or the text', async () => {
  const org = '#+latex_header: \\def\\a{\\alpha}\n#+title: On $\\a$\n* Of $\\beta$\nIf $x \\le 1$.'
  const {titleHtml, headings, text} = (await built({'a.org': org})).views.get('/a/').page
  assert.match(titleHtml, /^On <math>.*α/)
  assert.equal([headings[0].text, text], ['Of β', 'Of β If x≤1.'])
})

test('tags that differ in case are one', async () => {
  const {views, has} = await built({
    'a.org': '#+filetags: emacs\nx',
    'b.org': '#+filetags: Emacs\nx'
  })
  assert.equal(hrefs(views.get('/tags/Emacs/').content), ['/a/', '/b/'])
  assert.not.ok(has('tags/emacs-2'))
})

test("generated pages are in the site's language, and a page keeps its own", async () => {
  const files = {'index.org': '#+language: de\nx', 'a.org': 'x', 'b.org': '#+language: he\nx'}
  const {read} = await built(files, {words: {pages: 'Alles'}})
  assert.match(read('search/index.html'), /<html lang="de">.*>Alles<.*<h1>Suche</s)
  assert.match(read('a/index.html'), '<html lang="de">')
  assert.match(read('b/index.html'), '<html lang="he" dir="rtl">')
})

test('a head tells search engines and social sites about its page', async () => {
  const files = {
    'a.org':
      '#+title: A\n#+date: 2026-01-02\n#+html_head: <meta name="mine">\nSome words. [[./p.png]]',
    'p.png': ''
  }
  const {head} = (await built(files, {url})).views.get('/n/a/')
  for (const part of [
    'name="description" content="Some words."',
    `rel="canonical" href="${url}a/"`,
    `property="og:image" content="${url}p.png"`,
    'property="article:published_time" content="2026-01-02T'
  ])
    assert.match(head, part)
  assert.not.match(head, /mine|math\.css/)
  const trusted = (await built(files, {allowDangerousHtml: true})).views.get('/a/')
  assert.match(trusted.head, '<meta name="mine">')
  assert.not.match(trusted.head, /canonical|og:url|og:image/)
})

test('a page shows no title, date or contents that its options turn off', async () => {
  const text = '#+title: T /em/\n#+date: 1999-07-04\n* a\n* b\n* c\n'
  const {read} = await built({
    'on.org': text,
    'off.org': `#+options: title:nil date:nil toc:nil\n${text}`
  })
  assert.match(read('on/index.html'), /<h1>T <em>em<\/em><\/h1>.*1999.*class="toc/s)
  assert.not.match(read('off/index.html'), /<h1|1999|class="toc/)
})

test("the 404 page is the author's or a generated one, and is listed nowhere", async () => {
  assert.match((await built({'a.org': 'x'})).read('404.html'), /noindex.*Page not found/s)
  const {read} = await built({'a.org': 'x', '404.org': '#+date: 2026-01-01\nLost'})
  assert.match(read('404.html'), /noindex.*Lost/s)
  for (const path of ['index.html', 'sitemap.xml', 'feed.xml', '_orga/search/text-0.json'])
    assert.not.match(read(path), /404|Lost/)
})

test('the static folder goes to the root, without what may be private', async () => {
  const folder = folderWith({
    's/a.org': 'x',
    's/static/CNAME': 'example.org',
    's/static/favicon.svg': '',
    's/static/.well-known/me': '',
    's/static/.env': '',
    's/static/notes.setup': '',
    's/static/a/index.html': '',
    outside: ''
  })
  symlinkSync('../../outside', join(folder, 's/static/out'))
  symlinkSync('.env', join(folder, 's/static/in'))
  const {has, read, messages} = await built(join(folder, 's'))
  assert.ok(['CNAME', '.well-known/me', '.nojekyll'].every(has))
  assert.equal(['.env', 'notes.setup', 'out', 'in'].filter(has), [])
  assert.ok(messages.includes('static/a/index.html duplicate-page'))
  assert.match(read('a/index.html'), 'rel="icon" href="/favicon.svg"')
  assert.not.ok((await built(join(folder, 's'), {staticFolder: false})).has('CNAME'))
})

test("a 404 page or a folder's page that is in the output already stays, without an error", async () => {
  const out = folderWith({'404.html': 'mine', 'f/index.html': 'mine', '.nojekyll': '\n'})
  const {read, messages} = await built({'f/a.org': 'x'}, {}, out)
  assert.equal([messages, read('404.html'), read('f/index.html')], [[], 'mine', 'mine'])
})

test('a link may lead to what the build itself writes', async () => {
  const {views, messages} = await built(
    {
      'a.org':
        '#+filetags: t\n[[file:feed.xml][1]] [[/n/tags/t/][2]] [[file:f/][3]] [[/cv.pdf][4]]',
      'f/b.org': 'x',
      'static/cv.pdf': ''
    },
    {url}
  )
  assert.equal(hrefs(views.get('/n/a/').content), [
    '/n/feed.xml',
    '/n/tags/t/',
    '/n/f/',
    '/n/cv.pdf'
  ])
  assert.equal(messages, [])
})

test('a site that was updated has the same bytes as one that is built anew', async () => {
  const code = (language) => `#+begin_src ${language}\n---\na: 1\n---\n#+end_src\n`
  const source = folderWith(
    notes(20, (at) => `[[./n${(at * 7) % 20}.org]] $x^${at}$\n${code('md')}`)
  )
  const [updated, fresh] = [folderWith({}), folderWith({})]
  const {build} = createBuilder(source, updated)
  await build()
  writeFileSync(
    join(source, 'n3.org'),
    `#+title: Other\n#+filetags: t\n[[./n4.org]]\n${code('yaml')}`
  )
  await build()
  await createBuilder(source, fresh).build()
  const contents = (folder) =>
    readdirSync(folder, {recursive: true})
      .filter((path) => statSync(join(folder, path)).isFile())
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')])
  assert.equal(contents(updated), contents(fresh))
})

test.run()
