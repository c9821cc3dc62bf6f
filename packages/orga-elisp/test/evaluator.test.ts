import {createLisp, fromPlain, fromPlainFunction, readForm, symbol, toPlain} from 'orga-elisp'
import {createMeter} from 'orga-meter'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const isLimit = ({ruleId}) => ruleId === 'limit'
const limits = {work: 0.01}

test('variables come from the options and the call, and last for one evaluation', () => {
  const lisp = createLisp({variables: {a: 1n, b: 2n}})
  assert.is(lisp.run('(setq a 5) (+ a b)', {b: 10n}), 15n)
  assert.is(lisp.evaluate(readForm('(+ a b)')), 3n)
})

test("the caller's functions replace built-in ones, and can call a lambda", () => {
  const functions = {
    car: fromPlainFunction((items) => items.length),
    twice: (callee, value) => lisp.call(callee, lisp.call(callee, value))
  }
  const lisp = createLisp({functions})
  assert.is(lisp.run("(twice (lambda (n) (* n n)) (car '(a b c)))"), 81n)
  assert.is(lisp.call(symbol('1+'), 1n), 2n)
  assert.throws(() => lisp.run('(twice 1)'), /needs 2 arguments/)
})

test('plain values go in and come out the same', () => {
  const value = [1, 2.5, 'a', true, false, [3]]
  assert.equal(toPlain(fromPlain(value)), value)
})

test("Org's and Calc's functions are unknown, which Lisp cannot catch", () => {
  for (const name of ['org-trim', 'calc-eval', 'constructor']) {
    assert.throws(
      () => createLisp().run(`(ignore-errors (${name} "1"))`),
      ({functionName}) => functionName === name
    )
  }
})

test('an evaluation within another ends neither its limits nor its bindings', () => {
  const unlimited = createLisp({limits: false})
  const other = () => unlimited.run('1')
  const lisp = createLisp({limits, functions: {other, own: (text) => lisp.run(text)}})
  assert.throws(() => lisp.run('(while (other))'), isLimit)
  assert.throws(() => lisp.run('(while (own "1"))'), isLimit)
  assert.throws(() => lisp.run('(own again)', {again: '(while t)'}), isLimit)
  assert.is(lisp.run('(let ((case-fold-search nil)) (string-match (own "\\"A\\"") "a"))'), null)
})

test('each evaluation has its own allowance, unless they get one meter', () => {
  const repeat = (lisp) => Array.from({length: 20}, () => lisp.run('(dotimes (i 10000))'))
  assert.is(repeat(createLisp({limits})).length, 20)
  assert.throws(() => repeat(createLisp({limits: createMeter(limits)})), isLimit)
})

const ENDLESS = {
  'a loop that ignores errors': '(while t (ignore-errors (while t)))',
  'a doubling string': '(let ((s "ab")) (while t (setq s (concat s s))))',
  'a long list': '(make-list 1000000000 1)',
  recursion: '(let ((f (lambda (f) (funcall f f)))) (funcall f f))',
  'a huge integer': '(expt 9 (expt 9 9))',
  'a wide format': '(format "%999999999d" 1)',
  'a wide time format': '(format-time-string "%999999999d" 1)',
  'a list that shares its halves': '(let (l) (dotimes (i 99) (setq l (list l l))) (format "%s" l))',
  backtracking: '(string-match "\\\\(a*\\\\)*\\\\1b" (make-string 40 ?a))'
}

for (const [name, source] of Object.entries(ENDLESS))
  test(`${name} meets a limit`, () =>
    assert.throws(() => createLisp({limits}).run(source), isLimit))

test('definitions last only in a persistent evaluator', () => {
  const define = '(defun f (n) (if (= n 0) v (f (1- n)))) (defmacro m () 2) (setq v 1)'
  const [once, kept] = [createLisp(), createLisp({persistent: true})]
  for (const lisp of [once, kept]) lisp.run(define)
  for (const use of ['(f 0)', '(m)', 'v']) assert.throws(() => once.run(use))
  assert.is(kept.run('(+ (f 300) (m))'), 3n)
  assert.throws(() => kept.run('(f -1)'), /800 deep/)
})

test('variables are dynamic where `lexical-binding` is nil', () => {
  const code =
    "(defun f (_) (let ((old v)) (let ((v 3)) (+ old 0)))) (let ((v 2)) (apply '+ (mapcar 'f '(a b))))"
  assert.is(createLisp().run(code, {v: 1n}), 2n)
  assert.is(createLisp().run(code, {v: 1n, 'lexical-binding': null}), 4n)
})

test('a list that was changed in place is refused for as long as variables last', () => {
  const items = fromPlain([2, 1])
  const [once, kept] = [createLisp(), createLisp({persistent: true})]
  for (const lisp of [once, kept]) assert.is(lisp.run("(car (sort items '<))", {items}), 1n)
  assert.is(once.run('(car items)', {items}), 2n)
  assert.throws(() => kept.run('(car items)', {items}), /after `sort` has changed it/)
})

test("an error of the caller's function is a plain `error` with its message", () => {
  const fail = () => {
    throw new Error('no')
  }
  const code = '(condition-case e (fail) (arith-error 1) (error e))'
  assert.equal(toPlain(createLisp({functions: {fail}}).run(code)), ['error', 'no'])
})

test('a definition replaces a built-in function or form', () =>
  assert.is(createLisp().run('(defun car (a b) b) (defun pop (a) a) (car 1 (pop 2))'), 2n))

test('with dynamic variables, the variable of a loop is still bound for its result', () => {
  const run = (code) => createLisp().run(code, {x: 5n, 'lexical-binding': null})
  assert.is(run("(dolist (x '(1) x))"), null)
  assert.is(run('(dotimes (i 2 i))'), 2n)
  assert.throws(() => run('(dotimes (i 3) (setq i 5))'), /the counter of `dotimes`/)
})

test('what cannot be done as in Emacs is unsupported', () => {
  for (const code of ['(setf (car a) 1)', '(add-to-list a 1)', "(require 'org)", '(princ 1 2)'])
    assert.throws(
      () => createLisp().run(code),
      ({name}) => name === 'UnsupportedError'
    )
})

test.run()
