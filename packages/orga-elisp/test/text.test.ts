import {
  basename,
  dirname,
  isAbsolute,
  modeOf,
  relativePath,
  resolvePath,
  stem
} from 'orga-elisp/file-names'
import {dedent, indentation, leastIndentation} from 'orga-elisp/indentation'
import {groupBy} from 'orga-elisp/sequences'
import {endOfList, splitQuoted, splitWords} from 'orga-elisp/strings'
import {displayWidth} from 'orga-elisp/width'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

/** Tests a rule. Each case has the arguments of `compute`, and then its result. */
const testCases = (rule, compute, cases) =>
  test(rule, () =>
    assert.equal(
      cases.map((each) => [...each.slice(0, -1), compute(...each.slice(0, -1))]),
      cases
    )
  )

testCases('a path is absolute if it starts at a root, a home or a drive', isAbsolute, [
  ...['/a', '\\a', '~', '~/a', '~ada', '~ada/a', 'C:/a', 'c:\\a'].map((path) => [path, true]),
  ...['', 'a/b', './a', 'a~/b', 'c:a', 'ab:/c', '1:/a'].map((path) => [path, false])
])

testCases(
  'a path is split at its last slash or backslash',
  (path) => [dirname(path), basename(path), stem(path)],
  [
    ['a/b\\c.tar.gz', ['a/b\\', 'c.tar.gz', 'c.tar']],
    ['a\\b.c/d', ['a\\b.c/', 'd', 'd']],
    ['.emacs', ['', '.emacs', '.emacs']],
    ['a.', ['', 'a.', 'a']],
    ['/a/', ['/a/', '', '']]
  ]
)

testCases("a path is resolved against a file's folder", resolvePath, [
  ['notes/a.org', '../b.org', 'b.org'],
  ['notes/a.org', './x//y/../b.org', 'notes/x/b.org'],
  ['a.org', '../../b.org', '../../b.org'],
  ['/x/y/a.org', '../b/', '/x/b'],
  ['x\\y\\a.org', '../b.org', 'x/b.org'],
  ['notes/a.org', '/x/../b.org', '/b.org'],
  ['notes/a.org', '~/b.org', '~/b.org'],
  [undefined, './b.org', 'b.org']
])

testCases('a relative path leaves only the folders that are not shared', relativePath, [
  ['a.org', 'b.org', 'b.org'],
  ['x/a.org', 'x/a.org', 'a.org'],
  ['x/y/a.org', 'x/z/b.org', '../z/b.org'],
  ['x/y/a.org', 'z/y/b.org', '../../z/y/b.org'],
  ['./x/a.org', 'x/y/../y/b.org', 'y/b.org'],
  ['/x/a.org', '/b.org', '../b.org']
])

testCases('the first line can name a mode', modeOf, [
  ['-*-org-*-', 'org'],
  ['# -*-  C++  -*- text -*- more -*-', 'c++'],
  ['# -*- Mode:  emacs-lisp ; coding: utf-8 -*-', 'emacs-lisp'],
  ['-*-mode:org-*-', 'org'],
  ['-*- coding: utf-8;mode: org -*-', 'org'],
  ['-*- coding: utf-8; mode: org; -*-', 'org'],
  ['-*- coding: utf-8 -*-', undefined],
  ['-*- visual-line-mode: t -*-', undefined],
  ['-*- two words -*-', undefined],
  ['-*- org', undefined],
  ['\n-*- org -*-', undefined],
  [`${' '.repeat(200)}-*- org -*-`, undefined]
])

testCases('a tab indents to the next multiple of eight', indentation, [
  ['', 0],
  ['a b', 0],
  ['  ', 2],
  ['   \t a', 9],
  ['\t\ta\t', 16],
  ['\u00a0a', 0]
])

testCases('blank lines have no say in the least indentation', leastIndentation, [
  [['    a', ' \t', '', ' ', '  b', '   c'], 2],
  [['', ' \t'], undefined]
])

testCases('removing indentation may cut through a tab', dedent, [
  ['    a', 2, '  a'],
  [' a b', 4, 'a b'],
  ['\t a', 8, true, ' a'],
  [' \t a', 3, '      a'],
  [' \t a', 3, true, '\t a'],
  [' a', 0, ' a']
])

testCases('words are split at spaces, tabs and line ends', splitWords, [
  [' ab\tc\r\nd\u00a0e ', ['ab', 'c', 'd\u00a0e']],
  [' ', []]
])

testCases('a string in quotes is one word', splitQuoted, [
  ['ab "c d" "" "e\\"f\\\\"', ['ab', 'c d', '', 'e"f\\']],
  ['"a b\\c', ['"a', 'b\\c']]
])

testCases('a list ends at its own parenthesis, outside strings and escapes', endOfList, [
  ['(a (b) c) d)', 9],
  ['(a) x (b) y', 3, 9],
  ['(")" "(" "\\")") b', 15],
  ['(?\\) ?\\() b', 9],
  ['(a (b)', undefined],
  ['(")', undefined]
])

testCases('a wide character takes two columns, and a combining mark none', displayWidth, [
  ['', 0],
  ['a ~', 3],
  ['a日', 3],
  ['日a', 3],
  ['😀é', 3],
  ['e\u0301\u20dd', 1]
])

test('items are grouped in their order', () =>
  assert.equal(
    [...groupBy(new Set([3, 2, 1]), (item) => item % 2)],
    [
      [1, [3, 1]],
      [0, [2]]
    ]
  ))

test.run()
