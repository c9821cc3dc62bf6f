import type {OrgObject} from 'orga-ast'
import type {Point, Position} from 'unist'
import type {Grammar} from '../grammar.js'
import {matchAt} from '../match.js'

/** The types of object that a container can hold. */
export type Allowed = ReadonlySet<OrgObject['type']>

/**
 * What is shared while one paragraph, title or cell is read. `locate` maps its offsets to the file.
 */
export interface Inline {
  grammar: Grammar
  locate(offset: number): Point
}

/** The state for reading the contents of one container. As in Emacs, the text around is ignored. */
export interface Scanner {
  inline: Inline
  text: string
  /** Where `text` starts in the inline text. */
  base: number
  depth: number
  /** The span of the object that was read last. */
  start: number
  end: number
  /** The results that `find` remembers. */
  found: Map<RegExp, number> | undefined
  /** The matching brackets that `closerOf` remembers. */
  pairs: Map<string, Map<number, number>> | undefined
  contents(scanner: Scanner, start: number, end: number, allowed: Allowed): OrgObject[]
}

/** Reads an object whose trigger character is at `at`. Returns `undefined` if there is none. */
export type ObjectReader = (scanner: Scanner, at: number) => OrgObject | undefined

export function locate({inline, base}: Scanner, start: number, end: number): Position {
  return {start: inline.locate(base + start), end: inline.locate(base + end)}
}

/** Records the span of the object that is being read, and returns its position. */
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
 * Returns the index of the next match of a global pattern, or the length of the text. The result is
 * remembered, so that a thousand unclosed openers cost one search. `from` must never decrease.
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
