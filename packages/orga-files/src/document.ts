import {existsSync, readFileSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import type {Root} from 'orga-ast'
import {type Options as ParseOptions, parse, type Read} from 'orga-parse'
import {type Options as StringifyOptions, stringify} from 'orga-stringify'
import {VFile} from 'vfile'
import {decode, encodeAgain} from './encoding.js'
import {FileError, withFileErrors} from './errors.js'
import {createReader, type ReaderOptions} from './reader.js'
import {type SaveOptions, saveFile} from './save.js'

export interface ReadOptions extends Omit<ParseOptions, 'file'>, ReaderOptions {
  /**
   * The folder below which the document may read other files, or `false` for anywhere. Default: the
   * document's own folder.
   */
  root?: string | false | undefined
  /** Whether to treat a missing file as empty, so that saving creates it. Default: `false`. */
  create?: boolean | undefined
}

/**
 * A document that was read. Pass `file` and `read` to other packages as the options of those names.
 */
export interface OrgFile {
  tree: Root
  /** The path, the text and the messages. */
  file: VFile
  /** Reads the other files that the document may use. */
  read: Read
  /** What the file held when it was last read or saved; `null` if it does not exist yet. */
  bytes: Uint8Array | null
  encoding: string
}

export interface SaveOrgOptions
  extends Omit<StringifyOptions, 'file'>,
    Pick<SaveOptions, 'force' | 'dryRun'> {}

function bytesOf({value, path, cwd}: VFile, create: boolean | undefined): Uint8Array | null {
  if (value !== undefined) return typeof value === 'string' ? Buffer.from(value) : value
  return create && !existsSync(resolve(cwd, path)) ? null : readFileSync(resolve(cwd, path))
}

/**
 * Reads, decodes and parses an Org file.
 *
 * @param source A path, a file URL or a `VFile`. A `VFile` with a `value` is not read from disk.
 * @returns The document, which `saveOrg` can save.
 * @throws {FileError} If the file cannot be read or decoded.
 */
export function readOrg(source: string | URL | VFile, options: ReadOptions = {}): OrgFile {
  const isPath = typeof source === 'string' || source instanceof URL
  const file = isPath ? new VFile({path: source}) : source
  const {root = dirname(file.path ?? ''), read = createReader(root, options)} = options
  return withFileErrors(file.path, 'cannot-read', () => {
    const bytes = bytesOf(file, options.create)
    const {text, encoding} =
      typeof file.value === 'string'
        ? {text: file.value, encoding: 'utf-8'}
        : decode(bytes ?? new Uint8Array(), options.encoding)
    file.value = text
    return {
      tree: parse(text, Object.assign({}, options, {file, read})),
      file,
      read,
      bytes,
      encoding
    }
  })
}

/** A root that was built, or has lost its `raws`, takes the file's byte order mark and line end. */
function spelledLike(tree: Root, text: string): Root {
  const hasMark = text.startsWith('\ufeff')
  const count = (end: string) => text.split(end).length - 1
  const isCrlf = !tree.raws?.lineEnd && text.includes('\r\n') && 2 * count('\r\n') > count('\n')
  const raws = {...(hasMark && {byteOrderMark: true as const}), ...(isCrlf && {lineEnd: '\r\n'})}
  return {...tree, raws: {...tree.raws, ...raws}}
}

/**
 * Returns the bytes that `saveOrg` would write.
 *
 * @throws {FileError} If the text would not parse to this tree again, or the encoding lacks one of
 *   its characters.
 */
export function encodeOrg(
  {tree, file, bytes, encoding}: OrgFile,
  options: SaveOrgOptions = {}
): Buffer {
  return withFileErrors(file.path, 'cannot-write', () => {
    // Errors go to a separate file, because they apply only to this attempt to save.
    const trial = new VFile()
    const before = decode(bytes ?? new Uint8Array(), encoding)
    const text = stringify(spelledLike(tree, before.text), {...options, file: trial})
    const {reason, line} = trial.messages.find(({fatal}) => fatal) ?? {}
    if (reason) throw Object.assign(new FileError('unwritable', reason), line && {line})
    const known = new Set(file.messages.map(({reason}) => reason))
    for (const {reason, place, ruleId, source} of trial.messages)
      if (!known.has(reason)) file.message(reason, {place, ruleId, source})
    return encodeAgain(text, before)
  })
}

/**
 * Saves a document to the file that it was read from, in the same encoding.
 *
 * @returns Whether the file changed.
 * @throws {FileError} In the same cases as `encodeOrg` and `saveFile`, and if another program has
 *   changed the file since it was read.
 */
export function saveOrg(document: OrgFile, options: SaveOrgOptions = {}): boolean {
  const {file, bytes: expected} = document
  if (!file.path) throw new FileError('cannot-write', 'the document has no path')
  const bytes = encodeOrg(document, options)
  if (bytes.equals(expected ?? new Uint8Array())) return false
  const {force, dryRun} = options
  const path = resolve(file.cwd, file.path)
  const hasChanged = saveFile(path, bytes, {expected, force, dryRun, mkdirp: !expected})
  if (dryRun) return hasChanged
  const {text, encoding} = decode(bytes, document.encoding)
  Object.assign(document, {bytes, encoding})
  file.value = text
  return hasChanged
}
