import {type DiarySexp, type Headline, type OrgNode, sectionOf, type Timestamp} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import {parse} from 'orga-parse'

/** The timestamps in a text that the parser leaves unread, such as a property's value. */
function timestampsIn(value: string, active: boolean): Timestamp[] {
  if (!(active ? /<(\d{4}-|%%\()/ : /\[\d{4}-/).test(value)) return []
  const found: Timestamp[] = []
  // The dot keeps the value from being read as a headline, a comment or the like.
  walk(parse(`. ${value}`), (node) => {
    if (node.type === 'timestamp') found.push(node)
  })
  return found
}

/** An entry's active or inactive dates in source order, without planning and clocks. */
export function stampsOf(headline: Headline, active = true): Array<Timestamp | DiarySexp> {
  const found: Array<Timestamp | DiarySexp> = []
  const visit = (node: OrgNode) => {
    if (node.type === 'node-property') timestampsIn(node.value, active).forEach(visit)
    if (node.type === 'timestamp' && Boolean(node.active) === active) found.push(node)
    if (node.type === 'diary-sexp' && active) found.push(node)
    return node.type !== 'planning' && node.type !== 'clock'
  }
  walk(headline.children[0], visit)
  const section = sectionOf(headline)
  if (section) walk(section, visit)
  return found
}
