// How an entry is recognised.

import {remember} from 'orga-elisp/sequences'
import {readHeading} from '../entry/heading.js'
import type {Traits} from '../pairing.js'
import {linesOf, squeeze, withoutCookies, wordsOf} from '../text.js'
import type {Entry} from './entries.js'

export interface EntryTraits extends Traits<Entry> {
  id(entry: Entry): string | undefined
  title(entry: Entry): string
  /** Equal numbers stand for equal text, whatever the stars and the blank lines at the end. */
  subtree(entry: Entry): number
}

/** A line of the property drawer, which follows the heading or its planning line. */
const ID =
  /^(?:[ \t]*(?:CLOSED|DEADLINE|SCHEDULED):.*\r?\n)?[ \t]*:PROPERTIES:[ \t]*\r?\n(?:[ \t]*:(?!END:|ID:).*\r?\n)*[ \t]*:ID:[ \t]+(\S+)/i

/** Unrelated entries share these lines. */
const FORMAL = /^[ \t]*(?:(?:CLOSED|DEADLINE|SCHEDULED):|:[\w-]+:\s*$)/
/** These differ in a few digits, so they count only as a whole. */
const RECORD = /^[ \t]*(?::\S+:|CLOCK:|- State ")/

/** Whether a line has words, and is no date, property or clock. */
export const isProse = (line: string): boolean =>
  !FORMAL.test(line) && !RECORD.test(line) && wordsOf(line).length > 0

const featuresOf = (line: string): string[] =>
  FORMAL.test(line) ? [] : RECORD.test(line) ? [squeeze(line)] : wordsOf(line)

export function entryTraits(files: Entry[][], keywords: Set<string>): EntryTraits {
  const numbers = new Map<string, number>()
  function numberOf(text: string): number {
    const number = numbers.get(text) ?? numbers.size
    if (number === numbers.size) numbers.set(text, number)
    return number
  }
  const facts = new Map<Entry, {own: number; subtree: number; id: string | undefined}>()
  const own = (entry: Entry) => facts.get(entry)?.own ?? 0
  const subtree = (entry: Entry) => facts.get(entry)?.subtree ?? 0
  for (const entries of files) {
    for (const entry of entries.toReversed()) {
      const {heading, level, body, children} = entry
      const own = numberOf(heading.slice(level) + body)
      const all = children.length > 0 ? numberOf(`${own} ${children.map(subtree)}`) : own
      facts.set(entry, {own, subtree: all, id: level > 0 ? ID.exec(body)?.[1] : undefined})
    }
  }

  const title = remember(({heading}: Entry) => withoutCookies(readHeading(heading, keywords).title))
  // A first word in capitals may be a keyword that only Emacs's configuration declares.
  const name = (entry: Entry) => title(entry).replace(/^[A-Z][A-Z_-]+ (?:\[#\w+\] )?/, '')
  return {
    keys: [subtree, own],
    subtree,
    title,
    name,
    id: (entry) => facts.get(entry)?.id,
    rest: ({body}) => squeeze(body),
    features: remember(({body, children}) =>
      linesOf(body)
        .flatMap(featuresOf)
        .concat(children.map((child) => `* ${name(child)}`))
    )
  }
}
