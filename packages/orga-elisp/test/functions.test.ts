// The results in functions.txt and edge-cases.txt are those of Emacs 28.2.
import {readFileSync} from 'node:fs'
import {createLisp, printLisp} from 'orga-elisp'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {testAnswers} from '../../../test/support/answers.js'

const run = (source, options) => printLisp(createLisp(options).run(source), {readably: true})

testAnswers(new URL('functions.txt', import.meta.url), (source) => run(source))

/** Returns the printed value, or the condition of the error as a handler sees it. */
const outcomeOf = (source) =>
  run(`(condition-case e (progn ${source}) ((error void-variable) (list :signals (car e))))`)

testAnswers(new URL('edge-cases.txt', import.meta.url), outcomeOf)

test("in Org's buffers, an apostrophe is part of a word", () =>
  assert.is(run(`(capitalize "don't 'a a$b a_b")`), `"Don't 'a A$b A_B"`))

test('unlike in Emacs 28, a date may have `am`, `pm` or `UTC`, and needs no time', () => {
  const parts = ['9:05am', '9:05pm', '10:00 UTC'].map((text) =>
    run(`(parse-time-string "${text}")`)
  )
  assert.equal(parts, [
    '(0 5 9 nil nil nil nil -1 nil)',
    '(0 5 21 nil nil nil nil -1 nil)',
    '(0 0 10 nil nil nil nil -1 0)'
  ])
  assert.is(run('(date-to-time "1970-01-02")'), '86400')
})

test('a time is an integer if it is whole', () =>
  assert.is(
    run('(list (time-add 0.5 0.5) (time-add 0.5 1) (time-to-days 7.9e12))'),
    '(1 1.5 92154348)'
  ))

test('what is printed goes to the option `print`, except inside `with-output-to-string`', () => {
  const printed = []
  const source = `(princ "a") (prin1 "b") (ignore-errors (with-output-to-string (princ 1) (car 1)))
    (print 'c) (terpri) (princ "d" t)`
  run(source, {print: (text) => printed.push(text)})
  assert.equal(printed, ['a', '"b"', '\nc\n', '\n'])
})

test('every name that the README lists is built in and has a signature', () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
  const listing = readme.slice(readme.indexOf('**Special forms'), readme.indexOf('## Lisp values'))
  const names = Array.from(listing.matchAll(/`([^`…]+)`/g), ([, name]) => name)
  const lacks = (name) => {
    try {
      run(`(${name})`)
    } catch ({message}) {
      return [`\`${name}\``, `the Lisp function \`${name}\``].includes(message)
    }
  }
  assert.ok(names.length > 250)
  assert.equal(names.filter(lacks), [])
})

test('the current time is the option `now`', () => {
  const source = '(list (current-time) (float-time) (time-since 50) (format-time-string "%R"))'
  assert.is(run(source, {now: new Date(1970, 0, 1, 0, 2)}), '(120 120.0 70 "00:02")')
  assert.is(run('(current-time)', {now: {year: 1970, month: 1, day: 2}}), '86400')
})

