// The blank lines before headlines.
import type {OrgNode} from 'orga-ast'
import {blankLinesBefore, endWithBlankLines} from './spelling.js'
import type {Line, State} from './state.js'

export interface SpacingOptions {
  /**
   * The blank lines before a new headline, by level, such as `[2, 1, 0]`. The last number also
   * applies to deeper levels. By default a new headline is spaced like its siblings.
   */
  headlineSpacing?: readonly number[]
  /** Whether `headlineSpacing` also applies to existing headlines. Default: `false`. */
  forceHeadlineSpacing?: boolean
}

interface Heading {
  line: Line
  level: number
  parent: OrgNode | undefined
  isNew: boolean
  /** The blank lines that were before it. `undefined` for a new one, or at the top of the file. */
  had: number | undefined
}

/**
 * Lists the headings with their original spacing. If new headlines were inserted before an old one,
 * its blank lines are now above the first new one, and are carried over from there.
 */
function listHeadings(lines: readonly Line[]): Heading[] {
  const headings: Heading[] = []
  let carried: number | undefined
  for (const [index, line] of lines.entries()) {
    if (!line.headline) continue
    const blank = blankLinesBefore(lines, index)
    const own = blank === index ? undefined : blank
    if (!headings.at(-1)?.isNew) carried = own
    const had = carried === undefined ? own || undefined : Math.max(carried, blank)
    headings.push({line, ...line.headline, had: line.headline.isNew ? undefined : had})
  }
  return headings
}

/** For each heading, the spacing of the nearest old sibling, or else of a headline of its level. */
function neighbourSpacing(headings: readonly Heading[]): Array<number | undefined> {
  const nearest = (order: readonly Heading[], keyOf: (heading: Heading) => unknown) => {
    const seen = new Map<unknown, number>()
    return order.map((heading) => {
      if (heading.had !== undefined) seen.set(keyOf(heading), heading.had)
      return seen.get(keyOf(heading))
    })
  }
  const backwards = headings.toReversed()
  const [after, before, levelBefore, levelAfter] = [
    nearest(backwards, ({parent}) => parent).reverse(),
    nearest(headings, ({parent}) => parent),
    nearest(headings, ({level}) => level),
    nearest(backwards, ({level}) => level).reverse()
  ]
  return headings.map(
    (_, index) => after[index] ?? before[index] ?? levelBefore[index] ?? levelAfter[index]
  )
}

export function spaceHeadlines({lines, hasNewHeadline}: State, options: SpacingOptions): Line[] {
  const {headlineSpacing: byLevel, forceHeadlineSpacing: force} = options
  if (
    byLevel &&
    (byLevel.length === 0 || !byLevel.every((count) => Number.isInteger(count) && count >= 0))
  ) {
    throw new TypeError(
      `Expected numbers of lines such as [2, 1, 0] for \`headlineSpacing\`, not [${byLevel}]`
    )
  }
  if (force && !byLevel) throw new TypeError('`forceHeadlineSpacing` needs `headlineSpacing`')
  if (!force && !hasNewHeadline) return lines

  const headings = listHeadings(lines)
  const neighbours = neighbourSpacing(headings)
  const lastOld = headings.findLastIndex(({isNew}) => !isNew)
  const spaced: Line[] = []
  let next = 0
  for (const line of lines) {
    const heading = headings[next]
    if (heading?.line === line) {
      const present = blankLinesBefore(spaced, spaced.length)
      const configured = byLevel?.[heading.level - 1] ?? byLevel?.at(-1)
      let count = (force ? configured : heading.had) ?? configured ?? neighbours[next] ?? present
      // Blank lines that no later headline takes over stay where they are.
      if (!force && next > lastOld) count = Math.max(count, present)
      if (present < spaced.length) endWithBlankLines(spaced, count)
      next++
    }
    spaced.push(line)
  }
  return spaced
}
