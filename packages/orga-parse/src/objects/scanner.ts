import type {OrgObject} from 'orga-ast'
import type {Point, Position} from 'unist'
import type {Grammar} from '../grammar.js'
import {matchAt} from '../match.js'

/** The types of object that a container can hold. */
export type Allowed = ReadonlySet<OrgObject['type']>

/** The text of a paragraph, title or cell, and where that stands in the file. */
export interface Inline {
  grammar: Grammar
  locate(offset: number): Point
}

/** Reads the contents of one container. What surrounds them has no bearing, as in Emacs. */
export interface Scanner {
  inline: Inline
  text: string
  /** Where `text` starts in the inline text. */
  base: number
  depth: number
  /** The span of the object that was read last. */
  start: number
  end: number
  found: Map<RegExp, number> | undefined
  pairs: Map<string, Map<number, number>> | undefined
  contents(scanner: Scanner, start: number, end: number, allowed: Allowed): OrgObject[]
}

/** Reads an object whose telling character is at `at`, or declines. */
export type ObjectReader = (scanner: Scanner, at: number) => OrgObject | undefined

export function locate({inline, base}: Scanner, start: number, end: number): Position {
  return {start: inline.locate(base + start), end: inline.locate(base + end)}
}

/** Take a span for the object being read. */
export function take(scanner: Scanner, start: number, end: number): Position {
  scanner.start = start
  scanner.end = end
  return locate(scanner, start, end)
}

export function contents(
  scanner: Scanner,
  start: number,
  end: number,
  allowed: Allowed
): OrgObject[] {
  return scanner.contents(scanner, start, end, allowed)
}

/**
 * The next match of a global pattern, or the end of the text. The answer is kept, so that a
 * thousand openers without a closer cost one search. `from` must not go back.
 */
export function find(scanner: Scanner, pattern: RegExp, from: number): number {
  const known = scanner.found?.get(pattern)
  if (known !== undefined && known >= from) return known
  const index = matchAt(pattern, scanner.text, from)?.index ?? scanner.text.length
  if (index - from > 100) {
    scanner.found ??= new Map()
    scanner.found.set(pattern, index)
  }
  return index
}

export function pairBrackets(text: string, pair: string): Map<number, number> {
  const closers = new Map<number, number>()
  const open: number[] = []
  for (let index = 0; index < text.length; index++) {
    if (text[index] === pair[0]) open.push(index)
    else if (text[index] === pair[1]) closers.set(open.pop() ?? -1, index)
  }
  return closers
}

/** The index of the bracket that balances the one at `at`. All are paired in one pass. */
export function closerOf(
  scanner: Scanner,
  at: number,
  pair: '[]' | '()' | '{}'
): number | undefined {
  if (scanner.text[at] !== pair[0]) return undefined
  scanner.pairs ??= new Map()
  const closers = scanner.pairs.get(pair) ?? pairBrackets(scanner.text, pair)
  scanner.pairs.set(pair, closers)
  return closers.get(at)
}
