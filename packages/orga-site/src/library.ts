// The sources of a site and the index over them, kept up with the folder.
import {existsSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {createIndex, type LinkIndex, type LinkOptions} from 'orga-links'
import type {Processor} from 'unified'
import {createCiting} from './citing.js'
import type {Folder} from './folder.js'
import {pack, skeletonOf} from './packing.js'
import {loadSource, type Source} from './source.js'
import {excerptOf, joinPages} from './subtrees.js'
import type {SiteOptions} from './types.js'

export interface Library {
  sources: ReadonlyMap<string, Source>
  index: LinkIndex
  /** Read the files that are new or have changed, and forget all others. */
  update(paths: string[], step: () => void): Promise<void>
  /** Give the index the whole text of a file, for a search. Returns whether it lacked any. */
  open(path: string): boolean
  /** Whether memory counts for more than the time that packing takes. */
  isLarge(): boolean
}

/** Packing takes time, so only a site with more bytes of Org text than this does it. */
const LARGE = 2_000_000

function areLarge(paths: string[], {root}: Folder): boolean {
  let size = 0
  return paths.some((path) => {
    size += existsSync(join(root, path)) ? statSync(join(root, path)).size : 0
    return size > LARGE
  })
}

export function createLibrary(folder: Folder, org: Processor, options: SiteOptions): Library {
  const sources = new Map<string, Source>()
  const index = createIndex({...options, ...folder.links} satisfies LinkOptions)
  /** The files of which the index has only a skeleton, and those that links search in. */
  const [closed, searched] = [new Set<string>(), new Set<string>()]
  const citing = createCiting(folder, options)
  let isLarge = false

  function remove(path: string): void {
    sources.delete(path)
    closed.delete(path)
    index.delete(path)
  }

  function add(path: string, source: Source): void {
    sources.set(path, source)
    const cuts = source.cuts()
    const [tree, excerpt] = [joinPages(cuts), excerptOf(cuts)]
    if (source.withheld) index.withhold(path, source.withheld)
    source.withheld = undefined
    if (!tree) return
    const packed = isLarge && !searched.has(path) && pack(cuts)
    if (!packed) {
      index.set(path, tree, excerpt)
      return
    }
    // A string that was cut from the file's text would keep all of that in memory.
    const {parts, ids} = source
    const kept = structuredClone({parts, ids, tree: skeletonOf(tree), omitted: excerpt.omitted})
    Object.assign(source, {cuts: packed, parts: kept.parts, ids: kept.ids})
    index.set(path, kept.tree, {keywords: [], footnotes: [], omitted: kept.omitted})
    closed.add(path)
  }

  const isCurrent = ({versions}: Source) =>
    [...versions].every(([path, version]) => folder.version(path) === version)

  return {
    sources,
    index,
    isLarge: () => isLarge,
    async update(paths, step) {
      isLarge = areLarge(paths, folder)
      const listed = new Set(paths)
      for (const path of sources.keys()) if (!listed.has(path)) remove(path)
      for (const path of paths) {
        step()
        const known = sources.get(path)
        if (known && isCurrent(known)) continue
        const source = await loadSource(path, folder, org, citing, options)
        if (known) remove(path)
        add(path, source)
      }
    },
    open(path) {
      searched.add(path)
      const cuts = closed.delete(path) ? (sources.get(path)?.cuts() ?? []) : []
      const tree = joinPages(cuts)
      if (tree) index.set(path, tree, excerptOf(cuts))
      return tree !== undefined
    }
  }
}
