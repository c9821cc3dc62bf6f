import {type Item, minutesBetween, type PlainList, type Root, toText, walk} from 'orga-ast'
import {fromDayNumber} from 'orga-elisp/time'
import {requireIn} from './context.js'
import {renumber} from './lists.js'
import {refuse} from './refuse.js'
import {keepSpacing, sortBy} from './sorting.js'

const textOf = ({children: [first]}: Item) => (first ? toText(first) : '')

/** An item without a date comes after those that have one. */
function timeOf({children: [first]}: Item): number {
  let minutes: number | undefined
  if (first)
    walk(first, 'timestamp', ({start}) => {
      minutes ??= start && minutesBetween(fromDayNumber(0), start)
    })
  return minutes ?? Number.POSITIVE_INFINITY
}

const KEYS = {
  alphabetic: (item) => textOf(item).toLowerCase(),
  numeric: (item) => Number.parseFloat(textOf(item)) || 0,
  time: timeOf,
  checked: ({checkbox}) => [undefined, 'off', 'trans', 'on'].indexOf(checkbox)
} satisfies Record<string, (item: Item) => string | number>

/** What to sort items by: the name of a key, or a function that returns one. */
export type ListSortKey = keyof typeof KEYS | ((item: Item) => string | number)

/**
 * Sorts the items of a list. The sort is stable, and a numbered list is numbered again.
 *
 * @throws If `by` is not a known key.
 */
export function sortList(
  tree: Root,
  list: PlainList,
  by: ListSortKey,
  {reverse}: {reverse?: boolean | undefined} = {}
): void {
  if (list?.type !== 'plain-list') refuse(list, 'expected a list')
  requireIn(tree, list)
  if (typeof by !== 'function' && !Object.hasOwn(KEYS, by))
    refuse(list, `sort by one of ${Object.keys(KEYS).join(', ')}`)
  const [first] = list.children
  const sorted = sortBy(list.children, typeof by === 'function' ? by : KEYS[by], reverse)
  keepSpacing(list.children, sorted)
  // The first bullet decides what kind of list it is.
  if (first && sorted[0]) sorted[0].bullet = first.bullet
  list.children = sorted
  if (/\w/.test(first?.bullet ?? '')) renumber(list)
}
