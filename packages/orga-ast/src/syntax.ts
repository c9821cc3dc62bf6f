import {keywords} from './keywords.js'
import {todoLines} from './todo.js'
import type {OrgNode} from './types/document.js'
import type {Syntax} from './types/syntax.js'
import {walkElements} from './walk.js'

/** Infers the TODO keywords from the headings in a node whose document is not available. */
export function syntaxInUse(part: OrgNode): Syntax | undefined {
  const words = {todo: new Set(['TODO']), done: new Set(['DONE'])}
  walkElements(part, (node) => {
    if (node.type !== 'headline' && node.type !== 'inlinetask') return
    const {todoKeyword: word, todoType = 'todo'} = node
    if (word && !words.todo.has(word) && !words.done.has(word)) words[todoType].add(word)
  })
  if (words.todo.size + words.done.size === 2) return undefined
  return {todoKeywords: [[...words.todo, '|', ...words.done].join(' ')]}
}

/**
 * Returns the parser options with which to parse or write a part of this document. They are the
 * options that it was parsed with, plus its `#+TODO` lines as `todoKeywords`. For a node other than
 * the root, it returns only the TODO keywords that the node uses.
 */
export function syntaxOf(tree: OrgNode): Syntax {
  if (tree.type !== 'root') return syntaxInUse(tree) ?? {}
  const todoKeywords = todoLines(keywords(tree))
  return {...tree.syntax, ...(todoKeywords.length > 0 && {todoKeywords})}
}
