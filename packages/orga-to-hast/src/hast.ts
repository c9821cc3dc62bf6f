import type {Element, ElementContent, Properties, Text} from 'hast'

export function element(
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = []
): Element {
  return {type: 'element', tagName, properties, children}
}

export const text = (value: string): Text => ({type: 'text', value})

/** Put each node on a line of its own; with `loose`, apart from the tags around them too. */
export function onLines(nodes: readonly ElementContent[], loose = true): ElementContent[] {
  const result: ElementContent[] = []
  for (const node of nodes) {
    if (loose || result.length > 0) result.push(text('\n'))
    result.push(node)
  }
  if (loose && nodes.length > 0) result.push(text('\n'))
  return result
}

export const span = (className: string, children: ElementContent[] | string): Element =>
  element(
    'span',
    {className: className.split(' ')},
    typeof children === 'string' ? [text(children)] : children
  )
