import type {Element, ElementContent, Properties, Text} from 'hast'

export function element(
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = []
): Element {
  return {type: 'element', tagName, properties, children}
}

export const text = (value: string): Text => ({type: 'text', value})

/** Puts line ends between the nodes. With `loose`, also before the first and after the last. */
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
