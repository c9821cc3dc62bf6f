// The median of a range that grows by a row at a time.
import type {Value} from 'orga-calc'
import {work} from 'orga-elisp/runtime'
import {createRunningTotal, type Range, type Strip} from './ranges.js'

/** An item, with a binary float that is in the same order among the others. */
export interface Ranked {
  item: Value
  number: number
}

interface Middle {
  count: number
  items: Value[]
}

/**
 * Returns a function from a range to its one or two middle items. That function returns nothing if
 * the range starts elsewhere than the last one.
 */
export function createMiddles(
  strip: Strip,
  read: (fields: string[]) => Ranked[]
): (range: Range) => Value[] | undefined {
  const added: Ranked[] = []
  const sorted: Ranked[] = []

  /** The place after all equal items, so that those keep their order. */
  function placeAfter({number}: Ranked): number {
    let [low, high] = [0, sorted.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((sorted[middle]?.number ?? 0) <= number) low = middle + 1
      else high = middle
    }
    // Moving the later items only copies memory, so hundreds of them count as one step.
    work(20 + (sorted.length - low) / 400)
    return low
  }

  const middleOf = createRunningTotal<Middle>(strip, (above, fields) => {
    // The lines below have changed, or the range starts anew.
    for (const gone of added.splice(above?.count ?? 0).reverse())
      sorted.splice(placeAfter(gone) - 1, 1)
    for (const ranked of read(fields)) {
      sorted.splice(placeAfter(ranked), 0, ranked)
      added.push(ranked)
    }
    const count = sorted.length
    const items = sorted.slice((count - 1) >> 1, (count >> 1) + 1).map(({item}) => item)
    return {count, items}
  })
  return (range) => middleOf(range)?.items
}