const REFUSED = [
  ['(/ 1 0)', 'division by zero'],
  ['(floor 1.0e+INF)', 'the number is not finite'],
  ['(+ 1 "a")', 'expected a number, not the string "a"'],
  ["(+ 1 '(1))", 'expected a number, not a list'],
  ['(% 1.5 2)', 'expected an integer, not 1.5'],
  ["(upcase 'a)", 'expected a string, not a'],
  ['(length 1)', 'expected a sequence, not 1'],
  ['(cdr 1)', 'expected a list, not 1'],
  ['(car t)', 'expected a list, not t'],
  ['(symbol-name 1)', 'expected a symbol, not 1'],
  ['(setq 1 2)', 'expected a symbol, not 1'],
  ['(elt [1] 1)', 'there is no element 1'],
  ['(substring "ab" 2 1)', '"ab" has no part from 2 to 1'],
  ['(substring "ab" 0 3)', '"ab" has no part from 0 to 3'],
  ['(substring "ab" -3)', '"ab" has no part from -1 to 2'],
  ['(string-to-number "1" 17)', '17 is no base from 2 to 16'],
  ['(string-to-number "1" 1)', '1 is no base from 2 to 16'],
  ['(format "%d" "a")', '`%d` needs a number'],
  ['(format "%y" 1)', '`%y` is no format'],
  ['(format "%s")', 'the format has more places than there are values'],
  ['(cons 1)', '`cons` needs 2 arguments'],
  ['((lambda (a) a))', 'a lambda gets 0 arguments, which is the wrong number'],
  ['((lambda (a &optional b) a) 1 2 3)', 'a lambda gets 3 arguments, which is the wrong number'],
  ['nobody', 'the variable `nobody` has no value'],
  ['(nothing)', 'the Lisp function `nothing`'],
  ["(throw 'a 1)", 'a `throw` has no `catch`'],
  ['(user-error "no %s" 1)', 'no 1'],
  ["(require 'dash)", 'the library `dash`'],
  ['(cl-loop with a)', 'the `cl-loop` clause `with`'],
  ['(pcase 1 ((app f 1) 2))', 'the `pcase` pattern `app`'],
  ["(cl-count 1 '(1) :test 'eq :start 1)", '`cl-count` with `:start`'],
  ["(cl-count 1 '(1) :test)", '`cl-count` with `:test`'],
  ['(car 1 2)', '`car` takes at most 1 argument'],
  ['(funcall [1])', 'expected a function, not a vector'],
  ['(string-width "ab" 1)', '`string-width` with 1 as argument 2'],
  ['(string-pad nil 1)', '`string-pad` with nil as argument 1'],
  ["(cl-some 'null nil '(1 . 2))", '`cl-some` with a list as argument 3'],
  ["(calendar-day-name '(13 1 2024))", '`calendar-day-of-week` with a list as argument 1'],
  ['(date-days-in-month 0 1)', '`date-days-in-month` with 0 as argument 1'],
  ['(push 1 (car a))', '`push` with a list as argument 2'],
  ['(ignore-errors fill-column)', 'the variable `fill-column`'],
  ["(catch 'a (unwind-protect (nothing) (throw 'a 1)))", 'the Lisp function `nothing`'],
  [
    '(condition-case e (upcase nil) (error (cdr e)))',
    'the data that Emacs gives for this error: expected a string, not nil'
  ],
  ["(signal 'mine nil)", 'the error `mine`'],
  ["(signal 'error '(1))", '`error` with data other than a message'],
  ['(cl-assert nil t)', 'a message for `cl-assert`'],
  ['(let ((print-length 1)) 1)', 'the setting `print-length`'],
  ['(defcustom a 1 "" :set nil)', '`defcustom` with `:set`'],
  ['(let ((s "a")) (eq s s))', 'a way to tell whether two equal strings are `eq`'],
  ['(let ((n 1.0)) (memq n (list n)))', 'a way to tell whether two equal numbers are `eq`'],
  ['(equal (lambda ()) (lambda ()))', 'a way to compare lambdas'],
  ['(car (lambda ()))', 'a way to use a lambda as data'],
  ['(lambda ())', 'a way to print a lambda'],
  ['(lambda (&key a))', 'such a list of parameters'],
  ['``a', '` in this place of a backquoted form'],
  ["(elt '(1) 1)", '`elt` with an index outside the list'],
  ['(match-string 0)', '`match-string` without a string'],
  ['(replace-match "")', '`replace-match` without a string'],
  ["(cl-loop for a in '(1) collect a sum a)", 'a `cl-loop` with different kinds of result'],
  ["(cl-loop for a in '(1) when a collect it)", 'the `cl-loop` clause `it`'],
  ['(parse-time-string "3 Feb 24")', 'a way to read the date "3 Feb 24"'],
  ['(parse-time-string "10:00 EST")', 'a way to read the date "10:00 EST"'],
  ['(encode-time 1 2)', '`encode-time` with such arguments'],
  ['"\\M-a"', 'Lisp cannot read `\\M`'],
  ['"\\xe9"', 'Lisp cannot read `\\xe9`'],
  ["'(a . b c)", 'Lisp cannot read `.`'],
  ...[
    ['sort', "(sort l '<) (length l)"],
    ['sort', "(let ((v (vconcat l))) (sort v '<) (aref v 0))"],
    ['cl-sort', "(let ((outer (list l))) (cl-sort l '<) outer)"],
    ['nreverse', '(let ((tail (cdr l))) (nreverse l) (car tail))'],
    ['nconc', '(nconc l (list 1)) l'],
    ['mapcan', "(mapcan 'identity (list l (list 1))) l"],
    ['delq', '(delq 1 l) l'],
    ['delete', '(delete 1 l) l'],
    ['delete-dups', '(delete-dups l) l'],
    ['plist-put', '(plist-put l 2 0) l']
  ].map(([name, body]) => [
    `(let ((l (list 2 1 2 3))) ${body})`,
    `a way to use a sequence after \`${name}\` has changed it`
  ]),
  ["(cl-remove-if 'cl-evenp '(2 4) :count 1)", '`cl-remove-if` with `:count`'],
  ["(cl-reduce '- '(1 2) :from-end t)", '`cl-reduce` with `:from-end`'],
  ['(cl-count 1)', '`cl-count` needs 2 arguments'],
  ['(princ 1 2)', 'printing to a stream'],
  ['(decode-time 0 "CET")', 'time zones by name'],
  ["(float-time '(1 2))", '`float-time` with a list as argument 1'],
  ['(decode-time 1e20)', '`decode-time` with 1e+20 as argument 1'],
  ['(date-to-time "May 2024")', '"May 2024" holds no date'],
  ['"a', 'a string is not closed'],
  ['(a]', 'the parentheses do not balance'],
  ['#s', 'Lisp cannot read `#s`'],
  ['(expt 10 20000)', 'a number has more than 10000 digits'],
  ['(defun f () (f)) (f)', 'it nests more than 200 deep'],
  ['(floor 1.0e+INF 0)', 'division by zero'],
  ['(format "%x" 1.0e+INF)', 'the number is not finite'],
  ['(format "%c" 1.0)', '`%c` needs a character'],
  ['(format "%")', '`%` is no format'],
  ['(format "%.10001f" 1)', 'a number has more than 10000 digits'],
  ['(ash 1 40004)', 'a number has more than 10000 digits'],
  ['1'.repeat(10_001), 'a number has more than 10000 digits'],
  ['(number-sequence 1 2 0)', 'the step is zero'],
  ['(ffloor 1)', 'expected a float, not 1'],
  ['(make-list -1 0)', 'expected a natural number, not -1'],
  ['(string -1)', 'expected a character, not -1'],
  ['(string #x110000)', 'characters outside Unicode'],
  ['(string #x3fffff)', 'characters outside Unicode'],
  ['(upcase ?ß)', 'the case of this character'],
  [`(1+ "${'a'.repeat(50)}")`, `expected a number, not the string "${'a'.repeat(40)}"`],
  ["(member 1 '(2 . 3))", 'expected a list, not 3'],
  ["(nthcdr 2 '(1 . 2))", 'expected a list, not 2'],
  ['(let [a])', 'expected a list, not a vector'],
  ["(aref '(1) 0)", 'expected an array, not a list'],
  ["(cl-loop for a across '(1))", 'expected an array, not a list'],
  ['(substring 1)', 'expected a string, not 1'],
  ['(sort "a" nil)', 'expected a list or a vector, not the string "a"'],
  ["(plist-put '(a) 1 2)", 'expected a property list, not a list'],
  ["(seq-concatenate 'set)", 'expected a type of sequence, not set'],
  ['(seq-subseq [1] 2)', 'a vector has no part from 2 to 1'],
  ['(string-search "a" "b" 2)', 'the string "b" has no position 2'],
  ['(string-replace "" "a" "b")', 'the text to replace is empty'],
  ['(replace-regexp-in-string "a" "\\\\x" "a")', 'a replacement cannot contain `\\x`'],
  ['(calendar-day-name 7 nil t)', 'there is no day 7'],
  ["(calendar-month-name 1 'header)", 'the names for the header of a calendar'],
  ['(setq :a 1)', '`:a` is a constant'],
  ['(setq a)', '`a` is given no value'],
  ['(let ((a 1 2)))', 'a binding has more than one value'],
  ['(if-let ((a 1 2)) a)', 'a binding has more than one value'],
  ['(dolist (a))', '`dolist` needs a variable and a list'],
  ['(condition-case nil 1 2)', 'a handler of `condition-case` is not a list'],
  ['(car)', '`car` needs 1 argument'],
  ['(cons 1 2 3)', '`cons` takes at most 2 arguments'],
  ['(type-of (lambda ()))', 'the type of a lambda'],
  ['(string-pad (lambda ()) 1)', '`string-pad` with a lambda as argument 1'],
  ["(cl-remove-if nil '(1))", 'nil as the test of a `cl-` function'],
  ['(cl-sort "ba" #\'<)', 'a way to sort a string in place'],
  ["(elt '(1) -1)", '`elt` with an index outside the list'],
  ['(elt nil 0)', '`elt` with an index outside the list'],
  ['(setf a 1 (car a) 1)', 'a way to change a list in place with `setf`'],
  ['(add-to-list (car a) 1)', '`add-to-list` with a computed name'],
  ['(defcustom a 1 "" :type nil :initialize nil)', '`defcustom` with `:initialize`'],
  ['(signal \'error \'("a" 1))', '`error` with data other than a message'],
  ['`,@a', ',@ in this place of a backquoted form'],
  ['`(a . ,@b)', ',@ in this place of a backquoted form'],
  ['(pcase 1 (`[a] 1))', 'a vector in a `pcase` pattern'],
  ["(pcase '(1) (`(,@a) 1))", '`,@` in a `pcase` pattern'],
  ['(pcase 1 (1.0 1))', 'the `pcase` pattern `1.0`'],
  ['(pcase 1 ((pred a b) 1))', 'the `pcase` pattern `pred`'],
  ['(let ((n (expt 2 61))) (eq n n))', 'a way to tell whether two equal numbers are `eq`'],
  [
    '(let ((v (vector 1 2))) (nreverse v) (length v))',
    'a way to use a sequence after `nreverse` has changed it'
  ],
  ...[
    '(replace-regexp-in-string "a" "" "a" t t 1)',
    '(string-match "a" "a") (replace-match "" t t "a" 1)'
  ].map((source) => [source, 'a way to replace a group that has not matched']),
  ...['(1)', '(&rest)', '(&rest a b)', '(&rest a &optional b)', '(a &optional &optional)'].map(
    (parameters) => [`(lambda ${parameters})`, 'such a list of parameters']
  ),
  ...`float-output-format print-circle print-escape-newlines print-level print-quoted standard-output
    split-string-default-separators system-time-locale text-quoting-style`
    .split(/\s+/)
    .map((name) => [`(setq ${name} 1)`, `the setting \`${name}\``]),
  ...Object.entries({
    collect: 'collect',
    'for a on b': 'on',
    'for a downto 1': 'downto',
    'for a in-ref b': 'in-ref',
    'for a being b': 'being',
    'for a downfrom 1': 'downfrom',
    'for a from-x 1': 'from-x',
    'for a from 1 into b': 'into',
    'for a from 1 total b': 'total',
    'for a from 1 to 2 by 0': 'by',
    'for a from 1 to 2 bye 1': 'bye',
    'for a from 1 to 2 nearby 1': 'nearby',
    'for a = 1 then 2': 'then',
    'for a': 'nil',
    'always 1': 'always',
    'alias 1': 'alias',
    'forever 1': 'forever',
    'repeatedly 1': 'repeatedly',
    'unrepeat 1': 'unrepeat',
    'summary 1': 'summary',
    'recount 1': 'recount',
    'doing 1': 'doing',
    'undo 1': 'undo',
    '(ignore)': '(ignore)'
  }).map(([clauses, word]) => [`(cl-loop ${clauses})`, `the \`cl-loop\` clause \`${word}\``]),
  // Each is just outside what the function takes.
  ...[
    ['cl-gcd', '1.0', '1.0'],
    ['seq-take', `nil ${2 ** 53}`, `${2 ** 53}`, 2],
    ['seq-take', `nil ${-(2 ** 53)}`, `${-(2 ** 53)}`, 2],
    ['seq-empty-p', '1', '1'],
    ['number-sequence', 'nil', 'nil'],
    ['match-end', '-1', '-1'],
    ['nconc', 'nil 1', '1', 2],
    ['float-time', '-8e12', '-8000000000000.0'],
    ['days-to-time', '-70000000', '-70000000'],
    ['days-to-time', 'nil', 'nil'],
    ['calendar-gregorian-from-absolute', '0', '0'],
    ['date-leap-year-p', '200001', '200001'],
    ['calendar-month-name', '0', '0'],
    ['calendar-month-name', '1.0', '1.0'],
    ['calendar-day-of-week', "'(1 1 0)", 'a list'],
    ['calendar-day-of-week', "'(1 nil 1)", 'a list']
  ].map(([name, values, shown, place = 1]) => [
    `(${name} ${values})`,
    `\`${name}\` with ${shown} as argument ${place}`
  ]),
  ...[
    '1 2 3 4 5',
    '1.0 2 3 4 5 6',
    '0 0 0 1 1 200000',
    '-200000 0 0 1 1 1',
    "'(0 0 0 1 1 1 nil)"
  ].map((values) => [`(encode-time ${values})`, '`encode-time` with such arguments']),
  ...`2024-13-01,2024-00-01,2024-01-32,2024-01-00,24-01-01,2024-1-1,0,32,999,0999,12345,3 4,2023 2024
,2024-01-01 3,2024-01-01 2024,2024-01-01T10:00,100:00,1:5,10:05pm,1:05 pm,10:00 +01,10:00 pdt,a1`
    .split(/\n?,/)
    .map((text) => [`(parse-time-string "${text}")`, `a way to read the date "${text}"`]),
  ...['?\\M-a', '"\\200"', '"\\xff"', '"\\x110000"', '"\\u12"', '"\\N{a}"', '"\\^1"'].map(
    (source) => [source, `Lisp cannot read \`${/\\(\d+|x\w+|.)/.exec(source)[0]}\``]
  ),
  ...['?ab', '#x1g', '#o8', '#b2', '.', `#x${'1'.repeat(98)}`].map((token) => [
    token,
    `Lisp cannot read \`${token}\``
  ]),
  ['[a . b]', 'Lisp cannot read `.`'],
  ...['(a', '[a)', ')', "'", '(read "")'].map((source) => [
    source,
    'the parentheses do not balance'
  ]),
  ...[
    `${'('.repeat(202)}`,
    `${"'".repeat(201)}a`,
    `(cl-loop ${'when t '.repeat(201)} collect 1)`,
    ...['l', '(equal l l)', '(flatten-tree l)'].map(
      (use) => `(let ((l 1)) (dotimes (i 201) (setq l (list l))) ${use})`
    ),
    ...['l', '(equal l l)'].map(
      (use) => `(let ((l 1)) (dotimes (i 201) (setq l (vector l))) ${use})`
    ),
    ...[
      ["(list 'quote l)", "(list 'quote l)"],
      ['(list l)', "(list '\\` l)"],
      ['(vector l)', "(list '\\` l)"],
      ["(list 'and l)", "(list 'pcase 1 (list l))"],
      ["(list 'or l)", "(list 'pcase 1 (list l))"]
    ].map(
      ([wrap, use]) => `(defmacro m () (let ((l 1)) (dotimes (i 201) (setq l ${wrap})) ${use})) (m)`
    )
  ].map((source) => [source, 'it nests more than 200 deep']),
  ...[
    ['a\\{2,1\\}', '\\{2,1\\} counts backwards'],
    ['a\\{x', '\\{ needs a count and \\}'],
    ['\\(a\\)\\2', '\\2 has no group before it'],
    ['\\(?a\\)', '\\(? needs a colon'],
    ['\\Ca', '\\C is not supported'],
    ['\\=', '\\= is not supported'],
    ['\\('.repeat(101), 'groups are nested too deeply'],
    ['\\('.repeat(100), 'unmatched \\('],
    ['\\(a', 'unmatched \\('],
    ['a\\)', 'unmatched \\)'],
    ['[a', 'unmatched ['],
    ['[[:no:]]', 'unknown class [:no:]'],
    ['a\\', 'it ends in a backslash'],
    ['\\ca', '\\c is not supported'],
    ['a****', 'too many repetitions in a row']
  ].map(([regexp, why]) => [
    `(string-match ${JSON.stringify(regexp)} "")`,
    `Invalid regexp \`${regexp}\`: ${why}`
  ])
]

for (const [source, message] of REFUSED) {
  test(`${source.slice(0, 80)} is refused with its reason`, () =>
    assert.throws(
      () => run(source),
      (error) => error.message === message
    ))
}

test.run()
