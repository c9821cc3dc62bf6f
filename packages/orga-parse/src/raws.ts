// The spelling of a node is its formatting: indentation, blanks, letter case and so on. The
// functions named `spell…` record it in `raws`, unless it is what orga-stringify writes by default.

import type {BlankLines, Indent, OddLine, Raws} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {leadingBlanks} from './blanks.js'

export interface Spelled {
  raws?: Raws
}

/** Sets `node.raws[key]`, unless the spelling is the `usual` one. */
export function spell<Key extends keyof Raws>(
  node: Spelled,
  key: Key,
  spelling: Raws[Key],
  usual?: Raws[Key]
): void {
  if (spelling === usual || spelling === undefined) return
  node.raws ??= {}
  node.raws[key] = spelling
}

/** Records the blanks between two parts of a line. `gap` is empty after the last part. */
export function spellGap(node: Spelled, key: `after${string}` & keyof Raws, gap: string): void {
  if (gap) spell(node, key, gap, ' ')
}

export function indentOf(line: string, margin: number): Indent {
  const blanks = leadingBlanks(line)
  if (!blanks && margin === 0) return 0
  const columns = indentation(blanks) - margin
  return columns >= 0 && !blanks.includes('\t') ? columns : [columns, blanks]
}

export function blankLines(lines: readonly string[], from: number, to: number): BlankLines {
  for (let line = from; line < to; line++) if (lines[line]) return lines.slice(from, to)
  return to - from
}

export function addOddLine(node: Spelled, lineCount: number, line: OddLine): void {
  node.raws ??= {}
  node.raws.lineCount = lineCount
  node.raws.oddLines ??= []
  node.raws.oddLines.push(line)
}

export function countBlankLines(blank: BlankLines = 0): number {
  return typeof blank === 'number' ? blank : blank.length
}
