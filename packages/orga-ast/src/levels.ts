import type {Headline, Root} from './types/document.js'

/**
 * Call `visitor` with each headline right below `parent`, and the number of stars that it is
 * written with. `level` is that number for the parent.
 *
 * The tree's nesting decides. A headline keeps its own `level` only if that is more than its
 * parent's and no more than that of the sibling before it. One that has to change takes its
 * subtree along.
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
