import {
  type Clock,
  type DateTime,
  durationToMinutes,
  type Headline,
  minutesBetween,
  propertyOf,
  type Root,
  sectionOf,
  subheadlines,
  toDateTime
} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'

/** Minutes, of an entry alone and with all that is below it. */
export interface Sum {
  own: number
  total: number
}

export interface ClockOptions {
  /** Only time from this moment on counts. */
  from?: DateTime | string | undefined
  /** Only time before this moment counts. */
  to?: DateTime | string | undefined
  /** Whether a headline's own clocks count. Those below it are asked for themselves. */
  filter?: ((headline: Headline) => boolean) | undefined
}

function sumTree(scope: Root | Headline, ownOf: (headline: Headline) => number) {
  const sums = new Map<Headline, Sum>()
  const add = (headline: Headline): number => {
    const own = ownOf(headline)
    const sum = {own, total: own}
    sums.set(headline, sum)
    for (const child of subheadlines(headline)) sum.total += add(child)
    return sum.total
  }
  for (const headline of scope.type === 'root' ? subheadlines(scope) : [scope]) add(headline)
  return sums
}

function clockedMinutes({children: [stamp], duration}: Clock, from?: DateTime, to?: DateTime) {
  // A bare `CLOCK: => 1:30` has no date that could put it outside the range.
  if (!stamp) return durationToMinutes(duration ?? '') ?? 0
  const {start, end} = stamp
  if (!start || !end) return 0
  const first = from && minutesBetween(start, from) > 0 ? from : start
  const last = to && minutesBetween(to, end) > 0 ? to : end
  return Math.max(0, minutesBetween(first, last))
}

/** The clocked time of every headline in the scope, in source order. A running clock adds none. */
export function clockSums(scope: Root | Headline, options: ClockOptions = {}): Map<Headline, Sum> {
  const [from, to] = [options.from, options.to].map((date) =>
    typeof date === 'string' ? toDateTime(date) : date
  )
  return sumTree(scope, (headline) => {
    const section = sectionOf(headline)
    if (!section || (options.filter && !options.filter(headline))) return 0
    let minutes = 0
    walkElements(section, (node) => {
      if (node.type === 'clock') minutes += clockedMinutes(node, from, to)
    })
    return minutes
  })
}

/** The `Effort` of every headline in the scope, in source order. */
export function effortSums(scope: Root | Headline): Map<Headline, Sum> {
  const sums = sumTree(scope, (node) => durationToMinutes(propertyOf(node, 'EFFORT') ?? '') ?? 0)
  // As in column view, the children's estimates replace their parent's.
  for (const [headline, sum] of [...sums].reverse()) {
    const below = subheadlines(headline).map((child) => sums.get(child)?.total ?? 0)
    sum.total = below.reduce((a, b) => a + b, 0) || sum.own
  }
  return sums
}
