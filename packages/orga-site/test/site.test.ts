import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {join} from 'node:path'
import {createBuilder, loadSite} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {copyAssets} from '../dist/hosts/shared.js'
import {everything, hrefs, reasons, subtree, withId} from './support.js'

test('links become page URLs, in both styles and under a base', async () => {
  const folder = folderWith({
    'a.org':
      '[[id:b]] [[file:sub/é b.org::*Two]] [[./index.org]] [[./p.png]] [[attachment:x.pdf][x]]',
    'index.org': '#+TITLE: Home',
    'p.png': '',
    'x.pdf': '',
    'sub/é b.org': withId('b', '#+TITLE: Bee\n* One\n* Two\n')
  })
  const {pages} = await loadSite(folder, {base: 'n'})
  assert.equal(hrefs(pages[0]), [
    '/n/sub/%C3%A9%20b/',
    '/n/sub/%C3%A9%20b/#two',
    '/n/',
    '/n/p.png',
    '/n/x.pdf'
  ])
  assert.match(pages[0].text, /^Bee Two Home/)
  assert.equal(pages[0].assets, ['p.png', 'x.pdf'])
  assert.equal(
    pages[2].backlinks.map(({url}) => url),
    ['/n/a/']
  )
  assert.equal(pages[2].headings[1], {depth: 2, slug: 'two', text: 'Two'})
  assert.is(
    hrefs((await loadSite(folder, {urlStyle: 'html'})).pages[0])[1],
    '/sub/%C3%A9%20b.html#two'
  )
})

test('subtrees are pages that link to each other', async () => {
  const {pages, problems} = await loadSite(
    folderWith({
      'blog.org':
        subtree('* One :t:', 'one', '[[*Two]] [[deep]]\n** End') +
        subtree('* Two', 'x/two', '** End\n<<deep>>'),
      'c.org': '[[file:blog.org::deep]] [[file:blog.org::*One]]'
    })
  )
  assert.equal(problems, [])
  assert.equal(
    pages.map(({url, metadata}) => [url, metadata.title, metadata.tags]),
    [
      ['/one/', 'One', ['t']],
      ['/x/two/', 'Two', []],
      ['/c/', 'c', []]
    ]
  )
  assert.equal(hrefs(pages[0]), ['/x/two/', '/x/two/#deep'])
  assert.equal(hrefs(pages[2]), ['/x/two/#deep', '/one/'])
})

test('what is not published leaves no trace', async () => {
  const secret = '#+TITLE: SECRET\nSECRET [[id:a]] [[./SECRET.png]]\n'
  const folder = folderWith({
    'a.org':
      withId(
        'a',
        '#+FILETAGS: pub\n#+DATE: 2026-01-01\n[[id:d]] [[id:u]] [[id:h]] [[file:d.org::*S][d]] [[id:aa]]\n* SECRET :noexport:\n'
      ) + withId('h', '[[./SECRET.png]]\n'),
    'b.org': `#+FILETAGS: pub\n${subtree('* Open', 'open', 'x')}${subtree('** TODO SECRET', 'SECRET', 'SECRET[fn::SECRET]')}* SECRET :noexport:\n${subtree('** In', 'in', 'SECRET')}`,
    'd.org': withId('d', `#+FILETAGS: pub SECRET\n#+DRAFT: t\n${secret}* S\n`),
    'n.org': `#+FILETAGS: pub noexport\n${secret}`,
    'u.org': withId('u', secret),
    'SECRET.png': ''
  })
  const out = folderWith({})
  await createBuilder(folder, out, {drafts: true}).build()
  assert.match(everything(out), 'SECRET')
  const result = await createBuilder(folder, out, {publishTags: ['pub']}).build()
  assert.equal(
    result.pages.map(({slug}) => slug),
    ['a', 'open']
  )
  assert.not.match(everything(out), 'SECRET')
  assert.equal(
    reasons(result).map((reason) => /`id:\w+`/.exec(reason)?.[0]),
    ['`id:aa`']
  )
})

test('nothing outside the folder is read, and only its own files are deleted', async () => {
  const folder = folderWith({
    'src/a.org':
      '#+INCLUDE: "../out.txt"\n[[../out.txt]] [[./link.txt]] [[./.env]] [[/etc/hostname]]',
    'src/b.org': '#+EXPORT_FILE_NAME: ../escape\n',
    'src/gone.org': 'x',
    'src/.env': 'OUTSIDE',
    'out.txt': 'OUTSIDE',
    'site/CNAME': 'mine',
    'site/.orga-files': '../out.txt'
  })
  const [source, out] = [join(folder, 'src'), join(folder, 'site')]
  for (const name of ['link.txt', 'link.org']) symlinkSync('../out.txt', join(source, name))
  const result = await createBuilder(source, out).build()
  assert.not.match(everything(out), 'OUTSIDE')
  assert.equal(
    result.problems.map(({path}) => path),
    ['a.org', 'b.org', 'link.org']
  )
  rmSync(join(source, 'gone.org'))
  await createBuilder(source, out).build()
  assert.equal(
    ['site/gone', 'site/CNAME', 'out.txt', 'escape'].map((path) => existsSync(join(folder, path))),
    [false, true, true, false]
  )
  assert.throws(() => createBuilder(source, folder), /holds its source/)
})

