// How a result is written, and what it replaces.
import {createLispLanguages, execute} from 'orga-babel'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {block, named, run} from './helpers.js'

const TABLE = `'(("h" "i") hline (1 "x y"))`
const lines = (count, prefix = '') => Array.from({length: count}, () => `${prefix}a\n`).join('')

for (const [header, code, expected] of [
  ['', '"a\\n\\n* b\\n"', ': a\n: \n: * b\n'],
  ['', '(/ 3.0 2)', ': 1.5\n'],
  ['', 'nil', ''],
  ['', '""', ''],
  ['', `'(1 "a b" c)`, '| 1 | a b | c |\n'],
  ['', TABLE, '| h | i   |\n|---+-----|\n| 1 | x y |\n'],
  ['', `'((1) (1 2) nil (nil (3 "a")))`, '|   1 |       |\n|   1 |     2 |\n| nil | (3 a) |\n'],
  ['', `'("a|b" "c\\nd")`, '| a\\vert{}b | c d |\n'],
  ['', `'((a . 1) (b . "x"))`, ': ((a . 1) (b . x))\n'],
  ['', `"${lines(9)}"`, lines(9, ': ')],
  ['', `"${lines(9)}\\* b"`, `#+begin_example\n${lines(9)},* b\n#+end_example\n`],
  [':results table', '1', '| 1 |\n'],
  [':results vector', '"a"', '| a |\n'],
  [':results list', `'(1 "a\\nb")`, '- 1\n- a\n  b\n'],
  [':results list', TABLE, '- h i\n- 1 x y\n'],
  [':results list', '"a\\n\\nb"', '- a\n- b\n'],
  [':results verbatim', `'(1 "a")`, ': (1 "a")\n'],
  [':results scalar', '"a"', ': "a"\n'],
  [':results pp', '"a\\nb"', ': "a\\nb"\n'],
  [':results raw', '"*a*"', '*a*\n'],
  [':results raw', '"|a|bb|\\n|-\\nc"', '| a | bb |\n|---+----|\nc\n'],
  [':results raw', '"#+begin_quote\\na"', '#+begin_quote\na\n'],
  [':results raw table', "'(1 2)", '| 1 | 2 |\n'],
  [':results drawer', '"|a|"', ':results:\n| a |\n:end:\n'],
  [':results drawer raw', '"a"', 'a\n'],
  [':results raw drawer', "'(1 2)", ':results:\n(1 2)\n:end:\n'],
  [':results html', '"<b>"', '#+begin_export html\n<b>\n#+end_export\n'],
  [':results latex', "'(1)", '#+begin_export latex\n| 1 |\n#+end_export\n'],
  [':results org', '"* a"', '#+begin_src org\n,* a\n#+end_src\n'],
  [':results code :results_switches -n', "'(a)", '#+begin_src elisp -n\n(a)\n#+end_src\n'],
  [':wrap', '1', '#+begin_results\n1\n#+end_results\n'],
  [':wrap no', '1', ': 1\n'],
  [':results html :wrap EXPORT md', '1', '#+begin_EXPORT md\n1\n#+end_EXPORT\n'],
  [':results output', '(princ 1) (terpri) (prin1 "a")', ': 1\n: "a"\n'],
  [':results output table', '(princ "1 2\\n3 4")', '| 1 | 2 |\n| 3 | 4 |\n'],
  [':results silent', '1', undefined],
  [':results none', '1', undefined],
  [':results discard', '1', undefined]
]) {
  test(`${header} ${JSON.stringify(code)} gives its result`, async () => {
    const {result, rules} = await run(block(`elisp ${header}`, code))
    assert.equal([result, rules], [expected, []])
  })
}

