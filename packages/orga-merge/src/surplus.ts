// When a side splits a list or an entry, some lines look removed from one part and new in another.
// A merge by parts can then undo the other side's removal of such a line, or give it twice. This
// module notices that, so that the text can be merged as mere lines.

import type {Identity} from './outline/identify.js'
import {groupKeyed} from './sequences.js'
import {linesOf, withoutCookies} from './text.js'
import {each, otherSide, type Side, type Three} from './versions.js'

/** Any drawer or table may have these, so that their number says nothing. */
const COMMON_LINE = /^(?::[\w-]+:|[-+|\s]*)$/

/** A line without what the merge may work out anew: padding, cookies, a number and a checkbox. */
const keyOf = (line: string) =>
  withoutCookies(line).replace(/^(?:\d+[.)]|[-+*]) (?:\[[ X-]\] )?/, '- ')

const linesIn = (text: string) =>
  groupKeyed(linesOf(text), (line) => (COMMON_LINE.test(line.trim()) ? undefined : keyOf(line)))

/** The old lines that the result has more often than the changes of both sides explain. */
export function surplusLines(texts: Three<string>, merged: string): string[] {
  const versions = each(texts, linesIn)
  return [...linesIn(merged)].flatMap(([line, {length}]) => {
    const {base, ours, theirs} = each(versions, (lines) => lines.get(line)?.length ?? 0)
    return base > 0 && length > Math.max(ours + theirs - base, Math.min(ours, theirs)) ? line : []
  })
}

/** Whether each side has put a headline of its own above the same old text. */
export function isSplitTwice(all: Identity[], texts: Three<string>, merged: string): boolean {
  const newLines = (side: Side) =>
    linesIn(
      all.map((it) => (it.base || it[otherSide(side)] ? '' : (it[side]?.body ?? ''))).join('')
    )
  const [ours, theirs] = [newLines('ours'), newLines('theirs')]
  const isShared = (line: string) => ours.has(line) && theirs.has(line)
  return [...ours.keys()].some(isShared) && surplusLines(texts, merged).some(isShared)
}
