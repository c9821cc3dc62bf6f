// A page with math has more MathML elements than HTML ones. hast-util-to-html would spend most of
// its time on them, so each formula is written beforehand in a simpler way.
import type {Element, ElementContent, Literal, Parents, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {text} from '../enrich/hast.js'
import {print, printAttribute} from '../markup.js'

/** Returns `undefined` if it meets more than text, MathML and attributes that need no schema. */
function printMath({tagName, properties, children}: Element): string | undefined {
  if (tagName[0] !== 'm' || tagName === 'meta') return undefined
  let html = `<${tagName}`
  for (const name in properties) {
    const value = properties[name]
    if (name === 'className' && Array.isArray(value))
      html += printAttribute('class', value.join(' '))
    else if (typeof value === 'string' && /^[a-z]+$/.test(name)) html += printAttribute(name, value)
    else return undefined
  }
  html += '>'
  for (const child of children) {
    const part =
      child.type === 'text' ? print(child.value) : child.type === 'element' && printMath(child)
    if (typeof part !== 'string') return undefined
    html += part
  }
  return `${html}</${tagName}>`
}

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

/** Returns what `toHtml` would. */
export const serialize = (tree: Parents, allowDangerousHtml: boolean | undefined): string =>
  toHtml(prepare(tree, allowDangerousHtml), {allowDangerousHtml: true})
