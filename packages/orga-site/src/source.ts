// One Org file, cut down to the pages that it publishes.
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
import {type Candidate, type Cut, hasSubtreePages, selectPages} from './select.js'
import {linkPages, type Places} from './subtrees.js'
import type {Page, SiteOptions} from './types.js'

/** A page before its links are known. */
export interface Part extends Pick<Page, 'slug' | 'metadata' | 'shows'> {
  isSubtree: boolean
  place: Position | undefined
  /** It has neither a title nor any text. */
  isBlank: boolean
  /** Its `HUGO_BASE_DIR`, from the site's folder. */
  hugoBase: string | undefined
}

export interface Source {
  file: VFile
  /** Of the file and of those that it pulls in. */
  versions: Map<string, string>
  parts: Part[]
  /** What each of `parts` is made from: all that is published, and nothing else. */
  cuts(): Cut[]
  /** Unpublished ones too, since a link to those is no mistake. */
  ids: string[]
  places?: Places
  /** The names of a file that publishes nothing, such as a draft, until the index has them. */
  withheld?: Root | undefined
}

const UNREPORTED = new Set(['text', 'bold', 'italic', 'code', 'verbatim', 'table-cell'])

/** Over half of a tree is positions that no message will need. */
function shedPositions(tree: OrgNode): void {
  walk(tree, (node) => {
    if (UNREPORTED.has(node.type)) node.position = undefined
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

function partOf({slug, metadata, selected, headline, hugo}: Candidate, options: SiteOptions): Part {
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

/** A closure within `loadSource` would keep the whole file's tree alive. */
const keep = (cuts: Cut[]) => () => cuts

async function publish(
  source: Source,
  tree: Root,
  folder: Folder,
  citing: Citing,
  options: SiteOptions
): Promise<void> {
  const {file} = source
  const read = readerFor(source, folder)
  const expanded = expandExport(tree, {...options, ...folder.links, file, read}, htmlFormat)
  if (!options.allowMissingSetup && holdBack(expanded.tree, file)) return
  source.ids = idsIn(tree)
  const {limits} = options
  const unpruned = hasSubtreePages(expanded.tree) && createResolver(expanded.tree, {limits})
  const pages = selectPages(await citing(expanded, source.versions), file, options)
  const cuts = pages.map(({selected, headline}): Cut => {
    for (const part of [selected.tree, ...selected.footnotes]) shedPositions(part)
    return {selected, headline: headline && {...headline, children: [headline.children[0]]}}
  })
  if (unpruned) source.places = linkPages(cuts, file.path, unpruned, options)
  source.parts = pages.map((page) => partOf(page, options))
  source.cuts = keep(cuts)
  if (cuts.length === 0 && file.messages.length === 0) source.withheld = skeletonOf(tree)
}

const readerFor = (source: Source, folder: Folder) => (name: string) => {
  source.versions.set(name, folder.version(name))
  return folder.read(name)
}

/** A file that fails has no pages, and keeps the error as a message. */
export async function loadSource(
  path: string,
  folder: Folder,
  processor: Processor,
  citing: Citing,
  options: SiteOptions
): Promise<Source> {
  const file = new VFile({path, cwd: folder.root})
  const source: Source = {file, versions: new Map(), parts: [], cuts: keep([]), ids: []}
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
  // A site keeps the messages of every file, but must not keep the texts.
  file.value = ''
  return source
}