test('an update reads the changed file alone, and the others follow', async () => {
  const folder = folderWith({
    'a.org': '[[id:b]]',
    'b.org': withId('b', '#+TITLE: Old'),
    'c.org': '#+INCLUDE: "c.txt"',
    'c.txt': 'one'
  })
  const read = []
  const site = await loadSite(folder, {orgPlugins: [() => (_, file) => void read.push(file.path)]})
  const [, , c] = site.pages
  assert.is(await site.update(), false)
  writeFileSync(join(folder, 'b.org'), withId('b', '#+TITLE: Newer\n[[./a.org]]'))
  assert.is(await site.update(), true)
  assert.equal(read.slice(3), ['b.org'])
  assert.equal([site.pages[0].text, site.pages[0].backlinks[0].title], ['Newer', 'Newer'])
  assert.is(site.pages[2], c)
  writeFileSync(join(folder, 'c.txt'), 'three')
  await site.update()
  assert.is(site.pages[2].text, 'three')
})

test('a DRAFT property holds for the pages within', async () => {
  const draft = ':PROPERTIES:\n:DRAFT: t\n:END:\n'
  const {pages} = await loadSite(
    folderWith({
      'a.org': draft + subtree('* A', 'a', 'x'),
      'b.org': `* Later\n${draft}${subtree('** B', 'b', 'x')}${subtree('* C', 'c', 'x')}`
    })
  )
  assert.equal(
    pages.map(({slug}) => slug),
    ['c']
  )
})

test('a bad name or a dead symbolic link costs no other page', async () => {
  const folder = folderWith({
    'a.org': subtree('* Good', 'good', 'x') + subtree('* Bad', '../bad', 'x'),
    'feed.xml.org': 'x',
    'CNAME\nx.org': 'x'
  })
  symlinkSync('none', join(folder, 'dead.org'))
  const {pages, problems} = await createBuilder(folder, folderWith({})).build()
  assert.equal(
    pages.map(({slug}) => slug),
    ['CNAME-x', 'good', 'feed.xml']
  )
  assert.equal(
    problems.map(({path}) => path),
    ['a.org', 'dead.org', 'feed.xml']
  )
})

test('a rebuild restores a deleted page, and lets a page and an asset change places', async () => {
  const [folder, out] = [folderWith({'a.org': '[[./b]]', b: 'asset', 'c.org': 'x'}), folderWith({})]
  const {build} = createBuilder(folder, out)
  await build()
  rmSync(join(out, 'c'), {recursive: true})
  renameSync(join(folder, 'b'), join(folder, 'b.org'))
  await build()
  assert.ok(existsSync(join(out, 'b/index.html')) && existsSync(join(out, 'c/index.html')))
  renameSync(join(folder, 'b.org'), join(folder, 'b'))
  assert.equal(reasons(await build()), [])
  assert.is(readFileSync(join(out, 'b'), 'utf8'), 'asset')
})

test("assets replace neither a host's files nor themselves", async () => {
  const folder = folderWith({'a.org': '[[./p.png]] [[./q.png]]', 'p.png': 'p', 'q.png': 'q'})
  const out = folderWith({'p.png': 'mine'})
  const site = await loadSite(folder)
  const warnings = []
  for (const to of [out, folder]) copyAssets(site.pages, folder, to, (text) => warnings.push(text))
  assert.match(warnings.join('\n'), /^p\.png: .*another file of this name.*$/)
  assert.is(readFileSync(join(out, 'q.png'), 'utf8'), 'q')
  for (const to of [out, folder]) copyAssets([], folder, to, assert.unreachable)
  assert.equal(
    [out, folder].map((from) => readFileSync(join(from, 'p.png'), 'utf8')),
    ['mine', 'p']
  )
})

test('a layout, a stylesheet and rehype plugins replace the defaults', async () => {
  const out = folderWith({})
  await createBuilder(
    folderWith({'a.org': '#+DATE: <2026-01-02 Fri>\n#+TITLE: A & <b>\nx', 'search.org': 'mine'}),
    out,
    {
      url: 'https://example.org/n/',
      css: 'p {}',
      layout: ({kind, content}) => `${kind}:${content}`,
      rehypePlugins: [() => (tree) => void tree.children.push({type: 'text', value: '!'})]
    }
  ).build()
  const read = (path) => readFileSync(join(out, path), 'utf8')
  assert.equal(['a/index.html', 'search/index.html', '_orga/style.css'].map(read), [
    'page:<p>x</p>!',
    'page:<p>mine</p>!',
    'p {}'
  ])
  assert.match(
    read('feed.xml'),
    '<title>A &#x26; &#x3C;b></title><id>https://example.org/n/a/</id>'
  )
  assert.match(read('sitemap.xml'), '<loc>https://example.org/n/search-2/</loc>')
})

