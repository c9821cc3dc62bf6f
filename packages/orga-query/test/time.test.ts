import {parse} from 'orga-parse'
import {clockSums, effortSums, habits} from 'orga-query'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const tree = parse(`* A
:PROPERTIES:
:Effort: 9:00
:END:
CLOCK: [2026-03-09 Mon 23:00]--[2026-03-10 Tue 01:00] =>  2:00
** B :x:
:PROPERTIES:
:Effort: 1h 30min
:END:
:LOGBOOK:
CLOCK: [2026-03-11 Wed 10:00]
CLOCK: [2026-03-10 Tue 10:00]--[2026-03-10 Tue 10:30] =>  0:30
:END:
* C
`)
const show = (sums) => [...sums.values()].map(({own, total}) => `${own}/${total}`).join(' ')

test('clock sums', () => {
  assert.is(show(clockSums(tree)), '120/150 30/30 0/0')
  assert.is(
    show(clockSums(tree.children[0], {from: '2026-03-10', to: '2026-03-10 10:10'})),
    '60/70 10/10'
  )
  assert.is(show(clockSums(tree, {filter: ({tags}) => Boolean(tags)})), '0/30 30/30 0/0')
})

test('effort sums', () => assert.is(show(effortSums(tree)), '540/90 90/90 0/0'))

// The graphs of Org 9.8: blue, green, yellow and red, in capitals where the habit was done.
for (const [scheduled, graph] of [
  ['03-09 Mon .+2d/4d', 'bbbbBbgGbggGbggyrRbggyrrrrrr'],
  ['03-10 Tue .+3d', 'bbbbBbbGbbyRbbyrrRbbyrrrrrrr'],
  ['03-09 Mon +3d', 'bbbbBbbBbbbBbbbbyRbyrrrrrrrr'],
  ['03-09 Mon ++3d', 'bbbbBbbGbbyRbyrrrRbyrrrrrrrr']
]) {
  test(`the history of a habit at ${scheduled}`, () => {
    const log = ['03-07', '03-01', '02-25', '02-22'].map(
      (day) => `- State "DONE"       from "TODO"       [2026-${day} 10:00]\n`
    )
    const text = `* TODO H\nSCHEDULED: <2026-${scheduled}>\n:PROPERTIES:\n:STYLE: habit\n:END:\n${log.join('')}`
    const [{history}] = habits(parse(text), {now: new Date(2026, 2, 11), days: 28})
    const colours = {early: 'b', due: 'g', 'last-day': 'y', overdue: 'r'}
    assert.is(
      history
        .map(({state, done}) => (done ? colours[state].toUpperCase() : colours[state]))
        .join(''),
      graph
    )
  })
}

test.run()
