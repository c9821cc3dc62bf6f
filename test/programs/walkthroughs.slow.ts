// Follows pages of the manual in a shell: saves the files that they name, and runs their sessions.
import {spawnSync} from 'node:child_process'
import {mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../packages/orga-cli/test/run.js'

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

const STEP = /(?:[Ss]ave\s+this\s+as\s+`(.+)`:\n\n```\w+|```console)\n([\s\S]*?)```/g
const SETUP = 'exec 2>&1; node() { "$NODE" "$@"; }; orga() { node "$ORGA" "$@"; }'
const env = {
  ...process.env,
  NODE: process.execPath,
  ORGA: inProject('packages/orga-cli/dist/bin.js')
}

for (const page of ['docs/tasks.md', 'docs/guides/scripted-edits.md']) {
  test(`the commands of ${page} print what it shows`, () => {
    const cwd = folderWith({})
    symlinkSync(inProject('examples/scripts/node_modules'), join(cwd, 'node_modules'))
    let commands = 0
    for (const [, name, text] of readFileSync(inProject(page), 'utf8').matchAll(STEP)) {
      if (name) {
        mkdirSync(dirname(join(cwd, name)), {recursive: true})
        writeFileSync(join(cwd, name), text)
        continue
      }
      for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
        const {stdout} = spawnSync('sh', ['-c', `${SETUP}; ${command}`], {cwd, env})
        assert.fixture(`$ ${command}\n${stdout}`, `$ ${command}\n${output}`)
        commands++
      }
    }
    assert.ok(commands > 0)
  })
}

test.run()
