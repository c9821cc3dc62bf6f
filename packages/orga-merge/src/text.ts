import type {Root, Syntax} from 'orga-ast'
import {dedent, indentation} from 'orga-elisp/indentation'
import {parse} from 'orga-parse'

/** Splits a text into lines, each with its line end. */
export const linesOf = (text: string): string[] => text.match(/[^\n]*\n/g) ?? []

export const isBlank = (text: string): boolean => !/[^ \t\r\n]/.test(text)

/** Returns where the blanks before the offset `from` start, but no offset below `least`. */
export function skipBlanksBack(text: string, from: number, least: number): number {
  let index = from
  while (index > least && ' \t\r\n'.includes(text.charAt(index - 1))) index--
  return index
}

/** Trims a text, and replaces each run of blanks with one space. */
export const squeeze = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim()

/** Chinese and Japanese have no spaces, so there each character counts as a word. */
export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/\p{Script=Han}|[^\P{L}\p{Script=Han}]+|\p{N}+/gu) ?? []

export const COOKIE = /\[\d*(?:%|\/\d*)\]/g

export const withoutCookies = (text: string): string => squeeze(text.replace(COOKIE, ''))

/** Move the lines right, or left if `columns` is negative. */
export function shift(text: string, columns: number): string {
  const move = (line: string) =>
    columns < 0
      ? dedent(line, -columns)
      : ' '.repeat(indentation(line) + columns) + line.replace(/^[ \t]+/, '')
  if (columns === 0) return text
  return linesOf(text)
    .map((line) => (isBlank(line) ? line : move(line)))
    .join('')
}

/** Text that nests too deeply for the parser has no tree, but can still be merged by line. */
export function treeOf(text: string, syntax: Syntax): Root | undefined {
  try {
    return parse(text, syntax)
  } catch (error) {
    if (Object(error).ruleId !== 'nesting-limit') throw error
    return undefined
  }
}
