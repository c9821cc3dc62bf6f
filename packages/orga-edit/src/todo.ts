import {
  build,
  type DateTime,
  type Headline,
  inheritedProperty,
  planningOf,
  type Root,
  type TodoKeyword,
  todoKeywordOf,
  todoTypeOf,
  toText,
  walkElements
} from 'orga-ast'
import {findBlocker} from 'orga-query'
import {type ClockOutOptions, stopClockIfRunning} from './clock.js'
import {isTypeSequence, type Located, locateHeadline} from './context.js'
import {addLog, type Logging, loggingOf} from './log.js'
import {nowOf, stampText} from './options.js'
import {putPlanning} from './planning.js'
import {putProperty} from './properties.js'
import {refuse} from './refuse.js'
import {advanceAll, type Repeating, repeatingStamps} from './repeat.js'
import {wholeSection} from './section.js'
import {clearFinishedCache, countTask, refreshTaskCookies} from './tasks.js'

export interface TodoOptions extends ClockOutOptions {
  /**
   * Whether to refuse to finish a task that has open tasks below it, or open tasks before it under
   * an ORDERED parent. Default: `false`.
   */
  enforceDependencies?: boolean | undefined
}

/** A keyword that several sequences have is done if any of them says so. */
const typeOf = ({settings}: Located, keyword: TodoKeyword | undefined) =>
  todoTypeOf({todoKeyword: keyword?.name}, settings)

function putKeyword(entry: Located<Headline>, keyword: TodoKeyword | undefined): void {
  const {node, parent} = entry
  countTask(parent, node, -1)
  if (keyword) Object.assign(node, {todoKeyword: keyword.name, todoType: typeOf(entry, keyword)})
  else {
    delete node.todoKeyword
    delete node.todoType
  }
  countTask(parent, node, 1)
  if (keyword?.type === 'todo') clearFinishedCache(parent)
  refreshTaskCookies(parent)
}

/** The keyword that a repeating task goes back to. */
function restartKeyword(entry: Located, old: TodoKeyword | undefined): TodoKeyword | undefined {
  const {settings, context} = entry
  const wanted = todoKeywordOf(settings, inheritedProperty(entry, 'REPEAT_TO_STATE'))
  if (wanted || !old) return wanted
  const index = settings.todo.findIndex((sequence) => sequence.includes(old))
  return isTypeSequence(context, index) ? old : settings.todo[index]?.[0]
}

function repeat(node: Headline, stamps: Repeating[], logging: Logging, now: DateTime): void {
  let isClocked = false
  const section = wholeSection(node)
  if (section) {
    walkElements(section, ({type}) => {
      isClocked ||= type === 'clock'
    })
  }
  advanceAll(stamps, now)
  putPlanning(node, 'closed', undefined)
  if (!planningOf(node).scheduled?.repeater) putPlanning(node, 'scheduled', undefined)
  if (logging.events.has('repeat') || isClocked) putProperty(node, 'LAST_REPEAT', stampText(now))
}

const quoted = (keyword: TodoKeyword | undefined) => (keyword ? `"${keyword.name}"` : '').padEnd(12)

/**
 * Sets a headline's TODO keyword, with the side effects that this has in Emacs: the CLOSED date,
 * the log, repeating dates and the statistics cookies. A done keyword stops the entry's clock.
 *
 * @param keyword One of the file's keywords, or `undefined` to remove the keyword.
 * @throws If the file has no such keyword, or `enforceDependencies` is on and the task is blocked.
 */
export function setTodo(
  tree: Root,
  headline: Headline,
  keyword: string | undefined,
  options: TodoOptions = {}
): void {
  const entry = locateHeadline(tree, headline)
  const now = nowOf(options)
  const old = todoKeywordOf(entry.settings, headline.todoKeyword)
  const next = todoKeywordOf(entry.settings, keyword)
  if (keyword !== undefined && !next) {
    const names = entry.settings.todo.flat().map(({name}) => name)
    refuse(headline, `\`${keyword}\` is not one of this file's keywords: ${names.join(', ')}`)
  }
  const [oldType, nextType] = [typeOf(entry, old), typeOf(entry, next)]
  const finishes = nextType === 'done' && oldType !== 'done'
  const blocker =
    finishes && options.enforceDependencies && findBlocker(entry, entry.context.finished)
  if (blocker) refuse(headline, `the task is blocked by "${toText(blocker.children[0])}"`)
  const stamps = finishes ? repeatingStamps(headline) : []
  const repeats = stamps.length > 0
  if (nextType === 'done') stopClockIfRunning(headline, options)

  const logging = loggingOf(entry, options)
  const {events, states} = logging
  putKeyword(entry, repeats ? restartKeyword(entry, old) : next)
  if (repeats) repeat(headline, stamps, logging, now)
  else if (finishes && events.has('done'))
    putPlanning(headline, 'closed', build.timestamp(now, {active: false}))
  else if (states.length > 0 || events.has('done')) {
    if (!next || (nextType === 'todo' && oldType !== 'todo'))
      putPlanning(headline, 'closed', undefined)
  }

  const marks = (state: TodoKeyword | undefined) => states.find(({name}) => name === state?.name)
  const logsState = next && (marks(next)?.onEnter || marks(old)?.onLeave)
  // Org writes a missing keyword as `""` only in the line that a repeater logs.
  const from = repeats && !logsState && !old ? '""'.padEnd(12) : quoted(old)
  if (!logsState && finishes && events.get('done') === 'note')
    addLog(entry, logging, `CLOSING NOTE ${stampText(now)}`, options.note)
  else if (logsState || options.note || (repeats && events.has('repeat')))
    addLog(entry, logging, `State ${quoted(next)} from ${from} ${stampText(now)}`, options.note)
}
