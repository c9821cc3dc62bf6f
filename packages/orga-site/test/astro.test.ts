// What the plugin hands to Astro. Astro itself is tried in test/sites.
import {EventEmitter, once} from 'node:events'
import {existsSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import astroLoader from 'orga-site/astro'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {BROKEN, FILES, hrefs} from './support.js'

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

test.run()