for (const [output, expected] of [
  ['a b', ': a b\n'],
  ['007', ': 7\n'],
  ['4e81234', ': 4e81234\n'],
  ['"a"', ': a\n'],
  ['a,b c', '| a | b c |\n'],
  ['a, b\t1.50\n\nc\t1e3', '| a, b |    1.5 |\n|      |        |\n| c    | 1000.0 |\n'],
  ['"a,b",c\nd,e', '| a,b | c |\n| d   | e |\n'],
  ['a,b  c\nd', '| a,b | c |\n| d   |   |\n'],
  ['a b|c|', '| a b | c |\n'],
  ['a|b\nc d', '| a | b |\n| c | d |\n'],
  ['\na\n', ': a\n'],
  ['', '']
]) {
  test(`the output ${JSON.stringify(output)} is read as Org reads it`, async () =>
    assert.is((await run(block('echo', output))).result, expected))
}

const ONE = block('elisp', '1')
const stored = (old, header = '', code = '1') =>
  `${block(`elisp ${header}`, code)}\n#+RESULTS:\n${old}\nafter\n`

test('an old result is replaced', async () => {
  for (const old of [
    '',
    ': o\n: p\n',
    '| o |\n#+tblfm: $1=1\n',
    '- o\n  p\n',
    '#+begin_example\no\n#+end_example\n',
    '#+begin_results\no\n#+end_results\n',
    block('elisp', '(error "run")'),
    ':RESULTS:\no\n:END:\n',
    '[[file:o.png]]\n',
    '[[file:o\\[1\\]]]\n'
  ]) {
    const {text, rules, executions} = await run(stored(old))
    assert.equal([text, rules, executions[0].changed], [stored(': 1\n'), [], true])
  }
})

test("what may be the author's stays below the result", async () => {
  for (const old of ['text\n', '#+title: x\n', '-----\n', '#+begin_quote\no\n#+end_quote\n'])
    assert.is((await run(stored(old))).text, stored(`: 1\n${old}`))
  assert.is((await run(stored('[[o]]\ntext\n'))).text, stored(': 1\ntext\n'))
})

test('a second run changes nothing', async () => {
  for (const [header, code] of [
    ['', 'nil'],
    ['', TABLE],
    [':wrap quote', '1'],
    [':results drawer', '"a"'],
    [':results raw', '"a\\n\\n- b\\n\\nc"'],
    [':results raw', '"#+attr_html: :width 2\\n[[file:a.png]]"']
  ]) {
    const {text} = await run(`${block(`elisp ${header}`, code)}after\n`)
    const again = await run(text)
    assert.equal([again.text, again.executions[0].changed], [text, false])
  }
})

test('`append` and `prepend` keep the old result', async () => {
  assert.is((await run(stored(': o\n', ':results append'))).result, ': o\n: 1\n\nafter\n')
  assert.is((await run(stored(': o\n', ':results prepend'))).result, ': 1\n: o\n\nafter\n')
})

test('a result keeps its name and its caption, and other blocks see the new one', async () => {
  const org = (old) => `${ONE}\n#+name: r\n#+caption: c\n#+results:\n${old}\n`
  for (const old of [': 0\n', '']) {
    const {text, result} = await run(org(old) + block('elisp :var x=r', '(1+ x)'))
    assert.ok(text.startsWith(org(': 1\n')))
    assert.is(result, ': 2\n')
  }
})

test("a named block's result is found anywhere, and is no other block's", async () => {
  const org = (value) => `${ONE}\n#+RESULTS: F\n: ${value}\n\n${named('f', 'elisp', '2')}`
  assert.is((await run(org(0), {names: ['f']})).text, org(2))
  assert.ok((await run(org(0))).text.startsWith(`${ONE}\n#+RESULTS:\n: 1\n\n#+RESULTS: F\n: 2`))
})

test('a result is set off from what follows, and is indented as its block', async () => {
  assert.is((await run(`${ONE}* H\n`)).text, `${ONE}\n#+RESULTS:\n: 1\n\n* H\n`)
  const item = `- a\n${ONE.replace(/^(?=.)/gm, '  ')}`
  assert.is((await run(`${item}- b\n`)).text, `${item}\n  #+RESULTS:\n  : 1\n\n- b\n`)
})

