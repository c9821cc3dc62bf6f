// Where Emacs has the same command, the expected texts are its answers, apart from what the README
// lists as different.
import fc from 'fast-check'
import * as edit from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {select, selectAll} from 'unist-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {holds} from '../../../test/support/arbitraries.js'

const now = new Date(2026, 2, 11, 14, 30)

/** The text after a command on the first node of a type. */
function after(text, type, command, ...values) {
  const tree = parse(text)
  command(tree, select(type, tree), ...values)
  return stringify(tree)
}

test('cycling stays in a sequence, unless it has a direction', () => {
  const round = (options) =>
    ['', 'A ', 'B ', 'C ', 'D ', 'E '].map((keyword) => {
      const tree = parse(`#+TODO: A B | C\n#+TODO: D | E\n* ${keyword}x\n`)
      return edit.cycleTodo(tree, tree.children[1], options) ?? '-'
    })
  assert.is(round({}).join(''), 'ABC-E-')
  assert.is(round({direction: 'forward'}).join(''), 'ABCDE-')
  assert.is(round({direction: 'backward'}).join(''), 'E-ABCD')
  assert.match(after('#+TYP_TODO: A B | C\n* A x\n', 'headline', edit.cycleTodo), '* C x')
})

test('a note goes where the log is, and cannot start an entry', () => {
  const text = after('#+STARTUP: logdrawer\n* a\nb\n', 'headline', edit.addNote, 'c\n* d', {now})
  const note = '- Note taken on [2026-03-11 Wed 14:30] \\\\\n  c\n  * d\n'
  assert.is(text, `#+STARTUP: logdrawer\n* a\n:LOGBOOK:\n${note}:END:\nb\n`)
  assert.throws(() => after('* a\n', 'headline', edit.addNote, ' '), /the note is empty/)
})

test('`logDrawer` names the drawer of `logdrawer`, and does not turn it on', () => {
  const noted = (text) => after(text, 'headline', edit.addNote, 'c', {now, logDrawer: 'NOTES'})
  assert.match(noted('#+STARTUP: logdrawer\n* a\n'), '* a\n:NOTES:\n- Note')
  assert.match(noted('* a\n'), '* a\n- Note')
})

test('a shifted date keeps its length and its repeater', () => {
  const shifted = (text, by) => after(text, 'timestamp', (_, stamp) => edit.shiftDate(stamp, by))
  assert.is(shifted('<2026-01-31 Sat 23:30-23:45 +1w>', '+1m'), '<2026-03-03 Tue 23:30-23:45 +1w>')
  assert.is(shifted('[2026-03-01]--[2026-03-04]', '-1w'), '[2026-02-22 Sun]--[2026-02-25 Wed]')
  const course = shifted('<2026-03-01 09:00-10:00>--<2026-03-02 14:00-15:00>', '+1h')
  assert.is(course, '<2026-03-01 Sun 10:00-11:00>--<2026-03-02 Mon 15:00-16:00>')
  assert.throws(() => shifted('<2026-03-01>', '+2h'), /no time of day/)
  assert.throws(() => shifted('<2026-03-01>', 'soon'), /not `soon`/)
  assert.throws(() => shifted('<2026-03-01>', '+9000y'), /four digits/)
})

test('clones have shifted dates, new IDs and no clocks', () => {
  const entry = (day, id, log = '') =>
    `** TODO a <2026-03-${day}>\n:PROPERTIES:\n:ID:       ${id}\n:X: [2026-03-${day}]\n:END:\n${log}\n*** b\n`
  const log = ':LOGBOOK:\nCLOCK: [2026-03-01 Sun 10:00]--[2026-03-01 Sun 11:00] =>  1:00\n:END:\n'
  const original = entry('01 Sun', 'k', log)
  let id = 0
  const options = {shift: '+1w', createId: () => `n${++id}`}
  assert.is(
    after(`* p [/]\n${original}** z\n`, 'headline headline', edit.cloneSubtree, 2, options),
    `* p [0/3]\n${original}${entry('08 Sun', 'n1')}${entry('15 Sun', 'n2')}** z\n`
  )
})

test('one more clone carries a repetition on', () => {
  const task = (rest) => `* TODO a\nSCHEDULED: <2026-03-${rest} -1d>\n`
  const cloned = (options) => after(task('01 Sun +1w'), 'headline', edit.cloneSubtree, 1, options)
  assert.is(cloned({shift: '+1w'}), task('01 Sun') + task('08 Sun') + task('15 Sun +1w'))
  assert.is(cloned({}), task('01 Sun +1w').repeat(2))
})

