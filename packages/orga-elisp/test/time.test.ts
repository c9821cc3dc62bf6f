import {
  addToDate,
  dayNumber,
  dayOf,
  decodeTime,
  encodeTime,
  formatTimeString,
  fromDayNumber,
  isoWeek,
  minutesBetween,
  weekday
} from 'orga-elisp/time'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const MOMENT = 1_780_497_045.125

/** The offset, the format, and what Emacs 28 returns. */
const ANSWERS = [
  [0, '%S %s %z %:z %::z %:::z', '45 1780497045 +0000 +00:00 +00:00:00 +00'],
  [
    0,
    '%3d|%_3d|%-3d|%03e|%10A|%^10a|%#A|%#p|%010A|%-10A|%5S|%_5H',
    '003|  3|3|003| Wednesday|       WED|WEDNESDAY|pm|0Wednesday|Wednesday|00045|   14'
  ],
  [0, '%N|%3N|%6N|%12N|%-N|%_N', '125000000|125|125000|125000000000|125|125      '],
  [
    0,
    '%10F|%12F|%012F|%+12F|%12D|%012T|%^c|%10%',
    '2026-06-03|002026-06-03|002026-06-03|+02026-06-03|    06/03/26|000014:30:45|WED JUN  3 14:30:45 2026|         %'
  ],
  [
    0,
    '%Ey|%Od|%EY|%g|%G|%C|%q|%Q|%3Q|%^P|%#b|%^h|%',
    '26|03|2026|26|2026|20|2|%Q|%3Q|pm|JUN|JUN|%'
  ],
  [
    0,
    '%+6Y|%+4Y|%1Y|%1d|%_1j|%+3C|%+3d|%-_5d|%_-5d|%:d|%Ea|%OY',
    '+02026|2026|2026|3|154|+20|003|    3|3|%:d|%Ea|%OY'
  ],
  [
    0,
    '%x %X %r %R|%U %W %V %u %w %j|%k %l %I',
    '06/03/26 14:30:45 02:30:45 PM 14:30|22 22 23 3 3 154|14  2 02'
  ],
  [
    19800,
    '%H:%M %s %z %:::z %-z|%_z|%8z|%_8z|%-:z|%_:z|%8:z',
    '20:00 1780497045 +0530 +05:30 +530| +530|+0000530|    +530|+5:30| +5:30|+0005:30'
  ],
  [
    -3600,
    '%H:%M %s %z %:::z %-z|%_z|%8z|%_8z|%-:z|%_:z|%8:z',
    '13:30 1780497045 -0100 -01 -100| -100|-0000100|    -100|-1:00| -1:00|-0001:00'
  ],
  [
    -1800,
    '%H:%M %s %z %:::z %-z|%_z|%8z|%_8z|%-:z|%_:z|%8:z',
    '14:00 1780497045 -0030 -00:30 -30|  -30|-0000030|     -30|-0:30| -0:30|-0000:30'
  ]
]

for (const [offset, format, expected] of ANSWERS) {
  test(`${format} at an offset of ${offset}`, () =>
    assert.is(formatTimeString(format, decodeTime(MOMENT, offset)), expected))
}

test('a year has four digits, or a sign', () => {
  const formatYear = (year) => formatTimeString('%Y %F', {year, month: 6, day: 1})
  assert.equal([50, -50, 12345].map(formatYear), [
    '0050 0050-06-01',
    '-050 -050-06-01',
    '12345 +12345-06-01'
  ])
})

/** Calls `task` while the machine is in another time zone. */
function inZone(zone, task) {
  const {TZ} = process.env
  process.env.TZ = zone
  try {
    return task()
  } finally {
    if (TZ === undefined) delete process.env.TZ
    else process.env.TZ = TZ
  }
}

