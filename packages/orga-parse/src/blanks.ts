// A blank is a space or a tab. These are loops because /[ \t]*$/ takes quadratic time.

import {codeAt, lengthOf, sliceOf} from './strings.js'

const isBlank = (code: number) => code === 32 || code === 9

/** Returns the index of the first character at or after `from` that is not a blank. */
export function skipBlanks(text: string, from = 0): number {
  const length = lengthOf(text)
  let index = from
  while (index < length && isBlank(codeAt(text, index))) index++
  return index
}

/** Returns the index after the last character before `to` that is not a blank. */
export function skipBlanksBack(text: string, to = lengthOf(text), limit = 0): number {
  let index = to
  while (index > limit && isBlank(codeAt(text, index - 1))) index--
  return index
}

export const isBlankLine = (line: string): boolean => skipBlanks(line) === lengthOf(line)

export const leadingBlanks = (line: string): string => sliceOf(line, 0, skipBlanks(line))

export function trimBlanks(text: string): string {
  return text.slice(skipBlanks(text), skipBlanksBack(text))
}
