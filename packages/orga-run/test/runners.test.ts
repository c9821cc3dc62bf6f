// These need only Node and sh. test/programs has the other languages, with their real programs.
import {chmodSync, existsSync, readFileSync, statSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, join} from 'node:path'
import {withRunners} from 'orga-run'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {block, run} from './support.js'

const posix = process.platform === 'win32' ? test.skip : test

test('JavaScript gives a value or its output, and an error without the frames of the driver', async () => {
  const {results, messages} = await run(
    [
      block('js :var n=2', "console.log('dropped'); return [[n, 1.5], null, [2n ** 64n, {a: 1}]]"),
      block('javascript :results output', "console.log(await require('./x.cjs')); return 1"),
      block('js', "throw new Error('no')"),
      block('js', 'await new Promise(() => {})'),
      block('js', "return [['\\0']]"),
      block('js :session', '1')
    ],
    {files: {'x.cjs': "module.exports = 'beside'"}}
  )
  assert.equal(results, [
    '|                    2 |      1.5 |\n|----------------------+----------|\n| 18446744073709551616 | { a: 1 } |',
    ': beside',
    '',
    ''
  ])
  assert.match(messages[0], /^it ended with status 1\nError: no\n +at eval \(block.js:1:\d+\)$/)
  assert.equal(messages.slice(1), [
    'it ended with status 1\nThe code waits for a promise that nothing can settle',
    'its result is not UTF-8 text; let it write a file, and use `:results file link`',
    'JavaScript has no sessions; `:session none` runs it alone'
  ])
})

test('Scheme and Emacs Lisp run, and a Scheme session outlives an error', async () => {
  const {results, messages} = await run([
    block('scheme :session :results output', '(define x 7) (display "a") (nope)'),
    block('scheme :session', '(list (modulo (- x) 2) "b")'),
    block('scheme :session :stdin (+ 1 1)', '1'),
    block('elisp', '(+ 1 2)')
  ])
  assert.equal(results, [': a', '| 1 | b |', ': 3'])
  assert.equal(messages, [
    'it ended with status 1\n`nope` is not defined',
    '`:stdin` does not go with `:session` in this language'
  ])
})

posix('a shell gets its folder, input, arguments and interpreter', async () => {
  const {results, messages} = await run(
    [
      '#+name: in\n: text\n\n',
      block(`sh :dir sub :stdin in :cmdline a' b' *.txt`, 'echo "$(cat) $1+$2 $(cat x.txt)"'),
      block('sh :shebang "#!/bin/sh -e"', 'echo one; false; echo two'),
      block('sh :results value', 'echo x; exit 3'),
      block('sh', 'kill -9 $$'),
      block('sh :shebang #!orga-none :cmdline x', '1'),
      block('sh', String.raw`printf '\377'`),
      block('sh', String.raw`printf 'a\0'`),
      block('sh :results silent', String.raw`printf '\377'; echo "$0" >&2`)
    ],
    {files: {'sub/x.txt': 'x'}}
  )
  assert.equal(results, [': text a b+x.txt x', ': one', ': 3', ''])
  const binary = 'its result is not UTF-8 text; let it write a file, and use `:results file link`'
  assert.equal(messages, [
    'it ended with status 1',
    'it ended with status 137 (SIGKILL)',
    '`orga-none` is not installed, or not on the PATH',
    binary,
    binary,
    'The sh block said:\nblock.sh'
  ])
})

posix(
  'a session keeps its state through errors, and is not started anew once it has ended',
  async () => {
    const {results, messages} = await run([
      '#+name: in\n: text\n\n',
      block('sh :session a', 'x=1; exec >/dev/null; (exit 4)'),
      block('sh :session b', 'echo "<$x>"'),
      block('sh :session a :stdin in :cmdline p', 'printf "%s" "$x $(cat) $1"; echo note >&2'),
      block('sh :session a', 'echo last; exit 2'),
      block('sh :session a', 'echo again')
    ])
    assert.equal(results, ['', ': <>', ': 1 text p', ': last'])
    assert.equal(messages, [
      'it ended with status 4',
      'The sh block said:\nnote',
      'it ended with status 2',
      'its session has ended in an earlier block'
    ])
  }
)

posix('afterwards a session has run its exit trap, and the scratch files are gone', async () => {
  const {folder, results} = await run([
    block('sh :session', `trap 'echo bye >bye' EXIT`),
    block('sh', 'dirname "$0"')
  ])
  assert.is(readFileSync(join(folder, 'bye'), 'utf8'), 'bye\n')
  assert.match(results[1], /^: \/.+/)
  assert.not.ok(existsSync(dirname(results[1].slice(2))))
})

