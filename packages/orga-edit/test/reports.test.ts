import {cancelClock, clockIn, clockOut, setTodo, updateDynamicBlocks} from 'orga-edit'
import {parse} from 'orga-parse'
import {clockSums, match, runningClocks} from 'orga-query'
import {stringify} from 'orga-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {casesIn} from '../../../test/support/cases.ts'

const now = new Date(2026, 2, 11, 14, 30)
const timeZone = 'Europe/Berlin'

const clock = (day, from, to) => `CLOCK: [2026-${day} ${from}]--[2026-${day} ${to}] =>  0:00\n`
const FILES = {
  'notes/w.org': `#+TITLE: Office\n#+COLUMNS: %ITEM %TODO %CATEGORY
* TODO Report\n:PROPERTIES:\n:ID: report\n:END:\n${clock('03-09', '09:00', '10:30')}\
** Alpha\n${clock('03-09', '11:00', '11:10')}** Zeta\n${clock('03-09', '12:00', '12:20')}\
* Big\n${clock('03-08', '09:00', '19:30')}`,
  'notes/e.org': '#+ARCHIVE: w.org_archive::\n* Idle\n',
  'notes/sub/h.org': `* Garden\n${clock('03-10', '11:00', '11:45')}`,
  'notes/w.org_archive': `* Old\n${clock('03-02', '13:00', '16:00')}`,
  'notes/a.org_archive': `* Older\n${clock('03-01', '13:00', '15:00')}`
}
const read = (path) => FILES[path]
const agendaFiles = () =>
  ['notes/w.org', 'notes/e.org'].map((path) => ({tree: parse(read(path)), file: {path}, read}))

function update(text, options = {}) {
  const [tree, file] = [parse(text), new VFile({path: 'notes/a.org'})]
  updateDynamicBlocks(tree, {now, timeZone, file, read, agendaFiles, ...options})
  return {text: stringify(tree), reasons: file.messages.map(({reason}) => reason)}
}

/** The rows of a block's table, with their cells that are not empty. */
function rows(opening, body = '') {
  const {text, reasons} = update(`#+BEGIN: ${opening}\n#+END:\n${body}`)
  assert.equal(reasons, [])
  const cellsOf = (line) => line.split('|').map((cell) => cell.trim())
  return text.match(/^\| .*/gm).map((line) => cellsOf(line).filter(Boolean).join(', '))
}

// What Org 9.5.5 wrote for the files above.
for (const {name, input, expected} of casesIn(new URL('reports/', import.meta.url)))
  test(name, () => assert.fixture(update(input).text.trimEnd(), expected))

test('a clock counts the time that passed in its zone', () => {
  const minutes = (from, to, zone = timeZone) => {
    const tree = parse(`* a\nCLOCK: [2026-${from}]--[2026-${to}] =>  0:00\n`)
    return clockSums(tree, {timeZone: zone}).get(tree.children[0]).total
  }
  assert.is(minutes('03-29 01:00', '03-29 04:00'), 120)
  assert.is(minutes('03-29 01:00', '03-29 04:00', 'America/New_York'), 180)
  assert.is(minutes('03-29 02:30', '03-29 04:00'), 30)
  assert.is(minutes('10-24 22:00', '10-25 06:00'), 540)
  assert.is(minutes('10-25 02:30', '10-25 04:00'), 150)
  assert.is(minutes('10-25 02:50', '10-25 02:10'), 20)
  assert.is(minutes('10-26 02:50', '10-26 02:10'), 0)
  assert.is(minutes('10-04 01:00', '10-04 03:00', 'Australia/Lord_Howe'), 90)
})

test('clocking out, a table and a match agree about a day of 25 hours', () => {
  const tree = parse('* a\nCLOCK: [2026-10-24 Sat 23:00]\n')
  assert.is(clockOut(tree, tree.children[0], {now: new Date(2026, 9, 26, 1), timeZone}), 27 * 60)
  assert.is(match(tree, 'CLOCKSUM="1d 3:00"', {timeZone}).length, 1)
  assert.is(rows('clocktable :block 2026-10-25', stringify(tree))[2], 'a, 1d 1:00')
})

test('a closed clock counts without its sum, if it starts a line', () => {
  const range = 'CLOCK: [2026-03-09 Mon 09:00]--[2026-03-09 Mon 10:00]'
  const body = `* a\n${range}\n  ${range}\nNot ${range}\n- ${range}\n`
  assert.is(rows('clocktable', body)[2], 'a, 2:00')
})

test('finishing a task stops its own clock, also if the task repeats', () => {
  const running = 'CLOCK: [2026-03-11 Wed 13:00]\n'
  const tree = parse(`* TODO a\nSCHEDULED: <2026-03-11 Wed +1w>\n${running}** TODO b\n${running}`)
  const [task] = tree.children
  const before = stringify(tree)
  assert.throws(() => setTodo(tree, task, 'DONE', {now: new Date(2026, 2, 11)}), /started after/)
  setTodo(tree, task, 'TODO', {now})
  assert.is(stringify(tree), before)
  setTodo(tree, task, 'DONE', {now})
  assert.match(stringify(tree), '13:00]--[2026-03-11 Wed 14:30] =>  1:30')
  assert.equal(
    runningClocks(tree).map(({headline}) => headline),
    [task.children.at(-1)]
  )
})

