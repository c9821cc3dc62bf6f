import {readdirSync, realpathSync, type Stats, statSync} from 'node:fs'
import {join, normalize, resolve} from 'node:path'
import {report} from 'orga-meter'
import {VFile} from 'vfile'
import {FileError, recordError, withFileErrors} from './errors.js'
import {createFilter, type IgnoreOptions} from './ignored.js'
import {isInside} from './paths.js'

export interface ListOptions extends IgnoreOptions {
  /** Lists nothing outside this folder, with symbolic links resolved. Default: no restriction. */
  root?: string | undefined
  /** Whether to list files of every type, and not only `.org` files. Default: `false`. */
  all?: boolean | undefined
}

export interface Listing {
  paths: string[]
  /** The folders and links that could not be listed or followed, each with its message. */
  problems: VFile[]
}

interface State extends Listing, ListOptions {
  /** The real paths of the folders that have been listed. */
  seen: Set<string>
}

const ORG = /\.org$/i

/** A path that cannot be looked at counts as a file, so that reading it reports the cause. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false

const isOutside = (path: string, {root}: State): boolean =>
  root !== undefined && !isInside(realpathSync.native(root), realpathSync.native(path))

function recordingProblems(path: string, state: State, work: () => void): void {
  try {
    withFileErrors(path, 'cannot-read', work)
  } catch (error) {
    const file = new VFile({path})
    recordError(file, error)
    state.problems.push(file)
  }
}

function checkInside(path: string, state: State): void {
  if (isOutside(path, state)) throw new FileError('outside-root', `it is outside \`${state.root}\``)
}

function reasonNotToFollow(link: string, top: string, state: State): string | undefined {
  const [target, real] = [realpathSync.native(link), realpathSync.native(top)]
  if (isOutside(link, state)) return 'it leads out of the folder that may be read'
  if (isInside(target, real)) return 'it leads to a folder above the listed one'
  return isInside(real, target) ? 'it leads to a folder that is left out' : undefined
}

function listFolder(top: string, state: State): void {
  const isIgnored = createFilter(top, state)
  const links: string[] = []

  function visit(folder: string): void {
    const real = realpathSync.native(folder)
    if (state.seen.has(real)) return
    state.seen.add(real)
    const entries = readdirSync(folder, {withFileTypes: true})
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name)
      const isLink = entry.isSymbolicLink()
      const stats = isLink ? statsOf(path) : entry
      const isFolder = stats?.isDirectory() ?? false
      if (!(isFolder || state.all || ORG.test(path)) || isIgnored(path, isFolder)) continue
      recordingProblems(path, state, () => {
        if (isFolder) return void (isLink ? links.push(path) : visit(path))
        // Reading a device or a pipe might never end.
        if (stats && !stats.isFile()) throw new FileError('not-a-file', 'it is not a regular file')
        if (stats && isLink) checkInside(path, state)
        state.paths.push(path)
      })
    }
  }

  visit(top)
  // Links come last, so that a folder is listed by its own name where it can be.
  for (const path of links) {
    recordingProblems(path, state, () => {
      if (state.seen.has(realpathSync.native(path))) return
      const obstacle = reasonNotToFollow(path, top, state)
      if (!obstacle) return visit(path)
      const file = new VFile({path})
      const reason = `the link is not followed: ${obstacle}`
      report(file, {source: 'orga-files', ruleId: 'skipped-link', reason})
      state.problems.push(file)
    })
  }
}

/**
 * Lists the given files, and the `.org` files below the given folders. Hidden files, backup folders
 * and the conflict copies of sync tools are left out.
 *
 * @returns The `paths`, and the `problems` with folders and links. A problem does not stop the
 *   listing.
 */
export function listOrgFiles(
  given: string | readonly string[],
  options: ListOptions = {}
): Listing {
  const state: State = {...options, paths: [], problems: [], seen: new Set()}
  for (const path of typeof given === 'string' ? [given] : given) {
    recordingProblems(path, state, () => {
      const stats = statsOf(path)
      if (stats) checkInside(path, state)
      if (stats?.isDirectory()) listFolder(path, state)
      else state.paths.push(normalize(path))
    })
  }
  const once = new Map<string, string>()
  for (const path of state.paths) if (!once.has(resolve(path))) once.set(resolve(path), path)
  return {paths: [...once.values()], problems: state.problems}
}
