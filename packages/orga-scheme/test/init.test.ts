import {outline} from 'orga-ast'
import {parse} from 'orga-parse'
import {runInit, SchemeError} from 'orga-scheme'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const block = (code, header = '') => `#+begin_src scheme ${header}\n${code}\n#+end_src\n`

function run(text, options = {}) {
  const file = new VFile({path: 'org/init.org'})
  const init = runInit(parse(text), {file, ...options})
  const messages = file.messages.map(
    ({line, ruleId, fatal, reason}) =>
      `${line} ${fatal && ruleId}: ${reason.replace('Cannot run the Scheme code: ', '')}`
  )
  return {...init, messages}
}

const init = (code, options?) => run(block(code), options)

const entries = [
  ...outline(
    parse(`#+FILETAGS: :farm:
* TODO [#A] Oil the *gate* :yard:
SCHEDULED: <2026-06-01 Mon 09:15> DEADLINE: <2026-06-20 Sat>
:PROPERTIES:
:Place: north
:END:
* DONE Twine
CLOSED: [2026-05-30 Sat]
* Note`)
  )
].slice(1)

test('variables become settings, and those that are not set stay absent', () => {
  const settingsOf = (code) => init(code).settings
  assert.equal(settingsOf('(set! editor-font "Menlo") (set! unheard-of 1)'), {})
  assert.equal(
    settingsOf(`(set! org-todo-action-keywords (append org-todo-action-keywords '("NEXT")))
      (define org-log-into-drawer "NOTES")
      (set! agenda-exclude-files '("a.org")) (set! todo-exclude-files '("b"))`),
    {
      todoKeywords: ['TODO NEXT | DONE'],
      startup: ['logdrawer'],
      logDrawer: 'NOTES',
      agendaExcludeFiles: ['a.org'],
      todoExcludeFiles: ['b']
    }
  )
  assert.equal(settingsOf(`(set! org-todo-done-keywords '("OK"))`), {todoKeywords: ['TODO | OK']})
  assert.is(settingsOf('(set! org-log-into-drawer #t)').logDrawer, 'LOGBOOK')
  for (const off of ['#f', "'()", '""'])
    assert.equal(settingsOf(`(set! org-log-into-drawer ${off})`), {startup: ['nologdrawer']})
  const words = ['#t', "'time", "'note", '#f', "'()"].map((value) =>
    settingsOf(`(set! org-log-done ${value}) (set! org-log-repeat ${value})`).startup.join()
  )
  assert.equal(words, [
    'logdone,logrepeat',
    'logdone,logrepeat',
    'lognotedone,lognoterepeat',
    'nologdone,nologrepeat',
    'nologdone,nologrepeat'
  ])
})

test('a wrong value is refused at its line', () => {
  const refusals = [
    ['org-todo-done-keywords', '"DONE"', 'expected a list, not "DONE"'],
    ['org-todo-action-keywords', `'("A B")`, '"A B" cannot be a keyword'],
    ['org-todo-done-keywords', `'("")`, '"" cannot be a keyword'],
    ['agenda-exclude-files', "'(1)", 'expected a string, not 1'],
    ['org-log-into-drawer', '"a:b"', '"a:b" cannot name a drawer'],
    ['org-log-done', '1', 'expected a symbol, not 1']
  ]
  for (const [name, value, reason] of refusals) {
    const {settings, messages} = init(`1\n(set! ${name} ${value})`)
    assert.equal([settings, messages], [{}, [`3 scheme-error: \`${name}\`: ${reason}`]])
  }
})

test('an error ends its own block only, and has the line of its form', () => {
  const first = block('(define a 1)\n; one\n\n(list\n (nope))\n(set! a 2)')
  const {messages, evaluate} = run(
    `#+name: x\n${first}${block('(car (list')}${block('(define b a)')}`
  )
  assert.equal(messages, [
    '6 scheme-error: `nope` is not defined',
    '11 scheme-error: a parenthesis is not closed'
  ])
  assert.is(evaluate('b'), 1)
  assert.throws(
    () => runInit(parse(block('1\n(error "no" "way" 2)'))),
    (error) => error instanceof SchemeError && error.line === 3 && error.message === 'no "way" 2'
  )
})

test('blocks that are switched off, commented out, results or in other languages do not run', () => {
  const printed = []
  const say = (word, header?) => block(`(display "${word}")`, header)
  const text = `${say('a', ':eval yes')}\n#+RESULTS:\n${say('result')}${say('no', ':eval no')}${say('query', ':eval query')}${say('nil', ':eval nil')}
#+begin_src elisp\n(display "lisp")\n#+end_src\n* COMMENT x\n** y\n${say('comment')}* z\n${say('b', ':eval no-export')}`
  run(text, {print: (word) => printed.push(word)})
  assert.equal(printed, ['a', 'b'])
})

