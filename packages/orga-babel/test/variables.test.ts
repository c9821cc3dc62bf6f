// What a block gets from `:var`, and from Lisp in its header.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {block, named, run} from './helpers.js'

const TABLE = '#+name: t\n| a | b |\n|---+---|\n| 1 | x |\n| 2 | 1.50 |\n\n'
const RULED = '#+name: t\n|---|\n| a |\n|---|\n| 1 |\n\n'
const PAIR = named('f', 'elisp :var a=1 b=2 :results silent', '(list a b)')

/** The value of `x` as Lisp prints it, or the rule of the message. */
async function valueIn(org, header, options?) {
  const show = block(`elisp ${header} :results raw`, '(format "%S" x)')
  const {result, rules} = await run(org + show, options)
  return rules[0] ?? result.trimEnd()
}

function check(org, rows, options?) {
  for (const [value, expected] of rows)
    test(`x=${value} is ${JSON.stringify(expected)}`, async () =>
      assert.is(await valueIn(org, `:var x=${value}`, options), expected))
}

check('', [
  ['-1.50', '-1.5'],
  ['1e3', '1000.0'],
  ['"5"', '"5"'],
  ['"a=b, c :d"', '"a=b, c :d"'],
  ['"a\\"b"', '"a\\"b"'],
  ['`(1 ,(+ 1 1) . c)', '(1 2 . c)'],
  ['[1 2]', '[1 2]'],
  [' 3 y=4', '3'],
  ['1, x = 2', '2'],
  ['1 :var x=2', '2'],
  ['', 'invalid-variable'],
  ['nothing', 'missing-reference'],
  ['(car 1)', 'lisp-error'],
  ['(shell-command "ls")', 'needs-evaluation'],
  ['(identity my-variable)', 'needs-evaluation']
])

check(TABLE, [
  ['T', '((1 "x") (2 1.5))'],
  ['t :colnames no', '(("a" "b") (1 "x") (2 1.5))'],
  ['t :colnames no :hlines yes', '(("a" "b") hline (1 "x") (2 1.5))'],
  ['t :rownames yes', '(("x") (1.5))'],
  ['t[2:3] :colnames yes', '((2 1.5))'],
  ['t[0]', '("a" "b")'],
  ['t[-1,0]', '2'],
  ['t[2:-1,1]', '("x" 1.5)'],
  ['t[,0] :colnames no', '("a" 1 2)'],
  ['t[*,1] :colnames no', '("b" "x" 1.5)'],
  ['t[4]', 'invalid-index'],
  ['t[-5]', 'invalid-index'],
  ['t[a]', 'invalid-index']
])

check(RULED, [
  ['t', '(("a") (1))'],
  ['t :colnames yes', '((1))']
])

check(PAIR, [
  ['f', '(1 2)'],
  ['f(5)', '(5 2)'],
  ['f(b=7, 8)', '(8 7)'],
  ['f(a="x,y)")', '("x,y)" 2)'],
  ['f(a=f(3,4))', '((3 4) 2)'],
  ['f(a=9)[0]', '9'],
  ['f[:results verbatim]()', '"(1 2)"'],
  ['f[:var b=8](a=3)', '(3 8)'],
  ['f[]', '"(list a b)\n"'],
  ['f(1,2,3)', 'invalid-variable'],
  ['(org-sbe f (a 4) (b $"x"))', '"(4 \\"x\\")"']
])

for (const [element, expected] of [
  ['- a\n  - sub\n- 2\n- [X] b\n  c', '("a" 2 "[X] b\nc")'],
  ['- k :: v', '("k :: v")'],
  ['#+begin_example\n  a\n   b\n#+end_example', '"a\n b\n"'],
  ['#+begin_verse\n a\n  b\n#+end_verse', '"a\n b\n"'],
  ['#+begin_quote\n  a\n#+end_quote', '"a\n"'],
  [': 12', '12'],
  ['Some *text*', '"Some *text*\n"'],
  ['[[file:a.png]]', '"a.png"'],
  ['[[https://example.org][a]]', '"https://example.org"'],
  [block('elisp :results table', '5'), '((5))'],
  [block('elisp :results file link :file a', '5'), '"a"'],
  [block('elisp :results none', '5'), '5'],
  [block('elisp :results discard', '5'), 'nil'],
  [`${block('elisp :eval no', '5')}\n#+RESULTS: e\n: 7`, '7'],
  [block('elisp :eval no', '5'), 'not-allowed'],
  [block('elisp :var y=e', '5'), 'reference-cycle'],
  [block('cobol', '5'), 'not-run?']
])
  check(`#+name: e\n${element}\n\n`, [['e', expected]])

