// hast-util-to-html copies the text of an element once for each element around it, and a document's
// sections and lists nest deeply. So it writes the attributes and the escapes, and any element that
// is not listed here. Its results are joined with the rest only once.
import type {Element, Root, RootContent} from 'hast'
import {type Options, toHtml} from 'hast-util-to-html'

interface Tags {
  start: string
  end: string
}

/** Elements that have an end tag, and do not change how their content is written. */
const TAGS = new Map(
  `section nav aside figure h1 h2 h3 h4 h5 h6 div blockquote p pre code a span em strong u del sub sup
ul ol li dl dt dd table thead tbody tr th td`
    .split(/\s/)
    .map((name) => [name, {start: `<${name}>`, end: `</${name}>`}])
)

/** Returns a function that writes start tags. Those that have only classes recur, and are kept. */
function createOpener(options: Options): (node: Element, tags: Tags) => string {
  const known = new Map<string, string>()
  const write = ({tagName, properties}: Element, {end}: Tags) =>
    toHtml({type: 'element', tagName, properties, children: []}, options).slice(0, -end.length)

  return (node, tags) => {
    const {properties} = node
    let count = 0
    for (const _ in properties) count++
    if (count === 0) return tags.start
    if (count > 1 || !Array.isArray(properties.className)) return write(node, tags)
    const key = tags.start + properties.className.join(' ')
    let tag = known.get(key)
    if (tag === undefined) {
      tag = write(node, tags)
      known.set(key, tag)
    }
    return tag
  }
}

/**
 * Returns the HTML for a hast root. It is the same as that of hast-util-to-html with its defaults,
 * and takes less time.
 *
 * @param options With `allowDangerousHtml`, `raw` nodes are written as they are, and not as text.
 */
export function serializeHast(
  tree: Root,
  {allowDangerousHtml}: {allowDangerousHtml?: boolean | undefined} = {}
): string {
  const options = {allowDangerousHtml}
  const open = createOpener(options)
  const parts: string[] = []
  function add(nodes: readonly RootContent[]): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent
      const {type} = node
      const tags = type === 'element' && TAGS.get(node.tagName)
      if (tags) {
        parts.push(open(node, tags))
        add(node.children)
        parts.push(tags.end)
      } else if (type === 'text' && (node.value === '\n' || !/[<&]/.test(node.value)))
        parts.push(node.value)
      else parts.push(toHtml(node, options))
    }
  }
  add(tree.children)
  return parts.join('')
}
