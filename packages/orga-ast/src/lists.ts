import type {OrgNode} from './types/document.js'
import type {Paragraph, PlainList} from './types/elements.js'

/** Returns `ordered`, `unordered` or `descriptive`. The first item of the list decides. */
export function listTypeOf({
  children: [first]
}: Pick<PlainList, 'children'>): NonNullable<PlainList['listType']> {
  if (/\w/.test(first?.bullet ?? '')) return 'ordered'
  return first?.children[0]?.type === 'item-tag' ? 'descriptive' : 'unordered'
}

/**
 * Returns whether a paragraph is the first element of an item or a footnote definition. Its first
 * line then follows the bullet or the label, so no other element can start there.
 */
export function isHanging(paragraph: Paragraph, parent: OrgNode | undefined): boolean {
  if (parent?.type !== 'item' && parent?.type !== 'footnote-definition') return false
  return parent.children[parent.children[0]?.type === 'item-tag' ? 1 : 0] === paragraph
}
