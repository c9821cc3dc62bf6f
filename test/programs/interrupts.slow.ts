// A limit or a signal ends the block's whole process group, and leaves the file whole.
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, env, folderWith} from '../../packages/orga-cli/test/run.js'
import {block} from '../../packages/orga-run/test/support.js'

/** The child ignores all that can be ignored, and holds none of the block's outputs. */
const CHILD = `sh -c 'trap "" INT TERM HUP; echo $$ >draft; mv draft pid; exec sleep 120' >/dev/null 2>&1 &
until [ -e pid ]; do sleep 0.05; done`

const isAlive = (pid) => /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid]).stdout)

async function until(holds, what) {
  for (let tries = 0; !holds(); tries++) {
    assert.ok(tries < 1200, what)
    await setTimeout(50)
  }
}

async function interrupt(header, last, flags, signal?) {
  const first = block('elisp', '1')
  const rest = `\n${block(header, `${CHILD}\n${last}`)}\n#+RESULTS:\n: old\n`
  const [cwd, TMPDIR] = [folderWith({'a.org': first + rest}), folderWith({})]
  const read = (name) => readFileSync(join(cwd, name), 'utf8')
  const args = [BIN, 'run', '--write', ...flags, 'a.org']
  const orga = spawn(process.execPath, args, {cwd, env: {...env, TMPDIR}, stdio: 'ignore'})
  const ending = once(orga, 'exit')
  await until(() => existsSync(join(cwd, 'pid')), 'the block has not started')
  if (signal) orga.kill(signal)
  assert.equal(await ending, signal ? [null, signal] : [1, null])
  await until(() => !isAlive(read('pid').trim()), 'the child is still running')
  assert.fixture(read('a.org'), first + (signal ? '' : '\n#+RESULTS:\n: 1\n') + rest)
  assert.equal([readdirSync(cwd).sort(), readdirSync(TMPDIR)], [['a.org', 'pid'], []])
}

for (const header of ['sh', 'bash :session']) {
  test(`${header}: the time limit`, () => interrupt(header, 'wait', ['--time-limit', '3s']))
  test(`${header}: the output limit`, () => interrupt(header, 'yes', ['--output-limit', '1k']))
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    test(`${header}: ${signal}`, () => interrupt(header, 'wait', [], signal))
}

/** Runs orga in a terminal, and types a reply when the text before it has appeared. */
function inTerminal(document, replies) {
  const driver = `import json, os, pty, sys
replies, seen = json.loads(sys.argv[1]), b""
pid, terminal = pty.fork()
if pid == 0: os.execv(sys.argv[2], sys.argv[2:])
try:
    while chunk := os.read(terminal, 4096):
        seen += chunk
        if replies and replies[0][0].encode() in seen: os.write(terminal, replies.pop(0)[1].encode())
except OSError: pass
print(json.dumps([os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]), seen.decode()]))`
  const cwd = folderWith({'a.org': document})
  const args = [
    '-c',
    driver,
    JSON.stringify(replies),
    process.execPath,
    BIN,
    'run',
    '--write',
    'a.org'
  ]
  const [status, screen] = JSON.parse(
    spawnSync('python3', args, {cwd, env, timeout: 60_000}).stdout
  )
  return {status, screen, text: readFileSync(join(cwd, 'a.org'), 'utf8')}
}

test('a terminal shows the progress, and asks about `:eval query`', () => {
  const blocks = [block('sh :eval query', 'echo one'), block('sh :eval query', 'echo two')]
  const {status, screen, text} = inTerminal(blocks.join('\n'), [
    ['a.org:1: sh block: run it? [y/N] ', '\n'],
    ['a.org:5: sh block: run it? [y/N] ', 'y\n']
  ])
  assert.equal([status, text], [0, `${blocks.join('\n')}\n#+RESULTS:\n: two\n`])
  assert.match(screen, '[2/2] a.org:5: sh block\x1b[?7h\r\x1b[Ka.org: saved')
})

test('Ctrl-C in a terminal leaves the file as it was, also at a question', () => {
  for (const [header, shown] of [
    ['sh', '[2/2]'],
    ['sh :eval query', '[y/N]']
  ]) {
    const document = block('sh', 'echo one') + block(header, 'sleep 120')
    const {status, text} = inTerminal(document, [[shown, '\x03']])
    assert.equal([status, text], [-2, document])
  }
})

test.run()