test('a filter can read the state, priority, title, tags, dates and properties', () => {
  function read(body) {
    const seen = []
    const handlers = {see: (value) => void seen.push(value)}
    const {filters} = init(`(filter-add "f" (lambda (item) (see ${body})))`, {handlers})
    for (const [node, entry] of entries) filters.get('f')(node, entry)
    return seen
  }
  const all = 'state done? priority title headline tags scheduled? deadline? closed?'.split(' ')
  assert.equal(read(`(list ${all.map((name) => `(item-${name} item)`).join(' ')})`), [
    ['TODO', false, 'A', 'Oil the gate', 'Oil the gate', ['farm', 'yard'], true, true, false],
    ['DONE', true, '', 'Twine', 'Twine', ['farm'], false, false, true],
    ['', false, '', 'Note', 'Note', ['farm'], false, false, false]
  ])
  assert.equal(read('(item-scheduled item)'), [new Date(2026, 5, 1, 9, 15), false, false])
  assert.equal(read('(item-deadline item)'), [new Date(2026, 5, 20), false, false])
  assert.equal(read('(map car (item-properties item))'), [['PLACE'], [], []])
  assert.equal(read('(item-closed item)'), [false, new Date(2026, 4, 30), false])
  assert.equal(read('(item-property item "place")'), ['north', '', ''])
  assert.equal(read('(map cdr (item-properties item))'), [['north'], [], []])
})

test('only #f leaves an entry out, and a filter that fails says where it was added', () => {
  const {filters} = init(`(filter-add "Yard" (lambda (item) (member "yard" (item-tags item))))
(filter-add "Bad" (lambda (item) (item-state 1)))`)
  assert.equal(
    entries.map((each) => filters.get('Yard')(...each)),
    [true, false, false]
  )
  assert.throws(
    () => filters.get('Bad')(...entries[0]),
    /^the filter `Bad` \(org\/init.org:3\) failed: expected an item, not 1$/
  )
  assert.equal(init('(filter-add "x" 1)').messages, ['2 scheme-error: expected a procedure, not 1'])
})

