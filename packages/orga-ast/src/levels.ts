import type {Headline, Root} from './types/document.js'

/**
 * Calls `visitor(headline, level)` for each headline directly below `parent`, with the number of
 * stars that it will be written with. Pass that number for the parent as `level`, or 0 for the
 * root.
 *
 * A headline keeps its own `level` only if that is greater than its parent's, and no greater than
 * that of the sibling before it. If the level has to change, the levels in its subtree shift by the
 * same amount.
 */
export function forEachSubheadline(
  parent: Root | Headline,
  level: number,
  visitor: (headline: Headline, level: number) => void
): void {
  const shift = parent.type === 'root' ? 0 : level - parent.level
  let previous = Number.POSITIVE_INFINITY
  for (let index = 0; index < parent.children.length; index++) {
    const child = parent.children[index]
    if (child?.type !== 'headline') continue
    previous = Math.max(level + 1, Math.min(child.level + shift, previous))
    visitor(child, previous)
  }
}
