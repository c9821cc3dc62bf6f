import {
  addToDate,
  cloneNode,
  type Headline,
  type Interval,
  type OrgNode,
  propertyOf,
  type Root,
  type Timestamp,
  walkElements
} from 'orga-ast'
import {findStamps} from 'orga-query'
import {locateHeadline} from './context.js'
import {attach, clearHeadingCache, headlinesIn} from './nesting.js'
import {indexOf} from './places.js'
import {putProperty} from './properties.js'
import {refuse} from './refuse.js'
import {moveBlankLines} from './section.js'
import {moveStart, readShift} from './shift.js'
import {changeStamps, datesOf} from './stamps.js'
import {refreshTaskCookies} from './tasks.js'

export interface CloneOptions {
  /**
   * How much later each copy's dates are than those of the one before, such as `+1w`. Default: the
   * dates stay the same.
   */
  shift?: string | undefined
  /** Returns a new ID for each copied entry that has one. Default: a random UUID. */
  createId?: (() => string) | undefined
}

const entriesIn = (subtree: Headline): Headline[] => headlinesIn(subtree, [subtree])

function changeDates(subtree: Headline, change: (stamp: Timestamp) => void): void {
  for (const entry of entriesIn(subtree)) changeStamps(findStamps(entry, {skip: ['clock']}), change)
}

/**
 * Time spent on the original must not count twice. A drawer that has only clocks is removed too.
 */
function removeClocks(subtree: Headline): void {
  const isClock = ({type}: OrgNode) => type === 'clock'
  const isRemoved = (node: OrgNode) =>
    isClock(node) ||
    (node.type === 'drawer' && node.children.length > 0 && node.children.every(isClock))
  walkElements(subtree, (parent) => {
    if (parent.type !== 'section' && parent.type !== 'drawer' && parent.type !== 'item') return
    const kept: OrgNode[] = []
    for (const child of parent.children) {
      if (!isRemoved(child)) kept.push(child)
      else moveBlankLines(child, kept.at(-1) ?? {})
    }
    Object.assign(parent, {children: kept})
  })
}

function copyOf(original: Headline, shift: Interval | undefined, createId: () => string): Headline {
  const copy = cloneNode(original)
  removeClocks(copy)
  for (const entry of entriesIn(copy))
    if (propertyOf(entry, 'ID')) putProperty(entry, 'ID', createId())
  if (!shift) return copy
  changeDates(copy, (stamp) => {
    if (stamp.start) moveStart(stamp, addToDate(stamp.start, shift.value, shift.unit))
  })
  return copy
}

/**
 * Inserts copies of a subtree after it. The copies have new IDs and no clocks.
 *
 * With `shift`, repeating dates stop repeating in the original and in the copies, and one extra
 * copy at the end keeps the repeater.
 *
 * @param count The number of copies. Default: 1.
 * @returns The copies.
 * @throws If `count` or `shift` is not valid.
 */
export function cloneSubtree(
  tree: Root,
  headline: Headline,
  count = 1,
  options: CloneOptions = {}
): Headline[] {
  const {createId = () => crypto.randomUUID()} = options
  const {parent, context} = locateHeadline(tree, headline)
  if (!Number.isInteger(count) || count < 0)
    refuse(headline, `expected a number of copies, not \`${count}\``)
  const shift = options.shift ? readShift(headline, options.shift) : undefined
  const dates = entriesIn(headline).flatMap((entry) => datesOf(entry, {skip: ['clock']}))
  if (shift?.unit === 'h' && dates.some(({start}) => start?.hour === undefined))
    refuse(headline, 'a shift by hours needs a time of day in every date')

  const repeats = shift !== undefined && dates.some(({repeater}) => repeater)
  const copies = Array.from({length: count + (repeats ? 1 : 0)}, (_, index) =>
    copyOf(headline, shift && {...shift, value: shift.value * (index + 1)}, createId)
  )
  if (repeats)
    for (const each of [headline, ...copies.slice(0, -1)])
      changeDates(each, (stamp) => void delete stamp.repeater)

  const after = indexOf(context, headline) + 1
  clearHeadingCache(parent)
  copies.forEach((copy, index) => void attach(parent, copy, after + index))
  if (headline.todoKeyword) refreshTaskCookies(parent)
  return copies
}
