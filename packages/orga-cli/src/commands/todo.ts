import {formatDate, toDateTime} from 'orga-ast'
import {type Task, todoList} from 'orga-query/lists'
import {asUsage, defineCommand} from '../command.js'
import {openPaths, without} from '../files/documents.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS} from '../flags.js'
import {FILTER_FLAG, queriesOf} from '../settings/init-flags.js'
import {
  alignCells,
  fieldsOf,
  formatHeading,
  formatPlace,
  listFrom,
  paint
} from '../terminal/listing.js'
import {printJson, tell} from '../terminal/print.js'
import {print} from '../terminal/stdout.js'

function formatDates({scheduled, deadline}: Task, today: string): string[] {
  const hasCome = (date: string) => date.slice(0, 10) <= today
  const isOverdue = deadline && deadline.slice(0, 10) < today
  return [
    scheduled && paint(hasCome(scheduled) ? 'green' : 'dim', `scheduled ${scheduled}`),
    deadline &&
      paint(hasCome(deadline) ? 'red' : 'yellow', `${isOverdue ? 'was due' : 'due'} ${deadline}`)
  ].flatMap((text) => text || [])
}

function formatTasks(tasks: Task[], today: string): string {
  const places = alignCells(tasks.map((task) => [[formatPlace(task), 'dim']]))
  return tasks
    .map(
      (task, index) =>
        `${places[index]}${[formatHeading(task), ...formatDates(task, today)].join('  ')}\n`
    )
    .join('')
}

export default defineCommand({
  operands: '[PATH…]',
  flags: {
    match: {value: 'QUERY', help: 'List only the tasks that match, such as work-boss'},
    ...FILTER_FLAG,
    search: {value: 'TEXT', help: 'List only the tasks with this phrase, or with "+word -word"'},
    stuck: {help: 'List the projects that have no next action'},
    json: {help: 'Print the tasks as JSON'},
    ...NOW_FLAG,
    ...IGNORE_FLAG,
    ...READING_FLAGS
  },
  async run(paths, {search, stuck, json, ...values}, settings) {
    const match = queriesOf(values, settings)
    const {now = new Date(), timeZone, limits} = settings
    asUsage('--match', () => todoList([], {match, now, limits}))
    asUsage('--search', () => todoList([], {search, limits}))
    const files = without(await openPaths(paths, settings), settings.todoExcludeFiles)
    return listFrom(files, (documents) => {
      const tasks = todoList(documents, {match, search, stuck, now, timeZone, limits})
      if (json) printJson(tasks.map(fieldsOf))
      else if (tasks.length === 0) tell(`No ${stuck ? 'stuck project' : 'open task'} was found.`)
      else print(formatTasks(tasks, formatDate(toDateTime(now)).slice(0, 10)))
    })
  }
})
