import {type OrgElement, type OrgNode, type Root, readDatePrompt} from 'orga-ast'
import type {Read} from 'orga-parse'
import {alignTable} from 'orga-table'
import {type Located, trackSettings} from './context.js'
import {boxesIn, fillBoxCookies} from './cookies.js'
import {type DateTree, dateEntry} from './date-tree.js'
import {parseElements} from './fragment.js'
import {indentLike} from './indented.js'
import {renumber} from './lists.js'
import {attachAsChild, clearHeadingCache, firstHeadlineIndex, headlinesIn} from './nesting.js'
import {nowOf, type TimeOptions} from './options.js'
import {checkProperty, putProperty, setProperty} from './properties.js'
import {refuse} from './refuse.js'
import {elementsOf, metadataLength, moveBlankLines} from './section.js'
import {newHeadlines} from './structure.js'
import {findTarget, type Target} from './targets.js'
import {refreshTaskCookies} from './tasks.js'
import {fillTemplate} from './template.js'

export interface CaptureOptions extends TimeOptions {
  /**
   * The answers for the template's escapes. The key is `i` for `%i`, `Name` for `%^{Name}`, `name`
   * for `%:name`, `^g` for `%^g`, and `(lisp)` for `%(lisp)`.
   */
  values?: Record<string, string> | undefined
  /** Files the entry in a date tree below the target. Default: no date tree. */
  dateTree?: DateTree | undefined
  /**
   * The date for the date tree and for escapes such as `%t`. A string is read as at Org's date
   * prompt. Default: `now`.
   */
  date?: string | Date | undefined
  /** Whether to put the new nodes first instead of last. Default: `false`. */
  prepend?: boolean | undefined
  /** Returns the text of the file that a `%[path]` escape names. */
  read?: Read | undefined
}

/** As in Emacs, another day than today starts at midnight. */
function momentOf(date: CaptureOptions['date'], now: Date): Date {
  if (typeof date !== 'string') return date ?? now
  const {year, month, day, hour, minute = 0} = readDatePrompt(date, {now}).start
  const moment = new Date(now)
  moment.setFullYear(year, month - 1, day)
  if (hour !== undefined || moment.toDateString() !== now.toDateString())
    moment.setHours(hour ?? 0, minute, 0, 0)
  return moment
}

/** Items join the entry's first list, and rows its first table. */
function addElements(entry: Located, added: OrgElement[], prepend: boolean | undefined): OrgNode[] {
  const elements = elementsOf(entry.node)
  const [first] = added
  const host = added.length === 1 ? elements.find(({type}) => type === first?.type) : undefined
  if (host?.type === 'plain-list' && first?.type === 'plain-list') {
    const bullet = host.children[0]?.bullet ?? '-'
    for (const item of first.children) item.bullet = bullet
    host.children.splice(prepend ? 0 : host.children.length, 0, ...first.children)
    if (/\w/.test(bullet)) renumber(host)
    return first.children
  }
  if (host?.type === 'table' && first?.type === 'table') {
    const top = host.children.findIndex(({rule}) => rule) + 1
    host.children.splice(prepend ? top : host.children.length, 0, ...first.children)
    alignTable(host)
    return first.children
  }
  if (first?.type === 'table') alignTable(first)
  const [previous, last] = [elements.at(-1), added.at(-1)]
  if (!prepend && previous && last) moveBlankLines(previous, last)
  const index = prepend ? metadataLength(elements) : elements.length
  if (last?.type === 'plain-list') indentLike(last, elements[index])
  elements.splice(index, 0, ...added)
  return added
}

/**
 * Fills in a capture template, and adds the result below `target`. The result can be entries, list
 * items, table rows or plain text.
 *
 * @returns The new nodes.
 * @throws If the target is missing or ambiguous, or a prompt has neither an answer nor a default.
 */
export function capture(
  tree: Root,
  target: Target,
  template: string,
  options: CaptureOptions = {}
): OrgNode[] {
  const {values = {}, dateTree, date, prepend, read, now = new Date()} = options
  const {context, findOrCreate} = findTarget(tree, target)
  // This throws if `now` is not valid.
  nowOf({now})
  const moment = momentOf(date, now)
  const day = nowOf({now: moment})
  const {text, isEntry, properties} = fillTemplate(template, {values, now, moment, read})
  if (!text.trim()) refuse(undefined, 'the filled-in template is empty')
  for (const {key, value} of properties) checkProperty(undefined, key, value)
  const headlines = isEntry ? newHeadlines(context, text) : []
  const elements = isEntry ? [] : parseElements(context, text)

  const entry = dateTree ? dateEntry(findOrCreate(), day, dateTree) : findOrCreate()
  if (!isEntry) {
    const added = addElements(entry, elements, prepend)
    if (elements.some((element) => boxesIn(element, true).length > 0)) fillBoxCookies(entry)
    for (const element of elements) trackSettings(context, element)
    for (const {key, value} of properties) setProperty(tree, entry.node, key, value)
    return added
  }
  const all = headlinesIn({type: 'root', children: headlines})
  for (const {heading, key, value} of properties)
    putProperty(all[heading] ?? all.at(-1) ?? entry.node, key, value.trim())
  const start = prepend ? firstHeadlineIndex(entry.node) : entry.node.children.length
  if (prepend) clearHeadingCache(entry)
  headlines.forEach((headline, index) => void attachAsChild(entry, headline, start + index))
  if (headlines.some(({todoKeyword}) => todoKeyword)) refreshTaskCookies(entry)
  return headlines
}
