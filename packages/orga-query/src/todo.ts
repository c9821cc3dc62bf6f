// The global TODO list.
import {formatDate, type Headline, planningOf, type Root} from 'orga-ast'
import {createMeter} from 'orga-meter'
import {entriesOf, type HeadlineEntry} from './entries.js'
import {ask} from './file.js'
import type {MatchOptions, Query} from './match.js'
import {createPropertyReader, priorityRank} from './properties.js'
import {createSearch} from './search.js'
import {type Asking, askEntries, type Source} from './sources.js'
import {type StuckOptions, stuckProjects} from './stuck.js'
import {countLine, type EntrySummary, summarize} from './summary.js'

/** The dates are as `2026-06-01` or `2026-06-01 09:15`. */
export interface Task extends EntrySummary {
  scheduled?: string
  deadline?: string
  closed?: string
}

export interface TodoOptions extends Omit<MatchOptions, 'file'> {
  /** Leaves out the entries that do not match. Of a list, each query must match. */
  match?: Query | readonly Query[] | undefined
  /** Leaves out the entries whose text does not satisfy this query of `search`. */
  search?: string | undefined
  /** Lists the stuck projects in place of the open tasks. */
  stuck?: boolean | Pick<StuckOptions, 'projects' | 'actions'> | undefined
}

function toTask(entry: HeadlineEntry, asking: Asking): Task {
  const task: Task = summarize(entry, asking)
  const planning = planningOf(entry.node)
  for (const kind of ['scheduled', 'deadline', 'closed'] as const) {
    const start = planning[kind]?.start
    if (start) task[kind] = formatDate(start)
  }
  countLine(task, asking)
  return task
}

/** Comes after every date. */
const NEVER = '~'

const firstDateOf = ({scheduled = NEVER, deadline = NEVER}: Task) =>
  scheduled < deadline ? scheduled : deadline

/** The open tasks: by priority, then by their earliest date, and else in source order. */
export function todoList(sources: Source | readonly Source[], options: TodoOptions = {}): Task[] {
  const {search, stuck} = options
  // A bad query is an error even where there is nothing to ask.
  if (search !== undefined) createSearch(search, createMeter(options.limits))
  const rows = askEntries(sources, options, (asking) => {
    const {tree, file, meter} = asking
    const rules = {...options, ...(stuck !== true && stuck), limits: meter}
    const projects = stuck && new Set(stuckProjects(tree, {...rules, file: {path: file?.path}}))
    const hasText = search === undefined ? undefined : createSearch(search, meter)
    return (entry) => {
      const isListed = projects ? projects.has(entry.node) : entry.todoType === 'todo'
      if (!isListed || (hasText && !hasText(entry))) return []
      const task = toTask(entry, asking)
      return [{task, rank: priorityRank(entry), date: firstDateOf(task)}]
    }
  })
  return rows
    .sort((a, b) => b.rank - a.rank || Number(a.date > b.date) - Number(a.date < b.date))
    .map(({task}) => task)
}

/** Describe some headlines of a tree, such as those of `match`, in source order. */
export function describeTasks(
  tree: Root,
  headlines: Iterable<Headline>,
  options: MatchOptions = {}
): Task[] {
  const {file} = options
  const wanted = new Set(headlines)
  if (wanted.size === 0) return []
  return ask(tree, options, (meter) => {
    const asking = {tree, file, index: 0, meter, read: createPropertyReader(options, meter)}
    return entriesOf(tree, file?.path)
      .filter(({node}) => wanted.has(node))
      .map((entry) => toTask(entry, asking))
  })
}
