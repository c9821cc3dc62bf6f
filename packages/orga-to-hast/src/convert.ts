import type {ElementContent} from 'hast'
import type {OrgNode} from 'orga-ast'
import type {ExportDocument} from 'orga-export'
import {createRegistry} from 'orga-links'
import {mergeProperties} from './attributes.js'
import {contentsTable} from './handlers/contents.js'
import {footnoteSection} from './handlers/footnotes.js'
import {defaultHandlers} from './handlers/index.js'
import {element, text} from './hast.js'
import type {Handler, Options, State} from './state.js'

/** As in remark-rehype: a value becomes text, and anything else a `div` of its children. */
const unknown: Handler = (state, node) =>
  'value' in node
    ? text(node.value)
    : element('div', {}, 'children' in node ? state.all(node.children) : [])

function applyData({data}: OrgNode, result: ElementContent[]): ElementContent[] {
  const {hName, hProperties, hChildren} = data ?? {}
  if (!hName && !hProperties && !hChildren) return result
  const [first, second] = result
  const target = first?.type === 'element' && !second ? first : element('span', {}, result)
  if (hName) target.tagName = hName
  if (hProperties) target.properties = mergeProperties(target.properties, hProperties)
  if (hChildren) target.children = hChildren
  return [target]
}

export function createState(document: ExportDocument, options: Options): State {
  // Each handler is only ever called with nodes of the type that it is listed under.
  const handlers = new Map(Object.entries({...defaultHandlers, ...options.handlers})) as Map<
    string,
    Handler
  >
  const state: State = {
    document,
    options,
    linkTypes: createRegistry(options.linkTypes),
    footnoteCounts: new Map(),
    linkAttributes: new Map(),
    warn(node, reason, ruleId) {
      options.file?.message(reason, {place: node.position, ruleId, source: 'orga-to-hast'})
    },
    one(node) {
      const result = (handlers.get(node.type) ?? unknown)(state, node)
      if (!result) return []
      if (!Array.isArray(result) && node.position) result.position ??= node.position
      const nodes = Array.isArray(result) ? result : [result]
      return node.data ? applyData(node, nodes) : nodes
    },
    all(nodes) {
      const result: ElementContent[] = []
      for (const node of nodes) for (const each of state.one(node)) result.push(each)
      return result
    }
  }
  return state
}

/** The blocks of the document: its table of contents, its text and its footnotes. */
export function convert(state: State): ElementContent[] {
  const {tree, contents} = state.document
  return [
    ...(contents ? [contentsTable(state, contents)] : []),
    ...state.one(tree),
    ...footnoteSection(state)
  ]
}
