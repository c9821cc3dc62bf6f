import {parse} from 'orga-parse'
import {describeTasks, match, todoList} from 'orga-query'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const tree = parse(`* Yard :home:
** TODO undated
Needs oil.
** TODO [#C] low
DEADLINE: <2026-03-01 Sun>
** TODO later
DEADLINE: <2026-03-20 Fri>
** TODO sooner
DEADLINE: <2026-03-25 Wed> SCHEDULED: <2026-03-12 Thu 09:00>
** DONE finished
** Shed
* TODO [#A] high
* COMMENT Old
** TODO commented
`)
const titles = (options) => todoList(tree, options).map(({title}) => title)

test('open tasks come by priority, and then by their earliest date', () => {
  assert.equal(titles(), ['high', 'sooner', 'later', 'undated', 'low'])
})

test('a match, a search and stuck projects', () => {
  assert.equal(titles({match: '-home'}), ['high'])
  assert.equal(titles({match: 'home', search: 'needs OIL'}), ['undated'])
  assert.equal(titles({stuck: true}), ['Shed'])
  assert.equal(titles({stuck: {projects: 'LEVEL=1', actions: '/DONE'}}), ['high'])
  assert.throws(() => todoList([], {search: '+"a'}), /column 2/)
})

test('a task has its dates, its category and the tags that it inherits', () => {
  const found = match(tree, 'ITEM="sooner"')
  assert.equal(describeTasks(tree, found, {file: {path: 'notes/yard.org'}}), [
    {
      headline: found[0],
      title: 'sooner',
      level: 2,
      todoType: 'todo',
      category: 'yard',
      allTags: ['home'],
      path: 'notes/yard.org',
      scheduled: '2026-03-12 09:00',
      deadline: '2026-03-25'
    }
  ])
})

test('of a list of queries, each must match', () => {
  const tasks = todoList(tree, {match: ['DEADLINE<"<2026-03-22>"', ({priority}) => !priority]})
  assert.equal(
    tasks.map(({title}) => title),
    ['later']
  )
})

test.run()
