// What an entry records of its past: when it was closed, clocked, or changed its state.
import {
  type Clock,
  type DateTime,
  dayNumber,
  formatDuration,
  type OrgNode,
  type Paragraph,
  planningOf,
  type Timestamp,
  toText,
  walkElements
} from 'orga-ast'
import type {Appearance} from './appearances.js'
import {clockLinesIn, clockMinutes, type ZoneOptions} from './clocks.js'
import type {Span} from './days.js'
import type {HeadlineEntry} from './entries.js'
import {toTimes} from './times.js'

export const LOG_KINDS = ['closed', 'clock', 'state'] as const

export type LogKind = (typeof LOG_KINDS)[number]

interface StateNote {
  stamp: Timestamp
  start: DateTime
  /** The new keyword. A closing note names none. */
  state: string | undefined
  /** The first line of what the user added. */
  note: string | undefined
}

function readStateNote(paragraph: Paragraph): StateNote | undefined {
  const text = toText(paragraph)
  const [opening, state] = /^(?:State "([^"]+)"|CLOSING NOTE)/.exec(text) ?? []
  const stamp = paragraph.children.find((child) => child.type === 'timestamp')
  if (!opening || !stamp?.start) return undefined
  return {stamp, start: stamp.start, state, note: /\n\s*(.+)/.exec(text)?.[1]?.trim()}
}

/** The items that say `State "DONE" from "TODO"` or `CLOSING NOTE`, in source order. */
export function stateNotesOf(entry: HeadlineEntry): StateNote[] {
  const notes: StateNote[] = []
  const visit = (node: OrgNode, parent?: OrgNode) => {
    const note = node.type === 'paragraph' && parent?.type === 'item' && readStateNote(node)
    if (note) notes.push(note)
  }
  for (const element of entry.elements) walkElements(element, visit)
  return notes
}

const lengthOf = (clock: Clock, zone: ZoneOptions): string =>
  clock.children[0]?.end ? formatDuration(clockMinutes(clock, zone), false) : '-'

export interface LogLine extends Appearance {
  kind: LogKind
  stamp: Timestamp
  note?: string | undefined
}

/** What happened to an entry on the days of a span. A clock shows on the day that it started. */
export function logOf(
  entry: HeadlineEntry,
  kinds: readonly LogKind[],
  span: Span,
  zone: ZoneOptions
): LogLine[] {
  const lines: LogLine[] = []
  const add = (kind: LogKind, stamp: Timestamp | undefined, label: () => string, note?: string) => {
    if (!stamp?.start) return
    const day = dayNumber(stamp.start)
    if (day < span.first || day > span.last) return
    const times = toTimes(stamp.start, stamp.end)
    lines.push({kind, stamp, day, label: label(), urgency: 0, times, note})
  }
  if (kinds.includes('closed')) add('closed', planningOf(entry.node).closed, () => 'Closed:')
  if (kinds.includes('clock'))
    for (const clock of clockLinesIn(entry.elements))
      add('clock', clock.children[0], () => `Clocked: (${lengthOf(clock, zone)})`)
  if (kinds.includes('state'))
    for (const {stamp, state, note} of stateNotesOf(entry))
      if (state) add('state', stamp, () => `State: (${state})`, note)
  return lines
}