test('cancelling a clock takes back clocking in', () => {
  const logbook = `:LOGBOOK:\n${clock('03-09', '09:00', '10:00')}:END:\n`
  for (const body of ['', 'Text\n', '\nText\n', 'DEADLINE: <2026-03-13 Fri>\n\nText\n', logbook]) {
    const tree = parse(`* a\n${body}* b\n`)
    clockIn(tree, tree.children[0], {now})
    cancelClock(tree, tree.children[0])
    assert.is(stringify(tree), `* a\n${body}* b\n`)
    assert.throws(() => cancelClock(tree, tree.children[0]), /not running/)
  }
})

test('archives are found by each file, and one that two files share counts once', () => {
  assert.equal(rows('clocktable :scope agenda-with-archives :maxlevel 0 :filetitle t').slice(1), [
    'ALL *Total time*, *15:30*',
    'Office, *File time*, *12:30*',
    'w.org_archive, *File time*, *3:00*',
    'e.org, *File time*, *0:00*'
  ])
  const body = '* a\n:PROPERTIES:\n:ARCHIVE: sub/h.org::* Old\n:END:\n'
  assert.equal(rows('clocktable :scope file-with-archives', body).slice(2), [
    'Older, 2:00',
    'Garden, 0:45'
  ])
})

test('an archive that `#+PROPERTY` names counts too', () => {
  const body = '#+PROPERTY: ARCHIVE sub/h.org::\n'
  assert.equal(rows('clocktable :scope file-with-archives', body).slice(2), ['Garden, 0:45'])
})

test('a link leads from the report to the other file', () => {
  const [last] = rows('clocktable :scope ("sub/h.org") :link t').slice(-1)
  assert.is(last, '[[file:sub/h.org::*Garden][Garden]], 0:45')
})

const DAYS = `* b\n${clock('03-11', '09:00', '09:45')}* C\n${clock('03-09', '09:00', '19:30')}\
* a\n${clock('02-02', '09:00', '12:00')}`

test(':sort reads a column as text, as numbers or as times', () => {
  const order = (sort) =>
    rows(`clocktable :sort (${sort})`, DAYS)
      .slice(2)
      .map(([first]) => first)
      .join('')
  assert.equal(['1 . ?a', '1 . ?A', '2 . ?t', '2 . ?T', '2 . ?N'].map(order), [
    'abC',
    'Cba',
    'baC',
    'Cab',
    'Cab'
  ])
})

test('a period alone stands for the present one', () => {
  const total = (block) => rows(`clocktable :block ${block}`, DAYS)[1].split('*')[3]
  assert.equal(['day', 'week', 'month-1', 'quarter', 'year'].map(total), [
    '0:45',
    '11:15',
    '3:00',
    '14:15',
    '14:15'
  ])
})

test('a table in another language is unchanged if only its time is', () => {
  const {text} = update(`#+BEGIN: clocktable :lang de\n#+END:\n${DAYS}`)
  assert.match(text, /Erstellt am.*Kopfzeile.*\*Gesamtdauer\*/s)
  assert.is(update(text, {now: new Date(2027, 0), keepUnchanged: true}).text, text)
})

test('a title is never cut within a link', () => {
  const shown = (title) =>
    rows('clocktable :narrow 12!', `* ${title}\n${clock('03-09', '09:00', '10:00')}`)[2]
  assert.is(shown('[[https://example.com][Login]]'), '[[https://example.com][Login]], 1:00')
  assert.is(
    shown('[[https://example.com][Fix the login]]'),
    '[[https://example.com][Fix the...]], 1:00'
  )
  assert.is(shown('A [[b][c d e f g]]'), 'A..., 1:00')
})

test('odd levels count as the first, second and third', () => {
  const body = `#+STARTUP: odd\n* a\n*** b\n***** c\n${clock('03-09', '09:00', '10:00')}`
  assert.equal(rows('clocktable :level t', body).slice(2), ['1, a, 1:00', '2, \\_  b, 1:00'])
  assert.equal(rows('columnview :id global :maxlevel 2 :format "%ITEM"', body), ['ITEM', 'a', 'b'])
  assert.is(match(parse(body), 'LEVEL=2').length, 1)
})

test('a formula for a field adds its column', () => {
  const table = rows('clocktable :block today :formula "@1$3=Cost::$3=$2*2;t"', DAYS)
  assert.equal([table[0], table[2]], ['Headline, Time, Cost', 'b, 0:45, 1.50'])
})

test('a column view shows another file, or an entry of the agenda', () => {
  assert.equal(rows('columnview :id "file:w.org" :maxlevel 1').slice(1), [
    'Report, TODO, w',
    'Big, w'
  ])
  assert.equal(rows('columnview :id report :format "%ITEM"'), ['ITEM', 'Report', 'Alpha', 'Zeta'])
})