posix('at a limit the old result stays, and the next block runs', async () => {
  const old = '\n#+RESULTS:\n: old\n\n'
  const {results, messages} = await run(
    [
      block('sh :cmdline x', 'printf 01234567890') + old,
      block('sh :session', 'printf 01234567890') + old,
      block('js', "return 'far too long'") + old,
      block('sh', 'printf 0123456789')
    ],
    {outputLimit: 10}
  )
  assert.equal(results, [': old', ': old', ': old', ': 123456789'])
  assert.equal(messages, [
    '`sh` printed more than 10 bytes',
    '`sh` printed more than 10 bytes',
    'its value has more than 10 bytes'
  ])
  const late = await run(block('sh :session', 'sleep 600') + old, {timeLimit: 0.01})
  assert.equal([late.results, late.messages], [[': old'], ['`sh` took more than 0.01 s']])
})

test("the caller's languages add to the built-in ones, field by field", async () => {
  const languages = {
    ELISP: {expand: ({code}) => `(* 2 ${code})`},
    shout: {run: ({code}) => ({output: code.toUpperCase()})}
  }
  const {results} = await run([block('elisp', '4'), block('shout', 'hi')], {languages})
  assert.equal(results, [': 8', ': HI'])
})

/** Runs a document with shell scripts in the place of some programs. */
async function runWith(scripts, document, options?) {
  const tools = folderWith(
    Object.fromEntries(
      Object.entries(scripts).map(([name, code]) => [name, `#!/bin/sh\n${code}\n`])
    )
  )
  for (const name of Object.keys(scripts)) chmodSync(join(tools, name), 0o755)
  const {PATH} = process.env
  process.env.PATH = `${tools}:${PATH}`
  try {
    return await run(document, options)
  } finally {
    process.env.PATH = PATH
  }
}

posix('header arguments become the arguments of the program', async () => {
  const tell = 'echo "$*" >&2'
  const {folder, messages} = await runWith({sqlite3: tell, awk: tell, gcc: `${tell}; exit 1`}, [
    block('sqlite', ''),
    block('sqlite :db a.db :colnames yes :bail :echo no :nullvalue -', ''),
    block('sqlite :db :memory: :header :separator ;', ''),
    block('sqlite :column', ''),
    block('awk :cmd-line -F, :in-file a.csv', ''),
    block('C :flags -O2 -g :libs -lm', '')
  ])
  assert.equal(
    messages.map((text) => text.replace(/^The .* said:\n/, '').replace(folder, '.')),
    [
      '-batch -noheader -csv :memory:',
      '-batch -header -csv -bail -nullvalue - ./a.db',
      '-batch -header -separator ; :memory:',
      '-batch -noheader -column :memory:',
      '-f block.awk -F, ./a.csv',
      'it does not compile\n-o block -iquote . -O2 -g block.c -lm'
    ]
  )
})

posix('a table goes to SQLite as a CSV file, and comes back as a table', async () => {
  const {results} = await runWith({sqlite3: 'read path; cat "$path"'}, [
    '#+name: t\n| a,b | 1 |\n| "c | 2 |\n\n#+name: l\n- x\n\n',
    block('sqlite :var t=t', '$t'),
    block('sqlite :var t=t :results verbatim', '$t'),
    block('sqlite :var t=l', '$t')
  ])
  assert.equal(results, ['| a,b | 1 |\n| "c  | 2 |', ': "a,b",1\n: """c",2', ': x'])
})

posix('a picture replaces the old one only when it has been drawn', async () => {
  const dot = 'for out; do :; done; echo "$2" >"$out"; . "$1"'
  const {folder, results, messages} = await runWith(
    {dot},
    [
      block('dot :file new.SVG', ':'),
      block('dot :file typed.txt :cmdline -Tplain', ':'),
      block('dot :file old.png', 'echo oh >&2; exit 1'),
      block('dot :file empty.png', ': >"$out"'),
      block('dot :file no/x.png', ':'),
      block('dot', ':')
    ],
    {files: {'old.png': 'old'}}
  )
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  assert.equal(results, ['[[file:new.SVG]]', '[[file:typed.txt]]'])
  assert.equal(['new.SVG', 'typed.txt', 'old.png'].map(read), ['-Tsvg\n', '-Tplain\n', 'old'])
  assert.equal(messages, [
    'it ended with status 1\noh',
    'it drew nothing into `empty.png`',
    'the folder of `no/x.png` does not exist; `:output-dir` makes one',
    'it needs `:file`, or a name and `:file-ext`'
  ])
})

