import {
  addToDate,
  type Clock,
  type DateTime,
  durationToMinutes,
  entryElements,
  type Headline,
  isHanging,
  minutesBetween,
  type OrgElement,
  type OrgNode,
  type Paragraph,
  propertyOf,
  type Root,
  readDatePrompt,
  subheadlines,
  toDateTime,
  walkElements
} from 'orga-ast'
import {encodeTime} from 'orga-elisp/time'

/** A time in minutes. */
export interface Sum {
  /** The time of the entry alone. */
  own: number
  /** The time of the whole subtree. */
  total: number
}

export interface ZoneOptions {
  /**
   * The zone whose daylight saving changes count, such as `Europe/Berlin`. Default: the machine's.
   */
  timeZone?: string | undefined
}

export interface ClockOptions extends ZoneOptions {
  /**
   * Only time from this moment on counts. Text is read as at Org's date prompt. Default: no limit.
   */
  from?: DateTime | string | undefined
  /** Only time before this moment counts. Default: no limit. */
  to?: DateTime | string | undefined
  /** What a `from` or `to` such as `-1w` counts from. Default: the current time. */
  now?: Date | undefined
  /** Returns whether a headline's own clocks count. It is called separately for each headline. */
  filter?: ((headline: Headline) => boolean) | undefined
}

const topsOf = (scope: Root | Headline) => (scope.type === 'root' ? subheadlines(scope) : [scope])

function sumTree(scope: Root | Headline, ownOf: (headline: Headline) => number) {
  const sums = new Map<Headline, Sum>()
  const add = (headline: Headline): number => {
    const own = ownOf(headline)
    const sum = {own, total: own}
    sums.set(headline, sum)
    for (const child of subheadlines(headline)) sum.total += add(child)
    return sum.total
  }
  for (const headline of topsOf(scope)) add(headline)
  return sums
}

/** In minutes since 1970, in UTC. A bare `CLOCK: => 1:30` has only a length. */
export type Clocked = {start: number; end: number} | {length: number}

export const EPOCH = {year: 1970, month: 1, day: 1}

/** A number to compare dates by. To measure the time between two, use `momentOf`. */
export const toMinutes = (date: DateTime): number => minutesBetween(EPOCH, date)

/** In minutes since 1970, in UTC. */
export const momentOf = (date: DateTime, {timeZone}: ZoneOptions): number =>
  Math.round(encodeTime(date, timeZone) / 60)

/** Org reads a closed clock without its `=> 1:30` as text, and counts it all the same. */
function clocksInText(paragraph: Paragraph, parent: OrgNode | undefined): Clock[] {
  const {children} = paragraph
  return children.flatMap((stamp, index): Clock[] => {
    const before = children[index - 1]
    if (stamp.type !== 'timestamp' || !stamp.end || stamp.active || before?.type !== 'text')
      return []
    const lineStart = before.value.lastIndexOf('\n') + 1
    const isFirst = lineStart > 0 || (index === 1 && !isHanging(paragraph, parent))
    return isFirst && before.value.slice(lineStart).trim() === 'CLOCK:'
      ? [{type: 'clock', children: [stamp]}]
      : []
  })
}

/** The `CLOCK:` lines among these elements, at any depth. */
export function clockLinesIn(elements: readonly OrgElement[]): Clock[] {
  const clocks: Clock[] = []
  const visit = (node: OrgNode, parent?: OrgNode) => {
    if (node.type === 'clock') clocks.push(node)
    if (node.type !== 'paragraph') return
    for (const clock of clocksInText(node, parent)) clocks.push(clock)
  }
  for (const element of elements) walkElements(element, visit)
  return clocks
}

function measure(from: DateTime, to: DateTime, options: ZoneOptions): {start: number; end: number} {
  const [start, end] = [momentOf(from, options), momentOf(to, options)]
  // When the clocks go back, one hour occurs twice. A clock from 02:50 to 02:10 ends in the second.
  return {start, end: end < start ? momentOf(addToDate(to, 1, 'h'), options) - 60 : end}
}

/** The closed clocks among these elements, at any depth. */
export function clocksIn(elements: readonly OrgElement[], options: ZoneOptions): Clocked[] {
  return clockLinesIn(elements).flatMap(({children: [stamp], duration = ''}): Clocked[] => {
    if (!stamp) return [{length: durationToMinutes(duration) ?? 0}]
    return stamp.start && stamp.end ? [measure(stamp.start, stamp.end, options)] : []
  })
}

/**
 * Returns the minutes from a clock's start to its end or, if it is running, to `options.now`. The
 * result is negative if the clock ends before it starts.
 */
export function clockMinutes(
  {children: [stamp], duration = ''}: Clock,
  options: ZoneOptions & {now?: Date | undefined} = {}
): number {
  if (!stamp?.start) return durationToMinutes(duration) ?? 0
  const {start, end} = measure(
    stamp.start,
    stamp.end ?? toDateTime(options.now ?? new Date()),
    options
  )
  return end - start
}

export interface RunningClock {
  headline: Headline
  clock: Clock
  start: DateTime
}

/** Returns the clocks of a tree or subtree that have no end, in source order. */
export function runningClocks(scope: Root | Headline): RunningClock[] {
  const elementsOf = entryElements(scope)
  const inSubtree = (headline: Headline): RunningClock[] => [
    ...clockLinesIn(elementsOf(headline)).flatMap((clock) => {
      const {start, end} = clock.children[0] ?? {}
      return start && !end ? [{headline, clock, start}] : []
    }),
    ...subheadlines(headline).flatMap(inSubtree)
  ]
  return topsOf(scope).flatMap(inSubtree)
}

/**
 * The minutes of a clock that fall within a range. A clock without a date always counts in full.
 */
export const minutesWithin = (clock: Clocked, from: number, to: number): number =>
  'length' in clock
    ? clock.length
    : Math.max(0, Math.min(clock.end, to) - Math.max(clock.start, from))

function readBound(date: ClockOptions['from'], options: ClockOptions): number | undefined {
  if (typeof date !== 'string') return date && momentOf(date, options)
  return momentOf(readDatePrompt(date, {now: options.now, preferFuture: false}).start, options)
}

/**
 * Returns the clocked minutes of every headline in a tree or subtree, in source order. A running
 * clock does not count.
 *
 * @throws If `from` or `to` is not a date.
 */
export function clockSums(scope: Root | Headline, options: ClockOptions = {}): Map<Headline, Sum> {
  const from = readBound(options.from, options) ?? Number.NEGATIVE_INFINITY
  const to = readBound(options.to, options) ?? Number.POSITIVE_INFINITY
  const elementsOf = entryElements(scope)
  return sumTree(scope, (headline) => {
    const elements = elementsOf(headline)
    if (elements.length === 0 || (options.filter && !options.filter(headline))) return 0
    return clocksIn(elements, options).reduce(
      (sum, clock) => sum + minutesWithin(clock, from, to),
      0
    )
  })
}

/**
 * Returns the Effort property of every headline in a tree or subtree, in minutes. In `total`, the
 * children's estimates replace their parent's, as they do in column view.
 */
export function effortSums(scope: Root | Headline): Map<Headline, Sum> {
  const sums = sumTree(scope, (node) => durationToMinutes(propertyOf(node, 'EFFORT') ?? '') ?? 0)
  for (const [headline, sum] of [...sums].reverse()) {
    const below = subheadlines(headline).map((child) => sums.get(child)?.total ?? 0)
    sum.total = below.reduce((a, b) => a + b, 0) || sum.own
  }
  return sums
}