test('items become headlines, and all text keeps its order', () => {
  const list = '- [X] one\n  more\n  - [ ] sub\n\n  after\n- [-] t :: *two*\n\ntail\n'
  assert.is(
    after(`* a [/]\nbefore\n${list}** old\n`, 'plain-list', edit.listToHeadlines),
    '* a [1/2]\nbefore\n** DONE one\nmore\n*** TODO sub\nafter\n** TODO t *two*\ntail\n** old\n'
  )
  assert.throws(() => after(list, 'item plain-list', edit.listToHeadlines), /a list in an item/)
})

test("an item's text is read as a heading", () => {
  const tree = parse('- TODO [#A] a :t: \\\\\n  b\n')
  const [{todoKeyword, priority, tags}] = edit.listToHeadlines(tree, select('plain-list', tree))
  assert.equal([todoKeyword, priority, tags], ['TODO', 'A', ['t']])
  assert.is(stringify(tree), '* TODO [#A] a :t:\nb\n')
})

test('headlines become items, and lose their dates only by force', () => {
  const text = '* p\n** TODO [#A] a :t:\nSCHEDULED: <2026-03-01>\n| b |\n*** DONE c\n** d\n'
  assert.throws(
    () => after(text, 'headline', edit.headlinesToList),
    /line 3: an item has no planning/
  )
  assert.is(
    after(text, 'headline', edit.headlinesToList, {force: true}),
    '* p\n- [ ] [#A] a :t:\n  | b |\n  - [X] c\n- d\n'
  )
})

test('a list is sorted and numbered again', () => {
  const list = '1. [X] b <2026-03-05>\n2. 10 z\n3. [ ] *A* [2026-01-01]\n4. [-] 9 y\n'
  const order = (...values) =>
    after(list, 'plain-list', edit.sortList, ...values)
      .match(/[bzAy]/g)
      .join('')
  assert.equal(
    ['alphabetic', 'numeric', 'time', 'checked'].map((by) => order(by)),
    ['zyAb', 'bAyz', 'Abzy', 'zAyb']
  )
  assert.is(order('checked', {reverse: true}), 'byAz')
  const spaced = after('1. b\n   - c\n\n2. a\ntext\n', 'plain-list', edit.sortList, 'alphabetic')
  assert.is(spaced, '1. a\n\n2. b\n   - c\ntext\n')
})

const NOTES =
  '[fn:3] three[fn:12]\n\n[fn:5] unused\n\n[fn:7] seven\n\n[fn:x] ex\n\n[fn:12] twelve\n'

test('footnotes are numbered in the order of their use', () => {
  assert.is(
    after(`a[fn:7][fn:x][fn:3][fn:7][fn:9:in]\n\n${NOTES}`, 'root', edit.renumberFootnotes),
    'a[fn:1][fn:x][fn:2][fn:1][fn:4:in]\n\n[fn:2] three[fn:3]\n\n[fn:5] unused\n\n[fn:1] seven\n\n[fn:x] ex\n\n[fn:3] twelve\n'
  )
})

test('definitions are sorted in the order of their use', () => {
  assert.is(
    after(`[fn:7:in] a\n\nb[fn:3][fn:x]\n* Notes\n${NOTES}`, 'root', edit.sortFootnotes).split(
      '* Notes\n'
    )[1],
    '[fn:7] seven\n\n[fn:3] three[fn:12]\n\n[fn:12] twelve\n\n[fn:x] ex\n\n[fn:5] unused\n'
  )
})

test('filling counts the bullet, and keeps objects and forced breaks', () => {
  const text =
    '- [ ] one.  Two /three four/ ~a  b~ [[c][d e]] \\\\\n      more   words.\n  Then - this\n'
  assert.is(
    after(text, 'paragraph', edit.fillParagraph, {column: 20}),
    '- [ ] one.  Two\n  /three four/\n  ~a  b~ [[c][d e]] \\\\\n  more words.  Then -\n  this\n'
  )
})

test('filling changes nothing but blanks, and needs no escape', () => {
  const words =
    '- + * ** 1. a. # #+a: : :a: | [fn:1] *b* /c d/ word longer ----- %%(a) ~e~ <2026-03-01> \\alpha'
  const text = fc.array(fc.constantFrom(...words.split(' '), '\nnext'), {maxLength: 30})
  holds(
    fc.property(text, fc.integer({min: 1, max: 30}), (parts, column) => {
      const original = `start ${parts.join(' ')}\n`
      const filled = after(original, 'paragraph', edit.fillParagraph, {column})
      const types = (each) => selectAll(':not(text)', parse(each)).map(({type}) => type)
      assert.equal(types(filled), types(original))
      assert.equal(filled.match(/\S+/g), original.match(/\S+/g))
    })
  )
})

test.run()
