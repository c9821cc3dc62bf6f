import type {Element, Parents} from 'hast'

/** Visits the elements of an HTML tree. The visitor returns `false` to skip the children. */
export function eachElement(
  parent: Parents,
  visitor: (node: Element, parent: Parents) => unknown
): void {
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index]
    if (node?.type === 'element' && visitor(node, parent) !== false) eachElement(node, visitor)
  }
}
