import type {Headline, Root} from 'orga-ast'
import {isTypeSequence, type Located, locateHeadline} from './context.js'
import {setTodo, type TodoOptions} from './todo.js'

export interface CycleOptions extends TodoOptions {
  /**
   * Steps through the keywords of all sequences in this direction. Default: forward, within the
   * task's own sequence.
   */
  direction?: 'forward' | 'backward' | undefined
}

function nextKeyword({node, settings, context}: Located<Headline>, {direction}: CycleOptions) {
  const isCurrent = ({name}: {name: string}) => name === node.todoKeyword
  const all = settings.todo.flat()
  const place = all.findIndex(isCurrent)
  if (direction === 'backward') return place < 0 ? all.at(-1) : all[place - 1]
  if (direction || place < 0) return all[place + 1]

  const index = settings.todo.findIndex((sequence) => sequence.some(isCurrent))
  const sequence = settings.todo[index] ?? []
  const later = sequence.slice(sequence.findIndex(isCurrent) + 1)
  return isTypeSequence(context, index) ? later.find(({type}) => type === 'done') : later[0]
}

/**
 * Sets a headline's next TODO keyword, or removes the keyword after the last one.
 *
 * @returns The keyword that the headline then has.
 * @throws In the same cases as `setTodo`.
 */
export function cycleTodo(
  tree: Root,
  headline: Headline,
  options: CycleOptions = {}
): string | undefined {
  setTodo(tree, headline, nextKeyword(locateHeadline(tree, headline), options)?.name, options)
  return headline.todoKeyword
}
