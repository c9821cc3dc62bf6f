import {
  type DiarySexp,
  type Headline,
  type NodeProperty,
  type OrgNode,
  ownElements,
  planningOf,
  type Timestamp,
  walk
} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import type {HeadlineEntry} from './entries.js'

export interface Stamp {
  node: Timestamp | DiarySexp
  /**
   * Set for a timestamp in a property's value: the property, and the offsets in its value. `node`
   * is then not part of the tree.
   */
  within?: {property: NodeProperty; start: number; end: number}
}

function stampsInValue(property: NodeProperty, active: boolean | undefined): Stamp[] {
  // Parsing is slow, and many entries have a CREATED date that no agenda asks for.
  const mayHold =
    (active !== false && /<(\d{4}-|%%\()/.test(property.value)) ||
    (active !== true && /\[\d{4}-/.test(property.value))
  if (!mayHold) return []
  const found: Stamp[] = []
  walk(
    {type: 'paragraph', children: parseObjects(property.value, {positions: true})},
    'timestamp',
    (node) => {
      const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
      found.push({node: {...node, position: property.position}, within: {property, start, end}})
    }
  )
  return found
}

export interface StampSearch {
  /** `true` for only the active dates, or `false` for only the inactive ones. Default: both. */
  active?: boolean
  /** The types of node not to look inside, such as `clock`. Default: none. */
  skip?: ReadonlyArray<OrgNode['type']>
}

function stampsIn(nodes: readonly OrgNode[], {active, skip = []}: StampSearch): Stamp[] {
  const found: Stamp[] = []
  const add = (stamp: Stamp) => {
    const isActive = stamp.node.type === 'diary-sexp' || Boolean(stamp.node.active)
    if (active === undefined || active === isActive) found.push(stamp)
  }
  const visit = (node: OrgNode) => {
    if (node.type === 'node-property') stampsInValue(node, active).forEach(add)
    if (node.type === 'timestamp' || node.type === 'diary-sexp') add({node})
    return !skip.includes(node.type)
  }
  for (const node of nodes) walk(node, visit)
  return found
}

/** Returns the timestamps in an entry's title, properties and own text, in source order. */
export const findStamps = (headline: Headline, search: StampSearch = {}): Stamp[] =>
  stampsIn([headline.children[0], ...ownElements(headline)], search)

const NOT_TEXT = ['planning', 'clock'] as const

const isText = ({type}: OrgNode) => type === 'text'
const isPlanning = ({type}: OrgNode) => type === 'planning'

/** An entry's active or inactive dates, without planning and clocks. */
export function stampsOf(entry: HeadlineEntry, active = true): Array<Timestamp | DiarySexp> {
  const title = entry.node.children[0]
  // Most entries of a task list have a plain title, and at most a planning line.
  if (title.children.every(isText) && entry.elements.every(isPlanning)) return []
  return stampsIn([title, ...entry.elements], {active, skip: NOT_TEXT}).map(({node}) => node)
}

/** A date that puts an entry into a calendar. */
export type EntryDate =
  | {kind: 'deadline' | 'scheduled'; stamp: Timestamp}
  | {kind: 'timestamp'; stamp: Timestamp | DiarySexp}

/** An entry's active dates: its deadline, when it is scheduled, and then those in its text. */
export function datesOf(entry: HeadlineEntry): EntryDate[] {
  const {deadline, scheduled} = planningOf(entry.node)
  const dates: EntryDate[] = []
  if (deadline?.active) dates.push({kind: 'deadline', stamp: deadline})
  if (scheduled?.active) dates.push({kind: 'scheduled', stamp: scheduled})
  for (const stamp of stampsOf(entry)) dates.push({kind: 'timestamp', stamp})
  return dates
}
