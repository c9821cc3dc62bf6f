import type {OrgNode} from './types/document.js'

/**
 * Returns the characters of a node that its author meant as plain text, or `undefined`. Org reads
 * the end of `user_id` or `x^2` as a subscript or superscript, but the author intended no markup.
 */
export function typedText(node: OrgNode): string | undefined {
  if (node.type === 'text') return node.value
  if ((node.type !== 'subscript' && node.type !== 'superscript') || !node.bare) return undefined
  const parts = node.children.map(typedText)
  if (parts.includes(undefined)) return undefined
  return (node.type === 'subscript' ? '_' : '^') + parts.join('')
}
