import orgaLint, {fix, lint, lintComments, recommended, rules} from 'orga-lint'
import orgaParse, {parse} from 'orga-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {cases, check, citations, read} from './cases.js'

const levelsOf = (messages) =>
  messages.map(({ruleId, fatal}) => `${ruleId} ${fatal ? 'error' : 'warn'}`)

async function process(text, ...plugins) {
  const processor = unified().use(orgaParse, {read, inlinetasks: true}).use(plugins)
  const file = new VFile({path: 'a.org', value: text})
  await processor.run(processor.parse(file), file)
  return file.messages
}

const IMPOSSIBLE = '<2026-02-30>\n'
const LEVELS = [
  ...['off', false, 0].map((level) => [level, []]),
  ...['warn', 'on', true, 1].map((level) => [level, ['invalid-date warn']]),
  ...['error', 2].map((level) => [level, ['invalid-date error']])
]

test('a level has the same spellings in `rules` and in a rule of its own', async () => {
  for (const [level, expected] of LEVELS) {
    assert.equal(levelsOf(check(IMPOSSIBLE, {rules: {'invalid-date': level}})), expected)
    assert.equal(levelsOf(await process(IMPOSSIBLE, [rules['invalid-date'], level])), expected)
  }
})

test('an unknown rule or level is refused', () => {
  const refuses = (rules, message) =>
    assert.throws(
      () => check('', {rules}),
      (error) => error instanceof TypeError && error.message === message
    )
  for (const id of ['invalid-dat', 'invalid-datte', 'invalid-dite', 'invalid-daet'])
    refuses({[id]: 'off'}, `There is no rule \`${id}\`; did you mean \`invalid-date\`?`)
  refuses({'invalid-diet': 'off'}, 'There is no rule `invalid-diet`')
  refuses(
    {'invalid-date': 'loud'},
    'Expected `off`, `warn` or `error` for the rule `invalid-date`, not `loud`'
  )
})

test('matters of taste are off until they are asked for', () => {
  const text = '** A\n#+TBLNAME: a\n#+begin_src\n#+end_src\n'
  assert.equal(check(text), [])
  assert.is(fix(text).count, 0)
  const rules = {'skipped-level': 'error', 'missing-language': true, 'obsolete-syntax': true}
  assert.equal(levelsOf(check(text, {rules})).sort(), [
    'missing-language warn',
    'obsolete-syntax warn',
    'skipped-level error'
  ])
  assert.is(fix(text, {rules}).count, 1)
})

test("`rules` controls the parser's messages", () => {
  assert.equal(check('#+begin_src\n', {rules: {'unclosed-block': 'off'}}), [])
  assert.equal(levelsOf(check('#+begin_src\n', {rules: {'unclosed-block': 2}})), [
    'unclosed-block error'
  ])
})

test('a rule that is off fixes nothing, but a conflict still stops the fixes', () => {
  assert.is(fix('- [x] a\n', {rules: {'invalid-checkbox': 'off'}}).count, 0)
  const options = {rules: {'conflict-marker': 'off'}}
  assert.is(fix('<<<<<<< HEAD\n- [x] a\n', options).count, 0)
  assert.equal(levelsOf(check('<<<<<<< HEAD\n', options)), [])
})

test('fixes are counted, and follow the syntax options and setup files', () => {
  const text = '* NEXT\u00a0Call\n- [x] a\n- [x] b\n'
  assert.is(fix(text).count, 2)
  assert.is(fix(text, {syntax: {todoKeywords: ['NEXT | DONE']}}).count, 3)
  const file = new VFile({path: 'notes/a.org'})
  const read = (path) => ({'notes/setup.org': '#+TODO: NEXT'})[path]
  assert.is(fix(`#+SETUPFILE: setup.org\n${text}`, {file, read}).count, 3)
  assert.equal(file.messages, [])
})

test('without `read`, nothing is said about what other files may hold', () => {
  assert.equal(lint(parse('#+INCLUDE: "a.org"\n{{{a}}}\n')), [])
  assert.equal(lint(parse('#+SETUPFILE: a.org\n{{{a}}}\n')), [])
  assert.equal(lint(parse('#+BIBLIOGRAPHY: a.bib\n[cite:@a]\n'), {citations}), [])
  assert.equal(levelsOf(lint(parse('{{{a}}}\n'))), ['undefined-macro warn'])
})

test('a link of a type that the parser was told of is not broken', () => {
  const text = '[[kbd:C-x]] [[kbd:][key]]\n'
  assert.equal(levelsOf(lint(parse(text))), ['broken-link warn', 'broken-link warn'])
  assert.equal(lint(parse(text, {linkTypes: ['kbd']})), [])
})

test('the plugins take their options and the settings', async () => {
  const text = '{{{a}}}\n'
  const macros = {a: 'A'}
  for (const plugin of [orgaLint, rules['undefined-macro']]) {
    const [{source, ruleId}] = await process(text, plugin)
    assert.equal([source, ruleId], ['orga-lint', 'undefined-macro'])
    assert.equal(await process(text, [plugin, {macros}]), [])
    assert.equal(await process(text, plugin, {settings: {macros}}), [])
  }
})

test('the preset finds what `lint` does', async () => {
  const linesOf = (messages) =>
    messages.map(({line, column, ruleId, reason}) => [line, column, ruleId, reason].join()).sort()
  // Only `lint` lets a comment turn on a matter of taste.
  const isTaste = /enable (skipped-level|missing-language|obsolete-syntax)/
  for (const {title, text} of cases.filter(({text}) => !isTaste.test(text))) {
    const messages = await process(text, recommended, {settings: {read, citations}})
    assert.equal(linesOf(messages), linesOf(check(text)), title)
  }
})

test('comments reach the messages of a plugin that is added later', async () => {
  const own = () => (_, file) => {
    for (const line of [1, 3]) file.message('No', {ruleId: 'own', place: {line, column: 1}})
  }
  const messages = await process('a\n# lint disable own\nb\n', lintComments, own)
  assert.equal(
    messages.map(({line}) => line),
    [1]
  )
})

test('a check that was cut short says so, whatever the comments say', async () => {
  const macros = Array.from({length: 40}, (_, n) => `#+MACRO: m${n} ${`{{{m${n + 1}}}}`.repeat(2)}`)
  const text = `# lint disable\n${macros.join('\n')}\n#+MACRO: m40 x\n{{{m0}}}\n`
  const limits = {work: 0.01, output: 0.01}
  assert.equal(levelsOf(check(text, {limits})), ['limit error'])
  assert.equal(levelsOf(await process(text, recommended, {settings: {limits}})), ['limit error'])
  assert.throws(
    () => fix('- [x] a\n', {limits: {work: 1e-9}}),
    (error) => error.name === 'LimitError'
  )
})

test.run()
