import type {OrgNode} from './types/document.js'
import type {OrgObject} from './types/objects.js'

const linesAbove = (node: OrgNode) => ('affiliated' in node && node.affiliated) || []

/**
 * Returns the values of the `#+KEY` lines above an element, such as `ATTR_HTML`, in source order.
 * The case of `key` does not matter.
 */
export function affiliatedValues(node: OrgNode, key: string): string[] {
  const wanted = key.toUpperCase()
  return linesAbove(node).flatMap((line) =>
    line.type === 'keyword' && line.key === wanted ? line.value : []
  )
}

/** Returns the `#+NAME` of an element, or `undefined` if it has none. */
export function nameOf(node: OrgNode): string | undefined {
  return 'affiliated' in node ? affiliatedValues(node, 'NAME').at(-1) : undefined
}

/**
 * Returns the objects of an element's `#+CAPTION` lines, with a space between the lines and without
 * the short caption. The list is empty if there is no caption.
 */
export function captionOf(node: OrgNode): OrgObject[] {
  const caption: OrgObject[] = []
  for (const line of linesAbove(node)) {
    if (line.type !== 'caption') continue
    const objects = line.children.filter((child) => child.type !== 'short-caption')
    if (caption.length > 0 && objects.length > 0) caption.push({type: 'text', value: ' '})
    for (const object of objects) caption.push(object)
  }
  return caption
}

/** Returns the objects in the brackets of an element's `#+CAPTION[short]: long` lines. */
export function shortCaptionOf(node: OrgNode): OrgObject[] {
  return linesAbove(node).flatMap((line) =>
    line.type === 'caption' && line.children[0]?.type === 'short-caption'
      ? line.children[0].children
      : []
  )
}
