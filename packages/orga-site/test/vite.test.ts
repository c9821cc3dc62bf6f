import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {PassThrough} from 'node:stream'
import {text as textOf} from 'node:stream/consumers'
import vite from 'orga-site/vite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {BROKEN, FILES, hrefs} from './support.js'

async function startVite(command, {files = FILES, options = {base: 'n'}, ...config} = {}) {
  const root = folderWith(files)
  const plugin = vite({folder: 'notes', ...options})
  const said = {warnings: [], watched: [], emitted: []}
  const logger = {warn: (text) => said.warnings.push(text)}
  const publicDir = join(root, 'public')
  const base = 'https://cdn.example/b/'
  plugin.configResolved({
    root,
    base,
    command,
    logger,
    publicDir,
    build: {outDir: 'dist'},
    ...config
  })
  const rollup = {
    meta: {watchMode: true},
    addWatchFile: (path) => said.watched.push(path.slice(root.length)),
    emitFile: ({type, fileName, source}) => said.emitted.push(`${type} ${fileName} ${source}`),
    error(text) {
      throw new Error(text)
    }
  }
  await plugin.buildStart.call(rollup)
  return {root, plugin, said, load: (path) => plugin.load.handler.call(rollup, join(root, path))}
}

/** Runs a module in which each import gives its own specifier. */
function run(code) {
  const linked = code.replace(/import (\w+) from (.*)/g, 'const $1 = $2')
  return import(`data:text/javascript,${encodeURIComponent(linked)}`)
}

test('Vite gets a module that imports its images, and the other files to emit', async () => {
  const {plugin, said, load} = await startVite('build')
  assert.equal([plugin.name, plugin.enforce], ['orga', 'pre'])
  assert.equal(
    ['a.ORG', 'a.org.js'].map((id) => plugin.load.filter.id.test(id)),
    [true, false]
  )
  const {code, moduleType} = load('notes/sub/a.org')
  const module = await run(code)
  assert.equal(hrefs(module), ['../p.png?no-inline', 'https://cdn.example/b/n/sub/f.pdf', '/b/n/'])
  assert.equal(
    [
      moduleType,
      module.url,
      module.slug,
      module.metadata.tags,
      module.headings,
      module.backlinks.length
    ],
    ['js', '/b/n/sub/a/', 'sub/a', ['t'], [], 1]
  )
  assert.equal([said.warnings, said.emitted], [[BROKEN], ['asset n/sub/f.pdf pdf']])
  for (const path of ['/notes', '/notes/index.org', '/notes/p.png'])
    assert.ok(said.watched.includes(path))
  assert.throws(() => load('public/logo.svg'), /logo.svg is outside `notes`/)
})

test('Vite emits an image that has a query or is in a `srcset`, and a draft has no pages', async () => {
  const html = '<img src="a.png#f"><img src="b.png?q"><img src=c.gif srcset="d.png 2x">'
  const files = Object.fromEntries(
    ['a.png', 'b.png', 'c.gif', 'd.png'].map((name) => [`notes/${name}`, name[0]])
  )
  const {said, load} = await startVite('build', {
    files: {...files, 'notes/a.org': `#+html: ${html}`, 'notes/draft.org': '#+DRAFT: t'},
    options: {allowDangerousHtml: true},
    base: '//cdn.example/',
    build: {outDir: 'notes/out'}
  })
  assert.is(
    (await run(load('notes/a.org').code)).html,
    '<img src="./a.png?no-inline#f"><img src="//cdn.example/b.png?q"><img src="./c.gif?no-inline" srcset="/d.png 2x">'
  )
  assert.equal(said.emitted, ['asset b.png b', 'asset d.png d'])
  assert.not(said.watched.includes('/notes'))
  const {pages, url} = await run(load('notes/draft.org').code)
  assert.equal([pages, url], [[], undefined])
})

test('without a public folder, Vite serves only routes', async () => {
  const files = {'notes/a.org': '[[/package.json][x]] [[/about][y]]'}
  const {load} = await startVite('serve', {files, base: '/', publicDir: ''})
  assert.equal(hrefs(await run(load('notes/a.org').code)), ['/about'])
})

function startServer(plugin) {
  const calls = []
  const server = {
    middlewares: {use: (serve) => Object.assign(server, {serve})},
    watcher: {
      add: (path) => calls.push(path),
      on: (event, run) => Object.assign(server, {[event]: run})
    },
    environments: {client: {moduleGraph: {invalidateAll: () => calls.push('invalidate')}}},
    ws: {send: ({type}) => calls.push(type)}
  }
  plugin.configureServer(server)
  return {server, calls}
}

test("Vite's server sends an asset with its type", async () => {
  const files = {'notes/a.org': '[[./a b.pdf]] [[./data]]', 'notes/a b.pdf': 'A', 'notes/data': 'D'}
  const {plugin} = await startVite('serve', {files})
  const {server, calls} = startServer(plugin)
  for (const url of ['/b/n/a%20b.pdf', '/b/n/data']) {
    const response = Object.assign(new PassThrough(), {setHeader: (...all) => calls.push(...all)})
    server.serve({url, headers: {}}, response, assert.unreachable)
    calls.push(await textOf(response))
  }
  assert.is(
    calls.slice(1).join(' '),
    'content-type application/pdf A content-type application/octet-stream D'
  )
})

test("Vite's server reloads for a change, and passes on what is no asset", async () => {
  const {root, plugin, said, load} = await startVite('serve')
  load('notes/sub/a.org')
  assert.equal([said.watched, said.emitted], [[], []])
  const {server, calls} = startServer(plugin)
  const path = join(root, 'notes/posts.org')
  await server.all('change', path)
  writeFileSync(path, 'Other')
  await server.all('change', join(root, 'public/logo.svg'))
  assert.equal(calls.splice(0), [join(root, 'notes')])
  await server.all('change', path)
  server.serve({url: '/b/n/other.pdf', headers: {}}, {}, () => calls.push('other'))
  server.serve({url: '/b/n/p.png', headers: {'sec-fetch-dest': 'script'}}, {}, () =>
    calls.push('script')
  )
  assert.equal(calls, ['invalidate', 'full-reload', 'other', 'script'])
})

test.run()
