import {forEachSubheadline} from './levels.js'
import {entryElements} from './sections.js'
import {typedText} from './typed-text.js'
import type {Headline, OrgNode, Root} from './types/document.js'
import type {Holder} from './walk.js'

/** These fields hold formatting, are derived from other fields, or are compared separately. */
const IGNORED = new Set([
  ...['position', 'raws', 'data', 'syntax', 'imported'],
  ...['todoType', 'listType', 'children', 'affiliated']
])

const isEmpty = (value: unknown) =>
  value === undefined || value === false || value === '' || (Array.isArray(value) && !value.length)

function comparableFields(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(comparableFields)
  if (!value || typeof value !== 'object') return value
  return Object.entries(value)
    .filter(([key, field]) => !IGNORED.has(key) && !isEmpty(field))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, field]) => [key, comparableFields(field)])
}

/** Returns the text of a node that is only another way to write plain text. */
function textOf(node: OrgNode): string | undefined {
  if (node.type === 'entity')
    return node.name === 'vert' ? '|' : node.name === 'dollar' ? '$' : undefined
  if (node.type !== 'link') return typedText(node)
  if (node.format === 'plain' && node.children.length === 0) return node.target
  return undefined
}

function meaningOfList(nodes: readonly OrgNode[] = []): unknown[] {
  const list: unknown[] = []
  let text = ''
  for (const node of nodes) {
    const more = textOf(node)?.replaceAll('\u200b', '')
    if (more === undefined) list.push(text, meaningOf(node))
    text = more === undefined ? '' : text + more
  }
  return [...list, text]
}

function meaningOfOutline(scope: Root | Headline): unknown {
  const elementsOf = entryElements(scope)
  const visit = (node: Root | Headline, level: number): unknown => {
    const title = node.type === 'headline' && meaningOf(node.children[0])
    const meaning = [comparableFields({...node, level}), title, meaningOfList(elementsOf(node))]
    forEachSubheadline(node, level, (child, stars) => void meaning.push(visit(child, stars)))
    return meaning
  }
  return visit(scope, scope.type === 'root' ? 0 : scope.level)
}

function meaningOf(node: OrgNode): unknown {
  if (node.type === 'root' || node.type === 'headline') return meaningOfOutline(node)
  const {affiliated, children}: Holder = node
  return [comparableFields(node), meaningOfList(affiliated), meaningOfList(children)]
}

/**
 * Returns whether two nodes have the same content. It ignores indentation, blank lines, escapes,
 * `position`, `data`, and how text is split into nodes.
 */
export const sameNode = (a: OrgNode, b: OrgNode): boolean =>
  JSON.stringify(meaningOfList([a])) === JSON.stringify(meaningOfList([b]))
