import type {PlainList} from './types/elements.js'

/** Returns `ordered`, `unordered` or `descriptive`. The first item of the list decides. */
export function listTypeOf({
  children: [first]
}: Pick<PlainList, 'children'>): NonNullable<PlainList['listType']> {
  if (/\w/.test(first?.bullet ?? '')) return 'ordered'
  return first?.children[0]?.type === 'item-tag' ? 'descriptive' : 'unordered'
}
