import {subheadlines, toText} from 'orga-ast'
import {prepareExport} from 'orga-export'
import {parse} from 'orga-parse'
import {select, selectAll} from 'unist-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

function prepare(source, options = {}) {
  const file = new VFile({path: 'doc.org'})
  const document = prepareExport(typeof source === 'string' ? parse(source) : source, {
    file,
    ...options
  })
  return {
    ...document,
    file,
    text: toText(document.tree),
    rules: file.messages.map(({ruleId}) => ruleId)
  }
}
const reading = (files) => ({read: (path) => files[path]})
const src = (header, code) => `#+begin_src ${header}\n${code}\n#+end_src\n`

// What Org 9.8.9 shows for each.
const CASES = [
  [
    'markup that is turned off shows as typed',
    '#+OPTIONS: *:nil ^:{} e:nil\n*a* b_c d_{e} \\pi',
    '*a* b_c de \\pi'
  ],
  [
    'elements that are turned off are left out',
    '#+OPTIONS: ::nil |:nil tex:nil f:nil\n: a\n| b |\nc$d$[fn::e]',
    'c'
  ],
  [
    'timestamps are left out only where they stand alone',
    '#+OPTIONS: <:active\n[2026-03-01] <2026-03-02>\n\na [2026-03-03]',
    ' <2026-03-02 Mon>\na [2026-03-03 Tue]'
  ],
  [
    'drawers are shown by name, and cookies can be hidden',
    '#+OPTIONS: d:("A") stat:nil\n:A:\na[1/2]\n:END:\n:B:\nb\n:END:',
    'a'
  ],
  ['dashes and ellipses', 'a -- b --- c...\n#+OPTIONS: -:t', 'a – b — c…'],
  [
    'smart quotes nest, and leave inches alone',
    "#+OPTIONS: ':t\n\"/a/ 'b'\" it's 5\"",
    '“a ‘b’” it’s 5"'
  ],
  ['smart quotes follow the language', '#+OPTIONS: \':t\n#+LANGUAGE: de\n"a"', '„a“'],
  ['select tags and exclude tags', 'a\n* b :export:\nc\n** d :noexport:\n* e', 'b\nc'],
  [
    'tasks, archived and commented subtrees',
    '#+OPTIONS: tasks:done\n* TODO a\n* DONE b\n* c :ARCHIVE:\nd\n** e\n* COMMENT f',
    'b\nc'
  ],
  [
    'macros take arguments and count',
    '#+MACRO: m <$2{{{n}}}$1>\n{{{m(a,b)}}} {{{M(c\\,d)}}} {{{n(,-)}}}',
    '<b1a> <2c,d> 2'
  ],
  [
    'built-in macros read the date, properties and the file name',
    '#+DATE: <2026-03-01>\n* a\n:PROPERTIES:\n:p: b\n:END:\n{{{date(%b %e)}}} {{{property(p)}}} {{{input-file}}}',
    'a\nMar  1 b doc.org'
  ],
  [
    '`:exports` chooses code or results',
    `${src('sh', 'a')}\n#+RESULTS:\n: b\n${src('sh :exports results', 'c')}\n#+RESULTS:\n: d`,
    'a\nd'
  ],
  [
    '`:exports` on inline code',
    'src_sh{a} {{{results(b)}}} src_sh[:exports code]{c} {{{results(d)}}}',
    'b c '
  ],
  [
    'noweb references keep their prefix, unless they are not for export',
    `#+name: n\n${src('sh :exports none', 'a\nb')}${src('sh :noweb yes', '# <<n>>')}${src('sh :noweb no-export', '<<n>>')}`,
    '# a\n# b\n<<n>>'
  ],
  [
    'a link shows a number where there is one, else a title',
    '#+OPTIONS: num:1\n* a\n** b\n* c\n1. d\n2. <<t>>\n[[a]] [[b]] [[t]]',
    'a\nb\nc\nd\n1 b 2'
  ],
  [
    'line numbers go on from block to block',
    `${src('sh -n 9 -r', 'a\nb (ref:x)')}${src('sh +n', 'c (ref:y)')}[[(x)]] [[(y)]]`,
    'a\nb\nc (y)\n10 y'
  ]
]

for (const [name, source, expected] of CASES) {
  test(name, () => {
    const {text, rules} = prepare(source)
    assert.is(text, expected)
    assert.equal(rules, [])
  })
}

test('the file wins over an option, unless that is forced', () => {
  assert.is(prepare('', {toc: 2}).settings.toc, 2)
  assert.is(prepare('#+OPTIONS: toc:1', {toc: 2}).settings.toc, 1)
  assert.is(prepare('#+OPTIONS: toc:1', {force: {toc: false}}).settings.toc, false)
})

test('the given tree is not changed', () => {
  const tree = parse(
    `#+OPTIONS: ':t num:t\n* "a" --[fn::b] [[*c]] {{{n}}}\n${src('sh -n -r', 'a (ref:x)')}* c :noexport:`
  )
  const before = JSON.stringify(tree)
  prepare(tree)
  assert.is(JSON.stringify(tree), before)
})