posix(
  'a table goes to gnuplot as a data file, and a picture may be saved by the code',
  async () => {
    const gnuplot = `cat "$(sed -n "s/^t = '\\(.*\\)'/\\1/p" "$2")" > own.png`
    const {folder, results} = await runWith({gnuplot}, [
      '#+name: t\n| a b | 1 |\n\n',
      block('gnuplot :var t=t :file own.png', '')
    ])
    assert.equal(results, ['[[file:own.png]]'])
    assert.is(readFileSync(join(folder, 'own.png'), 'utf8'), '"a b"\t1\n')
  }
)

posix("a compiler's warnings come before the errors of its program", async () => {
  const gcc = `echo warning >&2; cat >&2; printf '#!/bin/sh\\ncat >&2' > "$2"; chmod +x "$2"`
  const {messages} = await runWith({gcc}, block('C :stdin (concat "in" "put")', ''))
  assert.equal(messages, ['The C block said:\nwarning\ninput'])
})

posix('R without a value gives what it printed, and a saved output must be text', async () => {
  const ruby = `printf '%s' '{"output": "\\u0000"}' > "$3/value"`
  const {results, messages} = await runWith({Rscript: 'echo printed', ruby}, [
    block('R :results output', ''),
    block('ruby', ''),
    block('ruby :results discard', '')
  ])
  assert.equal(
    [results, messages.map((text) => text.split(';')[0])],
    [[': printed'], ['its result is not UTF-8 text']]
  )
})

posix('a status of 127 is a missing program only if the shell says so', async () => {
  const {results, messages} = await run([
    block('sh :cmdline x :var a="it\'s"', 'echo "$a"; exit 127'),
    block('sh :cmdline x', 'printf sh >&2'),
    block('sh :cmdline x :dir none', '')
  ])
  assert.equal(results, [": it's", ''])
  assert.equal(messages.slice(0, 2), ['it ended with status 127', 'The sh block said:\nsh'])
  assert.match(messages[2], /^there is no folder `.*none` to run `sh` in$/)
})

posix(
  'a limit names the program that a shell has started, and `~` is the home folder',
  async () => {
    const {messages} = await runWith(
      {awk: 'echo "$3" >&2; [ -z "$4" ] || printf %2000s x'},
      [
        block('awk :in-file ~/a', ''),
        block('awk :in-file ~a', ''),
        block("awk :cmd-line -F, :in-file it's", '')
      ],
      {outputLimit: 1000}
    )
    assert.is(messages[0], `The awk block said:\n${join(homedir(), 'a')}`)
    assert.match(messages[1], /\/~a$/)
    assert.match(messages[2], /^`awk` printed more than 1000 bytes/)
  }
)

posix('a session survives a syntax error, and one that cannot start is tried again', async () => {
  const {results, messages} = await run([
    block('sh :session', 'x=1\nif'),
    block('sh :session', 'echo $x'),
    block('sh :session k', 'kill -9 $$'),
    block('sh :session k', ''),
    block('python :session :python orga-none', ''),
    block('python :session :python orga-none', '')
  ])
  assert.is(results[1], ': 1')
  const missing = '`orga-none` is not installed, or not on the PATH'
  assert.equal(messages.slice(1), [
    'it ended with status 137 (SIGKILL)',
    'its session has ended in an earlier block',
    missing,
    missing
  ])
})

test('Scheme without a session gives its value, or its failure', async () => {
  const {results, messages} = await run([
    block('scheme', '(display "x") (list 1 1.5)'),
    block('scheme', '(nope)')
  ])
  assert.equal(
    [results[0], messages],
    ['| 1 | 1.5 |', ['it ended with status 1\n`nope` is not defined']]
  )
})

posix('the runners can save files and make folders', () =>
  withRunners(({write, makeFolder, exists, home, environment}) => {
    const path = join(folderWith({}), 'a/b/c')
    makeFolder(dirname(path))
    write(path, 'one')
    write(path, 'two', {mode: 0o700})
    assert.equal([readFileSync(path, 'utf8'), statSync(path).mode & 0o777], ['two', 0o700])
    assert.equal([exists(path), home, environment.PATH], [true, homedir(), process.env.PATH])
  })
)

test.run()