test('a column view has inactive dates, and takes no TIMESTAMP from a property', () => {
  const body =
    '* x\nDEADLINE: <2026-03-13 Fri +1w>\n:PROPERTIES:\n:SEEN: <2026-01-01 Thu>\n:END:\n<2026-04-01 Wed>--<2026-04-02 Thu>\n'
  const [, row] = rows('columnview :id global :format "%DEADLINE %TIMESTAMP %CATEGORY"', body)
  assert.is(row, '[2026-03-13 Fri +1w], [2026-04-01 Wed]--[2026-04-02 Thu], a')
})

test('an age is a duration or the time since a date', () => {
  const child = (age) => `*** c\n:PROPERTIES:\n:AGE: ${age}\n:END:\n`
  const body = `* a\n** b\n${['[2026-03-09 Mon 14:25]', '3h', '<2027-01-01 Fri>'].map(child).join('')}`
  const [, top] = rows('columnview :id global :format "%AGE{@min} %AGE{@max} %AGE{@mean}"', body)
  assert.is(top, '0min, 2d 5min, 17h 1min')
})

test('a block with a named end is updated, and the text up to the next plain end stays', () => {
  const writers = {say: ({parameters}) => `- ${parameters.get('to')}`}
  const page = (...old) =>
    `#+BEGIN: say :to a_1\n${old[0]}#+END: say\nKeep\n#+BEGIN: say :to b\n${old[1]}#+END:\n* x\n\
  #+BEGIN: say :to c\n${old[2]}  #+END: say\n\nKeep\n#+BEGIN: say :to d\n${old[3]}#+END: say\n`
  const expected = page('- a_1\n', '- b\n', '  - c\n', '- d\n')
  for (const text of [
    page('', '', '', ''),
    page('old\n', '| x |\n', 'old\n\n  - y\n', '\nold\n'),
    expected
  ])
    assert.fixture(update(text, {writers}).text, expected)
})

test('a named end that is part of a list costs no text after it', () => {
  const lost = '#+BEGIN: clocktable\n- old\n  #+END: clocktable\nKeep\n'
  for (const end of ['#+END:\n', '#+END: clocktable\n', '#+BEGIN: x\n#+END: x\n'])
    assert.is(update(lost + end).text, lost + end)
})

test('what is not understood leaves the block alone, and is named', () => {
  for (const [opening, reason] of [
    ['clocktable :maxlevl 1', /no parameter `:maxlevl`/],
    ['clocktable :formatter mine', /no Lisp is run/],
    ['clocktable :lang xx', /`:lang` takes one of en, de/],
    ['clocktable :scope my-files', /`:scope` takes/],
    ['clocktable :scope (my-files)', /`:scope` takes/],
    ['clocktable :scope ("gone.org")', /`gone.org`: there is no such file/],
    ['clocktable :sort (2 . ?f)', /`:sort` takes/],
    ['clocktable :sort (9 . ?t)', /up to 2/],
    ['clocktable :block 2026-02-30', /`:block` takes/],
    ['clocktable :block 2025-W53', /`:block` takes/],
    ['clocktable :tstart soon', /`:tstart` takes/],
    ['clocktable :narrow wide', /`:narrow` takes/],
    ['columnview :id nobody', /no entry has the ID/],
    ['columnview :format ITEM', /has no column/],
    ['columnview :id global :format "%EFFORT{:}"', /not `long`/]
  ]) {
    const text = `#+BEGIN: ${opening}\nold\n#+END:\n${DAYS}** d\n:PROPERTIES:\n:EFFORT: long\n:END:\n`
    const result = update(text)
    assert.is(result.text, text)
    assert.match(result.reasons.join(), reason)
  }
})

test('other files are reached only through the options', () => {
  const reasonFor = (scope) =>
    update(`#+BEGIN: clocktable :scope ${scope}\n#+END:\n`, {
      read: undefined,
      agendaFiles: undefined
    }).reasons[0]
  assert.match(reasonFor('file-with-archives'), 'no `read` option')
  assert.match(reasonFor('agenda'), "needs the agenda's files")
})

test('ten years of daily tables over other files are within the limits', () => {
  const days = Array.from({length: 3653}, (_, index) => {
    const day = new Date(Date.UTC(2016, 0, 1 + index)).toISOString().slice(0, 10)
    return `CLOCK: [${day} 09:00]--[${day} 10:00] =>  1:00\n`
  })
  const opening = 'clocktable :scope ("x" "y") :tstart "2016-01-01" :tend "2026-01-01" :step day'
  const {text, reasons} = update(`#+BEGIN: ${opening}\n#+END:\n`, {
    timeZone: undefined,
    read: (path) => `* ${path}\n${days.join('')}`
  })
  assert.equal(reasons, [])
  assert.is(text.split('*2:00*').length - 1, 3653)
})

test.run()