test('what is not exported leaves no trace', () => {
  const {file, ...document} = prepare(
    '#+OPTIONS: toc:t\n* a\n* secret :noexport:\n#+DESCRIPTION: secret\nb[fn::secret]\n* a\n# secret\n[fn:u] secret'
  )
  assert.not.match(JSON.stringify([document, file.data]), 'secret')
})

test('metadata goes into file.data', () => {
  const {file} = prepare(
    ':PROPERTIES:\n:id: 1\n:END:\n#+title: *A*\n#+title: {{{author}}}\n#+author: B\n#+date: [2026-03-01 Sun 9:00]\n#+filetags: :c:d:'
  )
  const {keywords, ...rest} = file.data
  assert.equal(rest, {
    title: 'A B',
    author: 'B',
    date: '2026-03-01 09:00',
    language: 'en',
    tags: ['c', 'd'],
    properties: {ID: '1'}
  })
  assert.equal(keywords.TITLE, ['*A*', '{{{author}}}'])
})

test('one subtree, with its EXPORT_ properties and what it inherits', () => {
  const tree = parse(
    `#+author: A\n#+property: header-args :exports none\nx\n* p :t:\n** s\n:PROPERTIES:\n:EXPORT_OPTIONS: num:t\n:END:\na[fn:1]\n${src('sh', 'b')}*** c\n* q\n[fn:1] d`
  )
  const {
    text,
    metadata,
    footnotes,
    tree: exported
  } = prepare(tree, {subtree: subheadlines(subheadlines(tree)[0])[0]})
  assert.is(text, 'a\nc')
  assert.equal([metadata.title, metadata.author, metadata.tags], ['s', 'A', ['t']])
  assert.is(select('headline', exported).data.number, '1')
  assert.equal(footnotes.map(toText), ['d'])
})

test('footnotes come in the order of reading', () => {
  const {tree, footnotes, rules} = prepare(
    'a[fn:z][fn::e][fn:z][fn:gone]\n* x :noexport:\n[fn:y] c[fn:z]\n[fn:z] b[fn:y]'
  )
  assert.equal(
    selectAll('footnote-reference', tree).map(({label}) => label),
    ['1', '3', '1']
  )
  assert.equal(footnotes.map(toText), ['b', 'c', 'e'])
  assert.equal(rules, ['undefined-footnote'])
})

test('includes', () => {
  const files = {
    'lib/a.org':
      '* One\nb[fn:1] [[./pic.png]]\n#+INCLUDE: "c.sh" src sh :lines "2-4"\n* Two\nSCHEDULED: <2026-03-01>\nc\n* Notes\n[fn:1] theirs',
    'lib/c.sh': '1\n* 2\n3\n4'
  }
  const source =
    '* Top\na[fn:1]\n#+INCLUDE: "lib/a.org::*One"\n#+INCLUDE: "lib/a.org::Two" :only-contents t\n#+INCLUDE: lib/a.org :lines "-2" :minlevel 1\n[fn:1] ours'
  const {tree, text, footnotes, rules} = prepare(source, reading(files))
  assert.is(text, 'Top\na\nOne\nb file:lib/pic.png\n* 2\n3\nc\nOne')
  assert.equal(
    selectAll('headline', tree).map(({level}) => level),
    [1, 2, 1]
  )
  assert.equal(footnotes.map(toText), ['ours', 'theirs'])
  assert.equal(rules, [])
})

test('an include that is missing or circular is a message at its line', () => {
  const {file, rules} = prepare(
    '#+INCLUDE: gone.org\n#+INCLUDE: a.org',
    reading({'a.org': '\n\n#+INCLUDE: doc.org'})
  )
  assert.equal(rules, ['missing-include', 'include-cycle'])
  assert.is(file.messages[1].line, 2)
})

test('a setup file counts even if the parser did not read it', () => {
  assert.is(prepare('#+SETUPFILE: s.org\n{{{m}}}', reading({'s.org': '#+MACRO: m a'})).text, 'a')
})

test('macros from the caller, which may stand in for Lisp', () => {
  const source = '#+MACRO: kbd (eval (shell-command $1))\n{{{kbd(a)}}} {{{kbd(b)}}} {{{time(%Y)}}}'
  const now = new Date(2026, 2, 1)
  assert.equal(prepare(source, {now}).rules, ['failed-macro'])
  assert.is(prepare(source, {now, macros: {kbd: (key) => `=${key}!=`}}).text, 'a! b! 2026')
})

test('a macro can start an element', () => {
  assert.is(select('item', prepare('#+MACRO: m - $1\n{{{m(a)}}}').tree).bullet, '-')
})

test('a macro that is circular or undefined is a message', () => {
  assert.equal(prepare('#+MACRO: a {{{a}}}\n{{{a}}} {{{constructor}}}').rules, [
    'macro-cycle',
    'undefined-macro'
  ])
})

test.run()