check('#+name: e\n[[file:a.png]]\n\n', [['e', '"/in/a.png"']], {path: '/in/doc.org'})
check('* H\n:PROPERTIES:\n:CUSTOM_ID: h\n:END:\na\n* I\n', [['h', '"a"']])
check(`* COMMENT H\n${TABLE}* I\n`, [['t', 'missing-reference']])
check('#+name: a:b\n: 1\n\n', [['a:b', '1']])

function read(path) {
  if (path === 'locked.org') throw new Error('no')
  return path === 'lib/o.org' ? `${TABLE}${named('g', 'elisp :var y=t[2,0]', '(1+ y)')}` : undefined
}

check(
  '',
  [
    ['lib/o.org:t[0,0]', '"a"'],
    ['lib/o.org:g()', '2'],
    ['lib/o.org:none', 'missing-reference'],
    ['locked.org:t', 'missing-reference']
  ],
  {read}
)

const ENTRY = `* Top :a:\n:PROPERTIES:\n:K: v\n:END:\n** TODO [#B] Title :b:c:\n`

check(
  ENTRY,
  [
    ['(list (org-entry-get nil "k") (org-entry-get (point) "k" t))', '(nil "v")'],
    [
      `(mapcar (lambda (k) (org-entry-get nil k)) '("ITEM" "TODO" "TAGS"))`,
      '("Title" "TODO" ":b:c:")'
    ],
    ['(org-entry-get nil "DEADLINE")', 'needs-evaluation'],
    ['(org-entry-get 1 "k")', 'needs-evaluation'],
    [
      '(list (org-get-tags) (org-get-tags nil t) (org-get-todo-state))',
      '(("a" "b" "c") ("b" "c") "TODO")'
    ],
    ['(org-heading-components)', '(2 2 "TODO" 66 "Title" ":b:c:")'],
    ['(list (buffer-file-name) (buffer-name) default-directory)', '("/in/d.org" "d.org" "/in/")'],
    ['(list (expand-file-name "../a/") (expand-file-name "a" "~/b"))', '("/a/" "/h/b/a")'],
    ['(list (file-exists-p "a") (file-exists-p "b"))', '(t nil)'],
    ['(list (system-name) (getenv "HOME"))', '("heron" "/h")'],
    ['(user-login-name)', 'needs-evaluation'],
    ['(getenv "A")', 'needs-evaluation']
  ],
  {
    path: '/in/d.org',
    home: '/h',
    exists: (path) => path === '/in/a',
    lispVariables: {'system-name': 'heron'}
  }
)

check('', [['(list (getenv "A") (getenv "toString"))', '("b" nil)']], {environment: {A: 'b'}})
check('', [['(file-exists-p "a")', 'needs-evaluation']])
check('', [['(ignore-errors (file-exists-p "locked.org"))', 'cannot-read']], {exists: read})

for (const [header, code, expected] of [
  ['', 'x', '| 1 |   x |\n| 2 | 1.5 |\n'],
  [':colnames yes', 'x', '| a | b   |\n|---+-----|\n| 1 | x   |\n| 2 | 1.5 |\n'],
  [':colnames nil', "'((3 4))", '| a | b |\n|---+---|\n| 3 | 4 |\n'],
  [':colnames yes', "'((3))", '| 3 |\n'],
  [":colnames '(p)", "'((3))", '| p |\n|---|\n| 3 |\n'],
  [':rownames yes', "'((3) (4))", '| 1 | 3 |\n| 2 | 4 |\n'],
  [':rownames yes', "'((3))", '| 3 |\n']
]) {
  test(`${header} puts names back on ${code} if they fit`, async () =>
    assert.is((await run(TABLE + block(`elisp :var x=t ${header}`, code))).result, expected))
}

test.run()
