import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {entryPoints, manifestOf, packages, root} from '../scripts/packages.js'

const read = (path) => readFileSync(new URL(path, root), 'utf8')

function sourceOf(name) {
  const sources = readdirSync(new URL(`packages/${name}/src`, root), {recursive: true}).filter(
    (path) => path.endsWith('.ts')
  )
  return sources.map((path) => read(`packages/${name}/src/${path}`)).join('\n')
}

function importsOf(name) {
  const found = sourceOf(name).matchAll(
    /(?:\bfrom |\bimport\(|\.url\)(?:\.resolve)?\(|^declare module )'((?:@[\w-]+\/)?\w[\w:.-]*)[\w/-]*'/gm
  )
  return new Set(Array.from(found, ([, specifier]) => specifier))
}

for (const {name, dependencies = {}, peerDependencies = {}} of packages) {
  test(`${name} declares what it imports, and no more`, () => {
    const imports = [...importsOf(name)]
    const declared = Object.keys(dependencies).map((key) => key.replace('@types/', ''))
    const used = imports.filter((key) => !key.startsWith('node:') && !(key in peerDependencies))
    assert.equal(declared.sort(), used.sort())
    if (!/cli|files|run|site/.test(name))
      assert.equal(
        imports.filter((key) => key.startsWith('node:')),
        []
      )
  })
}

// A package imports only from those before it. docs/architecture.md says why each is where it is.
const ORDER = `meter elisp calc ast parse stringify links table babel query export cite to-hast
to-mdast to-latex to-pandoc from-mdast edit lint merge scheme files run site cli`
  .split(/\s/)
  .map((name) => `orga-${name}`)

test('packages import one way, and pin each other exactly', () => {
  assert.equal(packages.map(({name}) => name).sort(), ORDER.toSorted())
  // A circle through `devDependencies` would make the links in `node_modules` endless.
  for (const {name, dependencies, devDependencies} of packages) {
    for (const [other, range] of Object.entries({...dependencies, ...devDependencies})) {
      if (!other.startsWith('orga-')) continue
      assert.ok(ORDER.indexOf(other) < ORDER.indexOf(name), `${name} imports ${other}`)
      assert.is(range, 'workspace:*')
    }
  }
})

test("the only private entry point is the parser's, with no more than the writer uses", () => {
  const offering = packages.filter(({exports}) =>
    Object.keys(exports).some((path) => /internal/.test(path))
  )
  const using = packages.filter(({name}) => /'orga-[\w-]+\/internal/.test(sourceOf(name)))
  assert.equal(
    [offering, using].map((list) => list.map(({name}) => name)),
    [['orga-parse'], ['orga-stringify']]
  )
  const names = (text) => text.replace(/\btype\b/g, '').match(/\w+/g)
  const imports = sourceOf('orga-stringify').matchAll(/\{([^{}]*)\} from 'orga-parse\/internal'/g)
  const offered = read('packages/orga-parse/src/internal.ts').matchAll(/\{([^{}]*)\}|\* as (\w+)/g)
  assert.equal(
    [...offered].flatMap(([, list, all]) => names(list ?? all)).sort(),
    [...new Set([...imports].flatMap(([, list]) => names(list)))].sort()
  )
})

test('the repository as one package depends on all that its packages do', () => {
  const all = Object.assign({}, ...packages.map(({dependencies}) => dependencies))
  const others = Object.entries(all).filter(([, range]) => !range.startsWith('workspace:'))
  assert.equal(manifestOf('.').dependencies, Object.fromEntries(others))
})

// A name in exports.json is a promise: add to the lists, and never take from them.
test('each package exports what it has promised, and no more', async () => {
  const actual = {}
  for (const entry of entryPoints) {
    const path = createRequire(
      new URL(`packages/${entry.split('/')[0]}/package.json`, root)
    ).resolve(entry)
    actual[entry] = Object.keys(await import(pathToFileURL(path))).join(' ')
  }
  assert.equal(actual, JSON.parse(read('test/exports.json')))
})

test.run()
