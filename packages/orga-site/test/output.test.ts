// What a build does to its output folder, and what it reports while it runs.
import * as fs from 'node:fs'
import {join} from 'node:path'
import {createBuilder, loadSite} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'

const layout = ({title}) => title

const messagesOf = ({problems}, out) =>
  problems.flatMap(({path, messages}) =>
    messages.map((it) => `${path} ${it.ruleId}: ${it.reason.replaceAll(out, 'out')}`)
  )

test('a file that cannot be written is reported under its source, with the cause', async () => {
  const folder = folderWith({
    'src/away/a.org': '',
    'src/failing.org': '',
    'src/mine.org': '',
    'src/static/line\nend': '',
    'src/static/mine/index.html': '',
    'src/.env': '',
    'out/mine/index.html': 'mine',
    'elsewhere/x': ''
  })
  const [source, out] = [join(folder, 'src'), join(folder, 'out')]
  fs.symlinkSync('../elsewhere', join(out, 'away'))
  fs.symlinkSync('../elsewhere/x', join(out, '.orga-files'))
  fs.symlinkSync('../.env', join(source, 'static/hidden'))
  const failing = ({title}) => (title === 'failing' ? assert.unreachable('no layout') : '')
  assert.equal(messagesOf(await createBuilder(source, out, {layout: failing}).build(), out), [
    'static/mine/index.html duplicate-page: a page is written to `mine/index.html` too',
    'away/a.org outside-site: Cannot write `out/away/a/index.html`: it leads out of `out`',
    'failing.org cannot-write: Cannot write `out/failing/index.html`: no layout',
    'mine.org file-exists: Cannot write `out/mine/index.html`: it is another file of this name, which `.orga-files` does not list as written by orga',
    'static/hidden hidden-file: Cannot write `out/hidden`: it is a hidden file',
    'static/line\nend cannot-write: Cannot write `out/line\nend`: its name has a line end in it',
    'away/index.html outside-site: Cannot write `out/away/index.html`: it leads out of `out`'
  ])
  assert.equal(fs.readdirSync(join(folder, 'elsewhere')), ['x'])
  assert.is(fs.readFileSync(join(folder, 'elsewhere/x'), 'utf8'), '')
  assert.not.match(
    fs.readFileSync(join(out, '.orga-files'), 'utf8'),
    /away|failing|mine|line|hidden/
  )
})

