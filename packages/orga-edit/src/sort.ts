import {
  type DateTime,
  type Headline,
  minutesBetween,
  ownElements,
  planningOf,
  propertyOf,
  type Root,
  type Settings,
  subheadlines,
  type Timestamp,
  todoKeywordOf,
  toText
} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import {clockSums, priorityNumber} from 'orga-query'
import {stringify} from 'orga-stringify'
import {locate} from './context.js'
import {firstHeadlineIndex, headlineAt, shiftLevels, trackNewOrder} from './nesting.js'
import {nowOf, type TimeOptions} from './options.js'
import {refuse} from './refuse.js'
import {sortBy} from './sorting.js'
import {datesOf} from './stamps.js'

type Key = (headline: Headline, settings: Settings, now: DateTime) => string | number

/** The first inactive date that starts a line of the entry. */
function creationDate(headline: Headline): Timestamp | undefined {
  const text = stringify({type: 'section', children: [...ownElements(headline)]})
  const [stamp] = parseObjects(/^[ \t]*(\[\d{4}-\d\d-\d\d[^[\]\n]*\])/m.exec(text)?.[1] ?? '')
  return stamp?.type === 'timestamp' ? stamp : undefined
}

/** An entry without the date counts as now. */
const byDate =
  (find: (headline: Headline) => Timestamp | undefined): Key =>
  (headline, _, now) =>
    minutesBetween(now, find(headline)?.start ?? now)

const KEYS = {
  alphabetic: (headline) => toText(headline.children[0]).toLowerCase(),
  numeric: (headline) => Number.parseFloat(toText(headline.children[0])) || 0,
  time: byDate((headline) => {
    const stamps = datesOf(headline)
    return stamps.find(({active}) => active) ?? stamps[0]
  }),
  created: byDate(creationDate),
  scheduled: byDate((headline) => planningOf(headline).scheduled),
  deadline: byDate((headline) => planningOf(headline).deadline),
  priority: ({priority}, {priorities}) => priorityNumber(priority ?? priorities.default),
  clocked: (headline) => clockSums(headline).get(headline)?.total ?? 0,
  // Open tasks, then plain entries, then finished tasks, whose keywords Emacs takes backwards.
  todo: ({todoKeyword}, settings) => {
    const keyword = todoKeywordOf(settings, todoKeyword)
    const all = settings.todo.flat()
    return keyword ? (all.length - all.indexOf(keyword)) * (keyword.type === 'done' ? 1 : -1) : 0
  }
} satisfies Record<string, Key>

/** What to sort headlines by: the name of a key, a property, or a function that returns a key. */
export type SortKey =
  keyof typeof KEYS | {property: string} | ((headline: Headline) => string | number)

export interface SortOptions extends TimeOptions {
  /** Whether to sort in descending order. Default: `false`. */
  reverse?: boolean | undefined
}

function keyFunction(node: Root | Headline, by: SortKey): Key {
  if (typeof by === 'function') return (headline) => by(headline)
  if (typeof by === 'object')
    return (headline) => propertyOf(headline, by.property)?.toLowerCase() ?? ''
  return Object.hasOwn(KEYS, by)
    ? KEYS[by]
    : refuse(node, `sort by one of ${Object.keys(KEYS).join(', ')}`)
}

/**
 * Sorts the headlines right below a node. Those with equal keys keep their order.
 *
 * @throws If `by` is not a known key.
 */
export function sortEntries(
  tree: Root,
  node: Root | Headline,
  by: SortKey,
  options: SortOptions = {}
): void {
  const entry = locate(tree, node)
  const keyOf = keyFunction(node, by)
  const now = nowOf(options)
  const start = firstHeadlineIndex(node)
  const sorted = sortBy(
    subheadlines(node),
    (each) => keyOf(each, entry.settings, now),
    options.reverse
  )
  sorted.forEach((headline, index) => {
    // With more stars than the sibling before it, it would read as that one's child.
    const previous = headlineAt(node, start + index - 1)
    if (previous && previous.level < headline.level)
      shiftLevels(headline, previous.level - headline.level)
    node.children[start + index] = headline
  })
  trackNewOrder(entry, [node])
}
