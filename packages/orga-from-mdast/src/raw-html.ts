// The HTML within Markdown comes in pieces, with Markdown between a tag and its end tag. So a
// parent's children are read as one piece of HTML, in which marks stand for the Markdown nodes.
import {fromHtml} from 'hast-util-from-html'
import type {Node, Parent, RootContent} from 'mdast'
import {LimitError} from 'orga-meter'
import {convertHast} from './html.js'
import {childrenOf, textOf} from './mdast.js'

/** The tags that Org has a form for, or that mean nothing more than their content. */
const KNOWN =
  /^(a|b|blockquote|br|caption|center|code|dd|del|details|div|dl|dt|em|figcaption|figure|h[1-6]|hr|i|img|ins|kbd|li|ol|p|pre|s|samp|section|span|strike|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|tr|tt|u|ul|var)$/i

/** Characters of the private use area mark the nodes. */
const MARK = /\ue000(\d+)\ue001/g

function isConvertible(node: RootContent): node is Extract<RootContent, {type: 'html'}> {
  if (node.type !== 'html' || node.value.includes('\ue000')) return false
  const tags = Array.from(
    node.value.matchAll(/<!--.*?(?:-->|$)|<\/?([a-z][^\s/>]*)/gis),
    ([, name]) => name
  )
  return tags.some(Boolean) && tags.every((name) => !name || KNOWN.test(name))
}

/** Returns nothing if a mark was lost, as within an attribute that is not closed. */
function readTogether(children: RootContent[], isInline: boolean): RootContent[] | undefined {
  const missing = new Set<RootContent>(children.filter((child) => !isConvertible(child)))
  const pieces = children.map((child, index) => {
    if (isConvertible(child)) return child.value
    return isInline ? `\ue000${index}\ue001` : `<p>\ue000${index}\ue001</p>`
  })
  const start = children.find(isConvertible)?.position

  function take(index: string): RootContent[] {
    const child = children[Number(index)]
    return child && missing.delete(child) ? [child] : []
  }

  function restore(node: RootContent): RootContent[] {
    node.position = start
    if (node.type === 'text') {
      return node.value
        .split(MARK)
        .flatMap((value, index) => (index % 2 ? take(value) : value ? [{...node, value}] : []))
    }
    if (node.type === 'code' || node.type === 'inlineCode')
      node.value = node.value.replace(MARK, (_, index) => take(index).map(textOf).join(''))
    if (!('children' in node)) return [node]
    const isStandIn =
      node.type === 'paragraph' && (isInline || /^\ue000\d+\ue001$/.test(textOf(node)))
    const restored = childrenOf(node).flatMap(restore)
    return isStandIn && !node.data ? restored : [Object.assign(node, {children: restored})]
  }

  const html = fromHtml(pieces.join(isInline ? '' : '\n'), {fragment: true})
  const result = convertHast(html).flatMap(restore)
  return missing.size === 0 ? result : undefined
}

/** The conversion is recursive, and must not fill the stack. */
const MAX_DEPTH = 200

const HOLDS_BLOCKS = /^(root|blockquote|listItem|footnoteDefinition|containerDirective)$/

/** Returns a copy in which the HTML that Org has a form for is mdast. */
export function withoutRawHtml<Kind extends Node>(node: Kind, depth = 0): Kind {
  if (depth > MAX_DEPTH) throw new LimitError(`it nests more than ${MAX_DEPTH} deep`)
  if (!('children' in node)) return {...node}
  const own = (node as Node as Parent).children.map((child) => withoutRawHtml(child, depth + 1))
  const read = own.some(isConvertible) && readTogether(own, !HOLDS_BLOCKS.test(node.type))
  return {...node, children: read || own}
}
