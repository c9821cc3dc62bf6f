// Finds the files that the links of a collection point at.
import {existsSync, readdirSync, realpathSync} from 'node:fs'
import {dirname, isAbsolute, join, parse, relative, resolve, sep} from 'node:path'
import {remember} from 'orga-elisp/sequences'
import type {LinkOptions, LogseqGraph} from 'orga-links'
import type {IgnoreOptions} from './ignored.js'
import {isFolder, listOrgFiles} from './list.js'
import {isInside} from './paths.js'
import {createReader, expandHome} from './reader.js'

export interface DiskOptions extends IgnoreOptions {
  /** The folder that all names start from. Default: the working folder. */
  cwd?: string | undefined
}

export interface Disk {
  /**
   * Returns a file's name in the index: its path from `cwd`, or absolute if all given paths are.
   */
  nameOf(path: string): string
  /** Options for orga-links and for an export. */
  links: Required<Pick<LinkOptions, 'locate' | 'listFiles' | 'logseqGraphOf'>>
  /** Clears the caches. Call it after files have been added or removed. */
  refresh(): void
}

/** A path that cannot be inspected counts as missing. Reading it later reports the cause. */
function tryOrUndefined<Result>(run: () => Result): Result | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}

function readGraph(folder: string): LogseqGraph | undefined {
  const path = join(folder, 'logseq/config.edn')
  if (!existsSync(path)) return undefined
  const settings = tryOrUndefined(() => createReader(folder)(path)) ?? ''
  const format = /^[^;\n]*:(?:journal\/page-title-format|date-formatter)\s+"([^"]{1,40})"/m
  return {folder, journalTitle: format.exec(settings)?.[1]}
}

function createLookups(given: readonly string[], options: DiskOptions, nameOf: Disk['nameOf']) {
  const cwd = resolve(options.cwd ?? '.')
  const places = given.map((path) => resolve(cwd, path))
  const graphAt: (folder: string) => LogseqGraph | undefined = remember(
    (folder) =>
      readGraph(folder) ?? (dirname(folder) === folder ? undefined : graphAt(dirname(folder)))
  )
  const foldersOf = remember(() => [
    ...new Set(places.map((place) => (isFolder(place) ? place : dirname(place))))
  ])
  const realPathOf = remember(
    (path: string) => tryOrUndefined(() => realpathSync.native(path)) ?? path
  )
  const composedNames = remember(
    (folder: string) =>
      new Map(tryOrUndefined(() => readdirSync(folder))?.map((name) => [name.normalize(), name]))
  )

  /** Returns the path as it is spelled on disk. A name from macOS may have decomposed accents. */
  function findOnDisk(place: string): string | undefined {
    if (existsSync(place)) return place
    if (!/[^ -~]/.test(place)) return undefined
    let found = parse(place).root
    for (const part of place.slice(found.length).split(sep)) {
      const isThere = existsSync(join(found, part))
      const name = isThere ? part : composedNames(found).get(part.normalize())
      if (name === undefined) return undefined
      found = join(found, name)
    }
    return existsSync(found) ? found : undefined
  }

  /** An absolute path can reach the collection through a symbolic link, such as `~/notes`. */
  function inCollection(place: string): string | undefined {
    if (foldersOf().some((folder) => isInside(folder, place))) return place
    const real = realPathOf(place)
    const folder = foldersOf().find((each) => isInside(realPathOf(each), real))
    return folder && join(folder, relative(realPathOf(folder), real))
  }

  const locate = remember((path: string) => {
    const written = expandHome(path)
    const place = findOnDisk(resolve(cwd, written))
    if (!place) return undefined
    if (!isAbsolute(written)) return nameOf(place)
    const inside = inCollection(place)
    return inside ? nameOf(inside) : place === resolve(written) ? path : place
  })

  const listFiles = remember(() => {
    // A Logseq graph's pages and journals belong together, even if only one folder is given.
    const folders = foldersOf().map((folder) => graphAt(folder)?.folder ?? folder)
    return listOrgFiles(folders, {...options, all: true}).paths.map(nameOf)
  })
  return {locate, listFiles, graphAt: (path: string) => graphAt(dirname(resolve(cwd, path)))}
}

/**
 * Returns the functions with which orga-links finds files in and around the given paths. They look
 * at the disk only when a link needs it, and read only file names and the settings of a Logseq
 * graph.
 */
export function openDisk(given: readonly string[], options: DiskOptions = {}): Disk {
  const cwd = resolve(options.cwd ?? '.')
  const isRelative = given.length === 0 || !given.every(isAbsolute)
  const nameOf = (path: string) =>
    (isRelative ? relative(cwd, resolve(cwd, path)) : resolve(cwd, path)).replaceAll(sep, '/')
  let lookups = createLookups(given, options, nameOf)
  return {
    nameOf,
    links: {
      locate: (path) => lookups.locate(path),
      listFiles: () => lookups.listFiles(),
      logseqGraphOf: (path) => lookups.graphAt(path)
    },
    refresh() {
      lookups = createLookups(given, options, nameOf)
    }
  }
}
