// The global TODO list.
import {formatDate, type Headline, planningOf, type Root} from 'orga-ast'
import {createMeter} from 'orga-meter'
import {entriesOf, type HeadlineEntry} from './entries.js'
import {runQuery} from './file.js'
import type {MatchOptions, Query} from './match.js'
import {createPropertyReader, priorityRank} from './properties.js'
import {createSearch} from './search.js'
import {collectFromEntries, type QueryContext, type Source} from './sources.js'
import {type StuckOptions, stuckProjects} from './stuck.js'
import {countLine, type EntrySummary, summarize} from './summary.js'

/** An entry in a list of tasks. Its dates are text such as `2026-06-01` or `2026-06-01 09:15`. */
export interface Task extends EntrySummary {
  scheduled?: string
  deadline?: string
  closed?: string
}

export interface TodoOptions extends Omit<MatchOptions, 'file'> {
  /** Keeps only the entries that match this query, or all the queries of a list. */
  match?: Query | readonly Query[] | undefined
  /** Keeps only the entries that the function `search` would find with this query. */
  search?: string | undefined
  /** Lists the stuck projects instead of the open tasks. Default: `false`. */
  stuck?: boolean | Pick<StuckOptions, 'projects' | 'actions'> | undefined
}

function toTask(entry: HeadlineEntry, queryContext: QueryContext): Task {
  const task: Task = summarize(entry, queryContext)
  const planning = planningOf(entry.node)
  for (const kind of ['scheduled', 'deadline', 'closed'] as const) {
    const start = planning[kind]?.start
    if (start) task[kind] = formatDate(start)
  }
  countLine(task, queryContext)
  return task
}

/** Comes after every date. */
const NEVER = '~'

const firstDateOf = ({scheduled = NEVER, deadline = NEVER}: Task) =>
  scheduled < deadline ? scheduled : deadline

/**
 * Returns the open tasks, sorted by priority, then by their earliest date, then in source order.
 *
 * @param sources A tree, a `{tree, file}`, or a list of them.
 * @throws {QueryError} If a query is not valid.
 */
export function todoList(sources: Source | readonly Source[], options: TodoOptions = {}): Task[] {
  const {search, stuck} = options
  // A bad query must throw even if there are no sources.
  if (search !== undefined) createSearch(search, createMeter(options.limits))
  const rows = collectFromEntries(sources, options, (queryContext) => {
    const {tree, file, meter} = queryContext
    const rules = {...options, ...(stuck !== true && stuck), limits: meter}
    const projects = stuck && new Set(stuckProjects(tree, {...rules, file: {path: file?.path}}))
    const hasText = search === undefined ? undefined : createSearch(search, meter)
    return (entry) => {
      const isListed = projects ? projects.has(entry.node) : entry.todoType === 'todo'
      if (!isListed || (hasText && !hasText(entry))) return []
      const task = toTask(entry, queryContext)
      return [{task, rank: priorityRank(entry), date: firstDateOf(task)}]
    }
  })
  return rows
    .sort((a, b) => b.rank - a.rank || Number(a.date > b.date) - Number(a.date < b.date))
    .map(({task}) => task)
}

/** Returns the fields of `todoList` for any headlines of a tree, in source order. */
export function describeTasks(
  tree: Root,
  headlines: Iterable<Headline>,
  options: MatchOptions = {}
): Task[] {
  const {file} = options
  const wanted = new Set(headlines)
  if (wanted.size === 0) return []
  return runQuery(tree, options, (meter) => {
    const queryContext = {tree, file, index: 0, meter, read: createPropertyReader(options, meter)}
    return entriesOf(tree, file?.path)
      .filter(({node}) => wanted.has(node))
      .map((entry) => toTask(entry, queryContext))
  })
}
