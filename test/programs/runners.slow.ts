// Each runner against its real program.
import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {block, run} from '../../packages/orga-run/test/support.js'

// The results of these documents are taken out, and running must bring them back.
const folder = new URL('runners/', import.meta.url)
for (const name of readdirSync(folder)) {
  test(name, async () => {
    const expected = readFileSync(new URL(name, folder), 'utf8')
    const bare = expected.replace(/^\n#\+RESULTS:\n([:|].*\n)*/gm, '')
    assert.is.not(bare, expected)
    const {text, messages} = await run(bare)
    assert.equal(messages, [])
    assert.fixture(text, expected)
  })
}

const FAILURES = [
  ['bash', 'nope', /status 127\nblock.sh: line 1: nope: command not found$/],
  ['python', 'x = 1\nx / 0', /^.*\nTraceback .*\n {2}File "block.py", line 2.*ZeroDivisionError/s],
  ['ruby', 'nope', /status 1\nblock.rb:1:.*undefined local variable/],
  ['R', 'stop("no")', /status 1\nError: no$/],
  ['sqlite', 'select nope;', /status 1\n.*no such column: nope/],
  ['awk', 'BEGIN { exit 2 }', /^it ended with status 2$/],
  ['C', 'nope;', /^it does not compile\n.*block.c:\d+.*nope/s],
  ['dot :file a.svg', 'digraph {', /status 1\n.*block.dot: syntax error/],
  ['gnuplot :file a.svg', 'nope', /status 1\n.*"block.gp" line 1: invalid command/s]
]

for (const [header, code, reason] of FAILURES) {
  test(`${header}: a failure has the program's error output`, async () => {
    const {messages} = await run(block(header, code))
    assert.is(messages.length, 1)
    assert.match(messages[0], reason)
  })
}

const MISHAPS = {
  sh: ['x=7', ['if', 'nope'], 'echo $x'],
  bash: ['x=7', ['if', 'nope'], 'echo $x'],
  zsh: ['x=7', ['if', 'nope'], 'echo $x'],
  python: ['x = 7', ['if', 'input()', 'import sys; sys.exit(2)'], 'x'],
  ruby: ['x = 7', ['if', 'nope', 'exit 2'], 'x'],
  R: ['x <- 7', ['if', 'nope'], 'x']
}

for (const [language, [first, mishaps, last]] of Object.entries(MISHAPS)) {
  test(`${language}: a session outlives errors`, async () => {
    const codes = [first, ...mishaps, last]
    const {results, messages} = await run(codes.map((code) => block(`${language} :session`, code)))
    assert.equal([results.at(-1), messages.length], [': 7', mishaps.length])
  })
}

// The first `python3` on the path may not be the one that the system's packages are for.
const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import matplotlib, pandas']).status === 0
)

const PICTURES = [
  ['dot :var a="x \\"y\\"" :file a.svg', 'digraph { "$a" -> b }', 'x &quot;y&quot;</text>'],
  ['dot :file a.png', 'digraph { a }', 'PNG\r\n'],
  ['gnuplot :var d=(list 1 2) :file a.svg :title "It\'s"', 'plot d', "It's"],
  ['gnuplot :file a.eps', 'plot x', 'EPSF'],
  ['R :results file graphics :file a.png :width 99 :height 200', 'plot(1:3)', 'IHDR\0\0\0c'],
  ['R :results file graphics :file a.pdf :R-dev-args title="Mine"', 'plot(1:3)', '(Mine)'],
  [
    `python :python ${python} :results output file graphics :file a.svg`,
    'import matplotlib.pyplot as plt\nplt.plot([1, 2])',
    'Matplotlib'
  ],
  [
    `python :python ${python} :results file graphics :file a.png`,
    'from matplotlib.figure import Figure\nreturn Figure()',
    'PNG\r\n'
  ]
]

for (const [header, code, sign] of PICTURES) {
  test(`${header}: the picture is saved and linked`, async () => {
    const [name] = /a\.\w+/.exec(header)
    const {folder, results} = await run(block(header, code))
    assert.equal(results, [`[[file:${name}]]`])
    assert.ok(readFileSync(join(folder, name), 'latin1').includes(sign))
  })
}

test('data of pandas and NumPy is a table where one is asked for', async () => {
  const header = `python :python ${python} :session :results table`
  const {results} = await run([
    block(header, 'import pandas\nframe = pandas.DataFrame({"kg": [3, 4]}, ["a", "b"])\nframe'),
    block(header, 'frame.kg'),
    block(header, 'frame.to_numpy().T')
  ])
  assert.equal(results, [
    '|   | kg |\n|---+----|\n| a |  3 |\n| b |  4 |',
    '| a | 3 |\n| b | 4 |',
    '| 3 | 4 |'
  ])
})

test.run()
