// A file should have only one of some things. If each side adds one in another entry, no line is in
// dispute, and yet the result is wrong.

import {countUp} from './sequences.js'
import {SIDES, type Side} from './versions.js'

const UNIQUE =
  /^\[fn:(?<label>[^\]\s:]+)\]|^[ \t]*(?:#\+name:[ \t]+(?<name>\S.*)|:CUSTOM_ID:[ \t]+(?<id>\S+)|CLOCK: \[[^\]\n]*\][ \t]*$)/gim

/** What a side has done by adding the line. Lines that clash have the same description. */
function describe({groups: {label, name, id} = {}}: RegExpExecArray): string {
  if (label) return `defined the footnote \`${label}\`; give one of them another label`
  if (name) return `used the name \`${name.trimEnd()}\`; rename one of them`
  return id
    ? `used the CUSTOM_ID \`${id}\`; rename one of them`
    : 'started a clock; stop one of them'
}

function countIn(text: string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const match of text.matchAll(UNIQUE)) countUp(counts, describe(match))
  return counts
}

export interface Clash {
  index: number
  reason: string
}

/** Returns a function that is given the parts of the result in order, and finds the clashes in each. */
export function createClashFinder(texts: Record<Side, string>): (part: string) => Clash[] {
  const seen = new Map<string, number>()
  let sides: Array<Map<string, number>> | undefined
  return (part) => {
    const clashes: Clash[] = []
    for (const match of part.matchAll(UNIQUE)) {
      const deed = describe(match)
      const count = countUp(seen, deed)
      if (count === 1) continue
      sides ??= SIDES.map((side) => countIn(texts[side]))
      if (sides.every((counts) => count > (counts.get(deed) ?? 0)))
        clashes.push({index: match.index, reason: `Both sides ${deed}`})
    }
    return clashes
  }
}
