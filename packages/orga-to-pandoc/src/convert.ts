import type {OrgNode} from 'orga-ast'
import {type Backend, createState, type ExportDocument} from 'orga-export'
import {anchoredBlocks, unlinkDangling} from './anchors.js'
import {contentsTable} from './handlers/contents.js'
import {defaultHandlers} from './handlers/index.js'
import {hasOwnContents, metaOf, typstRules} from './meta.js'
import {
  blocks,
  type Handler,
  type Options,
  type Output,
  type Progress,
  type State,
  source
} from './state.js'
import {surveyOf} from './survey.js'
import {targetOf} from './targets.js'
import type {Block, PandocDocument} from './tree.js'

type Result = ReturnType<Handler>

/** A named element gets its anchor here, unless its handler has found a place for it. */
function decorate(state: State, {type, data}: OrgNode, result: Result): Result {
  if (!data?.anchor || type.endsWith('target')) return result
  return anchoredBlocks(state, data.anchor, [result ?? []].flat() as Block[])
}

const isBlank = ({t}: Output) => t === 'Space' || t === 'SoftBreak'

/** Pandoc's writers expect what its readers give: whole words, and one blank between them. */
function append(results: Output[], result: Output): void {
  const last = results.at(-1)
  if (last?.t === 'Str' && result.t === 'Str')
    results[results.length - 1] = {t: 'Str', c: last.c + result.c}
  else if (!(last && isBlank(result) && (isBlank(last) || last.t === 'LineBreak')))
    results.push(result)
}

/**
 * Convert an Org tree to Pandoc's JSON tree.
 *
 * @param tree A root or any other node, which is not changed; or a document that orga-export has
 *   prepared for `pandocFormat(options.to)`.
 * @throws {TypeError} If `to` or `apiVersion` is not supported.
 * @throws {LimitError} Past a limit, if there is no `file`.
 */
export function toPandoc(tree: OrgNode | ExportDocument, options: Options = {}): PandocDocument {
  const target = targetOf(options.to)
  const apiVersion = [...(options.apiVersion ?? [1, 23])]
  if (apiVersion[0] !== 1 || (apiVersion[1] ?? 0) < 22)
    throw new TypeError(`Expected an \`apiVersion\` from 1.22 on, not ${apiVersion.join('.')}`)
  const backend: Backend<Output, State> = {
    ...target,
    source,
    handlers: defaultHandlers,
    decorate,
    append
  }
  const progress: Progress = {
    target,
    isPandoc2: apiVersion[1] === 22,
    anchors: new Set(),
    links: new Map(),
    noteNumbers: new Map(),
    pendingNotes: [],
    imageAttributes: new Map(),
    nodeNames: new Map([['top', 1]]),
    level: 0
  }
  // The survey needs the prepared document, so it is added afterwards. No handler has run by then.
  const state: State = createState(backend, tree, options, progress as State)
  state.survey = surveyOf(state)

  const {contents} = state.document
  const meta = metaOf(state)
  const body = [
    ...typstRules(state),
    ...(contents && !hasOwnContents(state) ? contentsTable(state, contents) : []),
    ...blocks(state, [state.document.tree])
  ]
  unlinkDangling(state)
  return {'pandoc-api-version': apiVersion, meta, blocks: body}
}

/** Returns the JSON of a tree, without the positions that some of its nodes have. */
export const stringifyPandoc = (document: PandocDocument): string =>
  `${JSON.stringify(document, (key, value) => (key === 'position' ? undefined : value))}\n`
