// Follows docs/guides/blog.md and docs/guides/garden.md to the letter.
import {spawnSync} from 'node:child_process'
import {existsSync, mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, env, folderWith} from '../../packages/orga-cli/test/run.js'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const withoutTimes = (text) => text.replace(/ in [\d.]+ s/g, '')

/** Runs a guide's `sh` blocks, and checks that they print its `text` blocks and no warning. */
function follow(name) {
  const guide = readFileSync(fromRoot(`docs/guides/${name}.md`), 'utf8')
  const blocks = (language) =>
    Array.from(
      guide.matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms')),
      ([, text]) => text
    )
  const cwd = folderWith({})
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(fromRoot('packages/orga-site'), join(cwd, 'node_modules/orga-site'))
  const script = ['orga() { "$NODE" "$BIN" "$@" 2>&1; }', ...blocks('sh')].join('\n')
  const {status, stdout} = spawnSync('sh', ['-ec', script], {
    cwd,
    env: {...env, NODE: process.execPath, BIN},
    encoding: 'utf8'
  })
  assert.is(status, 0, stdout)
  assert.not.match(stdout, 'warning')
  for (const output of blocks('text')) assert.match(withoutTimes(stdout), withoutTimes(output))
  return (path) =>
    existsSync(join(cwd, 'www', path)) && readFileSync(join(cwd, 'www', path), 'utf8')
}

test('the blog has its posts in the feed, a backlink and a layout of its own', () => {
  const read = follow('blog')
  const entries = read('feed.xml').matchAll(/<id>https:\/\/example.org\/blog\/(.+?)<\/id>/g)
  assert.equal(Array.from(entries, ([, path]) => path).sort(), [
    'posts/first-frost/',
    'posts/garlic/',
    'posts/pruning/'
  ])
  const post = read('posts/first-frost/index.html')
  for (const part of ['A week after the first frost', 'Reply by email', 'darkgreen', 'favicon.svg'])
    assert.match(post, part)
  assert.not.match(post, 'fleece')
  assert.not.match(read('about/index.html'), 'Reply by email')
})

test('the garden has short URLs, and no link to the daily note', () => {
  const read = follow('garden')
  assert.match(read('earthworms/index.html'), '<a href="/compost/#leaf-mould">leaf mould</a>')
  assert.match(read('earthworms/index.html'), '<a href="/compost/">black gold</a>')
  assert.match(read('compost/index.html'), 'I turned mine on Sunday.')
  assert.match(read('index.html'), 'Start with <a href="/compost/">Compost</a>')
  assert.is(read('20260301090000-compost/index.html'), false)
})

test.run()
