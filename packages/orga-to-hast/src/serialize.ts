// hast-util-to-html copies the text of an element once for each element around it, and a document's
// sections and lists nest deeply. So it gets the parts that have attributes or need escapes, and the
// bare tags around those are joined here, once.
import type {Element, Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'

/** Elements that have an end tag, and do not change how their content is written. */
const TAGS = new Map(
  'section blockquote p pre code em strong ul ol li dl dt dd table thead tbody tr th td'
    .split(' ')
    .map((name) => [name, {start: `<${name}>`, end: `</${name}>`}])
)

function bareTagsOf({tagName, properties}: Element) {
  for (const _ in properties) return undefined
  return TAGS.get(tagName)
}

/** Returns what hast-util-to-html does for the tree. */
export function serialize(tree: Root, allowDangerousHtml: boolean | undefined): string {
  const options = {allowDangerousHtml}
  const parts: string[] = []
  function add(nodes: readonly RootContent[]): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent
      const tags = node.type === 'element' && bareTagsOf(node)
      if (tags) {
        parts.push(tags.start)
        add(node.children)
        parts.push(tags.end)
      } else if (node.type === 'text' && (node.value === '\n' || !/[<&]/.test(node.value)))
        parts.push(node.value)
      else parts.push(toHtml(node, options))
    }
  }
  add(tree.children)
  return parts.join('')
}