test('a raw result may add headlines, with the line ends of its file', async () => {
  const head = `#+SETUPFILE: s.org\n* A\n${block('elisp :results raw', '"a\\n** x\\n$&"')}`
  const [before, after] = [
    `${head}\nb\n${ONE}`,
    `${head}\n#+RESULTS:\na\n** x\n$&\n\nb\n${ONE}\n#+RESULTS:\n: 1\n`
  ]
  for (const end of ['\n', '\r\n']) {
    const {text, tree} = await run(before.replaceAll('\n', end))
    assert.is(text, after.replaceAll('\n', end))
    assert.equal(tree, parse(text))
  }
})

test('a raw result that differs from the stored text is added to it', async () => {
  const org = (code, old) => `${block('elisp :results raw', code)}\n#+RESULTS:\n${old}`
  assert.is((await run(org('"a"', 'a\nb\n'))).result, 'a\na\nb\n')
  assert.is((await run(org('"a\\n\\nb"', 'a\n\nc\n'))).result, 'a\n\nb\na\n\nc\n')
  assert.is((await run(org('"a"', 'a\n\nc\n'))).result, 'a\n\nc\n')
})

test('for an export, the headlines of results leave the other nodes as they are', async () => {
  const raw = (code) => block('elisp :results raw :exports results', code)
  const org = `* A\n** B\n${raw('"* x\\n** y"')}one\n- i\n${raw('"** z\\nz"').replace(/^(?=.)/gm, '  ')}two\n*** C\n** D\n`
  const show = (node) => {
    if (node.type === 'paragraph') return `${stringify(node).trim()}@${node.position.start.line}`
    const inner = node.children?.flatMap(show) ?? []
    if (node.type !== 'headline') return inner
    return `${stringify(node.children[0]).trim()}@${node.position.start.line}(${inner.join(' ')})`
  }
  const outline = async (pick) => {
    const tree = parse(org)
    await execute(tree, {languages: createLispLanguages(), purpose: 'export', subtree: pick(tree)})
    return show(tree).join(' ')
  }
  const added = 'y@3(one@6 i@7) z@8(z@8 two@11 C@12())'
  assert.is(await outline(() => undefined), `A@1(B@2()) x@3(${added} D@13())`)
  assert.is(await outline((tree) => tree.children[0].children[1]), `A@1(B@2(x@3(${added})) D@13())`)
})

test('a result that would break out of its drawer is refused, but not in an export', async () => {
  const drawer = (code) => block('elisp :results drawer :exports both', code)
  for (const org of [
    drawer('"* a"'),
    drawer('":end:\\nb"'),
    `:d:\n${drawer('1')}:end:\n`,
    `[fn:1] a\n${drawer('"[fn:2] b"')}`
  ]) {
    const {text, rules, statuses} = await run(org)
    assert.equal([text, rules, statuses], [org, ['unfit-result'], ['failed']])
  }
  assert.is((await run(drawer('"* a"'), {purpose: 'export'})).result, ':results:\n* a\n:end:\n')
})

for (const [header, code, expected] of [
  ['', '"a, b\\n"', ' {{{results(=a\\, b=)}}}'],
  ['', "'((1))", ' {{{results(=1=)}}}'],
  ['', 'nil', ' {{{results()}}}'],
  [':results raw', '"*a*"', ' *a*'],
  [':results drawer', '"*a*"', ' {{{results(*a*)}}}'],
  [':results html', '"<br>"', ' {{{results(@@html:<br>@@)}}}'],
  [':results code', '1', ' {{{results(src_elisp[]{1})}}}'],
  [':wrap example', '1', ' {{{results(=1=)}}}'],
  [':results file', '"a.png"', ' {{{results([[file:a.png]])}}}'],
  [':results silent', '1', '']
]) {
  test(`inline ${header} ${code}`, async () => {
    const inline = `src_elisp[${header}]{${code}}`
    assert.is((await run(`A ${inline} z.\n`)).text, `A ${inline}${expected} z.\n`)
  })
}

