// How each language's program is started. Stand-ins print what they are given; test/programs has the
// real programs.
import {chmodSync, readdirSync, readFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {firstErrorIn, warningsIn} from '../dist/latex/log.js'
import {asPlotData, tableOf} from '../dist/runners/tables.js'
import {block, run} from './support.js'

const note = 'printf "%s " "$(basename "$0")" "$@" >> noted'
const last = 'for last; do :; done'
const compiler = `${note}; grep -q wrong "$(dirname "$2")"/block.c* && exit 1
printf '#!/bin/sh\\necho ran "$@"' > "$2"; chmod +x "$2"`

const PROGRAMS = {
  gcc: compiler,
  'g++': compiler,
  awk: `${note}; cat "$2" >> noted; echo out`,
  sqlite3: `${note}; cat >> noted; printf 'a,b\\r\\n1,2\\r\\n'`,
  dot: `${note}; ${last}; grep -q blank "$1" || echo picture > "$last"`,
  gnuplot: `cat "$@" >> noted; echo out; out=$(sed -n 's/^set output //p' "$1")
eval "echo picture > \${out:-/dev/null}"`,
  Rscript: `cat "$2/request.R" "$2/block.R" >> noted; printf 'a,b\\n1,2\\n' > "$2/value"
for each in png svg jpg ps bmp jpeg pdf tiff; do echo picture > "$2/picture.$each"; done`,
  ruby: `${note}; cat "$3/request.json" >> noted; echo '{"value": [[{"integer": "1"}, "a"]]}' > "$3/value"`,
  python3: `${last}; echo "$1 $2 $3" >> noted; cat "$last/request.json" "$last/block.py" >> noted
echo printed; echo picture > "$last/picture.png"`,
  neato: `${note}; ${last}; cat "$1" >> noted; echo picture > "$last"`,
  bash: `${note}; cat "$1" >> noted`,
  dash: note,
  zsh: note
}

const tools = folderWith(
  Object.fromEntries(Object.entries(PROGRAMS).map(([name, code]) => [name, `#!/bin/sh\n${code}\n`]))
)
for (const name of readdirSync(tools)) chmodSync(join(tools, name), 0o755)

/** What the stand-in noted, the result and the messages, with no folder in any path. */
async function started(header, code = 'x') {
  const {PATH} = process.env
  process.env.PATH = tools + delimiter + PATH
  try {
    const {folder, results, messages} = await run(block(header, code), {files: {noted: ''}})
    const noted = readFileSync(join(folder, 'noted'), 'utf8').replace(/\/[\w./-]*\//g, '')
    return [noted.replace(/\s+/g, ' ').trim(), ...results, ...messages]
  } finally {
    process.env.PATH = PATH
  }
}

const TABLE = '| a | b |\n| 1 | 2 |'
const R = 'list(value = TRUE, header = FALSE, rowNames = FALSE, device = quote'

const CASES = [
  [
    'C :flags -O2 :libs -lm :cmdline "a b"',
    ['gcc -o block -iquote . -O2 block.c -lm', ': ran a b']
  ],
  ['C++', ['g++ -o block -iquote . block.cpp', ': ran']],
  ['awk :cmd-line -F, :in-file in.txt', ['awk -f block.awk -F, in.txt x', ': out']],
  ['awk', ['awk -f block.awk x', ': out']],
  ['sqlite', ['sqlite3 -batch -noheader -csv :memory: x', TABLE]],
  [
    'sqlite :db a.db :colnames yes :echo :bail yes :readonly no :nullvalue N',
    [
      'sqlite3 -batch -header -csv -echo -bail -nullvalue N a.db x',
      TABLE.replace('\n', '\n|---+---|\n')
    ]
  ],
  [
    'sqlite :header :column :html :line :list :readonly :results verbatim',
    ['sqlite3 -batch -header -column -html -line -list -readonly :memory: x', ': a,b\n: 1,2']
  ],
  ['sqlite :separator ;', ['sqlite3 -batch -noheader -separator ; :memory: x', TABLE]],
  ['dot :file a.SVG', ['dot block.dot -Tsvg -o picture.SVG', '[[file:a.SVG]]']],
  [
    'dot :file a.png :cmdline -Tpng:cairo',
    ['dot block.dot -Tpng:cairo -o picture.png', '[[file:a.png]]']
  ],
  ['dot', ['', 'it needs `:file`, or a name and `:file-ext`']],
  ['dot :file no/a.png', ['', 'the folder of `no/a.png` does not exist; `:output-dir` makes one']],
  [
    `gnuplot :file a.eps :title It's`,
    ["set term postscript eps set output 'picture.eps' set title 'It''s' x", '[[file:a.eps]]']
  ],
  ...Object.entries({jpg: 'jpeg', ps: 'postscript', tex: 'latex', txt: 'dumb', png: 'png'}).map(
    ([extension, terminal]) => [
      `gnuplot :file a.${extension}`,
      [`set term ${terminal} set output 'picture.${extension}' x`, `[[file:a.${extension}]]`]
    ]
  ),
  ['R', [`${R}(NULL))x`, TABLE]],
  [
    'R :colnames yes :rownames yes :results verbatim',
    [`${R.replaceAll('FALSE', 'TRUE')}(NULL))x`, ': a\tb\n: 1\t2']
  ],
  [
    'R :results graphics file :file a.png :width 4 :height 3 :bg red :units in :res 9 :R-dev-args z=1',
    [
      `${R}(png("picture.png", width = 4, height = 3, bg = "red", units = "in", res = 9, z=1)))x`,
      '[[file:a.png]]'
    ]
  ],
  ...Object.entries({
    svg: 'svg',
    jpg: 'jpeg',
    ps: 'postscript',
    bmp: 'bmp',
    jpeg: 'jpeg',
    pdf: 'pdf',
    tiff: 'tiff'
  }).map(([extension, device]) => [
    `R :results graphics file :file a.${extension}`,
    [`${R}(${device}("picture.${extension}")))x`, `[[file:a.${extension}]]`]
  ]),
  [
    'python :preamble p :return r :results output',
    [
      '-X utf8 -c {"collects":"output","results":["output"],"preamble":"p","returns":"r"}x',
      ': printed'
    ]
  ],
  [
    'python :results graphics file :file a.png :python " python3  -B "',
    [
      '-B -X utf8 {"collects":"value","results":["graphics","file"],"picture":"picture.png"}x',
      '[[file:a.png]]'
    ]
  ],
  ['python :results graphics', ['-X utf8 -c {"collects":"value","results":["graphics"]}x', '']],
  [
    'python :results file link :file a.png',
    ['-X utf8 -c {"collects":"value","results":["file","link"]}x', '[[file:a.png]]']
  ],
  ['R :results output', [`${R.replace('TRUE', 'FALSE')}(NULL))x`, ': a\tb\n: 1\t2']],
  [
    'R :results graphics file :file a.jpg :pointsize 8 :quality 90',
    [`${R}(jpeg("picture.jpg", pointsize = 8, quality = 90)))x`, '[[file:a.jpg]]']
  ],
  [
    'dot :file a.png :cmd neato :cmdline -Gx-Ty',
    ['neato block.dot -Tpng -Gx-Ty -o picture.png x', '[[file:a.png]]']
  ],
  [
    'dot :file a.png :cmdline -q -Tgif',
    ['dot block.dot -q -Tgif -o picture.png', '[[file:a.png]]']
  ],
  ['gnuplot :results output verbatim', ['set term dumb set output x', ': out']],
  ['gnuplot', ['', 'it needs `:file`, or a name and `:file-ext`']],
  [
    'gnuplot :results output :file a.png :term x11',
    ["set term x11 set output 'picture.png' x", '[[file:a.png]]']
  ],
  [
    'sqlite :echo nil :bail not :readonly piano',
    ['sqlite3 -batch -noheader -csv -bail -readonly :memory: x', TABLE]
  ],
  ['cpp', ['g++ -o block -iquote . block.cpp', ': ran']],
  ['bash', ['bash block.sh x', '']],
  ['dash :cmdline a', ['dash block.sh a', '']],
  ['zsh', ['zsh block.sh', '']],
  ['sh :shebang "#! dash  -e "', ['dash -e block.sh', '']],
  ['python :session :stdin "1"', ['', '`:stdin` does not go with `:session` in this language']],
  ['js :session', ['', 'JavaScript has no sessions; `:session none` runs it alone']]
]

const onUnix = process.platform === 'win32' ? test.skip : test

for (const [header, expected] of CASES)
  onUnix(`\`${header}\` starts its program so`, async () =>
    assert.equal(await started(header), expected)
  )

onUnix('a value comes back as JSON, with its integers marked', async () => {
  const [noted, result] = await started('ruby')
  assert.match(noted, /^ruby -Ku ruby.rb \d+ \{"collects":"value","results":\[\]\}$/)
  assert.is(result, '| 1 | a |')
})

onUnix('what does not compile, and what draws nothing, is reported', async () => {
  assert.is((await started('C', 'wrong')).at(-1), 'it does not compile')
  assert.is((await started('dot :file a.png', 'blank')).at(-1), 'it drew nothing into `a.png`')
})

test('rows of text become a table, with a header if they have one, or a single value', () => {
  assert.equal(tableOf([], false), [])
  assert.is(tableOf([['1']], false), 1n)
  assert.equal(tableOf([['a']], true), [['a'], null])
  assert.equal(tableOf([['a'], ['b']], false), [['a'], ['b']])
})

const ERRORS = [
  ['! Emergency stop.\n<*>', {reason: 'Emergency stop', line: Infinity, text: undefined}],
  [
    './orga-document.tex:7: Undefined control sequence.\nl.7 a \\b \\cd@ ',
    {reason: 'Undefined control sequence `\\cd@`', line: 7, text: '\\cd@'}
  ],
  [
    "C:/a.sty:3: LaTeX Error: File `beamercolorthemex.sty' not found.\n",
    {reason: 'File `beamercolorthemex.sty` not found', line: Infinity, text: 'x}'}
  ],
  [
    "! LaTeX Error: File `a.tex' not found.\n",
    {reason: 'File `a.tex` not found', line: Infinity, text: 'a'}
  ],
  [
    './a.vrb:2: Package b Error: One\n(b)      two.\n\nl.2 ...some text',
    {reason: 'Package b Error: One two', line: Infinity, text: 'some text'}
  ],
  [
    '! Undefined control sequence.\n\\a x',
    {reason: 'Undefined control sequence', line: Infinity, text: undefined}
  ],
  [
    "log\n/my dir/orga-document.tex:12: Package a.b Error:  LaTeX Error: `c' d. \n(a-b) e\n(a-b) f.\nl.12 text",
    {reason: 'Package a.b Error: LaTeX Error: `c` d. e f', line: 12, text: undefined}
  ],
  [
    "! File `my.cls' not found.\n",
    {reason: 'File `my.cls` not found', line: Infinity, text: 'my}'}
  ],
  [
    "! File `mybeamertheme.sty' not found.\n",
    {reason: 'File `mybeamertheme.sty` not found', line: Infinity, text: 'mybeamertheme}'}
  ],
  [
    "! File `beamerthemeX.sty' not found.\n",
    {reason: 'File `beamerthemeX.sty` not found', line: Infinity, text: 'X}'}
  ],
  [
    "! The File `a.sty' not found.\n",
    {reason: 'The File `a.sty` not found', line: Infinity, text: undefined}
  ],
  ['l.1 earlier\na.vrb:20: Oh.\nurl.3 no\nl.20 here', {reason: 'Oh', line: Infinity, text: 'here'}],
  [' a.tex:1: indented\n', undefined],
  ['Nothing! is wrong\n', undefined]
]

test("the first error in TeX's log has its reason, and a line or a text to find it by", () => {
  for (const [log, expected] of ERRORS) assert.equal(firstErrorIn(log), expected)
})

test("TeX's warnings are given once, and name ten missing characters at most", () => {
  const unknown = (line) => `Warning: Citation \`k' on page 1 undefined on input line ${line}\n`
  const lacking = (text) => text.replace(/./g, 'Missing character: There is no $& in font\n')
  const [citation, characters] = warningsIn(unknown(12) + unknown(13) + lacking('aααβγδεζηθικλ'))
  const reason = 'LaTeX does not know the citation `k`'
  assert.equal(citation, {ruleId: 'undefined-reference', reason, line: 12, text: 'k'})
  assert.match(
    characters.reason,
    'The PDF lacks α β γ δ ε ζ η θ ι κ and 1 more, for want of a font'
  )
  assert.match(warningsIn(lacking('αβγδεζηθικ'))[0].reason, 'ι κ, for want')
})

test('a table is written for gnuplot with quotes where a cell would not be read as one', () =>
  assert.is(
    asPlotData([['a#', '#a', '', 'a b\tc', 'a"', 1.5], null, 'item']),
    `a#\t"#a"\t""\t"a b c"\t"a''"\t1.5\nitem\n`
  ))

onUnix("`shell` is the user's shell only if that reads the code of sh", async () => {
  const {SHELL = ''} = process.env
  const notedWith = async (shell) => {
    process.env.SHELL = shell && join(tools, shell)
    return (await started('shell', 'echo sh > noted'))[0]
  }
  try {
    assert.is(await notedWith('zsh'), 'zsh block.sh')
    for (const other of ['fish', 'zsh-old', 'rbash', '']) assert.is(await notedWith(other), 'sh')
  } finally {
    process.env.SHELL = SHELL
  }
})

test('an overflow has the last line that TeX names, and only at the start of a line', () => {
  const log = `Overfull \\vbox (200.25pt too high) detected at line 12
Overfull \\vbox (200.25pt too high) has occurred while \\output is active
Float too large for page by 200.25pt on input line 34.
Overfull \\hbox (200.25pt too wide) in paragraph at lines 45--56
Overfull \\hbox (200.25pt too wide) detected at line 67`
  const linesIn = (text) => warningsIn(text).map(({line}) => line)
  assert.equal(linesIn(log), [12, Infinity, 34, 56, 67])
  assert.equal(linesIn(log.replace(/^/gm, '> ')), [34])
  assert.equal(linesIn('> Missing character: There is no α in font'), [])
})

test.run()
