import {loadSite} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {hrefs, reasons, subtree} from './support.js'

const holder = (heading, line) => `${heading}\n:PROPERTIES:\n:EXPORT_HUGO_${line}\n:END:\n`
const urlsOf = async (files) => (await loadSite(folderWith(files))).pages.map(({url}) => url)

test('sections are inherited, their fragments add up, and `_index` is the page of one', async () => {
  const blog = [
    '#+hugo_section: articles\n',
    subtree('* Home', '_index\n:EXPORT_HUGO_SECTION: /'),
    subtree('* Intro', 'intro'),
    holder('* Sailing', 'SECTION: sailing'),
    subtree('** All', '_index.md'),
    holder('** Knots', 'SECTION_FRAG: knots'),
    subtree('*** Intro', 'intro\n:EXPORT_HUGO_SECTION_FRAG: easy')
  ]
  assert.equal(await urlsOf({'org/blog.org': blog.join('')}), [
    '/',
    '/articles/intro/',
    '/sailing/',
    '/sailing/knots/easy/intro/'
  ])
})

test('a bundle is a folder, and one within another lies below it', async () => {
  const blog = [
    subtree('* Jam', 'index\n:EXPORT_HUGO_BUNDLE: jam'),
    holder('* Book', 'BUNDLE: book'),
    subtree('** Cover', '_index'),
    subtree('** One', 'index\n:EXPORT_HUGO_BUNDLE: one')
  ]
  assert.equal(await urlsOf({'a.org': blog.join(''), 'b.org': '#+hugo_bundle: tea\nx'}), [
    '/jam/',
    '/book/',
    '/book/one/',
    '/tea/'
  ])
})

test('with a base folder the section is `posts`, and a slug or a URL renames a page', async () => {
  const base = '#+hugo_base_dir: ../\n'
  const files = {
    'content-org/a.org': `${base}x`,
    'content-org/b.org': `${base}#+hugo_slug: bee`,
    'content-org/c.org':
      base + subtree('* C', 'index\n:EXPORT_HUGO_BUNDLE: c\n:EXPORT_HUGO_SLUG: sea'),
    'content-org/d.org': `${base}#+hugo_url: /2020/dee/`,
    'other/org/e.org': `${base}x`
  }
  assert.equal(await urlsOf(files), [
    '/posts/a/',
    '/posts/bee/',
    '/posts/sea/',
    '/2020/dee/',
    '/other/posts/e/'
  ])
})

test('no section, bundle, slug or URL leads out of the site', async () => {
  const keys = ['section', 'bundle', 'slug', 'url']
  const files = Object.fromEntries(keys.map((key) => [`${key}.org`, `#+hugo_${key}: ../../x`]))
  const site = await loadSite(folderWith(files))
  assert.equal(site.pages, [])
  assert.is(reasons(site).filter((reason) => /leads out of the site/.test(reason)).length, 4)
})

test("ox-hugo's lists replace Org's tags, which still decide what is published", async () => {
  const blog = [
    '#+hugo_section: posts\n',
    subtree('* A :slow_food:new__york:a___b:@diet:', 'a'),
    subtree('* B :own:@diet:', 'b\n:EXPORT_HUGO_TAGS: fruit "dried figs"'),
    subtree('* C :own:@diet:', 'c\n:EXPORT_HUGO_CATEGORIES: travel'),
    subtree('* D :draft:', 'd\n:EXPORT_HUGO_TAGS: fruit'),
    subtree('* E', 'e\n:EXPORT_HUGO_TAGS: noexport')
  ]
  const folder = folderWith({'a.org': blog.join('')})
  assert.equal(
    (await loadSite(folder)).pages.map(({metadata}) => metadata.tags),
    [
      ['slow-food', 'new york', 'a_b', '@diet'],
      ['@diet', 'fruit', 'dried figs'],
      ['own', '@travel']
    ]
  )
  assert.is((await loadSite(folder, {publishTags: ['own']})).pages.length, 2)
})

test('a path from the root is looked for in `static`, or the message says where that is', async () => {
  const folder = folderWith({
    'content-org/a.org': '#+hugo_base_dir: ../\n[[/pics/owl.svg]]',
    'static/pics/owl.svg': ''
  })
  const [page] = (await loadSite(folder)).pages
  assert.equal([hrefs(page), page.assets], [['/static/pics/owl.svg'], ['static/pics/owl.svg']])
  assert.match(
    reasons(await loadSite(`${folder}/content-org`))[0],
    "`../static` is outside the site's folder"
  )
})

test.run()
