// A page with math has more MathML elements than HTML ones. hast-util-to-html would spend most of
// its time on them, so each formula is written beforehand in a simpler way.
import type {Element, ElementContent, Literal, Parents} from 'hast'
import {toHtml} from 'hast-util-to-html'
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

function prepare({children}: Parents, allowDangerousHtml: boolean | undefined): void {
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as ElementContent
    if (node.type === 'element') {
      const html = node.tagName === 'math' && printMath(node)
      if (html) children[index] = rawNode(html)
      else prepare(node.content ?? node, allowDangerousHtml)
    } else if (!allowDangerousHtml && String(node.type) === 'raw')
      children[index] = {type: 'text', value: node.value}
  }
}

/** Returns what `toHtml` would. The tree is changed. */
export function serialize(tree: Parents, allowDangerousHtml: boolean | undefined): string {
  prepare(tree, allowDangerousHtml)
  return toHtml(tree, {allowDangerousHtml: true})
}
