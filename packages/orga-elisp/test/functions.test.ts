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
  ...[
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
  test(`${source} is refused with its reason`, () =>
    assert.throws(
      () => run(source),
      (error) => error.message === message
    ))
}

test.run()
