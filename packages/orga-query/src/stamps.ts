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

function stampsInValue(property: NodeProperty, found: Stamp[]): void {
  if (!/[<[]\d{4}-|<%%\(/.test(property.value)) return
  walk(parse(OPENING + property.value), (node) => {
    if (node.type !== 'timestamp') return
    const [start = 0, end = 0] = [node.position?.start, node.position?.end].map(
      (point) => (point?.offset ?? 0) - OPENING.length
    )
    found.push({node: {...node, position: property.position}, within: {property, start, end}})
  })
}

/** The dates in an entry's heading and its own text, in source order. `skip` leaves out a part. */
export function findStamps(headline: Headline, skip?: (node: OrgNode) => boolean): Stamp[] {
  const found: Stamp[] = []
  const visit = (node: OrgNode) => {
    if (node.type === 'node-property') stampsInValue(node, found)
    if (node.type === 'timestamp' || node.type === 'diary-sexp') found.push({node})
    return !skip?.(node)
  }
  walk(headline.children[0], visit)
  const section = sectionOf(headline)
  if (section) walk(section, visit)
  return found
}

/** An entry's active or inactive dates, without planning and clocks. */
export function stampsOf(headline: Headline, active = true): Array<Timestamp | DiarySexp> {
  return findStamps(headline, ({type}) => type === 'planning' || type === 'clock')
    .map(({node}) => node)
    .filter((node) => (node.type === 'diary-sexp' || Boolean(node.active)) === active)
}
