import {existsSync, symlinkSync} from 'node:fs'
import {join, relative} from 'node:path'
import {formatMessages, listOrgFiles} from 'orga-files'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failsWith, folderWith, withFs} from './folder.js'

const withFiles = (...names) => folderWith(Object.fromEntries(names.map((name) => [name, ''])))

function list(folder, given, options) {
  const {paths, problems} = listOrgFiles(
    given.map((path) => join(folder, path)),
    options
  )
  return [
    ...paths.map((path) => relative(folder, path)),
    ...problems.map(({path, messages}) => `${relative(folder, path)}: ${messages[0].ruleId}`)
  ]
}

test('conflict copies, backups and hidden files are left out, and their look-alikes are not', () => {
  const kept = ['A.ORG', 'backups.org', 'conflict (notes).org', 'my_conflict.org', 'z/bakery/a.org']
  const folder = withFiles(
    ...kept,
    'a.sync-conflict-20260101-120000-ABCDEFG.org',
    "a (Ann's conflicted copy 2026-01-01).org",
    'a (conflicted copy 2026-01-01 120000).org',
    'a (Case Conflict).org',
    'a [conflicted].org',
    'a (SFConflict ann 2026-01-01-12-00-00).org',
    'a_conflict-20260101-120000.org',
    'a_laptop_Jan-01-120000-2026_Conflict.org',
    'a (conflicted).org',
    'a (conflict_on_2026-01-01).org',
    'backups/a.org',
    'old.bak/a.org',
    'old~/a.org',
    '@eaDir/a.org',
    '#snapshot/a.org',
    '__MACOSX/a.org',
    'a.org.txt',
    'logseq/bak/pages/a.org',
    'logseq/version-files/local/a.org',
    'Backup/a.org',
    '#recycle/a.org',
    '$RECYCLE.BIN/a.org',
    '.stversions/a.org',
    '.#a.org',
    'node_modules/a.org'
  )
  assert.equal(list(folder, ['.']), kept)
})

test('patterns are those of Git, and start from `ignoreFrom`', () => {
  const folder = withFiles('n/a.org', 'n/old/a.org', 'n/x/old/a.org', 'n/b.tmp.org', 'n/bak/a.org')
  const options = {ignore: ['n/old/', '*.tmp.org', '!bak/'], ignoreFrom: folder}
  assert.equal(list(folder, ['n'], options), ['n/a.org', 'n/bak/a.org', 'n/x/old/a.org'])
})

test('what is asked for by name is listed, and only once', () => {
  const folder = withFiles('backup/a.org', 'b.txt')
  assert.equal(list(folder, ['backup', 'b.txt', 'backup/a.org'], {ignoreFrom: folder}), [
    'backup/a.org',
    'b.txt'
  ])
})

test('a linked folder is listed once, or named in a message', () => {
  const folder = withFiles('n/own/a.org', 'n/.private/a.org', 'shared/b.org', 'c.org')
  const links = {alias: 'own', 'c.org': '../c.org', open: '.private', up: '..', work: '../shared'}
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'n', name))
  symlinkSync('../n', join(folder, 'shared/back'))
  const skipped = ['n/open: skipped-link', 'n/up: skipped-link']
  assert.equal(list(folder, ['n']), ['n/c.org', 'n/own/a.org', 'n/work/b.org', ...skipped])
  assert.equal(list(folder, ['n'], {root: join(folder, 'n')}), [
    'n/own/a.org',
    'n/c.org: outside-root',
    ...skipped,
    'n/work: skipped-link'
  ])
})

test('a problem says why a path is not listed', () => {
  const folder = withFiles('n/a.org', 'n/.private/a.org', 'far/b.org')
  const root = join(folder, 'n')
  const links = {
    open: '.private',
    up: '..',
    far: '../far',
    'gone.org': 'none',
    'device.org': '/dev/null'
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name))
  const said = (given, options?) =>
    listOrgFiles(given, options)
      .problems.flatMap(formatMessages)
      .map((line) => line.replaceAll(`${folder}/`, ''))
  const skipped = (name, why) =>
    `n/${name}: warning: the link is not followed: it leads ${why} [skipped-link]`
  const device = 'n/device.org: error: it is not a regular file [not-a-file]'
  assert.equal(said(root), [
    ...(existsSync('/dev/null') ? [device] : []),
    skipped('open', 'to a folder that is left out'),
    skipped('up', 'to a folder above the listed one')
  ])
  assert.ok(said(root, {root}).includes(skipped('far', 'out of the folder that may be read')))
  assert.is(listOrgFiles(root).problems.at(-1).messages[0].source, 'orga-files')
  assert.equal(said([join(folder, 'far'), join(folder, 'none')], {root}), [
    'far: error: it is outside `n` [outside-root]'
  ])
  assert.equal(
    withFs({readdirSync: failsWith('EACCES')}, () => said(root)),
    ['n: error: permission denied [cannot-read]']
  )
  // Reading a broken link reports it.
  assert.ok(listOrgFiles(root, {root}).paths.includes(join(root, 'gone.org')))
})

test('files are listed by name, whatever order the system gives, and a folder only once', () => {
  const folder = withFiles('a.org', 'b/c.org', 'd.org', 'e.txt')
  symlinkSync('b', join(folder, 'f'))
  const readdirSync = (real, ...args) => real(...args).reverse()
  assert.equal(
    withFs({readdirSync}, () => list(folder, ['.', 'f'], {all: true})),
    ['a.org', 'b/c.org', 'd.org', 'e.txt']
  )
  const first = `${folder}/b/../a.org`
  assert.equal(listOrgFiles([first, relative('.', first)]).paths, [join(folder, 'a.org')])
})

test('patterns start from the listed folder if that is not below `ignoreFrom`', () => {
  const folder = withFiles('n/a.org', 'n/b.org', 'other/x')
  const ignoreFrom = join(folder, 'other')
  assert.equal(list(folder, ['n'], {ignore: ['/a.org'], ignoreFrom}), ['n/b.org'])
  assert.equal(list(folder, ['n'], {ignore: ['/a.org']}), ['n/b.org'])
})

test.run()
