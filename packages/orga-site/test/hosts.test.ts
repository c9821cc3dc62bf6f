// What the plugins hand to their hosts. The hosts themselves are tried in test/sites.
import {EventEmitter} from 'node:events'
import {existsSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import eleventy from 'orga-site/eleventy'
import vite from 'orga-site/vite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {loadEntries} from '../dist/hosts/astro-loader.js'
import {hrefs, subtree} from './support.js'

const FILES = {
  'notes/index.org':
    '#+TITLE: Home\n[[file:sub/a.org]] [[/about][x]] [[/logo.svg][y]] [[/no.svg][z]]',
  'notes/sub/a.org': `#+DATE: 2026-03-11\n#+FILETAGS: t\n#+DESCRIPTION: D
#+ATTR_HTML: :width 10 :loading lazy\n[[file:../p.png]]\n\n[[file:f.pdf][f]] [[file:../index.org][home]]`,
  'notes/posts.org': subtree('* One :u:', 'one') + subtree('* Two', 'two'),
  'notes/p.png': '',
  'notes/sub/f.pdf': 'pdf',
  'public/logo.svg': ''
}

const BROKEN = 'index.org:2: Broken link `/no.svg`: the site has no such page or file'

async function astro(config = {}, options = {}) {
  const root = folderWith(FILES)
  const [entries, warnings] = [new Map([['stale', {}]]), []]
  const watcher = Object.assign(new EventEmitter(), {add: (path) => warnings.push(`+${path}`)})
  const context = {
    collection: 'notes',
    config: {
      root: pathToFileURL(`${root}/`),
      publicDir: pathToFileURL(`${root}/public/`),
      base: '/',
      ...config
    },
    logger: {warn: (text) => warnings.push(text)},
    store: {
      keys: () => [...entries.keys()],
      delete: (id) => entries.delete(id),
      set: (entry) => watcher.emit('set', entries.set(entry.id, entry))
    },
    parseData: async ({data}) => data,
    generateDigest: (text) => text.length,
    watcher
  }
  await loadEntries(context, {folder: 'notes', ...options})
  return {root, entries, warnings, watcher}
}

test('Astro gets an entry for each page, its images to import, and the other files in public', async () => {
  const {root, entries, warnings} = await astro({base: '/b'}, {base: 'n'})
  assert.equal([...entries.keys()], ['/', 'one', 'two', 'sub/a'])
  assert.equal(warnings, [BROKEN, `+${root}/notes`])
  assert.equal(hrefs(entries.get('/').rendered), ['/b/n/sub/a/', '/b/about', '/b/logo.svg'])
  const {data, body, filePath, assetImports, rendered} = entries.get('sub/a')
  assert.equal(
    [data.url, data.titleHtml, data.tags, data.backlinks.length, body, filePath],
    ['/b/n/sub/a/', 'a', ['t'], 1, 'f home', 'notes/sub/a.org']
  )
  assert.equal(
    [assetImports, rendered.metadata],
    [['../p.png'], {headings: [], imagePaths: ['../p.png']}]
  )
  const image = /__ASTRO_IMAGE_="(.*?)"/.exec(rendered.html)[1].replaceAll('&#x22;', '"')
  assert.equal(JSON.parse(image), {width: 10, loading: 'lazy', src: '../p.png', index: 0})
  assert.equal(readdirSync(join(root, 'public/n'), {recursive: true}), ['sub', 'sub/f.pdf'])
  assert.ok(existsSync(join(root, '.orga-files-notes')))
})

const ROUTES = [
  [{}, ['/', '/one/']],
  [{trailingSlash: 'never'}, ['/', '/one']],
  [{trailingSlash: 'never', base: '/b'}, ['/b', '/b/one']],
  [{build: {format: 'file'}}, ['/', '/one.html']],
  [{build: {format: 'preserve'}, base: '/b'}, ['/b/', '/b/one.html']]
]

test("a URL follows Astro's settings", async () => {
  for (const [config, urls] of ROUTES) {
    const {entries} = await astro(config)
    assert.equal([entries.get('/').data.url, entries.get('one').data.url], urls)
  }
})

test("a file that is deleted leaves Astro's store", async () => {
  const {root, entries, watcher} = await astro()
  rmSync(join(root, 'notes/posts.org'))
  const stored = new Promise((resolve) => watcher.once('set', resolve))
  watcher.emit('all', 'unlink', join(root, 'notes/posts.org'))
  await stored
  assert.equal([...entries.keys()], ['/', 'sub/a'])
})

async function startVite(command) {
  const root = folderWith(FILES)
  const plugin = vite({folder: 'notes', base: 'n'})
  const said = {warnings: [], watched: [], emitted: []}
  const logger = {warn: (text) => said.warnings.push(text)}
  const publicDir = join(root, 'public')
  const base = 'https://cdn.example/b/'
  plugin.configResolved({root, base, command, logger, publicDir, build: {outDir: 'dist'}})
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

test('Vite gets a module that imports its images, and the other files to emit', async () => {
  const {plugin, said, load} = await startVite('build')
  assert.equal([plugin.name, plugin.enforce], ['orga', 'pre'])
  assert.equal(
    ['a.ORG', 'a.org.js'].map((id) => plugin.load.filter.id.test(id)),
    [true, false]
  )
  const {code, moduleType} = load('notes/sub/a.org')
  const linked = code.replace(/import (\w+) from (.*)/g, 'const $1 = $2')
  const module = await import(`data:text/javascript,${encodeURIComponent(linked)}`)
  assert.equal(hrefs(module), [
    './../p.png?no-inline',
    'https://cdn.example/b/n/sub/f.pdf',
    '/b/n/'
  ])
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

test("Vite's server reloads for a change, and passes on what is no asset", async () => {
  const {root, plugin, said, load} = await startVite('serve')
  load('notes/sub/a.org')
  assert.equal([said.watched, said.emitted], [[], []])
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

function startEleventy(input = '.') {
  const root = folderWith({...FILES, 'notes/index.org': 'Home', 'notes/old/a.org': 'Old'})
  const host = {
    directories: {input: join(root, input), output: join(root, 'out')},
    addTemplateFormats: (format) => Object.assign(host, {format}),
    addWatchTarget: (watched) => Object.assign(host, {watched}),
    addGlobalData: (name, value) => Object.assign(host, {[name]: value}),
    addExtension: (name, extension) => Object.assign(host, {[name]: extension}),
    on: (event, run) => Object.assign(host, {[event]: run})
  }
  eleventy(host, {folder: join(root, 'notes'), base: 'n'})
  return {root, host, dataOf: (path) => host.org.getData(join(root, 'notes', path))}
}

test('Eleventy gets the data of each page, and a pagination for a file of several', async () => {
  const {root, host, dataOf} = startEleventy()
  assert.equal([host.format, host.watched, host.org.read], ['org', join(root, 'notes'), false])
  assert.equal(host.org.compileOptions, {cache: false, permalink: 'raw'})
  assert.match(host.orgStylesheet(), '.token')
  host['eleventy.ignores']([join(root, 'notes/old/**')])
  await host['eleventy.before']()
  const {org, ...fields} = dataOf('sub/a.org')
  const date = new Date('2026-03-11')
  assert.equal(fields, {
    title: 'a',
    tags: ['t'],
    description: 'D',
    date,
    permalink: '/n/sub/a/index.html'
  })
  assert.is(host.org.compile()({org}), org.html)
  assert.equal(dataOf('old/a.org'), {permalink: false, eleventyExcludeFromCollections: true})

  const {orgPages, pagination, permalink, tags, eleventyComputed: computed} = dataOf('posts.org')
  assert.equal(pagination, {
    data: 'orgPages',
    size: 1,
    alias: 'org',
    addAllPagesToCollections: true
  })
  assert.equal([permalink({org: orgPages[1]}), tags], ['/n/two/index.html', ['all', 'u']])
  const data = {org: orgPages[0], description: 'Usual', date: 1, tags: ['post', ...tags], page: {}}
  const compute = (given) => Object.values(computed).map((field) => field(given))
  assert.equal(compute(data), ['One', 'Usual', 1, ['post', 'u']])
  assert.equal([compute({...data, org}), data.page], [['a', 'D', date, ['post', 't']], {date}])

  host['eleventy.after']({results: [1], outputMode: 'json'})
  host['eleventy.after']({results: [], outputMode: 'fs'})
  assert.not(existsSync(join(root, 'out')))
  host['eleventy.after']({results: [1], outputMode: 'fs'})
  assert.ok(existsSync(join(root, 'out/n/sub/f.pdf')))
})

test('Eleventy rebuilds what has changed, and no link leads to a page that it skips', async () => {
  const {root, host, dataOf} = startEleventy()
  const pathOf = (name) => join(root, 'notes', name)
  await host['eleventy.before']()
  writeFileSync(pathOf('old/a.org'), 'Newer')
  await host['eleventy.before']()
  const isRebuilt = (name, more) =>
    host.org.isIncrementalMatch.call({inputPath: pathOf(name), isFullTemplate: true, ...more})
  assert.equal([isRebuilt('old/a.org'), isRebuilt('posts.org')], [true, false])
  assert.ok(isRebuilt('posts.org', {isFullTemplate: false}))
  const inputPathToUrl = {[pathOf('sub/a.org')]: ['/a/'], [pathOf('index.org')]: [false]}
  const {warn} = console
  console.warn = () => {}
  await host['eleventy.contentMap']({inputPathToUrl}).finally(() => Object.assign(console, {warn}))
  assert.equal(hrefs(dataOf('sub/a.org').org), ['/n/p.png', '/n/sub/f.pdf'])
  const refused = await startEleventy('public').host['eleventy.before']().catch(String)
  assert.match(refused, /^Error: orga: `.*notes` is outside Eleventy's input `.*public`$/)
})

test.run()
