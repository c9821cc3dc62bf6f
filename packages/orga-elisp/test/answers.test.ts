// The results are those of Emacs 28.2.
import {createLisp, printLisp} from 'orga-elisp'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const ANSWERS = [
  ['(/ 7 2)', '3'],
  ['(/ 7 2.0)', '3.5'],
  ['(+ 0.1 0.2)', '0.30000000000000004'],
  ['(expt 2 70)', '1180591620717411303424'],
  ['(* 1e20 10)', '1e+21'],
  ['(round 2.5)', '2'],
  ['(floor -7 2)', '-4'],
  ['(format "%5.1f %-3s.%c" 2.25 "a" 65)', '  2.2 a  .A'],
  ['(substring "hello" 1 -1)', 'ell'],
  ['(capitalize "ab cD")', 'Ab Cd'],
  ['(mapconcat #\'upcase (split-string "a b") "-")', 'A-B'],
  ['(replace-regexp-in-string "\\\\([a-z]+\\\\)0" "<\\\\1>" "ab0c")', '<ab>c'],
  ['(let* ((a 2) (b (* a a))) (cond ((> a b) "a") (t b)))', '4'],
  ["(apply #'+ (mapcar (lambda (x) (* x x)) '(1 2 3)))", '14'],
  ["(let ((s 0)) (dolist (x '(1 2) s) (setq s (+ s x))))", '3'],
  ['(cl-loop for i from 1 to 4 when (cl-evenp i) sum i)', '6'],
  ['(pcase "b" ("a" 1) (_ 2))', '2'],
  ['(condition-case nil (car 1) (error "bad"))', 'bad'],
  ['(format "%S" (cons \'a (list "b" 1.0)))', '(a "b" 1.0)'],
  ['(not 1)', 'nil'],
  ['(defun f (n) "Doc." (interactive) (if (< n 2) 1 (* n (f (1- n))))) (f 5)', '120'],
  ['(defmacro m (a &rest b) `(if ,a (progn ,@b))) (m t 1 2)', '2'],
  [
    '(defvar v 1) (defvar v 5) (defsubst g () v) (list (let ((v 2)) (g)) (let* ((v 3)) (g)) (g))',
    '(2 3 1)'
  ],
  ['(defcustom c 1 "Doc.") (list c (progn (defconst c 2) c))', '(1 2)'],
  ["(defvar l '(1)) (add-to-list 'l 2) (add-to-list 'l 1) (add-to-list 'l 3 t)", '(2 1 3)'],
  ['(let (a) (setf a 2) a)', '2'],
  ['(with-output-to-string (princ "a") (print "b"))', 'a\n"b"\n'],
  ['(let ((a 1)) (ignore-errors (unwind-protect (error "x") (setq a 2))) a)', '2'],
  ['(condition-case e (user-error "n %d" 1) (error (cadr e)))', 'n 1'],
  ["(list (thread-last '(1 2) (mapcar #'1+) reverse) (thread-first 5 (- 1)))", '((3 2) 4)'],
  ["(list (prog2 1 2 3) (ignore 1) (require 'cl-lib) (provide 'a))", '(2 nil cl-lib a)'],
  ["(plist-get '(:a :b :b 2) :b)", '2'],
  ["(flatten-tree '(1 (2 nil (3 . 4))))", '(1 2 3 4)'],
  [
    "(list (cl-concatenate 'string \"a\" \"b\") (seq-concatenate 'list [1] '(2)) (cl-concatenate 'vector '(1)))",
    '(ab (1 2) [1])'
  ],
  ['`(a . ,(+ 1 2))', '(a . 3)'],
  [
    '(mapcar (lambda (f) (funcall f "a/b.c.d")) \'(file-name-base file-name-directory file-name-nondirectory file-name-sans-extension file-name-extension file-name-as-directory))',
    '(b.c a/ b.c.d a/b.c d a/b.c.d/)'
  ],
  [
    '(list (file-name-directory "a") (file-name-extension "a") (file-name-extension "a.b" t) (directory-file-name "a//") (file-name-concat "a" nil "b/" "c"))',
    '(nil nil .b a a/b/c)'
  ],
  ['(+ 9007199254740993 1 0.0)', '9007199254740994.0'],
  ['(/ 5 2 2.0)', '1.25'],
  ['(string-to-number "-ffffffffffffffffg" 16)', '-18446744073709551615'],
  ['(string-match "B" "ab")', '1'],
  ['(progn (string-match "b" "ab") (string-match-p "a" "ab") (match-beginning 0))', '1'],
  ['(length (format "%.500f" 0.1))', '502'],
  ['(format-time-string "%T %z %Z" 45 19800)', '05:30:45 +0530 +0530'],
  ['(days-between "2024-02-03 00:00" "2024-01-31 23:00")', '3'],
  ['(date-to-day "3 Feb 2024 10:00")', '738919'],
  ['(float-time (date-to-time "2024-02-03T10:00:00-02:30"))', '1706963400.0'],
  ['(parse-time-string "<2024-02-03 Sat 10:05>")', '(0 5 10 3 2 2024 6 -1 nil)'],
  ['(parse-time-string "Feb 3, 2024 10:05:07 +0100")', '(7 5 10 3 2 2024 nil -1 3600)'],
  ['(decode-time 1706954700)', '(0 5 10 3 2 2024 6 nil 0)'],
  ['(decoded-time-hour (decode-time 1706954700 3600))', '11'],
  ['(format-time-string "%F %R" (encode-time 0 5 10 3 14 2024))', '2025-02-03 10:05'],
  ["(float-time (encode-time '(0 5 10 3 2 2024 nil -1 3600)))", '1706951100.0'],
  ['(list (time-to-number-of-days 129600) (time-subtract 10 3) (time-add 1 2))', '(1.5 7 3)'],
  ['(list (time-less-p 1 2) (time-less-p 2 2) (time-equal-p 2 2))', '(t nil t)'],
  ['(list (time-to-day-in-year 1706954700) (date-days-in-month 2024 2))', '(34 29)'],
  ['(list (date-leap-year-p 2024) (date-leap-year-p 1900))', '(t nil)'],
  ["(list (calendar-day-of-week '(2 3 2024)) (calendar-day-name '(2 3 2024)))", '(6 Saturday)'],
  ['(list (calendar-month-name 2 t) (calendar-last-day-of-month 12 2024))', '(Feb 31)'],
  ["(calendar-absolute-from-gregorian '(2 3 2024))", '738919'],
  ['(calendar-gregorian-from-absolute 738919)', '(2 3 2024)'],
  ['(time-to-days 0)', '719163']
]

for (const [source, expected] of ANSWERS)
  test(source, () => assert.is(printLisp(createLisp().run(source)), expected))

test.run()
