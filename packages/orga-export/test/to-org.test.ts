import {toOrg} from 'orga-export'
import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const FILES = {'b.org': 'At dawn -- early.\n', 's.setup': '#+OPTIONS: toc:1\n#+MACRO: me I\n'}
const read = (path) => FILES[path]
const drawer = (lines) => `:PROPERTIES:\n${lines}\n:END:\n`
const block = (header) => `#+NAME: n\n#+begin_src sh${header}\necho 1\n#+end_src\n`

// biome-ignore format: a table
const CASES = [
  ['includes and macros are expanded', '#+MACRO: us We\n{{{us}}} sail.\n#+INCLUDE: b.org\n', 'We sail.\n\nAt dawn -- early.\n'],
  ['a setup file is replaced by its settings', '#+SETUPFILE: s.setup\n#+TITLE: /{{{me}}}/\n', '#+TITLE: /I/\n#+OPTIONS: toc:1\n'],
  ['metadata that is switched off is left out', '#+TITLE: a\n#+AUTHOR: b\n#+EMAIL: c\n#+DATE: d\n#+OPTIONS: author:nil\n', '#+TITLE: a\n#+DATE: d\n#+OPTIONS: author:nil\n'],
  ['a private subtree leaves only what changes the reading', '* GO [#A] a :b:\n* c :noexport:\n#+TODO: GO | END\n#+SECRET: d\n', '#+TODO: GO | END\n* GO [#A] a :b:\n'],
  ['the marks of a heading follow the options', '#+OPTIONS: todo:nil pri:nil tags:nil\n* TODO [#A] a :b:\n', '#+OPTIONS: todo:nil pri:nil tags:nil\n* a\n'],
  ['only the properties that links need are kept', `* a\n${drawer(':ID: i\n:PIN: 1')}* b\n${drawer(':PIN: 2')}`, `* a\n${drawer(':ID: i')}* b\n`],
  ['the footnotes that are used end the text', 'a[fn:x]\n* b\n* c :noexport:\n[fn:x] d\n[fn:y] e\n', 'a[fn:1]\n* b\n[fn:1] d\n'],
  ['header arguments are left out', block(' :var key="k"'), block('')],
  ['a result that is shown alone keeps the name', `${block(' :exports results')}#+RESULTS: n\n: 1\n`, '#+NAME: n\n: 1\n'],
  ['a result beside its code has no name', `${block(' :exports both')}#+RESULTS: n\n: 1\n`, `${block('')}: 1\n`],
  ['raw Org is unwrapped, and other raw text is kept', 'a @@org:b@@ @@html:c@@\n#+ORG: - d\n', 'a b @@html:c@@\n- d\n']
]

for (const [name, input, expected] of CASES)
  test(name, () => assert.fixture(toOrg(parse(input, {read}), {read}), expected))

test('a line that has become a bibliography does not return at the top', () => {
  const print = ({tree}) => void tree.children[0].children.pop()
  const tree = parse('a\n#+PRINT_BIBLIOGRAPHY:\n')
  assert.is(toOrg(tree, {transforms: {afterSelect: [print]}}), 'a\n')
})

test('text in place of a tree is an error that says so', () =>
  assert.throws(() => toOrg('* a'), /Expected an Org tree/))

test.run()
