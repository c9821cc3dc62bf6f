// A planning line and a property drawer count only at the start of an entry. This is what the rules
// need in order to move them there.
import {type Headline, type OrgElement, ownElements, type Root} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {type Document, nodesOf} from './document.js'

export const entriesOf = (document: Document): Array<Root | Headline> => [
  document.tree,
  ...nodesOf(document, 'headline')
]

const PLAIN = /^(planning|property-drawer|drawer|clock|keyword|comment|paragraph)$/

const hasLongCode = (node: OrgElement) =>
  node.type === 'paragraph' &&
  node.children.some((each) => each.type !== 'text' && 'value' in each && each.value.includes('\n'))

/**
 * The first elements of an entry, out of which a line can safely be moved to its top. Taking a line
 * from behind a list or a table could join it to the next. And a star in the text may be a headline
 * that was mistyped, to which the things after it belong, or a `-*-` line that must keep its place.
 * Code or math that runs over several lines may only be quoting the line.
 */
export function openingOf(entry: Root | Headline): readonly OrgElement[] {
  const elements = ownElements(entry)
  const end = elements.findIndex(
    (node, index) =>
      !PLAIN.test(node.type) ||
      hasLongCode(node) ||
      ('affiliated' in node && node.affiliated?.length) ||
      (!(index === 0 && node.type === 'comment') && stringify(node).includes('*'))
  )
  return end < 0 ? elements : elements.slice(0, end)
}
