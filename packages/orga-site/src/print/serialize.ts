// Writes a page's HTML tree. Its formulas are written first, each as one `raw` node.
import type {ElementContent, Literal, Parents, Root, RootContent} from 'hast'
import {serializeHast} from 'orga-to-hast/serialize'
import {text} from '../enrich/hast.js'
import {printMath} from '../enrich/print-math.js'

const rawNode = (value: string) => ({type: 'raw', value}) as Literal as ElementContent

/** The tree stays as it is, because a plugin may put the same nodes into every page. */
function prepare<Node extends Parents>(
  parent: Node,
  allowDangerousHtml: boolean | undefined
): Node {
  let changed: RootContent[] | undefined
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index] as ElementContent
    const prepared = prepareChild(node, allowDangerousHtml)
    if (prepared === node) continue
    changed ??= parent.children.slice()
    changed[index] = prepared
  }
  return changed ? {...parent, children: changed} : parent
}

function prepareChild(
  node: ElementContent,
  allowDangerousHtml: boolean | undefined
): ElementContent {
  if (node.type !== 'element')
    return !allowDangerousHtml && String(node.type) === 'raw' ? text(node.value) : node
  const html = node.tagName === 'math' && printMath(node)
  if (html) return rawNode(html)
  const prepared = prepare(node, allowDangerousHtml)
  return node.content ? {...prepared, content: prepare(node.content, allowDangerousHtml)} : prepared
}

/** Returns what hast-util-to-html would. */
export const serialize = (tree: Root, allowDangerousHtml: boolean | undefined): string =>
  serializeHast(prepare(tree, allowDangerousHtml), {allowDangerousHtml: true})