test('an inline result replaces the macro after it', async () => {
  const org = (value) => `* src_elisp{1}  {{{results(=${value}=)}}} {{{other}}}\n`
  for (const old of [0, 1]) {
    const {text, executions} = await run(org(old))
    assert.equal([text, executions[0].changed], [org(1), old === 0])
  }
})

test('what cannot stand in a line is refused', async () => {
  for (const code of ["'(1 2)", '"a\\nb"', '(concat ")" (make-string 3 125))']) {
    const {text, rules} = await run(`src_elisp{${code}}\n`)
    assert.equal([text, rules], [`src_elisp{${code}}\n`, ['unfit-result']])
  }
})

async function runWithFiles(org) {
  const done = []
  const {result, rules, jobs} = await run(org, {
    path: 'in/doc.org',
    home: '/h',
    write: (path, text, {mode}) => done.push([path, text, mode?.toString(8) ?? []].flat()),
    makeFolder: (path) => done.push(path)
  })
  return {link: result?.trim(), done, rules, jobs}
}

for (const [header, link, done] of [
  ['', '[[file:v]]', []],
  [':file a', '[[file:a]]', [['in/a', 'v\n']]],
  ['link :file a', '[[file:a]]', []],
  ['graphics :file a', '[[file:a]]', []],
  [':file-ext txt :output-dir o/', '[[file:o/f.txt]]', ['in/o', ['in/o/f.txt', 'v\n']]],
  [':file a :dir d :mkdirp yes', '[[file:d/a]]', ['in/d', ['in/d/a', 'v\n']]],
  [':file a :dir ~/d', '[[file:~/d/a]]', [['/h/d/a', 'v\n']]],
  [':file /a :dir d', '[[file:/a]]', [['/a', 'v\n']]],
  [":file a :dir 'attach", '[[attachment:a]]', ['in/data/ab/c', ['in/data/ab/c/a', 'v\n']]],
  [':file a :file-mode (identity #o755)', '[[file:a]]', [['in/a', 'v\n', '755']]],
  ['link :file a :file-desc', '[[file:a][a]]', []],
  ['link :file a :file-desc b c', '[[file:a][b c]]', []],
  ['link :file a :file-desc []', '[[file:a]]', []]
]) {
  test(`:results file ${header}`, async () => {
    const entry = '* H\n:PROPERTIES:\n:ID: abc\n:END:\n** I\n'
    const got = await runWithFiles(entry + named('f', `echo :results file ${header}`, 'v').trim())
    assert.equal([got.link, got.done, got.rules], [link, done, []])
  })
}

test('a table is saved with tabs, or with `:sep`', async () => {
  const save = async (more) =>
    (await runWithFiles(block(`elisp :results file :file a ${more}`, TABLE))).done
  assert.equal(await save(''), [['in/a', 'h\ti\n1\tx y\n']])
  assert.equal(await save(':sep ,'), [['in/a', 'h,i\n1,x y\n']])
})

test('several lines are no file name', async () =>
  assert.equal((await runWithFiles(block('echo :results file', 'a\nb'))).rules, ['unfit-result']))

test('`:file` alone saves nothing', async () => {
  const {link, done, jobs} = await runWithFiles(block('echo :file a', 'v'))
  assert.equal([link, done, jobs[0].file], [': v', [], undefined])
})

test('a file that cannot be saved gets no link', async () => {
  for (const [header, rule] of [
    [':file a', 'cannot-write'],
    [':file a :file-mode 9', 'invalid-mode'],
    [':dir /ssh:host:', 'invalid-argument'],
    [":dir 'attach", 'invalid-argument']
  ]) {
    const {result, rules} = await run(block(`echo :results file ${header}`))
    assert.equal([result, rules], [undefined, [rule]])
  }
})

test.run()
