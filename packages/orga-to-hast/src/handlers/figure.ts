import type {Element, ElementContent} from 'hast'
import {captionOf, type OrgNode} from 'orga-ast'
import {element, span, text} from '../hast.js'
import type {State} from '../state.js'

/** The label before a caption, such as `Table 2:`. */
export function numberOf(state: State, node: OrgNode): ElementContent[] {
  const label = state.labelOf(node)
  return label ? [span(`${label.kind}-number`, label.text), text(' ')] : []
}

/** Returns an array with the caption, which is empty if there is none. */
export function captionElement(state: State, node: OrgNode, tagName: string): Element[] {
  const caption = node.data?.number ? captionOf(node) : []
  return caption.length > 0
    ? [element(tagName, {}, [...numberOf(state, node), ...state.all(caption)])]
    : []
}
