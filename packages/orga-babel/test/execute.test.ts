// Which code runs, what its runner gets, and what becomes of a failure.
import {readFileSync} from 'node:fs'
import {createLispLanguages, execute, tangleWithCalls, withCalls} from 'orga-babel'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {recalculate} from 'orga-table'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {block, named, run} from './helpers.js'

const codesOf = async (org, options?) => (await run(org, options)).jobs.map(({code}) => code)

const PAIR = named('f', 'elisp :var a=1 b=2', '(list a b)')

test('nothing runs without a runner, and each language is named once', async () => {
  const org = block('sh') + block('sh') + block('elisp') + block('json :eval no') + block('')
  const [tree, file] = [parse(org), new VFile()]
  const statuses = (await execute(tree, {file})).map(({status}) => status)
  assert.equal([stringify(tree), new Set(statuses)], [org, new Set(['skipped'])])
  assert.equal(
    file.messages.map(({reason}) => /`(.*)`/.exec(reason)[1]),
    ['sh', 'elisp']
  )
})

test('a runner gets the program and its surroundings', async () => {
  const header = 'echo :results output drawer :dir d :session s :stdin t :cmdline -v :var n=1'
  const org = `#+name: t\n| a | b |\n\n${block(`${header} :prologue p :epilogue e`)}`
  const {jobs, rules} = await run(org, {path: 'in/doc.org'})
  const [{code, collects, results, directory, session, stdin, variables, arguments: given}] = jobs
  assert.equal(
    [code, collects, results, directory, session, stdin, [...variables], given.cmdline, rules],
    [
      'p\nx\ne',
      'output',
      ['output', 'drawer'],
      'in/d',
      's',
      'a\tb\n',
      [['n', 1n]],
      '-v',
      ['ignored-variable?']
    ]
  )
  const others = await run(block('echo') + block('echo :session') + block('echo :session none'))
  assert.equal(
    others.jobs.map(({session}) => session),
    [undefined, '', undefined]
  )
})

test("a language's own assignments, wrapper, tables and defaults are used", async () => {
  const own = {
    headerArguments: ':results verbatim :var d=0',
    assign: (name, value) => `${name}:=${value}`,
    saveTable: (rows) => `file${rows.length}`,
    wrap: (code) => `(${code})`,
    run: ({code}) => ({output: code.replaceAll('\n', ' ')})
  }
  const resultOf = async (header) => (await run(block(header), {languages: {OWN: own}})).result
  assert.is(await resultOf("own :var t='(1 2)"), ': (d:=0 t:=file2 x)\n')
  assert.is(await resultOf('Own :results output :var d=1'), ': d:=1 x\n')
})

test('`:eval` decides what runs', async () => {
  const values = ['yes', 'no', 'never', 'nil', 'no-export', 'query', 'query-export', '(if t "no")']
  const org = values.map((value) => block(`echo :exports both :eval ${value}`, value)).join('')
  assert.equal(await codesOf(org), ['yes', 'no-export', 'query-export'])
  assert.equal((await run(org)).rules, ['not-confirmed?'])
  assert.equal(await codesOf(org, {purpose: 'export'}), ['yes'])
  const confirm = async ({node}) => node.value === 'query-export'
  assert.equal(await codesOf(org, {purpose: 'export', confirm}), ['yes', 'query-export'])
  assert.equal((await run(block('echo :eval (f)'))).rules, ['needs-evaluation'])
})

test('an export runs what it shows, and sessions, but no comment', async () => {
  const org = `${block('echo', 'a')}${block('echo :exports results', 'b')}${block('echo :session', 'c')}
src_echo{d} src_echo[:exports code]{e}\n* COMMENT H\n${block('echo :exports both', 'f')}`
  assert.equal(await codesOf(org, {purpose: 'export'}), ['b', 'c', 'd'])
  assert.equal(await codesOf(org), [...'abcdef'])
})

test('an export gets the results of noweb calls into the code that it shows', async () => {
  const org = (shown) =>
    PAIR + block('sh :noweb yes', shown) + block('sh :noweb yes :exports none', '<<none()>>')
  const {text, rules} = await run(org('<<f(3)>>'), {purpose: 'export'})
  assert.equal([text, rules], [org('(3 2)'), []])
})

