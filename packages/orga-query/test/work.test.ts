// Work that a document can multiply must be counted, or the limits would not stop it.
import {createMeter} from 'orga-meter'
import {parse} from 'orga-parse'
import {agenda, createReports, match, search, todoList, toICalendar} from 'orga-query'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const now = new Date(2026, 2, 11)
const many = (count, write) => Array.from({length: count}, (_, n) => write(n)).join('')

/** What a call adds up on its meter, as `{work, output, input}`. */
function measure(call, count) {
  const sums = {work: 0, output: 0, input: 0}
  const limits = createMeter(false)
  for (const name of Object.keys(sums)) limits[name] = (amount) => (sums[name] += amount)
  call(count, {now, limits})
  return sums
}

const matching = (text, query) => (n, options) => match(parse(text(n)), query, options)
const listing =
  (list, text, more = (_) => ({})) =>
  (n, options) =>
    list(parse(text(n)), {...options, ...more(n)})
const reporting =
  (kind, text, parameters, more = (_) => ({})) =>
  (n, options) => {
    const tree = parse(text(n))
    createReports(tree, {...options, ...more(n)})[kind](
      tree,
      new Map(Object.entries(parameters(n)))
    )
  }

const CLOCKED = '* a\nCLOCK: => 1:00\n'
const HABIT = '* a\nSCHEDULED: <2026-03-11 +1d>\n:PROPERTIES:\n:STYLE: habit\n:END:\n'
const FIRST_DAYS = (n) => ({step: 'day', tstart: '2026-01-01', tend: `2026-01-${n + 1}`})
const long = (n) => 'x'.repeat(100 * n)

// Each row says how much one more of the thing must add at least.
for (const [thing, sum, least, call] of [
  [
    'a member of a tag group',
    'work',
    5,
    matching((n) => `#+TAGS: [ g :${many(n, (i) => ` t${i}`)} ]\n* a`, 'g')
  ],
  ['a tag that a match looks at', 'work', 1, matching((n) => `* a :${'t:'.repeat(n)}`, 'x')],
  [
    'a term of a match',
    'work',
    5,
    (n, options) => match(parse('* a'), `/${'-X'.repeat(n)}`, options)
  ],
  [
    'a long value that is compared',
    'work',
    20,
    matching((n) => `#+CATEGORY: ${long(n)}\n* a`, 'CATEGORY=""')
  ],
  ['a title that is compared', 'work', 100, matching((n) => '* a\n'.repeat(n), 'ITEM=""')],
  [
    'text that is searched for a date',
    'work',
    100,
    matching((n) => `* a\n${long(n)}`, 'TIMESTAMP=""')
  ],
  [
    'a level of inherited tags',
    'work',
    10,
    matching((n) => many(n, (i) => `${'*'.repeat(i + 1)} a\n`), `LEVEL=20+ALLTAGS=""`)
  ],
  [
    'text that a search reads',
    'input',
    1000,
    (n, options) => search(parse(`* ${long(n)}`), 'a', options)
  ],
  ["a habit's graph", 'work', 500, listing(agenda, (n) => HABIT.repeat(n))],
  [
    'a day of a diary rule',
    'work',
    10,
    listing(
      agenda,
      () => '* a\n%%(diary-date 1 1 1)',
      (days) => ({days})
    )
  ],
  [
    'an evaluator for the diary',
    'work',
    1000,
    listing(agenda, (n) => `* a\n${'%%(not t)\n'.repeat(n)}`)
  ],
  [
    'long text on the days of a diary line',
    'work',
    70,
    listing(agenda, (n) => `* a\n%%(diary-date t t t) ${long(n)}`)
  ],
  ['a long title in a list', 'output', 100, listing(todoList, (n) => `* TODO ${long(n)}`)],
  [
    'a long list of tags in a list',
    'output',
    100,
    listing(todoList, (n) => `* TODO ${long(2)} :${many(n, (i) => `${`${i}`.padStart(99, 'x')}:`)}`)
  ],
  ['a long title in a calendar', 'output', 100, listing(toICalendar, (n) => `* TODO ${long(n)}`)],
  [
    'a date that a calendar lists',
    'work',
    50,
    listing(toICalendar, (n) => `* a\n%%(org-block 2026 1 1 2026 1 ${n})`)
  ],
  [
    'a time zone that is looked up',
    'work',
    5000,
    listing(toICalendar, (n) => many(n, (i) => `* TODO a\n:PROPERTIES:\n:TIMEZONE: x${i}\n:END:\n`))
  ],
  ['a step of a clock table', 'work', 2000, reporting('clockTable', () => CLOCKED, FIRST_DAYS)],
  [
    'a step that is skipped',
    'work',
    100,
    reporting(
      'clockTable',
      () => '',
      (n) => ({...FIRST_DAYS(n), stepskip0: 't'})
    )
  ],
  [
    'a row of a clock table',
    'work',
    400,
    reporting(
      'clockTable',
      (n) => CLOCKED.repeat(n),
      () => ({})
    )
  ],
  [
    'an empty column of a clock table',
    'work',
    120,
    reporting(
      'clockTable',
      () => CLOCKED,
      (n) => ({properties: '"" '.repeat(n)})
    )
  ],
  [
    'a clock that is summed up',
    'work',
    5,
    reporting(
      'clockTable',
      (n) => `* a\n${'CLOCK: => 1:00\n'.repeat(n)}`,
      () => ({})
    )
  ],
  [
    "a character of a report's match",
    'work',
    30,
    reporting(
      'clockTable',
      () => '',
      (n) => ({match: 'x'.repeat(n)})
    )
  ],
  [
    'a file that a report opens',
    'work',
    5000,
    reporting(
      'clockTable',
      () => '',
      (n) => ({scope: `(${many(n, (i) => `"${i}"`)})`}),
      () => ({read: () => ''})
    )
  ],
  [
    'the text of such a file',
    'input',
    100,
    reporting(
      'clockTable',
      () => '',
      () => ({scope: '("a")'}),
      (n) => ({read: () => long(n)})
    )
  ],
  [
    'the text of an agenda file',
    'input',
    100,
    reporting(
      'clockTable',
      () => '',
      () => ({scope: 'agenda'}),
      (n) => ({agendaFiles: [{tree: parse(long(n))}]})
    )
  ],
  [
    'a hidden entry of a column view',
    'work',
    3,
    reporting(
      'columnView',
      (n) => '* COMMENT a\n'.repeat(n),
      () => ({})
    )
  ],
  [
    'an empty cell of a column view',
    'work',
    40,
    reporting(
      'columnView',
      (n) => '* a\n'.repeat(n),
      () => ({format: '%X'})
    )
  ],
  [
    'long text in a report',
    'output',
    100,
    reporting(
      'columnView',
      (n) => `* ${long(n)}`,
      () => ({})
    )
  ]
])
  test(`the meter counts ${thing}`, () => {
    const each = (measure(call, 20)[sum] - measure(call, 10)[sum]) / 10
    assert.ok(each >= least, `${each} for each`)
  })

test('a list of ordinary lines makes no output that counts', () => {
  for (const list of [agenda, todoList, toICalendar])
    assert.is(
      measure(
        listing(list, (n) => '* TODO a <2026-03-11> :t:\n'.repeat(n)),
        10
      ).output,
      0
    )
})

test.run()
