import orgaBabel, {tangle} from 'orga-babel'
import {parse} from 'orga-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {block, named} from './helpers.js'

function run(org, options = {}) {
  const file = new VFile({path: 'doc.org'})
  const files = tangle(parse(org), {file, ...options})
  return {files, paths: files.map(({path}) => path), rules: file.messages.map(({ruleId}) => ruleId)}
}

const uses = (name) => block('sh :tangle a :noweb yes', `<<${name}>>`)
const bomb = Array.from({length: 40}, (_, n) =>
  named(`n${n}`, 'sh :noweb yes', `<<n${n + 1}>>\n<<n${n + 1}>>`)
)

for (const [name, org, rule] of [
  ['a call', named('f', 'sh') + uses('f()'), 'needs-evaluation'],
  ['a Lisp prologue', block('sh :tangle a :prologue (f)'), 'needs-evaluation'],
  ['a Lisp target', block('sh :tangle (if x "a" "no")'), 'needs-evaluation'],
  ['a Lisp mode', block('sh :tangle a :tangle-mode (f)'), 'needs-evaluation'],
  ['a Lisp separator', block('sh :noweb-ref r :noweb-sep (f)') + uses('r'), 'needs-evaluation'],
  ['a Lisp group', block('sh :noweb-ref (f)') + uses('r'), 'needs-evaluation'],
  [
    'a variable from a block',
    named('f', 'sh') + block('sh :tangle a :var x=f'),
    'needs-evaluation'
  ],
  ['a variable from nowhere', block('elisp :tangle a :var x=table'), 'missing-reference'],
  ['a cycle', named('n', 'sh :noweb yes', '<<n>>') + uses('n'), 'noweb-cycle'],
  ['a bomb', bomb.join('') + named('n40', 'sh', 'x'.repeat(999)) + uses('n0'), 'limit'],
  ['setuid', block('sh :tangle a :tangle-mode o4755'), 'invalid-mode'],
  ['no comment syntax', block('__proto__ :tangle a :comments link'), 'unknown-comments']
]) {
  test(`${name} holds back its file, and no other`, () => {
    const {paths, rules} = run(block('sh :tangle a') + org + block('sh :tangle b :dir (f)'))
    assert.equal({paths, rules}, {paths: ['b'], rules: [rule]})
  })
}

test('warnings hold back nothing', () => {
  const {paths, rules} = run(uses('__proto__') + block('conf :tangle a :var x=1'))
  assert.equal({paths, rules}, {paths: ['a'], rules: ['unknown-reference', 'ignored-variable']})
})

test('with requireBlocks, a name that no block has holds back its file, unless it is turned off', () => {
  const off = `* COMMENT Off\n#+name: Part\n${block('sh')}${block('sh :noweb-ref Group')}`
  const outcome = (name) => {
    const {paths, rules} = run(uses(name) + block('sh :tangle b') + off, {requireBlocks: true})
    return [...paths, ...rules]
  }
  assert.equal(outcome('typo'), ['b', 'missing-block'])
  assert.equal(outcome('Part'), ['a', 'b', 'unknown-reference'])
  assert.equal(outcome('Group'), ['a', 'b', 'unknown-reference'])
})

test('modes', () => {
  for (const [value, mode] of [
    ['(identity #o755)', 0o755],
    ['o700', 0o700],
    ['rw-r-----', 0o640],
    ['u+x', 0o744],
    ['+x', 0o755],
    ['g=rw,o-r', 0o660]
  ]) {
    const {files} = run(block(`sh :tangle a :mkdirp yes :shebang #!x :tangle-mode ${value}`))
    assert.equal(files[0].data, {mode, mkdirp: true})
  }
})

test('targets follow the path, the home folder and the extensions', () => {
  const org = block('python :tangle yes') + block('sh :tangle ../a') + block('sh :tangle ~/b')
  const {paths} = run(org, {path: '/x/y/d.org', home: '/h', extensions: {python: 'py'}})
  assert.equal(paths, ['/x/y/d.py', '/x/a', '/h/b'])
  assert.equal(run(block('sh :tangle yes'), {file: new VFile()}).paths, [])
})

test('the plugin leaves the files in `data`', () => {
  const file = new VFile({path: 'init.org'})
  unified()
    .use(orgaBabel)
    .runSync(parse(block('elisp :tangle yes')), file)
  assert.equal(
    file.data.tangled.map((one) => [one.path, one.value]),
    [['init.el', 'x\n']]
  )
})

test('20,000 blocks under one heading', () => {
  const {files} = run(`* H\n${`text\n${block('sh :tangle a :comments both')}`.repeat(20_000)}`)
  assert.ok(String(files[0]).endsWith('x\n# H:20000 ends here\n'))
})

test('a tab that reaches past the shared indentation stays', () => {
  const {files} = run(block('makefile :tangle a', '  all:\n\techo\n \t\tb'))
  assert.is(String(files[0]), 'all:\n\techo\n\t\tb\n')
})

test('a reference of nothing but opening parentheses', () => {
  assert.equal(run(uses('('.repeat(200_000))).rules, ['unknown-reference'])
})

const LONG_HEADER = `#+PROPERTY: header-args :tangle a ${':b c '.repeat(5000)}\n`

test('a long `header-args` is read whole', () => {
  const {paths, rules} = run(LONG_HEADER + block('sh'))
  assert.equal({paths, rules}, {paths: ['a'], rules: []})
})

test('no file is tangled if the arguments of a block are refused', () => {
  const {paths, rules} = run(LONG_HEADER + block('sh').repeat(20), {limits: {work: 0.01}})
  assert.equal([paths, new Set(rules)], [[], new Set(['limit'])])
})

test('a long prologue for many blocks is refused at the block that meets the limit', () => {
  const org = `#+PROPERTY: header-args :prologue ${'p'.repeat(100_000)}\n${block('sh :tangle a').repeat(99)}`
  const isLimit = ({ruleId, place}) => ruleId === 'limit' && place.start.line > 100
  assert.throws(() => tangle(parse(org)), isLimit)
  assert.equal(run(org, {limits: {output: 3}}).paths, ['a'])
})

test('references nest 100 deep at most', () => {
  const chain = (length) =>
    Array.from({length}, (_, n) => named(`n${n}`, 'sh :noweb yes', `<<n${n + 1}>>`)).join('') +
    named(`n${length}`, 'sh') +
    uses('n0')
  assert.equal([run(chain(90)).rules, run(chain(110)).rules], [[], ['limit']])
})

test('the plugin reads the shared settings', () => {
  const file = new VFile({path: 'a.org'})
  unified()
    .data('settings', {headerArguments: {python: ':tangle yes'}, extensions: {python: 'x'}})
    .use(orgaBabel, {extensions: {python: 'py'}})
    .runSync(parse(block('python')), file)
  assert.is(file.data.tangled[0].path, 'a.py')
})

test.run()
