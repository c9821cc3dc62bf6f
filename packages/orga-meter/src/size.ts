import type {Node} from 'unist'

/** These fields hold no content, and removing them must not change a tree's allowance. */
const IGNORED = new Set(['type', 'position', 'raws', 'data'])
/** About how many characters the markup and whitespace around a node take. */
const PER_NODE = 4
/** Most numbers are parts of a date, which take two digits and a separator. */
const PER_NUMBER = 3

/**
 * Returns about how many characters a unist tree, or a list of trees, has as text. Use it as the
 * `input` of a meter when you have a tree and not its text.
 */
export function sizeOf(tree: Node | readonly Node[]): number {
  let size = 0
  const pending: unknown[] = [tree]
  while (pending.length > 0) {
    const value = pending.pop()
    if (typeof value === 'string') size += value.length
    else if (typeof value === 'number') size += PER_NUMBER
    else if (Array.isArray(value)) for (const each of value) pending.push(each)
    else if (value && typeof value === 'object') {
      size += PER_NODE
      for (const [key, field] of Object.entries(value)) if (!IGNORED.has(key)) pending.push(field)
    }
  }
  return size
}
