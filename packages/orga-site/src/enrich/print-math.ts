// A page with math has more MathML elements than HTML ones. hast-util-to-html would spend most of
// its time on them, so formulas are written in a simpler way.
import type {Element, ElementContent} from 'hast'
import {print, printAttribute} from '../markup.js'
import {text, textIn} from './hast.js'

declare module 'hast' {
  interface ElementData {
    /** On a `math` element that `compact` has made: the HTML of the whole formula. */
    printed?: string
  }
}

/** Returns `undefined` if it meets more than text, MathML and attributes that need no schema. */
export function printMath({tagName, properties, children, data}: Element): string | undefined {
  if (data?.printed) return data.printed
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
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as ElementContent
    const part =
      child.type === 'text' ? print(child.value) : child.type === 'element' && printMath(child)
    if (typeof part !== 'string') return undefined
    html += part
  }
  return `${html}</${tagName}>`
}

/** Returns a copy in one piece. A string that was built with `+` keeps all of its parts. */
const flatten = (built: string) => [built, ' '].join('').slice(0, -1)

/**
 * Replaces a formula's many small elements with their HTML and their text. Keeping the elements of
 * a whole site would make each garbage collection slow.
 */
export function compact(node: ElementContent): ElementContent {
  const html = node.type === 'element' && node.tagName === 'math' && printMath(node)
  if (!html) return node
  const [printed, characters] = [flatten(html), flatten(textIn(node))]
  return Object.assign(node, {children: [text(characters)], data: {printed}})
}
