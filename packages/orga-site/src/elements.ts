import type {Element, Parents} from 'hast'

/** Visits the elements of an HTML tree. The visitor returns `false` to skip the children. */
export function eachElement(
  parent: Parents,
  visitor: (node: Element, parent: Parents) => unknown
): void {
  for (const node of parent.children) {
    if (node.type === 'element' && visitor(node, parent) !== false) eachElement(node, visitor)
  }
}
