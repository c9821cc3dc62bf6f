import {existsSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import eleventy from 'orga-site/eleventy'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {FILES, hrefs} from './support.js'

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
