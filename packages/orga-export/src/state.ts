// The state that every back end's handlers share.
import {
  type Headline,
  type Inlinetask,
  type Link,
  type NodeMap,
  type OrgNode,
  toText
} from 'orga-ast'
import {createRegistry, type LinkType} from 'orga-links'
import {createMeter, type Meter, report, sizeOf} from 'orga-meter'
import type {ExportDocument} from './data.js'
import type {Format} from './format.js'
import type {Options} from './options.js'
import {prepareExport} from './stages.js'

type Result<Output> = Output | Output[] | undefined

/** Converts one node, and returns a result, an array of results, or nothing. */
export type Handler<Output, State = ExportState<Output>, Node = OrgNode> = (
  state: State,
  node: Node
) => Result<Output>

/** A handler for every type of node. */
export type Handlers<Output, State = ExportState<Output>> = {
  [Type in keyof NodeMap]: Handler<Output, State, NodeMap[Type]>
}

/** A format with its handlers. `Output` is what they return, such as a string or a hast node. */
export interface Backend<Output, State = ExportState<Output>, Own = unknown> extends Format<Own> {
  /** A handler for each type of node that needs one. */
  handlers: Partial<Handlers<Output, State>>
  /** The handler for all other types. Default: it converts the children, or the node's text. */
  unknown?: Handler<Output, State>
  /** The `source` of its messages. Default: its name. */
  source?: string
  /** Is called with the result of every handler, and returns the one to use. */
  decorate?(state: State, node: OrgNode, result: Result<Output>): Result<Output>
  /** Adds a result to those before it, and may join the two. Default: `push`. */
  append?(results: Output[], result: Output): void
}

/** What the settings show around the title of a heading. */
export interface HeadingMarks {
  /** `kind` is `section-number`, `todo`, `done` or `priority`. */
  before: Array<{kind: string; text: string}>
  tags: string[]
}

/**
 * The first argument of a handler. `Given` is the type of the options, and `Own` that of the
 * format's own settings.
 */
export interface ExportState<Output, Given = Options, Own = unknown> {
  document: ExportDocument<Own>
  options: Given
  /** All link types, by name in lower case. */
  linkTypes: ReadonlyMap<string, LinkType>
  /** The call's meter. Use it in a handler whose output can be much larger than its input. */
  meter: Meter
  /** Converts a node with its handler. */
  one(node: OrgNode): Output[]
  /** Converts each node with its handler, and returns all results in one array. */
  all(nodes: readonly OrgNode[]): Output[]
  /** Adds a warning to `options.file`. */
  warn(node: OrgNode, reason: string, ruleId: string): void
  /** Returns a link's URL. If it could run a script, that is reported and nothing is returned. */
  hrefOf(link: Link): string | undefined
  /**
   * Returns the text of an export block, a snippet or a keyword, if it is meant for this format.
   */
  rawOf(node: OrgNode): string | undefined
  /**
   * Returns the number, TODO keyword, priority and tags of a heading, if the settings show them.
   */
  marksOf(heading: Headline | Inlinetask, inContents?: boolean): HeadingMarks
  /** Returns a label such as `Table 2:` for an element that has a caption. */
  labelOf(node: OrgNode): {kind: 'figure' | 'table' | 'listing'; text: string} | undefined
}

const nothing = (): undefined => undefined

/**
 * The handlers for nodes that show nothing, such as comments. Every back end has them by default.
 */
export const silentHandlers = {
  'babel-call': nothing,
  'inline-babel-call': nothing,
  comment: nothing,
  'comment-block': nothing,
  'diary-sexp': nothing,
  macro: nothing,
  'short-caption': nothing
}

/** A browser skips control characters and blanks when it looks for the scheme. */
const isDangerous = (url: string) =>
  /^(?:javascript|vbscript|data):/i.test(url.replace(/[^!-~]/g, ''))

function rawOf(node: OrgNode, {name, aliases = [], keywords = []}: Format): string | undefined {
  if (node.type === 'keyword') return keywords.includes(node.key) ? node.value : undefined
  if (node.type !== 'export-block' && node.type !== 'export-snippet') return undefined
  return [name, ...aliases].includes(node.backend?.toLowerCase() ?? '') ? node.value : undefined
}

