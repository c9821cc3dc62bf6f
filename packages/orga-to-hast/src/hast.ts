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
  if (nodes.length === 0) return []
  const first = loose ? 1 : 0
  // An array that grows by `push` takes several times the memory.
  const result = new Array<ElementContent>(2 * (nodes.length + first) - 1)
  for (let index = 0; index < result.length; index++)
    result[index] = index % 2 === first ? (nodes[index >> 1] as ElementContent) : text('\n')
  return result
}

export const span = (className: string, children: ElementContent[] | string): Element =>
  element(
    'span',
    {className: className.split(' ')},
    typeof children === 'string' ? [text(children)] : children
  )
