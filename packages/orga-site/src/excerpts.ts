// What a backlink shows of the page that holds the link.
import {type Link, type OrgNode, toText} from 'orga-ast'

const EXCERPT_LENGTH = 200

/** Every link to a page may repeat its title, so a very long one ends in an ellipsis. */
export const shorten = (title: string): string =>
  title.length > 500 ? `${title.slice(0, 500).replace(/\p{Cs}$/u, '')}…` : title

/** Returns the text of a node, without images, footnotes and links that show their URL. */
function wordsOf(node: OrgNode): string {
  if (node.type === 'link') {
    const {image, generated, target} = node.data ?? {}
    if (image || (generated && !target)) return ''
  }
  if (node.type === 'footnote-reference') return ''
  if (!('children' in node) || /script$/.test(node.type)) return toText(node)
  return node.children.map(wordsOf).join('')
}

/** Returns a function that cuts out the text around a link. It reads each paragraph once. */
export function createExcerpter(): (link: Link, context: OrgNode) => string {
  const texts = new Map<OrgNode, string>()
  return (link, context) => {
    const text = texts.get(context) ?? wordsOf(context).replace(/\s+/g, ' ').trim()
    texts.set(context, text)
    const label = wordsOf(link)
    if (text === label) return ''
    const start =
      text.length > EXCERPT_LENGTH ? Math.max(0, text.indexOf(label) - EXCERPT_LENGTH / 2) : 0
    const excerpt = text.slice(start, start + EXCERPT_LENGTH)
    const opened = start > 0 ? excerpt.replace(/^\S*/, '…') : excerpt
    return start + EXCERPT_LENGTH < text.length ? opened.replace(/ \S*$|$/, ' …') : opened
  }
}
