// The files that a command has open to change them. Each is read once, however it is named.
import {existsSync} from 'node:fs'
import {decode, encodeOrg, recordError, saveOrg} from 'orga-files'
import {report} from 'orga-meter'
import {VFile} from 'vfile'
import {
  type Document,
  type Documents,
  openPaths,
  openWithoutFiles,
  spellingOf
} from '../files/documents.js'
import {identityOf} from '../files/ledger.js'
import type {Settings} from '../settings/types.js'
import {printDocument, printLine, tell} from '../terminal/print.js'
import {reportFile} from '../terminal/report.js'

export interface Workspace {
  /** Whether the settings have `files`. */
  hasFiles: boolean
  /** With `create`, a file that does not exist is an empty one, which saving creates. */
  open(path: string, options?: {create?: boolean}): Promise<Document>
  /** The Org files in these files and folders or, without any, in the settings' `files`. */
  openAll(paths?: string[]): Promise<Document[]>
  /** Runs an edit. What it throws becomes a message of the document, and ends the command. */
  change<Result>(document: Document, edit: () => Result): Result
  /**
   * Saves documents in this order, after checking that all can be saved. Put one that receives an
   * entry first: a crash may then duplicate the entry, but cannot lose it.
   *
   * @param writeFirst Runs between the checks and the saving.
   * @returns Whether a file changed.
   */
  save(documents: Document[], writeFirst?: () => void): boolean
  /**
   * Prints documents as they would be saved. If there are several, each gets a line with its name.
   */
  print(documents: Document[]): void
}

/** Ends the command after the reason has been added to a file's messages. */
class Stopped extends Error {}

function change<Result>({file}: Document, edit: () => Result): Result {
  try {
    return edit()
  } catch (error) {
    // `refusal` is the reason without the line number, which the message shows as its place.
    const {refusal, place} = Object(error)
    if (refusal)
      report(file, {source: 'orga-edit', ruleId: 'refused', reason: refusal, place, fatal: true})
    else recordError(file, error, 'orga-cli')
    throw new Stopped()
  }
}

function save(documents: Document[], writeFirst?: () => void): boolean {
  const put = (document: Document, dryRun: boolean) =>
    change(document, () => saveOrg(document, {...spellingOf(document), dryRun}))
  const changed = [...new Set(documents)].filter((document) => put(document, true))
  writeFirst?.()
  for (const document of changed) if (put(document, false)) tell(`${document.file.path}: saved`)
  return changed.length > 0
}

function print(documents: Document[]): void {
  const results = Array.from(new Set(documents), (document) => ({
    document,
    bytes: change(document, () => encodeOrg(document, spellingOf(document)))
  }))
  for (const {document, bytes} of results) {
    if (results.length > 1) printLine(`==> ${document.file.path} <==`)
    printDocument(decode(bytes, document.encoding).text, bytes)
  }
}

/**
 * Runs `work`, prints the messages of the files that it opened, and returns whether all was done.
 */
export async function withWorkspace(
  settings: Settings,
  work: (workspace: Workspace) => Promise<void>
): Promise<boolean> {
  const files: VFile[] = []
  const opened = new Map<string, Document>()

  async function take(file: VFile, {load}: Documents, create = false): Promise<Document> {
    const isNew = create && !existsSync(file.path)
    if (isNew) file.value = ''
    // A file with a message could not be listed, and loading it fails.
    const identity = file.messages.length > 0 ? '' : identityOf(file.path)
    const known = opened.get(identity)
    if (known) return known
    files.push(file)
    const document = await load(file)
    if (!document) throw new Stopped()
    if (isNew) document.bytes = null
    opened.set(identity, document)
    return document
  }

  async function openAll(paths: string[] = []): Promise<Document[]> {
    const documents = new Set<Document>()
    const collection = await openPaths(paths, settings)
    for (const file of collection.files) documents.add(await take(file, collection))
    return [...documents]
  }

  const open: Workspace['open'] = async (path, options) =>
    take(new VFile(path === '-' ? {} : {path}), await openWithoutFiles(settings), options?.create)
  try {
    await work({hasFiles: Boolean(settings.files?.length), open, openAll, change, save, print})
  } catch (error) {
    files.forEach(reportFile)
    if (error instanceof Stopped) return false
    throw error
  }
  return files.map(reportFile).every(Boolean)
}
