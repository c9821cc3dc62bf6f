import {text} from './build.js'
import type {Settings} from './settings.js'
import {todoTypeOf} from './todo.js'
import type {Headline} from './types/document.js'
import type {Inlinetask} from './types/elements.js'

/**
 * Returns a headline or an inline task as the parser would read it back. If the document does not
 * declare its `todoKeyword`, the result is a shallow copy in which that word starts the title.
 * Otherwise it is the node itself.
 */
export function asWritten<Node extends Headline | Inlinetask>(
  node: Node,
  settings: Settings
): Node {
  if (!node.todoKeyword || todoTypeOf(node, settings)) return node
  const {todoKeyword, priority, commented} = node
  const [title, ...below] = node.children
  const words = [todoKeyword, priority && `[#${priority}]`, commented && 'COMMENT'].filter(Boolean)
  const lead = text(words.join(' ') + (title.children.length > 0 ? ' ' : ''))
  const none = {
    todoKeyword: undefined,
    todoType: undefined,
    priority: undefined,
    commented: undefined
  }
  return {...node, ...none, children: [{...title, children: [lead, ...title.children]}, ...below]}
}
