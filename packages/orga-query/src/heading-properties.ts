import {type Headline, planningOf, type Root, type Syntax} from 'orga-ast'
import {stringify} from 'orga-stringify'

/**
 * Returns one of the special properties that come from a headline's own line or its planning line,
 * as Org text: ITEM, TODO, PRIORITY, TAGS, SCHEDULED, DEADLINE or CLOSED. Returns `undefined` for
 * any other key, or if the headline has no such value.
 *
 * @param syntax The `syntax` field of the tree's root.
 */
export function headingProperty(
  node: Root | Headline,
  key: string,
  syntax?: Syntax
): string | undefined {
  if (node.type === 'root') return undefined
  const name = key.toLowerCase()
  switch (name) {
    case 'item':
      return stringify(node.children[0], {syntax})
    case 'todo':
      return node.todoKeyword
    case 'priority':
      return node.priority
    case 'tags':
      return node.tags?.length ? `:${node.tags.join(':')}:` : undefined
    case 'scheduled':
    case 'deadline':
    case 'closed': {
      const stamp = planningOf(node)[name]
      return stamp && stringify(stamp)
    }
    default:
      return undefined
  }
}