test('dates are moved and compared', () => {
  const {evaluate} = init('(define now (current-date))', {now: new Date(2026, 0, 10, 8)})
  assert.equal(
    evaluate(`(map (lambda (unit) (date-adjust now 1 unit)) '(hour days weeks months years))`),
    [
      new Date(2026, 0, 10, 9),
      new Date(2026, 0, 11, 8),
      new Date(2026, 0, 17, 8),
      new Date(2026, 1, 10, 8),
      new Date(2027, 0, 10, 8)
    ]
  )
  const compare = (days) =>
    evaluate(`(map (lambda (f) (if (f now (date-adjust now ${days} 'days)) 1 0))
      (list date<? date<=? date=? date>=? date>?))`).join('')
  assert.equal([1, 0, -1].map(compare), ['11000', '01110', '00011'])
  assert.throws(() => evaluate("(date-adjust now 1 'eons)"), /expected one of hours, days/)
  assert.throws(() => evaluate('(date<? now #f)'), /expected a date, not #f/)
})

test('a theme takes in earlier ones, and one with `_` is not listed', () => {
  const css = (text) => `#+begin_src css\n${text}\n#+end_src\n`
  const load = (text) =>
    init('(load-themes "t.org")', {read: (path) => (path === 'org/t.org' ? text : undefined)})
  const {themes} =
    load(`* _base\n${css('a{}')}* Group\n** One\n${css('@include "_base"; b{}')}${css('c{}')}
* COMMENT Old\n${css('x{}')}* Two\n${block('1')}${css(`/* @include "no"; */@include 'One'`)}`)
  assert.equal(Object.fromEntries(themes), {
    One: 'a{} b{}\nc{}',
    Two: '/* @include "no"; */a{} b{}\nc{}'
  })
  assert.equal(load(`* A\n${css('@include "A";')}`).messages, [
    '2 scheme-error: the theme `A` includes `A`, but no earlier one has that name'
  ])
  assert.equal(load(undefined).messages, ['2 scheme-error: there is no file `t.org`'])
  const doubling = Array.from(
    {length: 40},
    (_, n) => `* ${n + 1}\n${css(`@include "${n}";`.repeat(2))}`
  )
  assert.match(load(`* 0\n${css('a{}')}${doubling.join('')}`).messages[0], '2 limit:')
})

test('an include may be spaced freely, and only CSS blocks make a theme', () => {
  const text = `#+begin_src css\nroot{}\n#+end_src
* a_ \n#+begin_quote\n#+begin_src CSS\na{}\n#+end_src\n#+end_quote\n#+begin_src\nx\n#+end_src
* B\n#+begin_src css\n@include  'a_' \t; /* * @include "x" */ @include\n"a_" b; /* @include "y"\n#+end_src`
  assert.equal(Object.fromEntries(init('(load-themes "t.org")', {read: () => text}).themes), {
    a_: 'a{}',
    B: 'a{} /* * @include "x" */ a{} b; /* @include "y"'
  })
})

test('a tree without positions or a file still runs, and its errors have no place', () => {
  const treeOf = (value) => ({
    type: 'root',
    children: [{type: 'section', children: [{type: 'src-block', language: 'Scheme', value}]}]
  })
  const {filters} = runInit(treeOf('(filter-add "f" (lambda (item) (+ 1 (item-state))))'))
  assert.throws(
    () => filters.get('f')(...entries[0]),
    /^the filter `f` failed: expected an item, not nothing$/
  )
  assert.throws(
    () => runInit(treeOf('(load-themes "t.org")')),
    ({line, message}) => line === undefined && message === 'there is no file `t.org`'
  )
})

test('a block runs only if it is Scheme and its `:eval` allows that', () => {
  const printed = []
  const values = ['never-export', 'query-export', 'yesno', 'noyes', 'no-exports', 'never']
  const blocks = values.map((value) => block(`(display "${value}")`, `:eval ${value}`))
  const text = `${blocks.join('')}src_scheme{(display "inline")}\n#+begin_src\n(x)\n#+end_src\n`
  assert.equal(run(text, {print: (word) => printed.push(word)}).messages, [])
  assert.equal(printed, ['never-export', 'query-export'])
})

test('a message names its source, and the first column of its form', () => {
  const file = new VFile()
  runInit(parse(`#+name: a\n#+header: :eval yes\n${block('1\n  (nope)')}`), {file})
  assert.equal(
    file.messages.map(({source, line, column, reason}) => [source, line, column, reason]),
    [['orga-scheme', 5, 1, 'Cannot run the Scheme code: `nope` is not defined']]
  )
})

test('a filter and later code print through `print`, and have limits of their own', () => {
  const printed = []
  const options = {print: (text) => printed.push(text), limits: {work: 0.001}}
  const {filters, evaluate} = init('(filter-add "f" (lambda (item) (write item)))', options)
  assert.is(filters.get('f')(...entries[0]), true)
  assert.throws(() => evaluate('(let loop () (loop))'), /more work than the limits allow/)
  evaluate('(display "a" (current-error-port))')
  assert.equal(printed, ['#<item>', 'a'])
})

test('without `print`, what the code prints is dropped', () =>
  assert.equal(init('(display "a")').messages, []))

test("a handler's result becomes a Scheme value", () => {
  const date = new Date(0)
  const handlers = {give: () => [Symbol.for('a'), [false, 0], null, date], nothing() {}}
  const {evaluate} = init('', {handlers})
  assert.equal(evaluate('(give)'), [Symbol.for('a'), [false, 0], undefined, date])
  assert.equal(evaluate("(list (eq? (car (give)) 'a) (list? (give)) (nothing))"), [
    true,
    true,
    undefined
  ])
})

test("an app's variables have initial values, and all its procedures are accepted", () => {
  const {evaluate} = init('')
  assert.equal(evaluate('(list org-priorities item-templates)'), [['A', 'B', 'C'], []])
  assert.equal(evaluate('(list (insert "a") (delete-current-item-deadline!))'), [
    undefined,
    undefined
  ])
})

test("variables have documentation, also the user's own", () => {
  const {evaluate} = init('(defvar mine 1 "Mine.") (defvar bare 2)')
  assert.equal(evaluate("(list mine (documentation 'mine) (documentation 'bare))"), [
    1,
    'Mine.',
    false
  ])
  assert.match(evaluate("(documentation 'org-log-into-drawer)"), 'The name of the drawer')
})

test('what only an app can do is accepted, and goes to the handlers of a host', () => {
  const code = `(toast "a" 'b '(1 (x . y))) (sheet (lambda (n) (+ n (point))))`
  assert.equal(init(code).messages, [])
  const seen = []
  const keep = (...values) => void seen.push(...values)
  const {evaluate} = init(code, {handlers: {toast: keep, sheet: keep, point: () => 5}})
  assert.equal(seen.slice(0, 3), ['a', Symbol.for('b'), [1, '(x . y)']])
  assert.is(seen[3](2), 7)
  assert.is(evaluate([Symbol.for('string-append'), 'a', 'b']), 'ab')
  assert.is(evaluate('(alert "x")'), undefined)
  assert.is(init('', {handlers: {call: (back) => back(4)}}).evaluate('(call square)'), 16)
})

test('two files share no variables, and a loop ends at the limit', () => {
  const [one, two] = [init('(define x 1)'), init('')]
  assert.throws(() => two.evaluate('x'), /`x` is not defined/)
  assert.is(one.evaluate('x'), 1)
  assert.match(init('(let loop () (loop))', {limits: {work: 0.001}}).messages[0], '2 limit:')
})

test.run()
