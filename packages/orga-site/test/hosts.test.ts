// What the plugins hand to their hosts. The hosts themselves are tried in test/sites.
import {EventEmitter, once} from 'node:events'
import {existsSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {PassThrough} from 'node:stream'
import {text as textOf} from 'node:stream/consumers'
import {pathToFileURL} from 'node:url'
import astroLoader from 'orga-site/astro'
import eleventy from 'orga-site/eleventy'
import vite from 'orga-site/vite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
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

async function astro(config = {}, options = {}, files = FILES) {
  const root = folderWith(files)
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
    logger: {warn: (text) => warnings.push(text), error: (text) => watcher.emit('logged', text)},
    store: {
      keys: () => [...entries.keys()],
      delete: (id) => entries.delete(id),
      set: (entry) => watcher.emit('set', entries.set(entry.id, entry))
    },
    parseData: async ({data}) => data,
    generateDigest: (text) => text.length,
    watcher
  }
  const load = () => astroLoader({folder: 'notes', ...options}).load(context)
  await load()
  return {root, entries, warnings, watcher, context, load}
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
  [{build: {format: 'preserve'}, base: '/b'}, ['/b/', '/b/one.html']],
  [{build: {format: 'directory'}}, ['/n/', '/n/one/'], {base: 'n'}],
  [{}, ['/n.html', '/n/one.html'], {base: 'n', urlStyle: 'html'}]
]

