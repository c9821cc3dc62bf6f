// Follows docs/guides/notebook.md with the example notebook.
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, env, folderWith} from '../../packages/orga-cli/test/run.js'

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
const [guide, notebook] = [read('docs/guides/notebook.md'), read('examples/notebook/index.org')]

const copyNotebook = () => join(folderWith({'notebook/index.org': notebook}), 'notebook')

function shell(script, cwd) {
  const setup = `exec 2>&1; set -e; orga() { '${process.execPath}' '${BIN}' "$@"; }`
  const {stdout, status} = spawnSync('sh', ['-c', `${setup}\n${script}`], {cwd, env})
  assert.is(status, 0, `${script}\n${stdout}`)
  return String(stdout)
}

test('the guide quotes the notebook', () => {
  const quotes = [...guide.matchAll(/^```org\n(.*?)^```/gms)]
  assert.is(quotes.length, 3)
  for (const [, text] of quotes) assert.ok(notebook.includes(text), text)
})

test('each command of the guide prints what the guide shows', () => {
  const cwd = copyNotebook()
  const steps = [...guide.matchAll(/^```sh\n(.*?)^```\n\n```text\n(.*?)^```/gms)]
  assert.is(steps.length, guide.split('```sh\n').length - 1)
  for (const [, script, output] of steps) assert.fixture(shell(script, cwd), output)
})

test('`run` and then `build` give the same site as `build --eval`, which saves nothing', () => {
  const show = 'cat ../site/index.html ../site/route.svg'
  const [saved, fresh] = [copyNotebook(), copyNotebook()]
  const site = shell(
    `{ orga run --write index.org; orga run --check index.org; orga build . ../site; } 2>/dev/null; ${show}`,
    saved
  )
  assert.match(site.replace(/<[^>]*>|\s/g, ''), 'fruitkgapples30pears12plums8')
  for (const text of ['<code>11</code> of them', '<img src="/route.svg"', '>6 crates</text>'])
    assert.match(site, text)
  assert.fixture(shell(`orga build --eval . ../site 2>/dev/null; ${show}`, fresh), site)
  assert.is(readFileSync(join(fresh, 'index.org'), 'utf8'), notebook)
})

test.run()