test('a second build writes only what has changed, and removes the folders that it empties', async () => {
  const source = folderWith({
    'a.org': '[[./p.png]]',
    'x/y/b.org': '',
    'x/z/c.org': '',
    'p.png': '1'
  })
  const [out, made] = [folderWith({'x/z/c/mine': ''}), []]
  const {build} = createBuilder(source, out, {layout: ({url}) => `${made.push(url)}`})
  fs.chmodSync(join(source, 'p.png'), 0o444)
  await build()
  made.length = 0
  fs.rmSync(join(source, 'p.png'))
  fs.writeFileSync(join(source, 'p.png'), 'two', {mode: 0o444})
  fs.writeFileSync(join(source, 'a.org'), '[[./p.png]] and more')
  assert.equal([(await build()).problems, made], [[], ['/a/']])
  assert.is(fs.readFileSync(join(out, 'p.png'), 'utf8'), 'two')

  // Git may have changed the line ends of the manifest.
  const manifest = join(out, '.orga-files')
  fs.writeFileSync(manifest, fs.readFileSync(manifest, 'utf8').replaceAll('\n', '\r\n'))
  fs.rmSync(join(source, 'x'), {recursive: true})
  assert.equal((await build()).problems, [])
  assert.equal(fs.readdirSync(join(out, 'x'), {recursive: true}), ['z', 'z/c', 'z/c/mine'])
  assert.not.match(fs.readFileSync(manifest, 'utf8'), /^x\//m)
})

test('an output folder within the static one is not copied into itself', async () => {
  const source = folderWith({
    'static/out/mine': '',
    'static/.htaccess': '',
    'static/.domains': '',
    'static/favicon.ico': ''
  })
  const out = join(source, 'static/out')
  await createBuilder(source, out, {layout: ({head}) => head}).build()
  assert.equal(
    ['out', '.htaccess', '.domains'].map((name) => fs.existsSync(join(out, name))),
    [false, true, true]
  )
  assert.match(fs.readFileSync(join(out, 'index.html'), 'utf8'), 'href="/favicon.ico"')
})

test("somebody's file in the place of a page's folder is kept, and the other pages are written", async () => {
  const out = folderWith({a: 'mine'})
  const result = await createBuilder(folderWith({'a.org': '', 'b.org': ''}), out, {layout}).build()
  assert.match(
    messagesOf(result, out).join('\n'),
    /^a\.org [\w-]+: Cannot write `out\/a\/index\.html`.*$/
  )
  assert.equal(
    ['a', 'b/index.html'].map((path) => fs.readFileSync(join(out, path), 'utf8')),
    ['mine', 'b']
  )
})

test('patterns to ignore start from `ignoreFrom`, for pages and static files alike', async () => {
  const folder = folderWith({'s/a.org': '', 's/b.org': '', 's/static/x': '', 's/static/y': ''})
  const [out, options] = [folderWith({}), {ignore: ['/s/a.org', '/s/static/x'], ignoreFrom: folder}]
  await createBuilder(join(folder, 's'), out, {layout, ...options}).build()
  assert.equal(
    ['a', 'b', 'x', 'y'].filter((name) => fs.existsSync(join(out, name))),
    ['b', 'y']
  )
})

test('progress counts from none of the files to all, and never goes back', async () => {
  const source = folderWith(Object.fromEntries([...'abcde'].map((name) => [`${name}.org`, ''])))
  const steps = []
  await createBuilder(source, folderWith({}), {layout}).build((...step) =>
    steps.push(step.join('/'))
  )
  assert.equal([...new Set(steps)], ['0/5', '1/5', '2/5', '3/5', '4/5', '5/5'])
  assert.equal(steps, steps.toSorted())
})

test('an update tells of a changed asset, a new message or a removed page, and needs a folder', async () => {
  const folder = folderWith({'a.org': '[[./p.png]]', 'b.org': '', 'p.png': ''})
  const site = await loadSite(folder)
  for (const change of [
    () => fs.writeFileSync(join(folder, 'p.png'), 'new'),
    () => fs.writeFileSync(join(folder, 'binary.org'), '\0'),
    () => fs.rmSync(join(folder, 'b.org'))
  ]) {
    change()
    assert.equal(await Promise.all([site.update(), site.update()]), [true, false], String(change))
  }
  assert.match(await loadSite(join(folder, 'a.org')).catch(String), /a\.org` is no folder$/)
  assert.match(await loadSite(join(folder, 'none')).catch(String), /none` is no folder$/)
})

test('the search folder loses its old files, and a static file there wins', async () => {
  const folder = folderWith({
    'src/a.org': 'word '.repeat(7000),
    'src/b.org': 'other',
    'src/static/_orga/search/index.json': 'mine'
  })
  const [source, out] = [join(folder, 'src'), join(folder, 'out')]
  const search = join(out, '_orga/search')
  await createBuilder(source, out).build()
  assert.equal(fs.readdirSync(search), ['index.json', 'terms-0.json', 'text-0.json', 'text-1.json'])
  assert.is(fs.readFileSync(join(search, 'index.json'), 'utf8'), 'mine')
  fs.rmSync(join(source, 'a.org'))
  await createBuilder(source, out).build()
  assert.equal(fs.readdirSync(search), ['index.json', 'terms-0.json', 'text-0.json'])
  const listed = fs.readFileSync(join(out, '.orga-files'), 'utf8').split('\n')
  assert.equal(
    listed.filter((path) => /^(a|b|_orga\/search)\//.test(path)),
    [
      '_orga/search/index.json',
      '_orga/search/terms-0.json',
      '_orga/search/text-0.json',
      'b/index.html'
    ]
  )
})

test('a linked file does not replace the search index', async () => {
  const folder = folderWith({
    'src/a.org': '[[./_orga/search/index.json]]',
    'src/_orga/search/index.json': 'linked'
  })
  const out = join(folder, 'out')
  const {pages} = await createBuilder(join(folder, 'src'), out).build()
  assert.equal(pages[0].assets, ['_orga/search/index.json'])
  assert.match(fs.readFileSync(join(out, '_orga/search/index.json'), 'utf8'), '"pages":1')
})

test.run()
