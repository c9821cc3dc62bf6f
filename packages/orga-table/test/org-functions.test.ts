import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {resultOf, run} from './support.js'

// These results are those of Emacs.
const TIMES = [
  ['(org-table-time-string-to-seconds "-1:30:05")', '-5405'],
  ['(org-table-time-seconds-to-string 5405)', '01:30:05'],
  ["(org-table-time-seconds-to-string -5405 'hh:mm)", '-01:30'],
  ["(org-table-time-seconds-to-string 5405 'hours)", '1.50'],
  ["(org-table-time-seconds-to-string 5405 'minutes)", '90.1'],
  ["(org-table-time-seconds-to-string 5405 'days)", '0.063'],
  ["(org-table-time-seconds-to-string 5405 'seconds)", '5405'],
  ['(org-duration-from-minutes 1500)', '1d 1:00'],
  ["(org-duration-from-minutes 1500 'h:mm)", '25:00'],
  ["(org-duration-from-minutes 90.5 'h:mm:ss)", '1:30:30'],
  ['(list (org-2ft "<2024-02-03 Sat>") (org-2ft "x") (org-2ft 3))', '(1706918400.0 0 3)'],
  ['(seq-take (org-parse-time-string "<2024-02-03 Sat 10:05>") 6)', '(0 5 10 3 2 2024)'],
  ['(seq-take (org-parse-time-string "<2024-02-03 Sat>" t) 4)', '(0 nil nil 3)'],
  ['(org-date-to-gregorian "2024-02-03")', '(2 3 2024)'],
  ['(org-days-to-iso-week 738919)', '5'],
  ['(list (org-string-nw-p " ") (org-string-nw-p "a"))', '(nil a)'],
  ['(list (org-today) (org-time-stamp-to-now "2024-02-01"))', '(738919 -2)'],
  ['(format-time-string "%F %R")', '2024-02-03 09:15']
]

for (const [form, expected] of TIMES) {
  test(form, () =>
    assert.is(resultOf(`'(format "%s" ${form})`, {now: '2024-02-03 09:15'}), expected)
  )
}

const DOCUMENT =
  '#+CONSTANTS: c=3\n#+PROPERTY: p 4\n* A\n:PROPERTIES:\n:q: 7\n:END:\n' +
  '#+NAME: t\n| h | i | j |\n|-\n| a | 5 | |\n| b | 6 | |\n#+TBLFM: '

const CELLS = [
  ['(list (org-table-current-line) (org-table-current-column))', '(2 3)', '(3 3)'],
  [
    '(list (org-table-get 1 2) (org-table-get nil 1) (org-table-get 9 1))',
    '(i a nil)',
    '(i b nil)'
  ],
  ['(org-table-get-remote-range "t" (format "@%d$%d" 2 2))', '5', '5'],
  ['(org-table-get-remote-range "t" "B2..B3")', '(5 6)', '(5 6)'],
  [
    '(mapcar \'org-table-get-constant \'("c" "PROP_p" "d"))',
    ...Array(2).fill('(3 4 #UNDEFINED_NAME)')
  ],
  [
    '(list (org-entry-get nil "p" t) (org-entry-get nil "p") (org-entry-get nil "q"))',
    '(4 nil 7)',
    '(4 nil 7)'
  ]
]

for (const [form, first, second] of CELLS) {
  test(form, () =>
    assert.is(
      run(`${DOCUMENT}$3='(format "%s" ${form})`).cells,
      `h|i|j / a|5|${first} / b|6|${second}`
    )
  )
}

test('a formula may read and set the column that is added', () => {
  assert.is(run('| 1 |\n| 3 |\n#+TBLFM: $2=vsum($1..$2)+$0::@1$2=9').cells, '1|9 / 3|3')
  assert.equal(run('| 1 |\n#+TBLFM: $2=$1::@1$3=9').rules, ['invalid-formula'])
})

test('a timestamp in angle brackets is its date', () =>
  assert.is(
    run('| <2024-05-06 Mon 06:00> | [2024-05-07 Tue] |\n#+TBLFM: $1=<$2>-<$1>').cells,
    '0.75|[2024-05-07 Tue]'
  ))

test('a mixed number is a product, as in Emacs, and is reported', () => {
  const {cells, rules} = run('| 3½ | −1 |\n#+TBLFM: $2=$1*2+$2')
  assert.equal([cells, rules], ['3½|2', ['mixed-number']])
})

for (const [cell, formula, rules] of [
  ['3,50', '$1*2', ['formatted-number']],
  ['1,200.50', '$1*2;N', ['formatted-number']],
  ['-1 200', 'vsum($1..$2)', ['formatted-number']],
  ['3 4', '$1*2', []],
  ['(3,4)', '$1*2', []]
])
  test(`${cell} in ${formula} is ${rules[0] ? '' : 'not '}reported as a formatted number`, () =>
    assert.equal(run(`| ${cell} | 1 | |\n#+TBLFM: $3=${formula}`).rules, rules))

test('a value stays where Emacs may know what is missing here', () => {
  const formulas = [
    "'(* my-rate 2)",
    '$rate*2',
    '<May 6, 2024>+1',
    '<5/6/2024>+1',
    'exp(polar((1,1)))',
    'polar((1,1))*x',
    "'(float-time '(1 2))",
    '\'(org-entry-get nil "ITEM")',
    '\'(org-entry-get 1 "p")',
    '\'(org-duration-from-minutes 5 \'(("h")))'
  ]
  for (const formula of formulas) {
    const {cells, rules} = run(`| 42 |\n#+TBLFM: $1=${formula}`)
    assert.equal([formula, cells, rules], [formula, '42', ['unsupported']])
  }
  assert.is(resultOf("'(* my-rate 2)"), '#ERROR')
})

test.run()
