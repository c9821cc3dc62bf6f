// Minimal hast builders. A page has thousands of nodes, for which hastscript would be too slow.
import type {Element, ElementContent, Nodes, Properties, Text} from 'hast'

export const element = (
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = []
): Element => ({type: 'element', tagName, properties, children})

export const text = (value: string): Text => ({type: 'text', value})

export function textIn(node: Nodes): string {
  if (node.type === 'text') return node.value
  const {children = []}: {type: string; children?: Nodes[]} = node
  let all = ''
  for (let index = 0; index < children.length; index++) all += textIn(children[index] as Nodes)
  return all
}

export const classesOf = ({properties: {className}}: Element): string[] =>
  Array.isArray(className) ? className.map(String) : []
