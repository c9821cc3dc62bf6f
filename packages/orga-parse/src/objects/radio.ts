// Finds the words of radio targets in text. With a trie, more targets do not make it slower.

import {ALPHANUMERIC, SPACE, UNSPACED} from '../characters.js'
import {matchEnd} from '../match.js'
import {codeAt, lengthOf} from '../strings.js'

export interface RadioIndex {
  next: Map<string, RadioIndex>
  target?: string
}

export interface RadioMatch {
  start: number
  end: number
  target: string
}

/** A longer target is not looked for, since every word of the document could start it. */
export const MAX_RADIO_LENGTH = 256

const SPACES = new RegExp(`[${SPACE}]+`, 'y')
const WORD_STARTS = new RegExp(`(?<![${ALPHANUMERIC}](?<![${UNSPACED}]))`, 'uy')
const WORD_ENDS = new RegExp(`(?!(?![${UNSPACED}])[${ALPHANUMERIC}])`, 'uy')

export function indexRadioTargets(targets: readonly string[]): RadioIndex | undefined {
  if (targets.length === 0) return undefined
  const root: RadioIndex = {next: new Map()}
  for (const target of targets) {
    if (target.length > MAX_RADIO_LENGTH) continue
    let node = root
    for (const unit of target.replace(/ +/g, ' ').split('')) {
      const next = node.next.get(unit.toLowerCase()) ?? {next: new Map()}
      node.next.set(unit.toLowerCase(), next)
      node = next
    }
    node.target ??= target
  }
  return root
}

function holdsAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index
  return pattern.test(text)
}

function longestAt(root: RadioIndex, text: string, start: number): RadioMatch | undefined {
  let match: RadioMatch | undefined
  let node: RadioIndex | undefined = root
  let end = start
  while (node && end < text.length) {
    const afterSpaces: number = node.next.has(' ') ? matchEnd(SPACES, text, end) : 0
    node = node.next.get(afterSpaces ? ' ' : text.charAt(end).toLowerCase())
    end = afterSpaces || end + 1
    if (node?.target && holdsAt(WORD_ENDS, text, end)) match = {start, end, target: node.target}
  }
  return match
}

const isLowerCaseLetter = (code: number) => code >= 97 && code <= 122

/** The first match from an index on, in any letter case and across line ends. */
export function findRadio(root: RadioIndex, text: string, from: number): RadioMatch | undefined {
  const length = lengthOf(text)
  for (let start = from; start < length; start++) {
    // This rules out most places much faster than `WORD_STARTS` does.
    if (start > 0 && isLowerCaseLetter(codeAt(text, start - 1))) continue
    if (!root.next.has(text.charAt(start).toLowerCase())) continue
    const match = holdsAt(WORD_STARTS, text, start) && longestAt(root, text, start)
    if (match) return match
  }
  return undefined
}