test("a URL follows Astro's settings", async () => {
  for (const [config, urls, options] of ROUTES) {
    const {entries} = await astro(config, options, {'notes/index.org': '', 'notes/one.org': ''})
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

test("an entry's ID is a route that Astro can serve", async () => {
  const names = ['a/index', 'c#?%', 'indexes', 'reindex']
  const {entries} = await astro(
    {},
    {},
    Object.fromEntries(names.map((name) => [`notes/${name}.org`, '']))
  )
  assert.equal([...entries.keys()], ['a', 'c---', 'indexes', 'reindex'])
})

const IMAGES = [
  ['<img src="p.png" alt="a">', {src: './p.png', index: 0}],
  [
    `<img src=p.png height='20' decoding=async data-width="1%">`,
    {height: 20, decoding: 'async', src: './p.png', index: 0}
  ],
  [`<img src="a&amp;b's.JPG">`, {src: "./a&b's.JPG", index: 0}],
  ['<img src="p.png" width="50%" height="20">'],
  ['<img src="p.png" srcset="p.png 2x">'],
  ['<img src="p.png#part">'],
  ['<img src="p.png.bmp">'],
  ['<img src="100%.png">'],
  ['<img data="p.png">'],
  ['<embed src="p.png">']
]

test('Astro imports the images that it can write as they are, and the others are copied', async () => {
  const files = {
    'notes/p.png': '',
    "notes/a&b's.JPG": '',
    'notes/p.png.bmp': '',
    'notes/100%.png': ''
  }
  for (const [number, [html]] of IMAGES.entries()) files[`notes/${number}.org`] = `#+html: ${html}`
  const {root, entries} = await astro({}, {allowDangerousHtml: true}, files)
  for (const [number, [html, expected]] of IMAGES.entries()) {
    const marked = /__ASTRO_IMAGE_="(.*?)"/.exec(entries.get(`${number}`).rendered.html)?.[1]
    assert.equal(marked && JSON.parse(marked.replaceAll('&#x22;', '"')), expected, html)
  }
  assert.equal(readdirSync(join(root, 'public')), ['100%.png', 'p.png', 'p.png.bmp'])
})

test('an imported image is copied too if a link or a `srcset` needs it', async () => {
  const html = `<img src=a.png><img src=b.png><img src=c.png><img src=d.png>
<a href=a.png><source srcset="b.png 1x,  c.png 2x">`
  const files = Object.fromEntries([...'abcd'].map((name) => [`notes/${name}.png`, '']))
  files['notes/a.org'] = `#+begin_export html\n${html}\n#+end_export`
  const {root} = await astro({}, {allowDangerousHtml: true}, files)
  assert.equal(readdirSync(join(root, 'public')), ['a.png', 'b.png', 'c.png'])
})

test('a link from the root leads to what the host may serve', async () => {
  const targets =
    '/b/in /b /bee /x.HTM /x.html /feed.xml /x.xmls /logo.svg /b/logo.svg /y/ /y?q#f ./y'
  const text = targets.replace(/\S+/g, '[[$&][x]]')
  const {entries} = await astro({base: '/b'}, {}, {'notes/a.org': text, 'public/logo.svg': ''})
  assert.is(
    hrefs(entries.get('a').rendered).join(' '),
    '/b/in /b/ /b/bee /b/x.HTM /b/x.html /b/feed.xml /b/logo.svg /b/logo.svg /b/y/ /b/y?q#f'
  )
})

test("Astro's public folder keeps no manifest and no unused copy, and loses no file of its own", async () => {
  const {root, warnings, load} = await astro(
    {},
    {},
    {
      'notes/a.org': '[[./f.pdf]] [[./mine.pdf]]',
      'notes/binary.org': '\0',
      'notes/f.pdf': '',
      'notes/mine.pdf': '',
      'public/mine.pdf': 'mine',
      'public/old.pdf': '',
      'public/.orga-files': 'old.pdf'
    }
  )
  assert.equal(readdirSync(join(root, 'public')), ['f.pdf', 'mine.pdf'])
  assert.match(warnings.join('\n'), /^binary\.org: this is a binary.*\nmine\.pdf: Cannot write/)
  writeFileSync(join(root, 'notes/a.org'), '')
  await load()
  assert.equal(readdirSync(join(root, 'public')), ['mine.pdf'])
})

test("an empty folder empties Astro's store, and makes no files", async () => {
  const {root, entries, context, load} = await astro({}, {}, {'notes/x.txt': ''})
  context.watcher = undefined
  await load()
  assert.equal([entries.size, readdirSync(root)], [0, ['notes']])
})

test('Astro reloads only for a change in the folder, and logs what fails then', async () => {
  const {root, watcher, warnings, context} = await astro({}, {}, {'notes/a.org': '[[x]]'})
  const steps = []
  context.store.delete = (id) => steps.push(`delete ${id}`)
  context.store.set = ({body}) => {
    throw new Error(`no room for ${body}`)
  }
  watcher.emit('all', 'change', join(root, 'notes/a.org'))
  await new Promise(setImmediate)
  writeFileSync(join(root, 'notes/a.org'), 'first')
  watcher.emit('all', 'change', join(root, 'other.org'))
  await new Promise(setImmediate)
  writeFileSync(join(root, 'notes/a.org'), 'the second')
  watcher.emit('all', 'change', join(root, 'notes/a.org'))
  assert.equal(await once(watcher, 'logged'), ['Error: no room for the second'])
  assert.equal([steps, warnings.length], [[], 2])
})

/** A Zod whose schemas are TypeScript types as text. */
const ZOD = `const type = (text) => ({
  optional: () => type(text + '?'), array: () => type(text + '[]'), toString: () => text
})
exports.z = {
  string: () => type('string'),
  boolean: () => type('boolean'),
  record: (key, value) => type('Record<' + key + ', ' + value + '>'),
  object: (shape) => type('{' + Object.entries(shape).map((each) => each.join(': ')).join(', ') + '}')
}`

test("the schema of an entry is made with the Zod of the project's Astro", async () => {
  const before = process.cwd()
  process.chdir(folderWith({'node_modules/astro/zod.js': ZOD}))
  const {name, schema} = astroLoader({folder: 'notes'})
  const shape = await schema().finally(() => process.chdir(before))
  assert.is(
    `${name} ${shape}`,
    'orga {title: string, titleHtml: string, subtitle: string?, author: string?, email: string?, date: string?, instant: string?, description: string?, language: string, tags: string[], draft: boolean, keywords: Record<string, string[]>, properties: Record<string, string>, url: string, backlinks: {title: string, url: string, excerpt: string}[]}'
  )
})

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

function startEleventy(input = '.', files = {}, options = {base: 'n'}) {
  const root = folderWith({...FILES, 'notes/index.org': 'Home', 'notes/old/a.org': 'Old', ...files})
  const host = {
    directories: {input: join(root, input), output: join(root, 'out')},
    addTemplateFormats: (format) => Object.assign(host, {format}),
    addWatchTarget: (watched) => Object.assign(host, {watched}),
    addGlobalData: (name, value) => Object.assign(host, {[name]: value}),
    addExtension: (name, extension) => Object.assign(host, {[name]: extension}),
    on: (event, run) => Object.assign(host, {[event]: run})
  }
  eleventy(host, {folder: join(root, 'notes'), ...options})
  return {root, host, dataOf: (path) => host.org.getData(join(root, 'notes', path))}
}

test('Eleventy gets the data of each page, and a pagination for a file of several', async () => {
  const {root, host, dataOf} = startEleventy()
  assert.equal([host.format, host.watched, host.org.read], ['org', join(root, 'notes'), false])
  assert.equal(host.org.compileOptions, {cache: false, permalink: 'raw'})
  assert.match(host.orgStylesheet(), '.token')
  host['eleventy.ignores']([join(root, 'notes/old/**'), join(root, 'notes/**/sub')])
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

  assert.equal(compute({}), [undefined, undefined, undefined, []])
  assert.equal(compute({org: {}, title: 'Stand-in', tags: ''})[0], 'Stand-in')
  assert.equal([compute({org})[2], host.org.compile()({})], [date, undefined])
  assert.equal(Object.keys(dataOf('index.org')), ['org', 'title', 'tags', 'permalink'])

  host['eleventy.after']({results: [1], outputMode: 'json'})
  host['eleventy.after']({results: [], outputMode: 'fs'})
  assert.not(existsSync(join(root, 'out')))
  host['eleventy.after']({results: [1], outputMode: 'fs'})
  rmSync(join(root, 'out/n/sub/f.pdf'))
  host['eleventy.after']({results: [], outputMode: 'fs'})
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
  assert.ok(isRebuilt('posts.org', {isFileRelevantToInputPath: true}))
  assert.not(isRebuilt('posts.org', {isFullTemplate: false, doesFileHaveDependencies: true}))
  const inputPathToUrl = {[pathOf('sub/a.org')]: [false, '/a/'], [pathOf('index.org')]: [false]}
  const [{warn}, warnings] = [console, []]
  console.warn = (text) => warnings.push(text)
  await host['eleventy.contentMap']({inputPathToUrl}).finally(() => Object.assign(console, {warn}))
  assert.equal(hrefs(dataOf('sub/a.org').org), ['/n/p.png', '/n/sub/f.pdf'])
  assert.equal(warnings, [
    'sub/a.org:7: Broken link `file:../index.org`: the site ignores this file'
  ])
  const refused = await startEleventy('public').host['eleventy.before']().catch(String)
  assert.match(refused, /^Error: orga: `.*notes` is outside Eleventy's input `.*public`$/)
})

test("only the notes within Eleventy's input are pages, and its files can be linked from the root", async () => {
  const files = {'notes/sub/a.org': '[[/logo.svg][x]] [[./f.pdf]]', 'notes/sub/logo.svg': ''}
  const {root, host, dataOf} = startEleventy('notes/sub', files, {})
  await host['eleventy.before']()
  const {org, permalink} = dataOf('sub/a.org')
  assert.equal([hrefs(org), permalink], [['/logo.svg', '/sub/f.pdf'], '/sub/a/index.html'])
  assert.is(dataOf('index.org').permalink, false)
  host['eleventy.after']({results: [1], outputMode: 'fs'})
  assert.ok(existsSync(join(root, 'out/sub/f.pdf')))
})

test.run()
