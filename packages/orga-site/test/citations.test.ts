import {symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {createSite} from '../dist/site.js'
import {reasons, subtree} from './support.js'

const book = (year) => `@book{moss, author={Moss, Edda}, title={Mills}, year=${year}}\n`
const page = (name) => `#+bibliography: ${name}\n[cite/na:@moss]\n`

async function open(folder, options = {}) {
  const site = createSite(folder, options)
  const reads = []
  const {read} = site.folder
  site.folder.read = (path) => reads.push(path) && read(path)
  await site.update()
  return {site, reads, texts: () => site.pages.map(({text}) => text)}
}

test('a site reads its bibliography once, and again when it changes', async () => {
  const folder = folderWith({
    'refs.bib': `${book(2011)}@book{broken`,
    'a.org': page('refs.bib'),
    'b/b.org': page('../refs.bib'),
    'c.org': `#+bibliography: refs.bib\n${subtree('* C', 'c', '[cite/na:@moss]')}`
  })
  const {site, reads, texts} = await open(folder)
  assert.equal(texts(), ['(2011)', '(2011)', '(2011)'])
  assert.is(reasons(site).length, 1)
  assert.ok(site.inputs().includes('refs.bib'))
  writeFileSync(join(folder, 'refs.bib'), book(1999))
  await site.update()
  assert.equal([texts(), reasons(site)], [['(1999)', '(1999)', '(1999)'], []])
  assert.is(reads.filter((path) => path === 'refs.bib').length, 2)
})

test('a bibliography outside the site is refused, by its path and through a link', async () => {
  const outer = folderWith({
    'refs.bib': book(2011),
    's/a.org': page('../refs.bib'),
    's/b.org': page('link.bib')
  })
  symlinkSync(join(outer, 'refs.bib'), join(outer, 's/link.bib'))
  const {site, texts} = await open(join(outer, 's'))
  assert.equal(texts(), ['(moss)', '(moss)'])
  assert.equal(reasons(site), [
    "a.org: Cannot read the bibliography `../refs.bib`: it is outside the site's folder",
    "b.org: Cannot read the bibliography `link.bib`: it is outside the site's folder"
  ])
})

test('options give every page a bibliography and a CSL style from the installed package', async () => {
  const folder = folderWith({'refs.bib': book(2011), 'sub/a.org': '[cite:@moss]'})
  const options = {bibliography: join(folder, 'refs.bib'), citeExport: 'csl vancouver'}
  assert.equal((await open(folder, options)).texts(), ['(1)'])
  assert.equal((await open(folder, {...options, citations: false})).texts(), ['(moss)'])
})

test('the options may hold a bibliography itself, and name a folder of styles within the site', async () => {
  const style = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
<citation><layout delimiter="+"><text variable="title"/></layout></citation></style>`
  const folder = folderWith({
    'refs.bib': book(2011),
    'mine.csl': style,
    'sub/a.org': '[cite:@moss;@fern]'
  })
  const bibliography = [
    join(folder, 'refs.bib'),
    {path: 'own.bib', text: '@book{fern, title={Ferns}}'}
  ]
  const {texts} = await open(folder, {bibliography, cslFolder: folder, citeExport: 'csl mine.csl'})
  assert.equal(texts(), ['Mills+Ferns'])
})

test.run()
