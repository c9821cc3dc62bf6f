import {type Headline, planningOf, type Root} from 'orga-ast'
import {stringify} from './stringify.js'

/** The properties that Org reads from a headline's own line and its planning, as Org text. */
export function specialProperty(node: Root | Headline, key: string): string | undefined {
  if (node.type === 'root') return undefined
  const name = key.toLowerCase()
  switch (name) {
    case 'item':
      return stringify(node.children[0])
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
