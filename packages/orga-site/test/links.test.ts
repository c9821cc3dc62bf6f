import {existsSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {createBuilder, loadSite} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {hrefs, reasons, subtree, withId} from './support.js'

const linksTo = (...targets) => targets.map((target) => `[[${target}][x]]`).join('\n')

test("links to folders, from the root and to the site's own output lead to pages", async () => {
  const targets = {
    'file:walks/': '/n/walks/',
    'file:./': '/n/',
    '/': '/n/',
    '/rules/': '/n/rules/',
    '/n/rules/#two': '/n/rules/#two',
    '/walks/index.html': '/n/walks/',
    '/p.png': '/n/p.png',
    'file:rules.html': '/n/rules/',
    'file:named.html': '/n/other/',
    'file:feed.xml': '/n/feed.xml',
    '/search/': '/n/search/',
    '/robots.txt': '/n/robots.txt'
  }
  const folder = folderWith({
    'a.org': linksTo(...Object.keys(targets)),
    'index.org': 'x',
    'named.org': '#+EXPORT_FILE_NAME: other',
    'rules.org': '* Two',
    'rules.html': 'An old export',
    'walks/index.org': 'x',
    'p.png': '',
    'static/robots.txt': ''
  })
  const result = await createBuilder(folder, folderWith({}), {base: '/n/'}).build()
  assert.equal(reasons(result), [])
  assert.equal(hrefs(result.pages[0]), Object.values(targets))
  assert.equal(result.pages[0].assets, ['p.png'])
  assert.is(result.pages.find(({slug}) => slug === 'rules').backlinks[0].url, '/n/a/')
})

test('the message about a broken link gives its cause', async () => {
  const causes = {
    '../out.png': "it is outside the site's folder",
    './none.png': 'there is no such file',
    '/none/': 'the site has no such page or file',
    './.env': 'it is a hidden file, and those are not published',
    './pics/': 'the folder has no page: give it an `index.org`',
    './old.org': 'the site ignores this file',
    './binary.org': 'the file has an error, and so no page',
    './a.org_archive': 'it is Org text that is no page, and a copy could show its private parts'
  }
  const others = ['out.png', 's/.env', 's/pics/p.png', 's/old.org', 's/a.org_archive']
  const folder = folderWith({
    's/a.org': linksTo(...Object.keys(causes)),
    's/binary.org': Buffer.from([0, 1]),
    ...Object.fromEntries(others.map((path) => [path, '']))
  })
  const site = await loadSite(join(folder, 's'), {ignore: ['old.org']})
  assert.equal(
    reasons(site).filter((reason) => reason.startsWith('a.org')),
    Object.entries(causes).map(([target, cause]) => `a.org: Broken link \`${target}\`: ${cause}`)
  )
})

test('a radio link reaches another page of its file, and a link to a draft there is text', async () => {
  const site = await loadSite(
    folderWith({
      'c%20.org':
        subtree('* Jam', 'jam', 'Use pectin and agar. [[*Later]]') +
        subtree('* Words', 'words', '<<<pectin>>>') +
        subtree('* TODO Later', 'later', '<<<agar>>>')
    })
  )
  assert.equal(reasons(site), [])
  assert.match(site.pages[0].html, 'Use <a href="/words/#pectin">pectin</a> and agar. Later')
})

test('a link to a draft is text and no mistake, by whatever name', async () => {
  const draft = '20240101T000000--later.org'
  const site = await loadSite(
    folderWith({
      'a.org': linksTo('id:d', 'roam:Later', 'denote:20240101T000000', `./${draft}`),
      [draft]: withId('d', '#+TITLE: Later\n#+DRAFT: t')
    })
  )
  assert.equal([reasons(site), site.pages[0].html], [[], '<p>x\nx\nx\nx</p>'])
})

test('attachments, Denote files and Logseq pages are found, and copied where they can be served', async () => {
  const out = folderWith({})
  const folder = folderWith({
    'a.org': `* A\n${withId('61db', '[[attachment:p.png]] [[denote:20230202T100000][x]]')}`,
    '.attach/61/db/p.png': '',
    '20230202T100000--leaflet.pdf': '',
    'g/logseq/config.edn': '{}',
    'g/pages/birds.org': '* They eat [[Seeds]]',
    'g/pages/s.org': '#+title: seeds'
  })
  const result = await createBuilder(folder, out).build()
  assert.equal(reasons(result), [])
  assert.equal(hrefs(result.pages[0]), ['/attach/61/db/p.png', '/20230202T100000--leaflet.pdf'])
  assert.ok(hrefs(result.pages[0]).every((url) => existsSync(join(out, url))))
  assert.equal(result.pages[2].backlinks, [
    {title: 'birds', url: '/g/pages/birds/#they-eat-seeds', excerpt: 'They eat Seeds'}
  ])
})

test('the local URLs of raw HTML follow the page', async () => {
  const html = `<img src=m.svg srcset='m.svg 1x, m%202.svg 2x'><a href="../b.html#x" title="src=m.svg"><a href="//c/m.svg"><img src="../.env">`
  const files = {
    'b.org': '',
    's/a.org': `#+html: ${html}`,
    's/m.svg': '',
    's/m 2.svg': '',
    '.env': ''
  }
  const [, page] = (await loadSite(folderWith(files), {allowDangerousHtml: true})).pages
  assert.is(
    page.html,
    '<img src="/s/m.svg" srcset="/s/m.svg 1x, /s/m%202.svg 2x"><a href="/b/#x" title="src=m.svg"><a href="//c/m.svg"><img src="../.env">'
  )
  assert.equal(page.assets, ['s/m.svg', 's/m 2.svg'])
})

test('a link to a name above a keyword has an anchor', async () => {
  const files = {'a.org': '#+name: shot\n#+DOWNLOADED: x\nSee [[shot]].'}
  assert.match((await loadSite(folderWith(files))).pages[0].html, /id="shot".*href="#shot"/s)
})

// Past 2 MB of Org text, a site keeps its trees packed.
const BALLAST = `#+begin_comment\n${`${'x'.repeat(999)}\n`.repeat(2001)}#+end_comment`

const NOTES = {
  'a.org': `#+LINK: bee file:b.org::%s\n${withId('a', '[[id:two]] [[bee:deep]] [[./c.org::some words]] [[roam:Dee]] [[./p.png]] [[id:new]] [[roam:Late]] [[./g/pages/a.org]]')}`,
  'late.org': withId('late', '* H\nText\n** I\n#+TITLE: Late'),
  'g/logseq/config.edn': '{}',
  'g/pages/a.org': '[[Alias]]',
  'g/pages/b.org': '* H\n#+ALIAS: Alias',
  'b.org': `* Two\n* Two\n${withId('two', '<<deep>>')}`,
  'c.org': subtree('* C', 'c', '[[*E]]\n** Inner\nsome words') + subtree('* E', 'e', '[[id:two]]'),
  'd.org': withId('d', '#+TITLE: Dee\n* F\n:PROPERTIES:\n:ID: ffx\n:END:\n[[attachment:q.png]]')
}

const EDITS = [
  ['p.png', ''],
  ['.attach/ff/x/q.png', ''],
  ['new.org', withId('new', '#+TITLE: New\n[[./a.org]]')],
  ['b.org', `* Zwei\n${withId('two', '')}* Other\n<<deep>>`],
  ['c.org', subtree('* C', 'c', '[[*E]]') + subtree('* E', 'e', '** Moved\nsome words')],
  ['0twin.org', withId('two', '#+TITLE: Twin')],
  ['e/index.org', 'x'],
  ['d.org', withId('d', '#+TITLE: Dee\n#+DRAFT: t')],
  ['new.org', undefined]
]

const stateOf = (site) =>
  JSON.stringify([site.pages.filter(({slug}) => slug !== '0'), reasons(site)])

for (const [size, ballast] of [
  ['small', ''],
  ['large', BALLAST]
]) {
  test(`after each edit, a ${size} site is what a small one is when read anew`, async () => {
    const folder = folderWith({'0.org': ballast, ...NOTES, '.attach/ff/x/x': '', 'e/x': ''})
    const site = await loadSite(folder)
    const check = async (step) =>
      assert.is(stateOf(site), stateOf(await loadSite(folder, {ignore: ['/0.org']})), step)
    await check('at first')
    assert.equal(hrefs(site.pages[1]).slice(0, 4), ['/b/#two-1', '/b/#deep', '/c/#inner', '/d/'])
    for (const [path, text] of EDITS) {
      if (text === undefined) rmSync(join(folder, path))
      else writeFileSync(join(folder, path), text)
      assert.is(await site.update(), true, path)
      await check(path)
    }
    assert.is(await site.update(), false)
  })
}

/** A tree that holds a function cannot be packed. */
const pin = () => (tree, file) => {
  if (file.path === 'b.org') tree.children[0].children[0].data = {pin}
}

test("a large site's pages can be copied, changed and built like any other", async () => {
  const [folder, out] = [
    folderWith({'0.org': BALLAST, 'a.org': 'Café', 'b.org': '$x$'}),
    folderWith({})
  ]
  const [, page] = (await createBuilder(folder, out, {orgPlugins: [pin]}).build()).pages
  assert.match(readFileSync(join(out, 'a/index.html'), 'utf8'), '<p>Café</p>')
  assert.match(readFileSync(join(out, 'b/index.html'), 'utf8'), '_orga/math.css')
  page.html += '!'
  assert.is(structuredClone({...page}).html, '<p>Café</p>!')
})

test.run()
