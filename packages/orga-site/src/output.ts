// Writes the output folder. A manifest lists the files that we wrote, and so may replace or delete.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {
  type Contents,
  describeError,
  FileError,
  isInside,
  realTarget,
  removeFile,
  saveFile
} from 'orga-files'
import type {Folder} from './folder.js'
import {outputOf} from './routes.js'
import type {Page} from './types.js'

export const MANIFEST = '.orga-files'

export interface OutputFile {
  path: string
  /** The file under which errors are reported. Default: `path`. */
  source?: string | undefined
  /** If this is the same as in the last build, `contents` is not called. */
  version?: unknown[] | undefined
  contents(): Contents
}

/**
 * Writes these files, and deletes our other ones. If two have the same path, the first wins. To
 * write a site in parts, pass `isInPart`; a path that it rejects is neither written nor deleted.
 */
export type Output = (
  files: OutputFile[],
  onError: (source: string, error: unknown) => void,
  isInPart?: (path: string) => boolean
) => void

/** Checks nothing, because a page lists only the assets that may be published. */
export function assetsOf(pages: ReadonlyArray<Pick<Page, 'assets'>>, folder: Folder): OutputFile[] {
  return [...new Set(pages.flatMap(({assets}) => assets))].map((source) => ({
    path: outputOf(source),
    source,
    version: [folder.version(source)],
    contents: () => ({copyOf: realpathSync.native(join(folder.root, source))})
  }))
}

/** Does not follow symbolic links, so that one is never taken for a file of ours. */
function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, {throwIfNoEntry: false})
  } catch {
    // Writing to such a path reports the cause.
    return undefined
  }
}

function explain(error: unknown, what: string): FileError {
  const ruleId = error instanceof FileError ? error.ruleId : 'cannot-write'
  const reason =
    ruleId === 'file-exists'
      ? `it is another file of this name, which \`${MANIFEST}\` does not list as written by orga`
      : describeError(error)
  return new FileError(ruleId, `${what}: ${reason}`, {cause: error})
}

/** `list` is the path of the manifest. By default that is in the output folder. */
export function openOutput(name: string, list?: string): Output {
  mkdirSync(name, {recursive: true})
  const root = realpathSync.native(name)
  const manifest = list ?? join(root, MANIFEST)
  const versions = new Map<string, unknown[]>()
  const staysInside = (path: string) => isInside(root, realTarget(dirname(join(root, path))))

  function saveManifest(paths: Iterable<string>): void {
    if (entryAt(manifest)?.isSymbolicLink()) rmSync(manifest)
    saveFile(manifest, [...paths].sort().join('\n'))
  }

  function remove(path: string): void {
    const target = join(root, path)
    if (!entryAt(target)?.isFile() || !staysInside(path)) return
    removeFile(target)
    const isEmpty = (folder: string) => entryAt(folder)?.isDirectory() && !readdirSync(folder)[0]
    for (let folder = dirname(target); folder !== root && isEmpty(folder); folder = dirname(folder))
      rmdirSync(folder)
  }

  function put({path, version, contents}: OutputFile, isOurs: boolean): void {
    const target = join(root, path)
    const last = versions.get(path)
    if (last && version?.every((part, index) => part === last[index]) && existsSync(target)) return
    versions.delete(path)
    if (path.includes('\n')) throw new FileError('cannot-write', 'its name has a line end in it')
    if (!staysInside(path)) throw new FileError('outside-site', `it leads out of \`${name}\``)
    if (entryAt(target)?.isSymbolicLink() && !existsSync(target))
      throw new FileError('file-exists', 'a symbolic link has this name')
    const made = contents()
    saveFile(target, made, {
      expected: isOurs ? undefined : null,
      mkdirp: true,
      // A site can be built again, and waiting for the disk would take most of the time.
      flush: false,
      // If an asset is read-only, so is our earlier copy of it, which must still be replaced.
      force: typeof made === 'object' && 'copyOf' in made && !(statSync(made.copyOf).mode & 0o222)
    })
    if (version) versions.set(path, version)
  }

  return (files, onError, isInPart = () => true) => {
    const wanted = new Map<string, OutputFile>()
    for (const file of files)
      if (isInPart(file.path) && !wanted.has(file.path)) wanted.set(file.path, file)
    const listed = entryAt(manifest)?.isFile() ? readFileSync(manifest, 'utf8').split(/\r?\n/) : []
    const ours = new Set(listed.filter(Boolean))
    const fail = (action: string, path: string, error: unknown) =>
      onError(
        wanted.get(path)?.source ?? path,
        explain(error, `Cannot ${action} \`${join(name, path)}\``)
      )

    // Deleting comes first, as an old file may stand where a new folder must go, or the reverse.
    for (const path of [...ours].filter((path) => isInPart(path) && !wanted.has(path))) {
      try {
        remove(path)
        ours.delete(path)
      } catch (error) {
        fail('delete', path, error)
      }
    }
    // New files are listed before they are made, so that a build that is stopped can be repeated.
    for (const path of wanted.keys()) {
      const entry = entryAt(join(root, path))
      if (entry?.isSymbolicLink()) ours.delete(path)
      else if (!entry && !path.includes('\n')) ours.add(path)
    }
    saveManifest(ours)
    for (const [path, file] of wanted) {
      try {
        put(file, ours.has(path))
      } catch (error) {
        fail('write', path, error)
        if (!entryAt(join(root, path))?.isFile()) ours.delete(path)
      }
    }
    saveManifest(ours)
  }
}
