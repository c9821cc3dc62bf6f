// Runs each `js` example of the manual that has a `text` block after it, which is its output.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import {format} from 'node:util'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const root = new URL('..', import.meta.url)
const pages = [
  'README.md',
  ...readdirSync(new URL('docs', root), {recursive: true})
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(new URL('packages', root)).map((name) => `packages/${name}/README.md`)
].filter((page) => existsSync(new URL(page, root)))

function locate(name) {
  const from = name.startsWith('orga-')
    ? `packages/${name.split('/')[0]}/package.json`
    : 'package.json'
  return name.startsWith('node:')
    ? name
    : pathToFileURL(createRequire(new URL(from, root)).resolve(name))
}

async function run(code) {
  const printed = []
  globalThis.exampleConsole = {log: (...values) => printed.push(format(...values))}
  const linked = code.replace(/ from '(.+)'$/gm, (_, name) => ` from '${locate(name)}'`)
  await import(
    `data:text/javascript,${encodeURIComponent(`const console = exampleConsole\n${linked}`)}`
  )
  return printed.join('\n')
}

for (const page of pages) {
  const examples = readFileSync(new URL(page, root), 'utf8').matchAll(
    /^```js\n((?:(?!```).*\n)*)```\n\n```text\n((?:(?!```).*\n)*)```/gm
  )
  for (const [number, [, code, output]] of [...examples].entries()) {
    test(`${page}, example ${number + 1}`, async () =>
      assert.fixture((await run(code)).trimEnd(), output.trimEnd()))
  }
}

test.run()
