import {build, subheadlines} from 'orga-ast'
import orgaLinks, {
  checkLinks,
  createIndex,
  createResolver,
  linkTo,
  renameHeadline
} from 'orga-links'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {unified} from 'unified'
import {select} from 'unist-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

function hrefs(tree, index, path = 'a.org') {
  const {links, resolve} = createResolver(tree, {index, file: new VFile({path})})
  return links().map(({node}) => resolve(node).resolved.href)
}

test('a headline that was added after the tree was indexed is found, from any file', () => {
  const [a, b] = [parse('[[*New]]\n* Old'), parse('[[file:a.org::*Newer]]')]
  const index = createIndex()
  index.set('a.org', a)
  index.set('b.org', b)
  assert.equal(hrefs(a, index), [undefined])
  a.children.push(build.headline(1, 'New'))
  assert.equal(hrefs(a, index), ['#new'])
  a.children.push(build.headline(1, 'Newer'))
  assert.equal(hrefs(b, index, 'b.org'), ['a.html#newer'])
  assert.equal(index.paths(), ['a.org', 'b.org'])
})

test('a headline that was added after the tree was indexed can be renamed', () => {
  const tree = parse('[[*New]]\n')
  const index = createIndex()
  index.set('a.org', tree)
  tree.children.push(build.headline(1, 'New'))
  renameHeadline(index, 'a.org', subheadlines(tree)[0], 'Newer')
  assert.is(select('link', tree).target, '*Newer')
})

test('line numbers and words are those of the text as it is now', () => {
  const tree = parse('[[./a.org::4]] [[./a.org::low tide]]\n* a\nx\n* b\nlow tide\n')
  assert.equal(hrefs(tree), ['#b', '#b'])
  tree.children.push(...tree.children.splice(1, 1))
  assert.equal(hrefs(tree), ['#a', '#b'])
})

test('a title is found whether its text is built, read back or escaped', () => {
  for (const title of ['Set max_size', 'x^2 and *y*']) {
    const headline = build.headline(1, title)
    const tree = build.root(headline)
    const links = [linkTo(tree, headline), build.link(`*${title}`), build.link(`./a.org::${title}`)]
    tree.children.unshift({type: 'section', children: [build.paragraph(...links)]})
    assert.is(new Set(hrefs(tree)).size, 1)
    assert.equal(hrefs(parse(stringify(tree))), hrefs(tree))
    assert.match(hrefs(tree)[0], /^#./)
  }
})

test('links still work when the new title of a headline looks like a cookie', () => {
  const tree = parse('[[*Old]]\n* Old\n')
  const index = createIndex()
  index.set('a.org', tree)
  renameHeadline(index, 'a.org', subheadlines(tree)[0], 'New [1/2]')
  assert.equal([hrefs(tree, index), hrefs(parse(stringify(tree)))].flat().map(Boolean), [
    true,
    true
  ])
})

test('a section after a headline belongs to the last entry before it', () => {
  const tree = parse('* a\n** b\n:PROPERTIES:\n:DIR: b\n:END:\n')
  tree.children.push({type: 'section', children: [build.paragraph(build.link('attachment:c'))]})
  assert.equal(hrefs(tree), ['b/c'])
})

test('messages need no positions', () => {
  const named = () => ({...build.paragraph('a'), affiliated: [build.keyword('NAME', 'n')]})
  const file = new VFile()
  checkLinks(build.root(named(), named(), build.paragraph(build.link('n'))), {file})
  assert.equal(
    file.messages.map(({reason}) => reason),
    ['Ambiguous link `n`: another place fits too', 'The name `n` is also used earlier']
  )
})

test('the plugin reads the processor’s settings, and its own options win', () => {
  const href = (options) => {
    const processor = unified().data('settings', {pageExtension: '.md'}).use(orgaLinks, options)
    return select('link', processor.runSync(parse('[[./a.org]]'))).data.resolved.href
  }
  assert.equal([href({}), href({pageExtension: '/'})], ['a.md', 'a/'])
})

test.run()
