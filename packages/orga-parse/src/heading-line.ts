// The line of a headline or an inline task: STARS KEYWORD PRIORITY COMMENT TITLE TAGS.

import type {Heading} from 'orga-ast'
import {skipBlanks, skipBlanksBack} from './blanks.js'
import {ALPHANUMERIC} from './characters.js'
import type {Grammar} from './grammar.js'
import {matchAt} from './match.js'
import {spell} from './raws.js'
import {codeAt, lengthOf, sliceOf} from './strings.js'

const PRIORITY = /\[#([A-Za-z]|6[0-4]|[1-5]?\d)\]/y
const TAGS = new RegExp(`^:[${ALPHANUMERIC}_@#%:]+:$`, 'u')

/**
 * Returns whether a word can be a tag, which may have only letters, digits and the characters
 * `_@#%`.
 */
export const isTag = (word: string): boolean =>
  word !== '' && !word.includes(':') && TAGS.test(`:${word}:`)

/** The number of stars that make a line a heading, or 0. */
export function starsOf(text: string): number {
  const length = lengthOf(text)
  let stars = 0
  while (stars < length && codeAt(text, stars) === 42) stars++
  return stars < length && codeAt(text, stars) === 32 ? stars : 0
}

function isWordAt(text: string, word: string, index: number): boolean {
  const next = index + word.length
  return text.startsWith(word, index) && (next === text.length || text[next] === ' ')
}

/** Fills in the node's fields, and returns the start and end of the title. */
export function readHeadingLine(
  node: Omit<Heading, 'type'>,
  text: string,
  grammar: Grammar
): {start: number; end: number} {
  const lineEnd = skipBlanksBack(text, text.length, node.level)
  let end = lineEnd
  let tagsStart = end
  if (text[end - 1] === ':') {
    tagsStart = Math.max(text.lastIndexOf(' ', end - 1), text.lastIndexOf('\t', end - 1)) + 1
    if (TAGS.test(text.slice(tagsStart, end))) end = skipBlanksBack(text, tagsStart, node.level)
  }

  let index = node.level
  const advance = (
    length: number,
    gap: 'afterMarker' | 'afterKeyword' | 'afterPriority' | 'afterComment'
  ) => {
    const from = index + length
    index = Math.min(skipBlanks(text, from), end)
    if (index < end) spell(node, gap, sliceOf(text, from, index), ' ')
  }
  advance(0, 'afterMarker')

  const space = text.indexOf(' ', index)
  const word = text.slice(index, space < 0 ? text.length : space)
  const todoType = index + lengthOf(word) <= end && grammar.todoTypes.get(word)
  if (todoType) {
    node.todoKeyword = word
    node.todoType = todoType
    advance(word.length, 'afterKeyword')
  }
  const priority = text[index] === '[' && matchAt(PRIORITY, text, index)?.[1]
  if (priority) {
    node.priority = priority
    advance(priority.length + 3, 'afterPriority')
  }
  if (isWordAt(text, 'COMMENT', index)) {
    node.commented = true
    advance(7, 'afterComment')
  }

  if (end < lineEnd) {
    node.tags = text.slice(tagsStart + 1, lineEnd - 1).split(':')
    const gap = text.slice(end, tagsStart)
    spell(node, 'beforeTags', /^ {2,}$/.test(gap) ? lineEnd : gap, ' ')
  }
  // A heading that has only stars needs the space after them.
  spell(node, 'trailing', text.slice(lineEnd), lineEnd === node.level ? ' ' : '')
  return {start: index, end}
}
