// Saves atomically: the new bytes go to a temporary file, the draft, which is then renamed.
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {codeOf, FileError, withFileErrors} from './errors.js'
import {checkUnlocked} from './lock.js'
import {realTarget} from './paths.js'

/** Text to save as UTF-8, bytes, or another file of any size. */
export type Contents = string | Uint8Array | {copyOf: string}

export interface SaveOptions {
  /** The bytes that the file must still have, or `null` if it must not exist. Default: no check. */
  expected?: Uint8Array | null | undefined
  /** The permissions. Default: those that the file has, or the usual ones for a new file. */
  mode?: number | undefined
  /** Whether to create the folder if it is missing. Default: `false`. */
  mkdirp?: boolean | undefined
  /** Whether to replace a read-only file too. Default: `false`. */
  force?: boolean | undefined
  /** Whether to wait until the bytes are on the disk. Default: `true`. */
  flush?: boolean | undefined
  /** Whether to make only the checks, and change nothing. Default: `false`. */
  dryRun?: boolean | undefined
}

type Source = Uint8Array | {copyOf: string}

const CHUNK = 1 << 20

function withFile<Result>(descriptor: number, work: (descriptor: number) => Result): Result {
  try {
    return work(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Returns whether `visit` accepted every chunk. */
function everyChunk(source: Source, visit: (chunk: Uint8Array, offset: number) => boolean) {
  if (source instanceof Uint8Array) return visit(source, 0)
  return withFile(openSync(source.copyOf, 'r'), (descriptor) => {
    const buffer = Buffer.allocUnsafe(CHUNK)
    for (let offset = 0; ; ) {
      const length = readSync(descriptor, buffer)
      if (length === 0) return true
      if (!visit(buffer.subarray(0, length), offset)) return false
      offset += length
    }
  })
}

const sizeOf = (source: Source) =>
  source instanceof Uint8Array ? source.length : statSync(source.copyOf).size

function hasContents(path: string, {size}: Stats, source: Source): boolean {
  if (size !== sizeOf(source)) return false
  return withFile(openSync(path, 'r'), (descriptor) =>
    everyChunk(source, (chunk, offset) => {
      const there = Buffer.allocUnsafe(chunk.length)
      return readSync(descriptor, there, {position: offset}) === chunk.length && there.equals(chunk)
    })
  )
}

function writeAll(descriptor: number, source: Source): void {
  everyChunk(source, (chunk) => {
    writeFileSync(descriptor, chunk)
    return true
  })
}

function checkExpected(path: string, expected: SaveOptions['expected']): void {
  if (expected === undefined) return
  const stats = statSync(path, {throwIfNoEntry: false})
  if (expected === null && stats)
    throw new FileError('file-exists', 'another file has this name, and was not replaced')
  if (expected && !(stats && hasContents(path, stats, expected)))
    throw new FileError(
      'file-changed',
      'the file changed while it was being worked on, so it was not saved'
    )
}

/**
 * A rename needs only the folder's permission, and root needs none, so the mode is checked here.
 */
function checkWritable(path: string, {mode}: Stats): void {
  if ((mode & 0o222) === 0) throw new FileError('read-only', 'the file is read-only')
  accessSync(path, constants.W_OK)
}

/** Returns whether the draft now has the owner and the group. */
function takeOwner(descriptor: number, {uid, gid}: Stats): boolean {
  const draft = fstatSync(descriptor)
  try {
    if (draft.uid !== uid || draft.gid !== gid) fchownSync(descriptor, uid, gid)
    return true
  } catch (error) {
    if (/^(EPERM|EINVAL|ENOTSUP|ENOSYS)$/.test(codeOf(error))) return false
    throw error
  }
}

/** Writes a file in place. If that fails, the old bytes are put back. */
function overwrite(path: string, source: Source, mode: number | undefined): void {
  const put = (bytes: Source) =>
    withFile(openSync(path, 'r+'), (descriptor) => {
      writeAll(descriptor, bytes)
      ftruncateSync(descriptor, sizeOf(bytes))
      fsyncSync(descriptor)
    })
  if (mode !== undefined) chmodSync(path, mode)
  const before = readFileSync(path)
  try {
    put(source)
  } catch (error) {
    put(before)
    throw error
  }
}

function replace(path: string, old: Stats | undefined, source: Source, options: SaveOptions): void {
  const oldMode = old && old.mode & 0o7777
  const {mode = oldMode, flush = true} = options
  // The name is not made from the file's, which may already be as long as a name can be.
  const draft = join(dirname(path), `.orga-${crypto.randomUUID()}.tmp`)
  const descriptor = openSync(draft, 'wx', mode === undefined ? 0o666 : 0o600)
  try {
    const hasOwner = withFile(descriptor, () => {
      writeAll(descriptor, source)
      // A change of owner clears some bits of the mode, so it comes first.
      const isOwned = !old || takeOwner(descriptor, old)
      if (isOwned && mode !== undefined) fchmodSync(descriptor, mode)
      if (flush) fsyncSync(descriptor)
      return isOwned
    })
    checkExpected(path, options.expected)
    if (hasOwner) renameSync(draft, path)
    else {
      // Only root can give a file away, so another user's file is written in place. Should the
      // process be killed meanwhile, the draft has the whole text.
      overwrite(path, source, mode === oldMode ? undefined : mode)
      rmSync(draft)
    }
  } catch (error) {
    rmSync(draft, {force: true})
    throw error
  }
}

/**
 * Saves a file completely or not at all. It follows symbolic links, and keeps the owner and mode.
 *
 * @param contents Text to save as UTF-8, bytes, or `{copyOf: path}`.
 * @returns Whether the file changed. One that already has these contents is not touched.
 * @throws {FileError} If it is read-only, locked by Emacs or not as `expected`, or writing fails.
 */
export function saveFile(path: string, contents: Contents, options: SaveOptions = {}): boolean {
  const source = typeof contents === 'string' ? Buffer.from(contents) : contents
  return withFileErrors(path, 'cannot-write', () => {
    const target = realTarget(path)
    const old = statSync(target, {throwIfNoEntry: false})
    if (old && !old.isFile()) throw new FileError('not-a-file', 'it is not a regular file')
    const {mode} = options
    const ignoresMode = mode === undefined || process.platform === 'win32'
    if (old && (ignoresMode || mode === (old.mode & 0o777)) && hasContents(target, old, source))
      return false

    checkExpected(target, options.expected)
    if (old && !options.force) checkWritable(target, old)
    for (const name of new Set([path, target])) checkUnlocked(name)
    const hasFolder = Boolean(old) || existsSync(dirname(target))
    if (!hasFolder && !options.mkdirp)
      throw new FileError('missing-folder', 'its folder does not exist')
    if (options.dryRun) return true
    if (!hasFolder) mkdirSync(dirname(target), {recursive: true})
    replace(target, old, source, options)
    return true
  })
}

/**
 * Deletes a file.
 *
 * @throws {FileError} If it is locked by Emacs, or deleting fails.
 */
export function removeFile(path: string): void {
  withFileErrors(path, 'cannot-write', () => {
    checkUnlocked(path)
    rmSync(path)
  })
}
