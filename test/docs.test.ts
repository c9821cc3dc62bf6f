// The docs cover what the packages export, and their links lead somewhere.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import Slugger from 'github-slugger'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {packages, root} from '../scripts/packages.js'

const read = (path) => readFileSync(new URL(path, root), 'utf8')

const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, root), {recursive: true})
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

const withoutCode = (text) => text.replace(/^ *(`{3,}).*\n[\s\S]*?^ *\1$/gm, '')

const headingsOf = (page) => withoutCode(read(page)).match(/(?<=^#+ ).*/gm) ?? []

const sources = new Map(
  packages.map(({name}) => [name, filesIn(`packages/${name}/src`, '.ts').map(read).join('\n')])
)

const exported = Object.entries(JSON.parse(read('test/exports.json'))).flatMap(([entry, names]) =>
  names
    .split(' ')
    .filter((name) => name && name !== 'default')
    .map((name) => ({from: entry.split('/')[0], name}))
)

test("each export has a heading in its package's README", () => {
  const hasHeading = ({from, name}) =>
    headingsOf(`packages/${from}/README.md`).some((heading) =>
      new RegExp(`\`[^\`]*\\b${name}\\b`).test(heading)
    )
  assert.equal(
    exported.filter((each) => !hasHeading(each)),
    []
  )
})

test('each export has a doc comment', () => {
  function hasComment({from, name}) {
    const definition = `(?:export )?(?:async )?(?:function\\*?|const|class|\\* as) ${name}\\b`
    // A name that has moved is defined in another package.
    const texts = new RegExp(`^${definition}`, 'm').test(sources.get(from))
      ? [sources.get(from)]
      : [...sources.values()]
    return texts.some((text) => new RegExp(`\\*/\\n(?:// biome.*\\n)?${definition}`).test(text))
  }
  assert.equal(
    exported.filter((each) => !hasComment(each)),
    []
  )
})

test('each relative link leads to a file, and to a heading there', () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...filesIn('docs', '.md'),
    ...packages.map(({name}) => `packages/${name}/README.md`)
  ]
  function arrives(link, page) {
    const url = new URL(link, new URL(page, root))
    if (url.protocol !== 'file:') return true
    if (!existsSync(url)) return false
    const slugger = new Slugger()
    const isNamed = (heading) => `#${slugger.slug(heading)}` === decodeURIComponent(url.hash)
    return !url.hash || headingsOf(url).some(isNamed)
  }
  const broken = pages.flatMap((page) => {
    const prose = withoutCode(read(page)).replace(/(`+).+?\1/g, '')
    const links = prose.match(/(?<=\]\()[^\s()]+(?=\))/g) ?? []
    return links.filter((link) => !arrives(link, page)).map((link) => `${page}: ${link}`)
  })
  assert.equal(broken, [])
})

test.run()
