// A headline depends on nothing around it, so a file is cut into entries without being parsed.
// Only an entry that both sides have changed is parsed later.

import type {Syntax} from 'orga-ast'
import type {Spaced} from '../spacing.js'
import {skipBlanksBack} from '../text.js'

export interface Entry extends Spaced {
  /** The number of stars. It is 0 for the root, which has what precedes the first headline. */
  level: number
  heading: string
  /** Its own text, without the blank lines at the end. */
  body: string
  parent: Entry | undefined
  children: Entry[]
}

/** Where the blank lines before `end` start. */
function blankStart(text: string, start: number, end: number): number {
  const last = skipBlanksBack(text, end, start)
  return last === start ? start : text.indexOf('\n', last) + 1
}

/** The root and the entries, in the order of the text. */
export function readEntries(text: string, {inlinetasks}: Syntax): [Entry, ...Entry[]] {
  const inlineLevel = inlinetasks === true ? 15 : inlinetasks || Number.POSITIVE_INFINITY
  const empty = {before: '', after: '', body: ''}
  let entry: Entry = {level: 0, heading: '', ...empty, parent: undefined, children: []}
  const entries: [Entry, ...Entry[]] = [entry]
  let start = 0
  const close = (end: number) => {
    const blank = blankStart(text, start, end)
    entry.body = text.slice(start, blank)
    entry.after = text.slice(blank, end)
  }
  for (let line = 0, next = 0; line < text.length; line = next) {
    next = text.indexOf('\n', line) + 1
    let level = 0
    while (text.charCodeAt(line + level) === 42) level++
    if (level === 0 || level >= inlineLevel || text.charCodeAt(line + level) !== 32) continue
    close(line)
    let parent = entry
    while (parent.parent && parent.level >= level) parent = parent.parent
    const heading = text.slice(line, next)
    entry = {level, heading, before: entry.after, after: '', body: '', parent, children: []}
    parent.children.push(entry)
    entries.push(entry)
    start = next
  }
  close(text.length)
  return entries
}
