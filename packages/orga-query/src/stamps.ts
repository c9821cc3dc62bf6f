import {
  type DiarySexp,
  type Headline,
  type NodeProperty,
  type OrgNode,
  sectionOf,
  type Timestamp
} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import {parse} from 'orga-parse'

export interface Stamp {
  node: Timestamp | DiarySexp
  /** Where it is part of a property's value, and so no node of the tree. */
  within?: {property: NodeProperty; start: number; end: number}
}

/** Keeps a value from being read as a headline, a comment or the like. */
const OPENING = '. '

function stampsInValue(property: NodeProperty, active: boolean | undefined): Stamp[] {
  // Parsing is slow, and many entries have a CREATED date that no agenda asks for.
  const mayHold =
    (active !== false && /<(\d{4}-|%%\()/.test(property.value)) ||
    (active !== true && /\[\d{4}-/.test(property.value))
  if (!mayHold) return []
  const found: Stamp[] = []
  walk(parse(OPENING + property.value), (node) => {
    if (node.type !== 'timestamp') return
    const [start = 0, end = 0] = [node.position?.start, node.position?.end].map(
      (point) => (point?.offset ?? 0) - OPENING.length
    )
    found.push({node: {...node, position: property.position}, within: {property, start, end}})
  })
  return found
}

interface StampSearch {
  /** Only the active dates, or only the inactive ones. */
  active?: boolean
  /** The parts to leave out. */
  skip?: ReadonlyArray<OrgNode['type']>
}

/** The dates in an entry's heading and its own text, in source order. */
export function findStamps(headline: Headline, {active, skip = []}: StampSearch = {}): Stamp[] {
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
  walk(headline.children[0], visit)
  const section = sectionOf(headline)
  if (section) walk(section, visit)
  return found
}

/** An entry's active or inactive dates, without planning and clocks. */
export const stampsOf = (headline: Headline, active = true): Array<Timestamp | DiarySexp> =>
  findStamps(headline, {active, skip: ['planning', 'clock']}).map(({node}) => node)
