// The export from start to end. It has three phases, so that a site can expand a file once, select
// several pages from it, and finish each when it knows all pages that links may lead to.
import type {Headline, OrgNode, Root} from 'orga-ast'
import {createMeter, sizeOf} from 'orga-meter'
import {selectCode} from './code.js'
import {makeContents} from './contents.js'
import {copyDocument} from './copy.js'
import type {Expansion, ExportDocument, Selection} from './data.js'
import {dropCommented, type Expanding, linkBlocks, noteChange, readSetupFiles} from './expansion.js'
import {numberFootnotes, renumberFootnotes} from './footnotes.js'
import {type Format, webFormat} from './format.js'
import {expandIncludes} from './include.js'
import {labelsFor} from './labels.js'
import {describeLinks, type Finishing, resolveAll} from './links.js'
import {expandMacros, expandMacrosBeforeRunning} from './macros.js'
import {readMetadata} from './metadata.js'
import {numberElements, numberSections} from './numbers.js'
import {keepProperties, styleText} from './objects.js'
import type {Context, Options, Transform, Transforms} from './options.js'
import {createSelector, pruneTree, type Selecting} from './selection.js'
import {findElements} from './survey.js'
import {copyTree, partsOf} from './tree.js'

type Stage<Work> = (work: Work, context: Context) => void

const EXPAND: ReadonlyArray<Stage<Expanding>> = [
  dropCommented,
  expandIncludes,
  readSetupFiles,
  selectCode,
  expandMacros,
  linkBlocks,
  transformStage(({afterExpand}) => afterExpand, noteChange)
]

const SELECT: ReadonlyArray<Stage<Selecting>> = [
  pruneTree,
  readMetadata,
  numberFootnotes,
  transformStage(({afterSelect}) => afterSelect, renumberFootnotes),
  formatCitations
]

const FINISH: ReadonlyArray<Stage<Finishing>> = [
  resolveAll,
  numberSections,
  numberElements,
  describeLinks,
  makeContents,
  keepProperties,
  styleText,
  transformStage(({afterFinish}) => afterFinish)
]

/** Runs the format's transforms and the caller's, and then `afterwards` if there were any. */
function transformStage<Work extends {document: unknown}>(
  pick: (transforms: Transforms) => ReadonlyArray<Transform<Work['document']>> | undefined,
  afterwards?: Stage<Work>
): Stage<Work> {
  return (work, context) => {
    const all = [context.format, context].flatMap(({transforms = {}}) => pick(transforms) ?? [])
    for (const transform of all) transform(work.document, context)
    if (all.length > 0) afterwards?.(work, context)
  }
}

/** It comes after the caller's transforms, which may add citations or format some themselves. */
function formatCitations(work: Selecting, context: Context): void {
  if (!context.citations) return
  context.citations(work.document, context)
  renumberFootnotes(work, context)
}

function run<Work>(stages: ReadonlyArray<Stage<Work>>, work: Work, context: Context): Work {
  for (const stage of stages) stage(work, context)
  return work
}

const contextFor = (input: OrgNode[], options: Options, format: Format): Context =>
  Object.assign({}, options, {format, limits: createMeter(options.limits, () => sizeOf(input))})

/** A whole document, from which pages can be selected. */
export interface Expanded<Own = unknown> extends Expansion {
  /**
   * Runs the second phase, and returns what is exported of a headline of `tree`.
   *
   * @param subtree Default: the `subtree` option, or else the whole document. Selecting the whole
   *   document changes `tree` itself, so do that last.
   * @param more Replaces the `citations` option, so that orga-cite can be loaded only if `keywords`
   *   shows a bibliography.
   */
  select(subtree?: Headline, more?: Pick<Options, 'citations'>): Selection<Own>
}

/**
 * Runs the first phase of an export on a copy of the tree, which expands includes, code and macros.
 *
 * @param format Default: `webFormat`.
 * @returns The copy, its keyword lines, and `select`, which runs the second phase.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function expandExport<Own = unknown>(
  tree: OrgNode,
  options: Options & Partial<NoInfer<Own>> = {},
  format: Format<Own> = webFormat as Format<Own>
): Expanded<Own> {
  const context = contextFor([tree], options, format)
  const copy = copyDocument(tree, options.subtree)
  const document = {tree: copy.tree, keywords: copy.keywords}
  const work = run(EXPAND, {document, subtree: copy.subtree, settings: copy.settings}, context)
  const start = createSelector(work, context)
  return {
    tree: document.tree,
    keywords: document.keywords,
    // The settings have been read by the format's own definitions.
    select: (subtree = copy.subtree, more = {}) =>
      run(SELECT, start(subtree), Object.assign({}, context, more)).document as Selection<Own>
  }
}

/**
 * Copies a document, reads its includes and setup files, expands its macros, and drops its
 * `COMMENT` subtrees. Run code in this copy before an export, so that the code in included files and
 * in macros runs too.
 *
 * @returns The copy, and the copy of the headline in the option `subtree`.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function includeFiles(
  original: Root,
  options: Options = {}
): {tree: Root; subtree: Headline | undefined} {
  const {tree, keywords, subtree, settings} = copyDocument(original, options.subtree)
  const work = {document: {tree, keywords}, subtree, settings}
  run(
    [dropCommented, expandIncludes, readSetupFiles, expandMacrosBeforeRunning],
    work,
    contextFor([original], options, webFormat)
  )
  return {tree, subtree}
}

function finish<Own>(selection: Selection<Own>, context: Context): ExportDocument<Own> {
  const {keywords: lines, omitted, ...rest} = selection
  const labels = {...labelsFor(rest.settings.language), ...context.labels}
  const document = Object.assign(rest, {contents: undefined, labels})
  const elements = findElements(partsOf(document))
  run(
    FINISH,
    {document, elements, keywords: lines, omitted, resolutions: new Map(), coderefs: new Map()},
    context
  )
  return document
}

/**
 * Runs the last phase of an export on a copy of a selection: links, numbers and typography.
 *
 * @param selection What `select` of `expandExport` has returned.
 * @param format Default: `webFormat`.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function finishExport<Own = unknown>(
  selection: Selection<Own>,
  options: Options = {},
  format: Format<Own> = webFormat as Format<Own>
): ExportDocument<Own> {
  const {tree, footnotes} = selection
  const copy = {
    ...selection,
    tree: copyTree(tree),
    footnotes: footnotes.map((each) => copyTree(each))
  }
  return finish(copy, contextFor([tree, ...footnotes], options, format))
}

/**
 * Runs all stages of an export on a copy of the tree, and puts the metadata into `file.data`.
 *
 * @param tree A root, or any other node, which is then exported as a document of its own.
 * @param format The format to prepare for. Default: `webFormat`.
 * @returns The document, ready for a back end's handlers.
 * @throws {TypeError} If `tree` is not a node.
 * @throws {LimitError} If the work exceeds the limits and there is no `file`.
 */
export function prepareExport<Own = unknown>(
  tree: OrgNode,
  options: Options & Partial<NoInfer<Own>> = {},
  format: Format<Own> = webFormat as Format<Own>
): ExportDocument<Own> {
  const context = contextFor([tree], options, format)
  const {select} = expandExport(tree, Object.assign({}, options, {limits: context.limits}), format)
  const document = finish(select(), context)
  if (options.file) Object.assign(options.file.data, document.metadata)
  return document
}