function marksOf(node: Headline | Inlinetask, {settings}: ExportDocument, inContents: boolean) {
  const before: HeadingMarks['before'] = []
  if (node.data?.number) before.push({kind: 'section-number', text: `${node.data.number}.`})
  if (settings.todo && node.todoKeyword)
    before.push({kind: node.todoType ?? 'todo', text: node.todoKeyword})
  if (settings.priorities && node.priority)
    before.push({kind: 'priority', text: `[${node.priority}]`})
  const showsTags = inContents ? settings.tags === true : settings.tags
  return {before, tags: showsTags ? (node.tags ?? []).filter(Boolean) : []}
}

function labelOf({type, data}: OrgNode, {labels}: ExportDocument) {
  const kind = type === 'paragraph' ? 'figure' : type === 'src-block' ? 'listing' : 'table'
  return data?.number ? ({kind, text: `${labels[kind]} ${data.number}:`} as const) : undefined
}

const isPrepared = <Own>(source: OrgNode | ExportDocument<Own>): source is ExportDocument<Own> =>
  'labels' in Object(source)

function descend<Output>(state: Pick<ExportState<Output>, 'one' | 'all'>, node: OrgNode): Output[] {
  // Without its mark, `user_id` would read `userid`.
  const mark = node.type === 'subscript' ? '_' : node.type === 'superscript' ? '^' : ''
  if ('children' in node)
    return state.all(mark ? [{type: 'text', value: mark}, ...node.children] : node.children)
  const value = node.type === 'text' ? '' : toText(node)
  return value ? state.one({type: 'text', value}) : []
}

/**
 * Prepares a tree for a back end, and returns the state that its handlers receive.
 *
 * @param source A tree, or a document that was prepared for this back end.
 * @param options The options of the export. `options.handlers` replaces single handlers.
 * @param own More fields for the state.
 * @throws {TypeError} If `source` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function createState<Output, Own = unknown, Given = Options, More = unknown>(
  backend: Backend<Output, NoInfer<ExportState<Output, Given, Own> & More>, Own>,
  source: OrgNode | NoInfer<ExportDocument<Own>>,
  options: Given & Options & NoInfer<Partial<Own>> & {handlers?: object | undefined},
  own?: More
): ExportState<Output, Given, Own> & More {
  type State = ExportState<Output, Given, Own> & More
  const meter = createMeter(options.limits, () => sizeOf(isPrepared(source) ? source.tree : source))
  const document = isPrepared(source)
    ? source
    : prepareExport<Own>(source, Object.assign({}, options, {limits: meter}), backend)
  const {unknown = descend, decorate, append = (results, result) => results.push(result)} = backend
  // Each handler is only ever called with nodes of the type that it is listed under.
  const tables: object[] = [options.handlers ?? {}, backend.handlers, silentHandlers]
  const handlers = new Map<string, Handler<Output, State>>()

  function findHandler(type: string): Handler<Output, State> {
    const table = tables.find((each) => Object.hasOwn(each, type))
    const handler = (table && Reflect.get(table, type)) ?? unknown
    handlers.set(type, handler)
    return handler
  }

  function convert(node: OrgNode): Result<Output> {
    const {type} = node
    const converted = (handlers.get(type) ?? findHandler(type))(state, node)
    return decorate ? decorate(state, node, converted) : converted
  }

  function add(results: Output[], result: Result<Output>): Output[] {
    if (Array.isArray(result)) for (const each of result) append(results, each)
    else if (result !== undefined && result !== null) append(results, result)
    return results
  }

  function one(node: OrgNode): Output[] {
    const result = convert(node)
    // An array that grows by `push` takes several times the memory.
    return result && !Array.isArray(result) && !backend.append ? [result] : add([], result)
  }

  const shared: ExportState<Output, Given, Own> = {
    document,
    options,
    linkTypes: createRegistry(options.linkTypes),
    meter,
    one,
    all(nodes) {
      if (nodes.length === 1) return one(nodes[0] as OrgNode)
      const results: Output[] = []
      for (let index = 0; index < nodes.length; index++)
        add(results, convert(nodes[index] as OrgNode))
      return results
    },
    warn({position: place}, reason, ruleId) {
      report(options.file, {source: backend.source ?? backend.name, ruleId, reason, place})
    },
    hrefOf(link) {
      const href = link.data?.resolved?.href
      if (!href || !isDangerous(href)) return href
      const reason = `The URL of \`${link.target}\` could run a script, so it is left out`
      shared.warn(link, reason, 'dangerous-url')
      return undefined
    },
    rawOf: (node) => rawOf(node, backend),
    marksOf: (node, inContents = false) => marksOf(node, document, inContents),
    labelOf: (node) => labelOf(node, document)
  }
  const state = Object.assign(shared, own) as State
  return state
}
