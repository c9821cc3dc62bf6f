import {existsSync, symlinkSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {isOrgSource, openCollection, openDisk} from 'orga-files'
import {indexCollection, publishCollection} from 'orga-files/linked'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from './folder.js'

const withId = (id) => `:PROPERTIES:\n:ID: ${id}\n:END:\n`

test('a file has one name, however a link spells it', () => {
  const cwd = folderWith({'n/e\u0301te\u0301/caf\u00e9.png': ''})
  symlinkSync('n', join(cwd, 'alias'))
  const {locate} = openDisk(['n'], {cwd}).links
  const name = 'n/e\u0301te\u0301/caf\u00e9.png'
  for (const path of [name.normalize('NFC'), name.normalize('NFD'), `../${basename(cwd)}/${name}`])
    assert.is(locate(path)?.normalize(), name.normalize())
  assert.is(locate(join(cwd, name.replace('n/', 'alias/'))), name)
  assert.is(locate('n/none.png'), undefined)
})

test('the disk is looked at anew after a refresh, and ignored files are not listed', () => {
  const cwd = folderWith({'a.pdf': '', 'old/b.pdf': '', '.c.pdf': ''})
  const {links, refresh} = openDisk(['.'], {cwd, ignore: ['old/']})
  assert.equal(links.listFiles(), ['a.pdf'])
  writeFileSync(join(cwd, 'd.pdf'), '')
  refresh()
  assert.equal(links.listFiles(), ['a.pdf', 'd.pdf'])
})

test('a Logseq graph is the folder that has its settings', () => {
  const settings = '{;; :journal/page-title-format "do"\n :journal/page-title-format "yyyy-MM-dd"}'
  const cwd = folderWith({'g/logseq/config.edn': settings})
  const {logseqGraphOf} = openDisk(['.'], {cwd}).links
  assert.equal(logseqGraphOf('g/pages/a.org'), {folder: join(cwd, 'g'), journalTitle: 'yyyy-MM-dd'})
  assert.is(logseqGraphOf('a.org'), undefined)
})

test('Org text is known by its name or its first line', () => {
  const files = {'a.org_archive': '', 'b.txt': '# -*- fill: 1; mode: Org -*-', 'c.txt': '-*- c -*-'}
  const folder = folderWith(files)
  assert.equal(
    Object.keys(files).map((name) => isOrgSource(join(folder, name))),
    [true, true, false]
  )
})

const NOTES = {
  'a.org': '[[id:open]] [[id:shut]] [[file:b.org]] [[file:held.org]]',
  'b.org': '#+FILETAGS: noexport\n',
  'held.org': '#+SETUPFILE: ../outside.setup\n',
  'sub/c.org': `#+SETUPFILE: ../tags.setup\n* Open\n${withId('open')}* Shut :mine:\n${withId('shut')}`,
  'tags.setup': '#+EXCLUDE_TAGS: mine',
  'z.org': '\0'
}

const brokenIn = (index, {name}) => index.links(name).map(({resolved}) => Boolean(resolved.broken))

test('an index has the whole of every file that can be read', async () => {
  const collection = openCollection(folderWith(NOTES))
  const {members, index} = await indexCollection(collection)
  assert.equal(brokenIn(index, members[0]), [false, false, false, false])
  assert.is(collection.files.at(-1).messages[0].ruleId, 'binary-file')
})

test('what is published has nothing private', async () => {
  const {members, index} = await publishCollection(openCollection(folderWith(NOTES)))
  assert.equal(
    members.map(({name}) => basename(name)),
    ['a.org', 'c.org']
  )
  assert.equal(brokenIn(index, members[0]), [false, true, true, true])
})

test('names are absolute only if all given paths are', () => {
  const cwd = folderWith({})
  const path = join(cwd, 'a.org')
  assert.equal(
    [[], ['n'], [cwd, 'n'], [cwd]].map((given) => openDisk(given, {cwd}).nameOf(path)),
    ['a.org', 'a.org', 'a.org', path]
  )
})

test('a path outside the collection keeps its spelling, except for its accents', () => {
  const cwd = folderWith({'n/a.org': '', 'n/b.png': '', 'far/c.png': '', 'far/e\u0301.png': ''})
  symlinkSync('none', join(cwd, 'far/ü'))
  symlinkSync('../far/c.png', join(cwd, 'n/link.png'))
  const {locate, listFiles} = openDisk(['n/a.org', 'far/../n/b.png'], {cwd}).links
  assert.is(locate(`${cwd}/n/link.png`), 'n/link.png')
  assert.is(locate(`${cwd}/far/./c.png`), `${cwd}/far/./c.png`)
  assert.is(locate('./far/c.png'), 'far/c.png')
  assert.ok(existsSync(locate(`${cwd}/far/é.png`)))
  for (const path of ['far/ö.png', 'far/ü', 'far/c.png/é']) assert.is(locate(path), undefined)
  assert.equal(listFiles(), ['n/a.org', 'n/b.png', 'n/link.png'])
})

test('all folders of a Logseq graph belong together, even if its settings cannot be read', () => {
  const cwd = folderWith({
    'g/logseq/config.edn': '\0',
    'g/pages/a.org': '',
    'g/journals/b.org': '',
    'old/logseq/config.edn': '{:date-formatter   "MMM do"}'
  })
  const {listFiles, logseqGraphOf} = openDisk(['g/pages'], {cwd}).links
  assert.equal(listFiles(), ['g/journals/b.org', 'g/logseq/config.edn', 'g/pages/a.org'])
  assert.equal(logseqGraphOf('g/a.org'), {folder: join(cwd, 'g'), journalTitle: undefined})
  assert.is(logseqGraphOf('old/a.org').journalTitle, 'MMM do')
})

test("a member's root is the given one, or its given folder, or its own", async () => {
  const folder = folderWith({'n/sub/a.org': '', 'x/b.org': ''})
  const rootsOf = async (options?) => {
    const collection = openCollection([join(folder, 'n'), join(folder, 'x/b.org')], options)
    return (await indexCollection(collection)).members.map(({root}) => root)
  }
  assert.equal(await rootsOf(), [join(folder, 'n'), join(folder, 'x')])
  assert.equal(await rootsOf({root: false}), [false, false])
  assert.equal(await rootsOf({within: join(folder, 'x')}), [join(folder, 'x')])
})

test('`-` is the input, if there is one', async () => {
  const input = async () => Buffer.from('#+FILETAGS: noexport\n')
  const {members} = await publishCollection(openCollection('-', {input}))
  assert.equal(
    members.map(({name, root, file}) => [name, root, file.path]),
    [['-', '.', undefined]]
  )
  const {files, load} = openCollection('-')
  assert.equal([await load(files[0]), files[0].messages[0].ruleId], [undefined, 'cannot-read'])
})

test('a named file is published despite its tags, but a secret subtree never is', async () => {
  const path = join(folderWith({'a.org': '#+FILETAGS: :noexport:mine:\n* A\n'}), 'a.org')
  const outcome = async (options, subtreeOf?) => {
    const collection = openCollection(path, options)
    const {members} = await publishCollection(collection, undefined, {subtreeOf})
    return [members.length, ...collection.files[0].messages.map(({reason}) => reason)]
  }
  assert.equal(await outcome({}), [1])
  assert.equal(await outcome({secretTags: ['mine']}, ({tree}) => tree.children[1]), [
    0,
    'the entry has the tag `mine`, so it is never exported'
  ])
})

test.run()
