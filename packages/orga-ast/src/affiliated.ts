import type {OrgNode} from './types/document.js'
import type {OrgObject} from './types/objects.js'

const linesAbove = (node: OrgNode) => ('affiliated' in node && node.affiliated) || []

/** The values of an element's `#+KEY` lines, such as `ATTR_HTML`, in source order. */
export function affiliatedValues(node: OrgNode, key: string): string[] {
  const wanted = key.toUpperCase()
  return linesAbove(node).flatMap((line) =>
    line.type === 'keyword' && line.key === wanted ? line.value : []
  )
}

/** An element's `#+NAME`. */
export function nameOf(node: OrgNode): string | undefined {
  return 'affiliated' in node ? affiliatedValues(node, 'NAME').at(-1) : undefined
}

/** An element's caption: its `#+CAPTION` lines with a space between them. */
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
