// The results in functions.txt are those of Emacs 28.2.
import {createLisp, printLisp} from 'orga-elisp'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {testAnswers} from '../../../test/support/answers.js'

const run = (source, options) => printLisp(createLisp(options).run(source), {readably: true})

testAnswers(new URL('functions.txt', import.meta.url), (source) => run(source))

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
  ["(cl-count 1 '((1)) :test 'eq :key 'car)", '`cl-count` with `:key`'],
  ["(cl-remove-if 'cl-evenp '(2 4) :count 1)", '`cl-remove-if` with `:count`'],
  ["(cl-reduce '- '(1 2) :from-end t)", '`cl-reduce` with `:from-end`'],
  ['(cl-count 1)', '`cl-count` needs 2 arguments'],
  ['(princ 1 2)', 'printing to a stream'],
  ['(decode-time 0 "CET")', 'time zones by name'],
  ["(float-time '(1 2))", 'times as lists'],
  ['(decode-time 1e20)', 'The time is out of range'],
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
