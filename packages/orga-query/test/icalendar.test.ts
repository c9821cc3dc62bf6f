import ICAL from 'ical.js'
import {parse} from 'orga-parse'
import {toICalendar} from 'orga-query'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const write = (text) => toICalendar(parse(text), {now: new Date(2026, 2, 11)})
const read = (text) => new ICAL.Component(ICAL.parse(write(text))).getAllSubcomponents()
const values = (component, names) =>
  names.split(' ').map((name) => String(component.getFirstPropertyValue(name)))

function firstDates(component) {
  const dates = new ICAL.Event(component).iterator()
  return [dates.next(), dates.next(), dates.next()].map(String)
}

test('events', () => {
  const [choir, trip] = read(`* Choir
:PROPERTIES:
:ID: abc
:LOCATION: Hall
:END:
<2026-03-10 Tue 19:00-21:30 +2w>
Bring notes.
* Trip <2026-03-12 Thu>--<2026-03-14 Sat>
* COMMENT No <2026-03-12 Thu>`)
  assert.equal(values(choir, 'uid dtend location description'), [
    'TS1-abc',
    '2026-03-10T21:30:00',
    'Hall',
    'Bring notes.'
  ])
  assert.is(firstDates(choir)[2], '2026-04-07T19:00:00')
  assert.equal(values(trip, 'summary dtstart dtend'), ['Trip', '2026-03-12', '2026-03-15'])
})

test('to-dos', () => {
  const [open, done] = read(
    '* TODO [#A] a\nSCHEDULED: <2026-03-10 Tue +1m> DEADLINE: <2026-03-12 Thu 10:00>\n* DONE b'
  )
  assert.is(open.name, 'vtodo')
  assert.equal(values(open, 'dtstart due rrule priority'), [
    '2026-03-10T00:00:00',
    '2026-03-12T10:00:00',
    'FREQ=MONTHLY',
    '1'
  ])
  assert.equal(values(done, 'status'), ['COMPLETED'])
})

test('the days of a diary expression are listed', () => {
  const [event] = read('* a\n<%%(diary-float 5 0 2)>')
  assert.equal(firstDates(event), ['2025-05-11', '2026-05-10', '2027-05-09'])
})

test('text is escaped and folded', () => {
  const title = `a; b, c\\ ${'潮😀'.repeat(40)}`
  const text = `* ${title}\n<2026-03-12 Thu>\nEND:VEVENT\nmore`
  assert.equal(values(read(text)[0], 'summary description'), [title, 'END:VEVENT\nmore'])
  for (const line of write(text).split('\r\n')) assert.ok(Buffer.byteLength(line) <= 75)
})

test('UIDs differ, and outlast edits', () => {
  const uids = (text) => read(text).flatMap((component) => values(component, 'uid'))
  const before = uids('* TODO a [0/1]\n* TODO a')
  assert.is(new Set(before).size, 2)
  assert.equal(uids('* new\n* DONE a [1/1]\nSCHEDULED: <2026-03-12 Thu>\n* TODO a'), before)
})

test.run()