test('`names` and `subtree` choose blocks, and what they need runs too', async () => {
  const org = `${named('a', 'echo', 'a')}* H\n${named('b', 'echo :stdin a', 'b')}* I\n${block('echo')}`
  const {jobs, text} = await run(org, {names: ['B']})
  assert.equal(
    [jobs.map(({code}) => code), text.match(/#\+RESULTS.*/g)],
    [['a', 'b'], ['#+RESULTS: b']]
  )
  const tree = parse(org)
  const languages = {echo: {run: () => ({output: ''})}}
  const executions = await execute(tree, {languages, subtree: tree.children[1]})
  assert.equal(
    executions.map(({name}) => name),
    ['b']
  )
})

test('a subtree runs the code in its footnotes, wherever they are defined', async () => {
  const notes = '[fn:1] src_echo{one} [fn:2]\n[fn:2] src_echo{two} [fn:1]\n[fn:3] src_echo{three}\n'
  const tree = parse(`* A\nText[fn:1]\n* B\n[fn:4] src_echo{four} [fn:3]\n${notes}`)
  const languages = {echo: {run: () => ({output: ''})}}
  const executions = await execute(tree, {languages, subtree: tree.children[0]})
  assert.equal(
    executions.map(({node}) => node.value),
    ['one', 'two']
  )
})

test('for an export, a result has the place of its code', async () => {
  const org = `Text src_echo{a}\n${block('echo :exports results')}`
  const places = async (purpose) => {
    const [paragraph, , result] = (await run(org, {purpose})).tree.children[0].children
    return [paragraph.children.at(-1), result].map(({position}) => position?.start.offset)
  }
  assert.equal(await places('export'), [5, 17])
  assert.equal(await places('run'), [undefined, undefined])
})

test('a block that is asked for by name has to run', async () => {
  const org = named('a', 'cobol') + named('b', 'echo :eval no')
  const {rules} = await run(org, {names: ['a', 'b', 'c']})
  assert.equal(rules, ['missing-reference', 'unknown-language', 'not-allowed'])
})

test('a dry run lists what would run, in other files too, and does nothing', async () => {
  const org = named('a', 'echo :stdin o.org:g :eval query') + block('echo :eval no')
  const {text, jobs, executions} = await run(org, {dryRun: true, read: () => named('g', 'echo')})
  assert.equal([text, jobs], [org, []])
  assert.equal(
    executions.map(({name, status, path}) => [name, status, path]),
    [
      ['a', 'planned', undefined],
      [undefined, 'skipped', undefined],
      ['g', 'planned', 'o.org']
    ]
  )
})

test('`onStart` is told of each step', async () => {
  const steps = []
  const onStart = ({name, language}, index, total) => steps.push([name, language, index, total])
  await run(`${PAIR}#+call: f()\n`, {onStart})
  assert.equal(steps, [
    ['f', 'elisp', 0, 2],
    ['f', 'elisp', 1, 2]
  ])
})

for (const [call, expected] of [
  ['f(3)', '| 3 | 2 |\n'],
  ['f[:results verbatim](b=3)', ': (1 3)\n'],
  ['f(3) :var b=5 :results list', '- 3\n- 5\n'],
  ['f() :post f(b=*this*)', '| 1 | (1 2) |\n'],
  ['c(b=4)', '| 8 | 4 |\n']
]) {
  test(`#+call: ${call}`, async () =>
    assert.is((await run(`${PAIR}#+name: c\n#+call: f(8)\n\n#+call: ${call}\n`)).result, expected))
}

test('a call has the properties of its own entry, and an inline call its own arguments', async () => {
  const entry = '* H\n:PROPERTIES:\n:header-args:elisp: :var b=9\n:END:\n'
  assert.is((await run(`${PAIR}${entry}#+call: f()\n`)).result, '| 1 | 9 |\n')
  assert.match((await run(`${PAIR}call_f(3)[:results raw].\n`)).text, /raw\] \(3 2\)\.\n$/)
})

test('only a block can be called', async () =>
  assert.equal((await run('#+name: t\n| a |\n\n#+call: t()\n')).rules, ['missing-reference']))

test("the library's blocks can be called, and the document's own names come first", async () => {
  const library = [
    named('g', 'echo', 'old'),
    `${named('g', 'elisp :var x=n', 'x')}#+name: n\n: 1\n`
  ]
  const resultOf = async (org) => {
    const {result, rules} = await run(org, {library: library.map((text) => parse(text))})
    return result ?? rules[0]
  }
  assert.is(await resultOf('#+call: g()\n'), ': 1\n')
  assert.is(await resultOf('#+name: n\n: 2\n\n#+call: g()\n'), ': 2\n')
  assert.is(await resultOf(block('echo :noweb yes', '<<g>>')), ': x\n')
  assert.is(await resultOf(block('elisp :var x=n')), 'missing-reference')
})

test('`:noweb` decides whether references are expanded for running', async () => {
  const modes = ['yes', 'eval', 'no-export', 'strip-tangle', 'tangle', 'no']
  const org = PAIR + modes.map((mode) => block(`echo :noweb ${mode}`, '<<f(b=3)>>')).join('')
  assert.equal(await codesOf(org), [...Array(4).fill('(1 3)'), '<<f(b=3)>>', '<<f(b=3)>>'])
})

test('`:post` gets the result, or the link to its file', async () => {
  const post = named('p', 'elisp :var x=""', '(format "<%s>" x)')
  assert.is((await run(post + block('echo :post p(*this*)', 'a'))).result, ': <a>\n')
  const drawing = block('echo :results file link :file a :post p(*this*)')
  assert.is((await run(post + drawing)).result, ': <[[file:a]]>\n')
})

test('a cached result holds until the code, an argument or a value changes', async () => {
  const org = `#+name: n\n: 1\n\n${named('a', 'echo :cache yes :stdin n :k 1', 'x')}`
  const {text} = await run(org)
  assert.match(text, /#\+RESULTS\[[0-9a-f]{40}\]: a\n/)
  const again = await run(text + block('elisp :var x=a'))
  assert.equal([again.statuses, again.jobs, again.result], [['cached', 'done'], [], ': x\n'])
  assert.equal((await run(text.replace(':k', ':exports none :k'))).statuses, ['cached'])
  for (const [old, now] of [
    ['\nx\n', '\ny\n'],
    [':k 1', ':k 2'],
    [': 1', ': 2']
  ])
    assert.equal((await run(text.replace(old, now))).statuses, ['done'])
  assert.match((await run(text.replace(':cache yes', ''))).text, '#+RESULTS: a\n')
})

test('a cached file that is gone is made again', async () => {
  const {text} = await run(block('echo :cache yes :results file link :file a'))
  assert.equal((await run(text, {exists: () => true})).statuses, ['cached'])
  assert.equal((await run(text, {exists: () => false})).statuses, ['done'])
})

const languages = {
  fails: {run: () => ({output: 'so far', stderr: 'oh\n', failure: 'it ended with status 3'})},
  warns: {run: () => ({output: 'a', stderr: 'hm\n'})},
  throws: {run: () => Promise.reject(Object.assign(new Error('too slow'), {stderr: 'oh'}))}
}

for (const [header, result, status, rule, reason] of [
  [
    'fails :cache yes',
    'so far',
    'failed',
    'block-failed',
    'The fails block failed: it ended with status 3\noh'
  ],
  [
    'fails :results file',
    'old',
    'failed',
    'block-failed',
    'The fails block failed: it ended with status 3\noh'
  ],
  ['warns', 'a', 'done', 'error-output?', 'The warns block said:\nhm'],
  ['throws', 'old', 'failed', 'block-failed', 'Cannot run the throws block: too slow\noh'],
  ['echo :stdin bad', 'old', 'failed', 'block-failed', '`bad` failed: it ended with status 3\noh']
]) {
  test(`${header} is reported, and the next block runs`, async () => {
    const org = (value) => `${block(header)}\n#+RESULTS:\n: ${value}\n\n`
    const library = [parse(named('bad', 'fails'))]
    const ran = await run(org('old') + block('echo'), {languages, library})
    assert.equal([ran.statuses, ran.rules, ran.reasons], [[status, 'done'], [rule], [reason]])
    assert.ok(ran.text.startsWith(org(result)))
  })
}

test('code in a result never runs, by itself or in another block', async () => {
  const made = `${named('g', 'echo :noweb-ref r', 'made')}src_echo{made}\n#+call: g()\n`
  const org = `${block('echo :eval no')}\n#+RESULTS:\n:results:\n${made}:end:\n\n`
  assert.equal(await codesOf(org + block('echo :noweb yes', 'a<<r>><<g>>')), ['a'])
  assert.equal(await codesOf(block('echo :wrap src echo')), ['x'])
})

test('an abort stops the call', async () => {
  const controller = new AbortController()
  const stop = {
    run() {
      controller.abort('enough')
      return {output: ''}
    }
  }
  const ran = run(block('stop') + block('echo'), {languages: {stop}, signal: controller.signal})
  assert.is(await ran.catch((reason) => reason), 'enough')
})

test('Lisp that never ends, and references that double, meet the limits', async () => {
  const limits = {work: 0.002}
  const loop = await run(block('elisp', '(while t)') + block('elisp', '1'), {limits})
  assert.equal([loop.rules, loop.result], [['limit'], ': 1\n'])
  const doubling = Array.from({length: 40}, (_, n) =>
    named(`n${n}`, `elisp :var a=n${n + 1} b=n${n + 1}`, '1')
  )
  const org = `${doubling.join('')}#+name: n40\n: 1\n`
  assert.equal((await run(org, {names: ['n0'], limits})).rules, ['limit'])
})

test('Lisp blocks share definitions, and bind dynamically without `:lexical`', async () => {
  const org = (header) =>
    block('elisp', '(setq n 1) (defun f () n)') + block(`emacs-lisp :var n=2 ${header}`, '(f)')
  assert.is((await run(org(''))).result, ': 2\n')
  assert.is((await run(org(':lexical yes'))).result, ': 1\n')
  assert.equal((await run(block('elisp', '(insert "a")'))).reasons, [
    'Cannot run the elisp block: orga lacks the Lisp function `insert`'
  ])
})

test('`tangleWithCalls` runs what the files need, and leaves the tree alone', async () => {
  const org =
    PAIR + block('python :tangle a :noweb yes :var x=f(3)', '<<f(b=4)>>') + block('elisp', '(f)')
  const tree = parse(org)
  const files = await tangleWithCalls(tree, {languages: createLispLanguages()})
  assert.equal([files.map(String), stringify(tree)], [['x=[3, 2]\n(1 4)\n'], org])
})

test('`org-sbe` in a formula calls a block', async () => {
  const show = named('f', 'elisp :var a=1 b="z"', '(format "%S/%s" a b)')
  for (const [call, cell] of [
    ['"f"', '1/z'],
    ['f (a $1) (b $$2)', '3/a, "b'],
    ['f (a $1..$1 4)', '(3 4)/z'],
    ['f (a (+ 1 1))', '2/z'],
    ['f ":var b=5" (a 2)', '2/5'],
    ['none', '#ERROR']
  ]) {
    const tree = parse(`${show}| 3 | a, "b | |\n#+tblfm: $3='(org-sbe ${call})\n`)
    await withCalls(tree, {languages: createLispLanguages()}, (lispMacros) =>
      recalculate(tree, {lispMacros})
    )
    assert.match(stringify(tree), `| 3 | a, "b | ${cell} |\n`)
  }
})

test('without `withCalls`, `org-sbe` leaves its cell and says why', () => {
  const org = "| 1 |\n#+tblfm: $1='(org-sbe f)\n"
  const [tree, file] = [parse(org), new VFile()]
  recalculate(tree, {file})
  assert.is(stringify(tree), org)
  assert.match(file.messages[0].reason, '`org-sbe` needs code to be run')
})

test('`orga-babel/code` loads neither the engine nor the Lisp evaluator', () => {
  const files = new Set([new URL('../dist/code.js', import.meta.url).href])
  const all = []
  for (const file of files) {
    for (const [, path] of readFileSync(new URL(file), 'utf8').matchAll(/ from '(.*)'/g)) {
      all.push(path)
      if (path.startsWith('.')) files.add(new URL(path, file).href)
    }
  }
  assert.ok(all.includes('./noweb.js'))
  assert.equal(
    all.filter((path) => /\/(run|references|languages)\/|^orga-(elisp|table)$/.test(path)),
    []
  )
})

test.run()