test("a Date, and a time without an offset, are in the machine's zone", () => {
  const show = (zone, time) => inZone(zone, () => formatTimeString('%T %z %Z', time))
  const summer = new Date(MOMENT * 1000)
  assert.is(show('Europe/Berlin', summer), '16:30:45 +0200 CEST')
  assert.is(show('Europe/Berlin', decodeTime(MOMENT, 19_800)), '20:00:45 +0530 +0530')
  assert.is(show('Europe/Berlin', {year: 2026, month: 3, day: 29}), '00:00:00 +0100 CET')
  assert.is(show('Europe/Berlin', {year: 2026, month: 3, day: 29, hour: 9}), '09:00:00 +0200 CEST')
  assert.is(show('America/New_York', {year: 2026, month: 1, day: 5, hour: 9}), '09:00:00 -0500 EST')
  assert.is(show('Asia/Kathmandu', summer), '20:15:45 +0545 +0545')
  const names = ['Australia/Sydney', 'Asia/Kolkata', 'Africa/Johannesburg', 'Asia/Tokyo'].map(
    (zone) => show(zone, summer).split(' ')[2]
  )
  assert.equal(names, ['AEST', 'IST', 'SAST', 'JST'])
})

test('a moment is decoded with its fraction, in the local zone or at an offset', () => {
  const day = {year: 2026, month: 6, day: 3}
  assert.equal(decodeTime(MOMENT, -60), {...day, hour: 14, minute: 29, second: 45.125, offset: -60})
  const local = inZone('Europe/Berlin', () => decodeTime(MOMENT))
  assert.equal(local, {...day, hour: 16, minute: 30, second: 45.125, offset: 7200})
  assert.throws(() => decodeTime(9e12, 0), /^The time is out of range$/)
})

test('a time that occurs twice is the first, and a skipped one has the earlier offset', () => {
  const CASES = [
    ['Europe/Berlin', '2026-03-29 01:30', '2026-03-29T00:30'],
    ['Europe/Berlin', '2026-03-29 02:30', '2026-03-29T01:30'],
    ['Europe/Berlin', '2026-03-29 03:30', '2026-03-29T01:30'],
    ['Europe/Berlin', '2026-10-25 02:30', '2026-10-25T00:30'],
    ['Europe/Berlin', '2026-10-25 03:30', '2026-10-25T02:30'],
    ['America/St_Johns', '2026-01-05 10:00', '2026-01-05T13:30'],
    ['Pacific/Auckland', '2026-01-05 10:00', '2026-01-04T21:00'],
    ['UTC', '2026-01-05 10:00', '2026-01-05T10:00']
  ]
  for (const [zone, shown, expected] of CASES) {
    const [year, month, day, hour, minute] = shown.split(/\D/).map(Number)
    const time = {year, month, day, hour, minute}
    const seconds = Date.parse(`${expected}Z`) / 1000
    assert.equal([encodeTime(time, zone), inZone(zone, () => encodeTime(time))], [seconds, seconds])
  }
})

test('a date moves by each unit, and gets a time only from hours', () => {
  const date = {year: 2023, month: 1, day: 31}
  const moved = ['h', 'd', 'w', 'm', 'y'].map((unit) => Object.values(addToDate(date, 1, unit)))
  assert.equal(moved.map(String), [
    '2023,1,31,1,0',
    '2023,2,1',
    '2023,2,7',
    '2023,3,3',
    '2024,1,31'
  ])
  const timed = {...date, hour: 2, minute: 5}
  assert.equal(addToDate(timed, -3, 'h'), {year: 2023, month: 1, day: 30, hour: 23, minute: 5})
  assert.equal(dayOf(timed), date)
  assert.equal([minutesBetween(date, timed), minutesBetween(timed, date)], [125, -125])
})

test('days, weekdays and weeks are counted before 1970 and before the year 100 too', () => {
  const CASES = [
    [{year: 1970, month: 1, day: 1}, 0, 4, {year: 1970, week: 1}],
    [{year: 1969, month: 12, day: 27}, -5, 6, {year: 1969, week: 52}],
    [{year: 2021, month: 1, day: 3}, 18_630, 0, {year: 2020, week: 53}],
    [{year: 1, month: 1, day: 1}, -719_162, 1, {year: 1, week: 1}]
  ]
  for (const [date, days, ...rest] of CASES) {
    assert.equal([dayNumber(date), weekday(date), isoWeek(date)], [days, ...rest])
    assert.equal(fromDayNumber(days), date)
  }
})

test('a huge width is refused', () =>
  assert.throws(() => formatTimeString('%999999999d', new Date(0)), /more text than the limits/))

test.run()
