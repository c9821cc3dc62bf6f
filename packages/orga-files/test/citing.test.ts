import {join} from 'node:path'
import {toText} from 'orga-ast'
import {createReader, openCollection} from 'orga-files'
import {publishCollection} from 'orga-files/linked'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from './folder.js'

const REFS = '@book{moss, author={Moss, Edda}, year=2011}'

const textsOf = ({members}) =>
  members.map(({selection}) => toText(selection.tree.children[0].children.at(-1)))

test('the documents of a folder read their bibliography once, and the others never', async () => {
  const cites = '#+bibliography: refs.bib\n[cite/na:@moss]'
  const folder = folderWith({
    'refs.bib': REFS,
    'a.org': cites,
    'b.org': cites,
    'c.org': '[cite:@moss]'
  })
  const reads = []
  const readerFor = (root) => createReader(root, {onRead: (path) => reads.push(path)})
  assert.equal(textsOf(await publishCollection(openCollection(folder, {readerFor}))), [
    '(2011)',
    '(2011)',
    '@moss'
  ])
  assert.is(reads.filter((path) => path.endsWith('.bib')).length, 1)
})

test("a file that one document may read stays closed to another folder's", async () => {
  const folder = folderWith({
    'refs.bib': REFS,
    'a.org': '#+bibliography: refs.bib\n[cite/na:@moss]',
    'sub/b.org': '#+bibliography: ../refs.bib\n[cite/na:@moss]'
  })
  const paths = ['a.org', 'sub/b.org'].map((name) => join(folder, name))
  assert.equal(textsOf(await publishCollection(openCollection(paths))), ['(2011)', '@moss'])
})

test("a subtree's property is enough to load citeproc", async () => {
  const org =
    '#+bibliography: refs.bib\n* H\n:PROPERTIES:\n:EXPORT_CITE_EXPORT: csl vancouver\n:END:\n[cite:@moss]'
  const collection = openCollection(folderWith({'refs.bib': REFS, 'a.org': org}))
  const subtreeOf = ({tree}) => tree.children[1]
  assert.equal(textsOf(await publishCollection(collection, undefined, {subtreeOf})), ['(1)'])
})

test('citations are formatted if the options or the document ask for that', async () => {
  const bibliography = [{path: 'refs.bib', text: REFS}]
  const textFor = async (start, options) => {
    const folder = folderWith({'a.org': `${start}\n[cite:@moss]`})
    return textsOf(await publishCollection(openCollection(folder, options)))[0]
  }
  assert.is(await textFor('', {bibliography}), '(Moss, Edda, 2011)')
  assert.is(await textFor('', {bibliography: []}), '@moss')
  assert.is(await textFor('', {bibliography, citations: () => {}}), '@moss')
  assert.is(await textFor('#+cite_export: csl vancouver', {bibliography}), '(1)')
  assert.is(await textFor('', {bibliography, citeExport: 'csl vancouver'}), '(1)')
})

test.run()
