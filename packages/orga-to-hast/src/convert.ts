import type {ElementContent, Root} from 'hast'
import type {OrgNode} from 'orga-ast'
import {
  type Backend,
  createState,
  type ExportDocument,
  type Format,
  latexHeaderOf,
  webFormat
} from 'orga-export'
import {mergeProperties} from './attributes.js'
import {contentsTable} from './handlers/contents.js'
import {footnoteSection} from './handlers/footnotes.js'
import {defaultHandlers} from './handlers/index.js'
import {element, onLines, text} from './hast.js'
import type {Handler, Options, State} from './state.js'

/** As in remark-rehype: a value becomes text, and anything else a `div` of its children. */
const unknown: Handler = (state, node) =>
  'value' in node
    ? text(node.value)
    : element('div', {}, 'children' in node ? state.all(node.children) : [])

type Result = ReturnType<Handler>

/** Applies `hName`, `hProperties` and `hChildren`. */
function applyData(_: State, {data}: OrgNode, converted: Result): Result {
  if (!converted || !data) return converted || undefined
  const {hName, hProperties, hChildren} = data
  if (!hName && !hProperties && !hChildren) return converted
  const result = [converted].flat()
  const [first, second] = result
  const target = first?.type === 'element' && !second ? first : element('span', {}, result)
  if (hName) target.tagName = hName
  if (hProperties) target.properties = mergeProperties(target.properties, hProperties)
  if (hChildren) target.children = hChildren
  return target
}

function applyPositionAndData(state: State, node: OrgNode, converted: Result): Result {
  const {position} = node
  if (position && converted && !Array.isArray(converted)) converted.position ??= position
  return applyData(state, node, converted)
}

/** The description of HTML, to pass to `prepareExport`, `expandExport` or `finishExport`. */
export const htmlFormat: Readonly<Format> = {
  ...webFormat,
  keywords: ['HTML'],
  properties: ['HTML_CONTAINER', 'HTML_CONTAINER_CLASS', 'HTML_HEADLINE_CLASS']
}

const backend: Backend<ElementContent, State> = {
  ...htmlFormat,
  source: 'orga-to-hast',
  handlers: defaultHandlers,
  unknown,
  decorate: applyPositionAndData
}

const withoutPositions = {...backend, decorate: applyData}

export const createHtmlState = (
  source: OrgNode | ExportDocument,
  options: Options,
  used = backend
): State =>
  createState(used, source, options, {footnoteCounts: new Map(), linkAttributes: new Map()})

/** The blocks of the document: its table of contents, its text and its footnotes. */
export function convert(state: State): ElementContent[] {
  const {tree, contents} = state.document
  return [
    ...(contents ? [contentsTable(state, contents)] : []),
    ...state.one(tree),
    ...footnoteSection(state)
  ]
}

/** The root keeps the LaTeX header, because a plugin that renders math needs its macros. */
export function rootOf(state: State, children: Root['children']): Root {
  const latexHeader = latexHeaderOf(state.document.metadata)
  return {type: 'root', children, ...(latexHeader && {data: {latexHeader}})}
}

/**
 * Converts an Org tree to hast. The tree is not changed.
 *
 * @param tree A root, any other node, or a document that orga-export has prepared for `htmlFormat`.
 * @returns The hast root of a fragment.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function toHast(tree: OrgNode | ExportDocument, options: Options = {}): Root {
  const state = createHtmlState(tree, options)
  const children = onLines(convert(state), false)
  return Object.assign(rootOf(state, children), {position: state.document.tree.position})
}

/**
 * Like `toHast`, for a tree that is written at once. It saves the time for positions, unless the
 * caller's handlers could read them.
 */
export function toHastToWrite(tree: OrgNode | ExportDocument, options: Options): Root {
  if (options.handlers || options.linkTypes) return toHast(tree, options)
  const state = createHtmlState(tree, options, withoutPositions)
  return {type: 'root', children: onLines(convert(state), false)}
}
