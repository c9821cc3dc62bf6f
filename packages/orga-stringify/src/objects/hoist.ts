// Emphasis cannot be empty, nor start or end with a blank. So such blanks move outside it.
import type {OrgObject} from 'orga-ast'
import {SPACE} from 'orga-parse/internal'
import {MARKERS} from './print.js'

const IS_SPACE = new RegExp(`[${SPACE}]`)

const text = (value: string): OrgObject[] => (value ? [{type: 'text', value}] : [])

function splitEdges(value: string): [before: string, middle: string, after: string] {
  let start = 0
  let end = value.length
  while (IS_SPACE.test(value.charAt(start))) start++
  while (end > start && IS_SPACE.test(value.charAt(end - 1))) end--
  return [value.slice(0, start), value.slice(start, end), value.slice(end)]
}

function hoist(node: OrgObject): OrgObject[] {
  if (node.type === 'code' || node.type === 'verbatim') {
    const [before, value, after] = splitEdges(node.value)
    return [...text(before), ...(value ? [{...node, value}] : []), ...text(after)]
  }
  if (node.type === 'citation' || !('children' in node)) return [{...node}]

  const children = hoistBlanks(node.children)
  if (!MARKERS[node.type]) return [{...node, children}]
  let before = ''
  let after = ''
  const [first] = children
  if (first?.type === 'text') {
    before = splitEdges(first.value)[0]
    children.splice(0, 1, ...text(first.value.slice(before.length)))
  }
  const last = children.at(-1)
  if (last?.type === 'text') {
    const [lead, middle, tail] = splitEdges(last.value)
    after = middle ? tail : lead
    children.splice(-1, 1, ...text(middle && lead + middle))
  }
  return [...text(before), ...(children.length > 0 ? [{...node, children}] : []), ...text(after)]
}

/** Returns copies of the nodes, with adjacent text nodes joined. */
export function hoistBlanks(nodes: readonly OrgObject[]): OrgObject[] {
  const joined: OrgObject[] = []
  for (const node of nodes.flatMap(hoist)) {
    const last = joined.at(-1)
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else if (node.type !== 'text' || node.value) joined.push(node)
  }
  return joined
}
