// The loaded Org files of a site, and the link index over them.
import {join} from 'node:path'
import type {Selection} from 'orga-export'
import {createIndex, type LinkIndex, type LinkOptions} from 'orga-links'
import type {Processor} from 'unified'
import {createCiting} from './citing.js'
import {type Folder, statOf} from './folder.js'
import {pack, skeletonOf} from './packing.js'
import {loadSource, type Source} from './source.js'
import {excerptOf, joinPages} from './subtrees.js'
import type {SiteOptions} from './types.js'

export interface Collection {
  sources: ReadonlyMap<string, Source>
  index: LinkIndex
  /**
   * Reads the files that are new or have changed, and forgets those that are not in `paths`. It
   * calls `step` for each path, and `onPage` for each page that it has read.
   */
  update(paths: string[], step: () => void, onPage: (page: Selection) => void): Promise<void>
  /** Replaces a file's skeleton in the index with its whole tree. Returns whether it had to. */
  indexFully(path: string): boolean
  /** Whether the site is so large that its trees and pages are kept compressed. */
  isLarge(): boolean
}

/** Compressing takes time, so only a site with more Org text than this does it. */
const LARGE_SITE_BYTES = 2_000_000

function areLarge(paths: string[], {root}: Folder): boolean {
  let size = 0
  return paths.some((path) => {
    size += statOf(join(root, path))?.size ?? 0
    return size > LARGE_SITE_BYTES
  })
}

export function createCollection(folder: Folder, org: Processor, options: SiteOptions): Collection {
  const sources = new Map<string, Source>()
  const index = createIndex({...options, ...folder.links} satisfies LinkOptions)
  /** The files of which the index has only a skeleton, and those that links need in full. */
  const [skeletonPaths, searchedPaths] = [new Set<string>(), new Set<string>()]
  const citing = createCiting(folder, options)
  let isLarge = false

  function remove(path: string): void {
    sources.delete(path)
    skeletonPaths.delete(path)
    index.delete(path)
  }

  function add(path: string, source: Source): void {
    sources.set(path, source)
    const selections = source.selections()
    const [tree, excerpt] = [joinPages(selections), excerptOf(selections)]
    if (source.withheld) index.withhold(path, source.withheld)
    source.withheld = undefined
    if (!tree) return
    const packed = isLarge && !searchedPaths.has(path) && pack(selections)
    if (!packed) {
      index.set(path, tree, excerpt)
      return
    }
    // Copy the strings. A slice of the file's text would keep the whole text in memory.
    const {stubs, ids} = source
    const kept = structuredClone({stubs, ids, tree: skeletonOf(tree), omitted: excerpt.omitted})
    Object.assign(source, {selections: packed, stubs: kept.stubs, ids: kept.ids})
    index.set(path, kept.tree, {keywords: [], footnotes: [], omitted: kept.omitted})
    skeletonPaths.add(path)
  }

  const isCurrent = ({versions}: Source) =>
    [...versions].every(([path, version]) => folder.version(path) === version)

  return {
    sources,
    index,
    isLarge: () => isLarge,
    async update(paths, step, onPage) {
      isLarge = areLarge(paths, folder)
      const listed = new Set(paths)
      for (const path of sources.keys()) if (!listed.has(path)) remove(path)
      for (const path of paths) {
        step()
        const known = sources.get(path)
        if (known && isCurrent(known)) continue
        const source = await loadSource(path, folder, org, citing, options)
        for (const {selected} of source.selections()) onPage(selected)
        if (known) remove(path)
        add(path, source)
      }
    },
    indexFully(path) {
      searchedPaths.add(path)
      const selections = skeletonPaths.delete(path) ? (sources.get(path)?.selections() ?? []) : []
      const tree = joinPages(selections)
      if (tree) index.set(path, tree, excerptOf(selections))
      return tree !== undefined
    }
  }
}
