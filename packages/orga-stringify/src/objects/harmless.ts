// Org reads a subscript in `user_id` and a link in a URL, but all their characters stay visible. An
// escape would do more harm, because searches would no longer find the text.
import type {Span} from './print.js'

function isHarmless({node, start, end}: Span, text: string): boolean {
  const source = text.slice(start, end)
  // An escape such as `\vert{}` would not be recognised inside such an object.
  if (source.includes('\\')) return false
  if (node.type === 'subscript' || node.type === 'superscript') return Boolean(node.bare)
  return node.type === 'link' && node.format === 'plain' && !/^(?:shell|elisp):/i.test(source)
}

/** Removes the objects that the parser found in plain text, but that are better left unescaped. */
export function withoutHarmless(found: Span[], wanted: readonly Span[], text: string): Span[] {
  const starts = new Set(wanted.map(({start}) => start))
  const ends = new Set(wanted.map(({end}) => end))
  const touchesMarkup = ({start, end}: Span) => {
    for (let index = start; index < end; index++)
      if (starts.has(index) || (index > start && ends.has(index))) return true
    return false
  }
  return found.filter((span) => !isHarmless(span, text) || touchesMarkup(span))
}
