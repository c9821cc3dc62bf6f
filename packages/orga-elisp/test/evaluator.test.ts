import {
  createLisp,
  fromPlain,
  fromPlainFunction,
  printLisp,
  readForm,
  readForms,
  symbol,
  toPlain,
  UnknownFunctionError
} from 'orga-elisp'
import {format} from 'orga-elisp/format'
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

test('a whole number becomes an integer, and a symbol or a vector becomes plain', () => {
  assert.is(printLisp(fromPlain([1, 1.5, '', false])), '(1 1.5  nil)')
  assert.equal(toPlain(readForm('[a "b" (1.0)]')), ['a', 'b', [1]])
})

test('a text may have any number of forms', () => {
  assert.equal(
    [readForms('1 2 ; 3'), readForms(' '), readForm('1 ('), readForm('')],
    [[1n, 2n], [], 1n, null]
  )
  assert.is(createLisp().run(''), null)
})

test('a variable that is many scopes away costs more to look up', () => {
  const source = (name) =>
    `(let* ((far 1) ${'b '.repeat(400)} (near 1)) (list ${`${name} `.repeat(500)}))`
  const lisp = createLisp({limits: {work: 0.0015}})
  assert.is(toPlain(lisp.run(source('near'))).length, 500)
  assert.throws(() => lisp.run(source('far')), isLimit)
})

test('reading, printing and formatting each take `limits`', () => {
  const [text, options] = ['a'.repeat(1000), {limits: {work: 0.00001}}]
  assert.throws(() => readForm(text, options), isLimit)
  assert.throws(() => readForms(text, options), isLimit)
  assert.throws(() => printLisp(text, {...options, readably: true}), isLimit)
  assert.throws(() => format('%s', [text], options), isLimit)
})

test("the caller's macros get their operands unevaluated, and a definition replaces them", () => {
  const lisp = createLisp({macros: {count: (...forms) => BigInt(forms.length), if: () => null}})
  assert.equal(toPlain(lisp.run('(list (count a (b)) (if 1 2))')), [2, false])
  assert.is(lisp.run('(defun count (a) a) (count 7)'), 7n)
})

test("the caller's function sees the variables at its call", () => {
  const lisp = createLisp({functions: {peek: () => lisp.variable('a') ?? 'none'}})
  assert.equal(toPlain(lisp.run('(list (let ((a 1)) (peek)) (peek))')), [1, 'none'])
  assert.is(lisp.variable('pi'), undefined)
})

test('an evaluation within another keeps its definitions and its kind of binding', () => {
  const lisp = createLisp({functions: {inner: () => lisp.run('1')}})
  const code = '(defun f () v) (inner) (let ((v 2)) (f))'
  assert.is(lisp.run(code, {v: 1n, 'lexical-binding': null}), 2n)
})

test('a variable is special only in the evaluation that declares it', () => {
  const lisp = createLisp({variables: {v: 1n}})
  const code = '(defun f () v) (let ((v 2)) (f))'
  assert.equal([lisp.run(`(defvar v) ${code}`), lisp.run(code)], [2n, 1n])
})

test('a persistent evaluator keeps globals, but not the variables of one call', () => {
  const lisp = createLisp({persistent: true, variables: {a: 1n}})
  lisp.run('(setq a (+ a b))', {b: 2n})
  assert.is(lisp.run('a'), 3n)
  assert.throws(() => lisp.run('b'), /has no value/)
})

test('the operands of an unknown function are not evaluated', () =>
  assert.throws(
    () => createLisp().run('(unknown (car 1))'),
    (error) => error instanceof UnknownFunctionError && error.name === 'UnknownFunctionError'
  ))

test('Lisp catches only a plain `Error`', () => {
  for (const thrown of [new TypeError('a'), 'text']) {
    const fail = () => {
      throw thrown
    }
    const run = () => createLisp({functions: {fail}}).run('(ignore-errors (fail))')
    assert.throws(run, (error) => error === thrown)
  }
})

test('a result is refused if it contains a list that was changed in place', () =>
  assert.throws(
    () => createLisp().run("(let* ((l (list 2 1)) (v (vector l))) (sort l '<) v)"),
    /after `sort`/
  ))

/** A form, and about how many steps of 30 nanoseconds it is charged. `s` has 1,000 characters. */
const COSTS = [
  ['(length s)', 14000],
  ['(length l)', 110],
  ['(upcase s)', 1000],
  ['(concat s s)', 2000],
  ['(format "%2000s" 1)', 2000],
  ['(format "%.1000s" s)', 6000],
  ['(format "%.500e" 0.1)', 2100],
  ['(prin1-to-string l)', 640],
  ['(read s)', 6000],
  ["(mapconcat #'ignore l s)", 100000],
  ["(seq-uniq l #'eq)", 31000],
  ['(cl-remove-duplicates l)', 6500],
  ['(expt 10 5000)', 3800],
  ['(ignore-errors (car 1))', 380],
  ['(format-time-string "%Z%Z" 0)', 2000],
  [
    '(replace-regexp-in-string "a+" "\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&\\\\&" s)',
    23000
  ],
  ['(dolist (a l))', 310],
  ["(apply #'+ l)", 220]
]

test('the work that is counted grows with the size of the arguments', () => {
  for (const [source, expected] of COSTS) {
    let steps = 0
    const meter = {written: 0, work: (more) => (steps += more), output() {}, input() {}}
    const variables = {s: 'a'.repeat(1000), l: fromPlain(Array.from({length: 100}, (_, n) => n))}
    createLisp({limits: meter, variables}).evaluate(readForm(source))
    assert.ok(steps > expected / 1.5 && steps < expected * 1.5, `${source} takes ${steps} steps`)
  }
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
  'a long separator': "(mapconcat #'ignore (make-list 3000 1) (make-string 3000 ?a))",
  'a long sequence of numbers': '(number-sequence 0 1e9)',
  'a long padding': '(string-pad "" 1000000000)',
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