test('a page within an unfinished page waits for it, and a hidden file is not included', async () => {
  const {pages} = await loadSite(
    folderWith({
      'a.org':
        subtree('* TODO A', 'a', '') +
        subtree('** B', 'b', '') +
        subtree('** DONE C', 'c', '#+INCLUDE: ".env"\nx'),
      '.env': 'SECRET'
    })
  )
  assert.equal(
    pages.map(({slug, text}) => [slug, text]),
    [['c', 'x']]
  )
})

test('text stays text in pages, the feed and the sitemap', async () => {
  const text = '"><x y=\'&amp;'
  const keywords = ['TITLE', 'SUBTITLE', 'AUTHOR', 'DESCRIPTION', 'LANGUAGE']
  const source = `${keywords.map((key) => `#+${key}: ${text}\n`).join('')}#+DATE: 2026-01-02\n`
  const out = folderWith({})
  const folder = folderWith({'<x>/a.org': `${source}\x1b\uffff [[../b.org]]`, 'b.org': ''})
  await createBuilder(folder, out, {name: text}).build()
  const read = (path) => readFileSync(join(out, path), 'utf8')
  assert.match(
    read('<x>/a/index.html'),
    'name="description" content="&#x22;><x y=&#x27;&#x26;amp;">'
  )
  for (const path of ['index.html', 'b/index.html', 'feed.xml', 'sitemap.xml'])
    assert.not.match(read(path).replace(/="[^"]*"/g, ''), /<x|&amp;/)
  assert.match(read('feed.xml'), /<entry>.*<author><name>">&#x3C;x y='&#x26;amp;<\/name><\/author>/)
  assert.not.match(read('feed.xml'), /(?!\n)\p{Cc}|\uffff/u)
})

test('a build that was stopped can be repeated', async () => {
  const [folder, out] = [folderWith({'a.org': 'a', 'b.org': 'b'}), folderWith({})]
  // A copy that is made in the middle of a build is what a killed process would leave behind.
  const stopped = folderWith({})
  function layout({title}) {
    if (title === 'b') cpSync(out, stopped, {recursive: true})
    return 'x'
  }
  await createBuilder(folder, out, {layout}).build()
  assert.equal(readdirSync(stopped), ['.orga-files', 'a'])
  assert.equal(reasons(await createBuilder(folder, stopped).build()), [])
})

test('colouring is limited by the cost of the lines, and says what it left out', async () => {
  const block = (lines) => `#+begin_src json\n${lines}#+end_src\n`
  const long = `"${'x'.repeat(900)}"\n`
  const out = folderWith({})
  const folder = folderWith({'a.org': block('1\n') + block(long.repeat(20)) + block('2\n')})
  const {problems} = await createBuilder(folder, out).build()
  assert.equal(
    problems[0].messages.map(({ruleId, line, fatal}) => [ruleId, line, Boolean(fatal)]),
    [['plain-code', 4, false]]
  )
  assert.is(readFileSync(join(out, 'a/index.html'), 'utf8').match(/class="token/g).length, 2)
})

test("plugins read the site's options as settings", async () => {
  const seen = []
  function plugin() {
    seen.push(this.data('settings').base)
  }
  await loadSite(folderWith({}), {base: '/n/', orgPlugins: [plugin], rehypePlugins: [plugin]})
  assert.equal(seen, ['/n/', '/n/'])
})

test('only the link to an unpublished page goes without a message, also in an included file', async () => {
  const site = await loadSite(
    folderWith({
      'a.org': '#+INCLUDE: part.txt\n[[./my draft.org::*x]]',
      'part.txt': '[[file:my draft.org]] [[file:gone.org]]',
      'my draft.org': '#+DRAFT: t'
    })
  )
  assert.match(reasons(site).join('\n'), /^a\.org: .*`file:gone\.org`.*$/)
})

test('a plugin that reopens a task makes its page a draft', async () => {
  const reopen = () => (tree) => void Object.assign(tree.children[0], {todoKeyword: 'TODO'})
  const folder = folderWith({'a.org': subtree('* DONE A', 'a', 'x')})
  assert.equal((await loadSite(folder, {orgPlugins: [reopen]})).pages, [])
})

test('a symbolic link in the output is not written through, even where it leads nowhere yet', async () => {
  const folder = folderWith({
    'src/index.org': 'x',
    'out/.orga-files': 'index.html\nfeed.xml',
    mine: 'mine'
  })
  symlinkSync('../mine', join(folder, 'out/index.html'))
  symlinkSync('../new', join(folder, 'out/feed.xml'))
  const {problems} = await createBuilder(join(folder, 'src'), join(folder, 'out')).build()
  assert.equal(
    problems.map(({messages}) => messages[0].ruleId),
    ['file-exists', 'file-exists']
  )
  assert.equal(readdirSync(folder), ['mine', 'out', 'src'])
  assert.is(readFileSync(join(folder, 'mine'), 'utf8'), 'mine')
})

test.run()
