import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {env, freePort, until, withServer} from './support.js'

const examples = fileURLToPath(new URL('../../examples/sites/', import.meta.url))
const local = ['--host', '127.0.0.1']

const HOSTS = {
  astro: {
    bin: 'astro/astro.js',
    build: ['build'],
    dev: ['dev', ...local],
    page: '/notes/tea/',
    image: '/notes/images/cup.svg'
  },
  vite: {
    bin: 'vite/bin/vite.js',
    build: ['build'],
    dev: local,
    page: `/@fs${examples}notes/tea.org?import`,
    image: '/images/cup.svg'
  },
  eleventy: {
    bin: '@11ty/eleventy/cmd.cjs',
    build: [],
    dev: ['--serve'],
    page: '/tea/',
    image: '/images/cup.svg'
  }
}

for (const [name, {bin, build, dev, page, image}] of Object.entries(HOSTS)) {
  const cwd = join(examples, name)
  const program = join(cwd, 'node_modules', bin)

  test(`${name} builds the published pages and their assets`, () => {
    const dist = join(cwd, 'dist')
    rmSync(dist, {recursive: true, force: true})
    execFileSync(process.execPath, [program, ...build], {cwd, env})
    const all = readdirSync(dist, {recursive: true})
      .map((path) => join(dist, path))
      .flatMap((path) => (statSync(path).isFile() ? readFileSync(path, 'utf8') : []))
      .join()
    for (const text of ['forgiving', '/tea/#water', '/bread/#the-dough', 'Flatter than'])
      assert.match(all, text)
    assert.not.match(all, /Unlisted|Third loaf/)
    assert.match(readFileSync(join(dist, image), 'utf8'), 'A cup')
  })

  test(`${name}'s dev server shows an edit in the backlinks of another page`, async () => {
    const port = await freePort()
    const url = `http://127.0.0.1:${port}`
    const note = join(examples, 'notes/added.org')
    const write = (title) => writeFileSync(note, `#+TITLE: ${title}\n[[id:tea][Tea]]\n`)
    try {
      write('Before the edit')
      await withServer([program, ...dev, '--port', port], cwd, async () => {
        await until(url + page, /Before the edit/)
        await until(url + image, /A cup/)
        // A server answers before its watcher has seen every file.
        await setTimeout(1000)
        write('After the edit')
        assert.not.match(await until(url + page, /After the edit/), 'Before the edit')
      })
    } finally {
      rmSync(note)
    }
  })
}

test.run()
