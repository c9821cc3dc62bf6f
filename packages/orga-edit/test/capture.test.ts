import {capture} from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const now = new Date(2026, 2, 11, 14, 30)

function captured(text, target, template, options = {}) {
  const tree = parse(text)
  capture(tree, target ?? tree, template, {now, ...options})
  return stringify(tree)
}

const filled = (template, values = {}, options = {}) =>
  captured('', undefined, template, {values, ...options}).trimEnd()

test('a new checkbox counts in the cookie of its entry, and a plain item does not', () => {
  const add = (text, template) => captured(text, {heading: 'Shop'}, template)
  assert.is(add('* Shop [1/1]\n- [X] a\n', '- [ ] b'), '* Shop [1/2]\n- [X] a\n- [ ] b\n')
  assert.is(add('* Shop [%]\n', '- [X] b'), '* Shop [100%]\n- [X] b\n')
  assert.is(add('* Shop [0/1]\n** TODO a\n', '- b'), '* Shop [0/1]\n- b\n** TODO a\n')
})

test('a prompt for a date takes what the date prompt does', () => {
  assert.is(
    filled('%^{When}t %^{When}U %^T %^u %^{Due|+1w}t', {
      When: '2026-03-20',
      '^T': 'fri 9am',
      '^u': ''
    }),
    '<2026-03-20 Fri> [2026-03-20 Fri 14:30] <2026-03-13 Fri 09:00> [2026-03-11 Wed] <2026-03-18 Wed>'
  )
})

test('a chosen date fills the template too', () => {
  assert.is(
    filled('%t %U %<%d.%m.>', {}, {date: 'may 2'}),
    '<2026-05-02 Sat> [2026-05-02 Sat 00:00] 02.05.'
  )
  assert.is(filled('%U', {}, {date: '.'}), '[2026-03-11 Wed 14:30]')
})

test('tags join those of the heading, wherever the prompt stands', () => {
  for (const template of ['* x :c:%^g', '* x%^g :c:', '* x :c:%^g:'])
    assert.is(filled(template, {'^g': 'a b'}), '* x :c:a:b:')
  assert.is(filled('* x %^{Tags}G', {Tags: ''}), '* x')
  assert.is(filled('see %^g', {'^g': ':a:b:'}), 'see :a:b:')
})

test('a property goes to the entry that its prompt stands in', () => {
  assert.is(
    filled('* a\n%^{E}p\nSCHEDULED: %t\n** b %^{F|1}p', {E: '0:30'}).replace(/ +/g, ' '),
    '* a\nSCHEDULED: <2026-03-11 Wed>\n:PROPERTIES:\n:E: 0:30\n:END:\n** b\n:PROPERTIES:\n:F: 1\n:END:'
  )
})

test('an answer can be repeated, before or after its prompt', () => {
  assert.is(
    filled('%\\2 %^{D|.}u %^{A} %^{B|b} %\\1 %\\*1', {A: 'a'}),
    'b [2026-03-11 Wed] a b a [2026-03-11 Wed]'
  )
})

test('each line of the initial text gets what stands before %i', () => {
  assert.is(filled('> %i\n- a %i b', {i: '1\n2'}), '> 1\n> 2\n- a 1\n- a 2 b')
})

test('the forms of the link, and of the clipboard', () => {
  const values = {a: '[[https://a.b][Ab]]', x: 'https://c.d'}
  assert.is(
    filled('%A %l %L %^C %^L', values),
    '[[https://a.b][Ab]] [[https://a.b]] https://a.b https://c.d [[https://c.d]]'
  )
})

test('a backslash makes an escape text, and an answer is not expanded', () => {
  assert.is(
    filled('\\%t \\\\%u 50\\% %z %?', {'?': '%t $&'}),
    '%t \\[2026-03-11 Wed] 50\\% %z %t $&'
  )
})

test('a file is part of the template, and Lisp takes a value', () => {
  const read = (path) => (path === 't.txt' ? '* %u\n' : undefined)
  assert.is(filled('%[t.txt]%(f ")" %t) x', {'(f ")" %t)': 'y'}, {read}), '* [2026-03-11 Wed]\ny x')
})

test('an answer stays in its entry and in its property', () => {
  assert.is(filled('* a\n%i b', {i: '*'}), '* a\n * b')
  assert.match(filled('* a\n:PROPERTIES:\n:K: %i\n:END:', {i: '1\n2'}), ':K: 1 2\n')
})

test('what cannot be filled in is refused, and nothing changes', () => {
  const templates = ['%^g', '%^t', '%^{A', '%^{A|x}t', '%\\1', '%[f]', '%[f', '%(a', '%(a)']
  for (const template of [...templates, '%^{TODO|x}p', '%^{T|a-b}g', '%^{K}p']) {
    const tree = parse('')
    const run = () => capture(tree, {heading: 'New'}, `* x ${template}`, {now, dateTree: 'day'})
    assert.throws(run, /Cannot edit|Expected a date/, template)
    assert.is(stringify(tree), '')
  }
})

test('a target is named by heading, outline path or ID', () => {
  const text = '* A\n** TODO N [0/0] :t:\n* B\n:PROPERTIES:\n:ID: 7\n:END:\n** N\n'
  assert.match(captured(text, {path: ['A', 'N']}, '* x'), ':t:\n*** x\n* B')
  for (const target of [{id: '7'}, {heading: 'B'}])
    assert.is(captured(text, target, '* x'), `${text}** x\n`)
  assert.is(captured(text, {heading: 'C'}, '* x'), `${text}* C\n** x\n`)
  assert.throws(() => captured(text, {heading: 'N'}, '* x'), /fits 2 entries, at lines 2, 7/)
  assert.throws(() => captured(text, {path: ['N']}, '* x'), /outline path has no `N`/)
  assert.throws(() => captured(text, {id: '8'}, '* x'), /no entry has the ID/)
})

test("a file's date tree is below the headline with the property for it", () => {
  const text = '* D\n:PROPERTIES:\n:DATE_TREE: t\n:END:\n* W\n:PROPERTIES:\n:WEEK_TREE: t\n:END:\n'
  const into = (dateTree) => captured(text, undefined, '* x', {dateTree})
  assert.match(into('month'), ':END:\n** 2026\n*** 2026-03 March\n**** x\n* W')
  assert.is(into('week'), `${text}** 2026\n*** 2026-W11\n**** 2026-03-11 Wednesday\n***** x\n`)
})

test.run()
