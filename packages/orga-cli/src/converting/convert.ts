// What `html`, `markdown` and `export` have in common.
import {walk} from 'orga-ast'
import {type ExportDocument, type Format, finishExport} from 'orga-export'
import {exists, type ReadBytes} from 'orga-files'
import {type Published, type PublishOptions, publishCollection} from 'orga-files/linked'
import {isOrgFile, type UrlParts} from 'orga-links'
import {EXPORT_EVAL_FLAGS, openExportEval} from '../code/flags.js'
import {UsageError} from '../command.js'
import {openCopier} from '../files/copies.js'
import {bytesReaderFor, eachFile, type Options, openFiles} from '../files/documents.js'
import {isOutFolder, outPathOf, printResult, saveResult, tryWriting} from '../files/output.js'
import {CITATION_FLAGS, IGNORE_FLAG, READING_FLAGS, SETUP_FLAG} from '../flags.js'
import {THEME_FLAG} from '../settings/init-flags.js'
import type {Settings} from '../settings/types.js'
import {tuneForShortRun} from '../v8-flags.js'
import {type Copies, createLayout} from './layout.js'

export const CONVERTING_FLAGS = {
  out: {value: 'PATH', help: 'Write to this file or, for several files, into this folder'},
  ...EXPORT_EVAL_FLAGS,
  ...CITATION_FLAGS,
  ...SETUP_FLAG,
  ...IGNORE_FLAG,
  ...READING_FLAGS
}

export const PAGE_FLAGS = {
  standalone: {
    help: 'Make a complete HTML page, with a stylesheet, typeset math and highlighted code'
  },
  css: {value: 'URL', help: 'Link this stylesheet in place of the built-in one'},
  ...THEME_FLAG
}

type Converted = string | Uint8Array | undefined

export interface Conversion extends PublishOptions<Options> {
  /** Its `pageExtension` is that of the files in the folder of --out. */
  format: Format
  /** Whether the result is binary, and so cannot be shown or be joined to another. */
  isBinary?: boolean
  /** Whether another program makes the result, so that the time limit applies to it. */
  startsProgram?: boolean
  /** For Org output: its first line. An existing file is replaced only if it starts with this. */
  mark?: string
  /** The files that a flag has named for the conversion, which no output may replace. */
  inputs?: string[]
  /**
   * `name` is the document's key in the link index. Returns `undefined` after a reported failure.
   */
  convert(
    document: ExportDocument,
    member: Pick<Published<Options>, 'name' | 'options' | 'selection'> & {
      readBytes: ReadBytes
    }
  ): Converted | Promise<Converted>
}

/**
 * In a folder, a link to a missing file is broken. Single files may be part of something larger.
 */
function existsIn(isWhole: boolean) {
  return (path: string): boolean => {
    if (!isWhole) return true
    if (isOrgFile(path) && exists(path)) throw new Error('it is not among the converted files')
    return exists(path)
  }
}

/** Returns the URLs that are only shown as images. A binary format has those files inside it. */
function embeddedUrls({tree, footnotes}: ExportDocument): string[] {
  const [shown, linked] = [new Set<string>(), new Set<string>()]
  for (const part of [tree, ...footnotes]) {
    walk(part, 'link', ({data}) => {
      const urls = data?.image ? shown : linked
      urls.add(data?.resolved?.href ?? '')
    })
  }
  return [...shown].filter((url) => !linked.has(url))
}

export async function convertEach(
  paths: string[],
  given: string | undefined,
  settings: Settings,
  {format, convert, isBinary, mark = '', inputs = [], subtreeOf}: Conversion
): Promise<boolean> {
  const out = outPathOf(given)
  if (isBinary && out === undefined && process.stdout.isTTY)
    throw new UsageError('this format cannot be shown on a terminal; give --out')
  tuneForShortRun()
  const documents = await openFiles(paths, settings)
  const {folders} = documents
  for (const path of inputs) documents.ledger.addInput(path)
  if (isBinary && out === undefined && documents.files.length > 1)
    throw new UsageError('several files in this format need --out with a folder')
  const isFolder = out !== undefined && isOutFolder(out, paths.length > 1 || folders.length > 0)
  const prepare = (await openExportEval(settings))?.prepareForExport(settings)
  const {members} = await publishCollection(documents, format, {subtreeOf, prepare})
  const byFile = new Map(members.map((member) => [member.file, member]))
  const extension = format.pageExtension ?? ''
  const pages = members.filter(({file}) => file.path)
  // The name of a page is its URL, which other pages and sites may depend on.
  const takesFileNames = extension !== '.html' && extension !== '.md'
  const layout = isFolder
    ? createLayout(pages, {...settings, out, extension, folders, takesFileNames})
    : undefined
  const copier = isFolder ? openCopier(out) : undefined

  const succeeded = await eachFile(documents, async (file) => {
    const member = byFile.get(file)
    if (!member) return undefined
    const {name, root, selection} = member
    const copies: Copies = new Map()
    const toUrl = layout && ((parts: UrlParts) => layout.toUrl(parts, copies))
    const options = {toUrl, exists: existsIn(folders.length > 0), ...member.options}
    const readBytes = bytesReaderFor(root, documents.ledger)
    const document = finishExport(selection, options, format)
    if (isBinary) for (const url of embeddedUrls(document)) copies.delete(url)
    const result = await convert(document, {name, options, selection, readBytes})
    if (result === undefined) return undefined
    if (out === undefined) return void printResult(result)
    const path = layout ? layout.outputs.get(name) : out
    if (!path) throw new Error('standard input needs a file name for --out')
    // Encode it now, since a string that was joined from many pieces keeps them all in memory.
    const bytes = Buffer.from(result)
    return (_, ledger) => {
      tryWriting(file, path, () =>
        saveResult(path, isBinary ? bytes : mark + bytes.toString(), ledger, mark)
      )
      for (const {place, source} of copies.values())
        tryWriting(file, place, () => copier?.copy(source, place, ledger))
    }
  })
  copier?.close()
  return succeeded
}
