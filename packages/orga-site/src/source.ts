// Loads one Org file, and keeps only the pages that it publishes.
import {type Headline, type OrgNode, propertyOf, type Root, subheadlines, walk} from 'orga-ast'
import {expandExport} from 'orga-export'
import {FileError, loadOrg, recordError} from 'orga-files'
import {createResolver, holdBack} from 'orga-links'
import {htmlFormat} from 'orga-to-hast'
import type {Processor} from 'unified'
import type {Position} from 'unist'
import {VFile} from 'vfile'
import type {Citing} from './citing.js'
import type {Folder} from './folder.js'
import {showsOf} from './metadata.js'
import {skeletonOf} from './packing.js'
import {type Candidate, hasSubtreePages, type PageSelection, selectPages} from './select.js'
import {type AnchorMap, linkPages} from './subtrees.js'
import type {Page, SiteOptions} from './types.js'

/** What is known of a page before it is rendered. */
export interface PageStub extends Pick<Page, 'slug' | 'metadata' | 'shows'> {
  isSubtree: boolean
  place: Position | undefined
  /** Whether the page has neither a title nor any content. */
  isBlank: boolean
  /** Its `HUGO_BASE_DIR`, relative to the site's folder. */
  hugoBase: string | undefined
}

export interface Source {
  file: VFile
  /** The version of the file, followed by those of its includes, setup files and bibliographies. */
  versions: Map<string, string>
  stubs: PageStub[]
  /** Returns the published content of each of `stubs`. */
  selections(): PageSelection[]
  /** All IDs in the file. A link to an unpublished one is not reported as broken. */
  ids: string[]
  anchorMap?: AnchorMap
  /** The titles and IDs of a file that publishes nothing. Cleared once the index has them. */
  withheld?: Root | undefined
}

const NEVER_REPORTED = new Set(['text', 'bold', 'italic', 'code', 'verbatim', 'table-cell'])

/** Positions take over half of a tree's memory, and no message points at these nodes. */
function removeUnusedPositions(tree: OrgNode): void {
  walk(tree, (node) => {
    if (NEVER_REPORTED.has(node.type)) node.position = undefined
  })
}

function idsIn(entry: Root | Headline, ids: string[] = []): string[] {
  const id = propertyOf(entry, 'ID')
  if (id !== undefined) ids.push(id)
  for (const child of subheadlines(entry)) idsIn(child, ids)
  return ids
}

const isSetting = (node: OrgNode) =>
  node.type === 'property-drawer' || (node.type === 'keyword' && node.key !== 'HTML')

function stubOf(
  {slug, metadata, selected, headline, hugo}: Candidate,
  options: SiteOptions
): PageStub {
  const isBlank =
    !selected.metadata.title &&
    selected.tree.children.every(
      (node) => node.type === 'section' && node.children.every(isSetting)
    )
  return {
    slug,
    metadata,
    shows: showsOf(selected, options),
    isSubtree: Boolean(headline),
    place: headline?.position,
    isBlank,
    hugoBase: hugo.base
  }
}

/** This is outside `loadSource`, where a closure would keep the whole file's tree in memory. */
const keep = (selections: PageSelection[]) => () => selections

async function publish(
  source: Source,
  tree: Root,
  folder: Folder,
  citing: Citing,
  options: SiteOptions
): Promise<void> {
  const {file} = source
  const read = readerFor(source, folder)
  const expanded = expandExport(
    tree,
    Object.assign({}, options, folder.links, {file, read}),
    htmlFormat
  )
  if (!options.allowMissingSetup && holdBack(expanded.tree, file)) return
  source.ids = idsIn(tree)
  const {limits} = options
  const unpruned = hasSubtreePages(expanded.tree) && createResolver(expanded.tree, {limits})
  const pages = selectPages(await citing(expanded, source.versions), file, options)
  const selections = pages.map(({selected, headline}): PageSelection => {
    for (const node of [selected.tree, ...selected.footnotes]) removeUnusedPositions(node)
    return {selected, headline: headline && {...headline, children: [headline.children[0]]}}
  })
  if (unpruned) source.anchorMap = linkPages(selections, file.path, unpruned, options)
  source.stubs = pages.map((page) => stubOf(page, options))
  source.selections = keep(selections)
  if (selections.length === 0 && file.messages.length === 0) source.withheld = skeletonOf(tree)
}

const readerFor = (source: Source, folder: Folder) => (name: string) => {
  source.versions.set(name, folder.version(name))
  return folder.read(name)
}

/** Does not throw. A file that fails has no pages, and has the error as a message. */
export async function loadSource(
  path: string,
  folder: Folder,
  processor: Processor,
  citing: Citing,
  options: SiteOptions
): Promise<Source> {
  const file = new VFile({path, cwd: folder.root})
  const source: Source = {file, versions: new Map(), stubs: [], selections: keep([]), ids: []}
  const read = readerFor(source, folder)
  try {
    const text = read(path)
    if (text === undefined) throw new FileError('cannot-read', 'it is a link that leads to no file')
    file.value = text
    const {syntax, linkTypes, limits} = options
    const loading = {syntax, linkTypes, limits, read, processorFor: () => processor}
    const {tree} = await loadOrg(file, loading)
    await publish(
      source,
      (await options.prepare?.(tree, {file, read})) ?? tree,
      folder,
      citing,
      options
    )
  } catch (error) {
    recordError(file, error, 'orga-site')
  }
  // A site keeps each file for its messages. The texts would take too much memory.
  file.value = ''
  return source
}
