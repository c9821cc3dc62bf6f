// Opens the files that a command is given, and works through them.
import {resolve, sep} from 'node:path'
import {
  type Collection,
  type CollectionOptions,
  createBytesReader,
  createReader,
  type Member,
  openCollection,
  type ReadBytes,
  recordError
} from 'orga-files'
import type {Read} from 'orga-parse'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'
import {UsageError} from '../command.js'
import {loadPlugins} from '../settings/plugins.js'
import type {Settings} from '../settings/types.js'
import {reportFile, withHint} from '../terminal/report.js'
import {orStandardInput, readStandardInput} from '../terminal/stdin.js'
import {createLedger, type Ledger} from './ledger.js'

export type Options = Omit<Settings, 'root'> & CollectionOptions

export type Document = Member<Options>

/** `ledger` knows the files that were read, so that no output replaces one. */
export type Documents = Collection<Options> & {ledger: Ledger}

/** Returns the options that decide how a document is written. */
export function spellingOf({options}: Document) {
  const {headlineSpacing, forceHeadlineSpacing, strictEscapes} = options
  return {headlineSpacing, forceHeadlineSpacing, strictEscapes}
}

function withHints<Contents>(read: (path: string) => Contents): typeof read {
  return (path) => {
    try {
      return read(path)
    } catch (error) {
      throw withHint(error)
    }
  }
}

const readerFor = (root: string | false, {encoding}: Options, ledger: Ledger): Read =>
  withHints(createReader(root, {encoding, onRead: ledger.addInput}))

export const bytesReaderFor = (root: string | false, ledger: Ledger): ReadBytes =>
  withHints(createBytesReader(root, {onRead: ledger.addInput}))

/** Each document has a processor of its own, since `read` is one of the plugins' settings. */
async function createProcessor(plugins: PluggableList, settings: object) {
  const {unified} = await import('unified')
  const processor = unified().use(plugins)
  // The command's settings come last, to win over those of a preset.
  return processor.data('settings', {...processor.data('settings'), ...settings}).freeze()
}

async function open(paths: string[], settings: Options): Promise<Documents> {
  const plugins = await loadPlugins(settings.plugins)
  const ledger = createLedger()
  const collection = openCollection<Options>(paths, {
    ...settings,
    input: readStandardInput,
    readerFor: (root) => readerFor(root, settings, ledger),
    processorFor:
      plugins.length > 0 ? (read) => createProcessor(plugins, {...settings, read}) : undefined
  })
  if (paths.length > 0 && collection.files.length === 0)
    throw new Error(`there is no Org file in ${paths.join(', ')}`)
  for (const file of collection.files) {
    try {
      ledger.addInput(file.path)
    } catch {
      // Loading the file reports why it cannot be reached.
    }
  }
  return {...collection, ledger}
}

/** Opens an empty collection, for a command that learns of its files as it goes. */
export const openWithoutFiles = (settings: Options): Promise<Documents> => open([], settings)

/** The files that `[PATH…]` stands for: without a path, the `files` of the settings. */
export function openPaths(paths: string[], settings: Options): Promise<Documents> {
  if (paths.length > 0) return open(paths, settings)
  const {files = [], filesRoot, root} = settings
  if (files.length === 0)
    throw new UsageError('expected a file or a folder, or `files` in the settings')
  return open(files, {...settings, within: filesRoot && (root || filesRoot)})
}

/** Leaves out the files with one of these names. A name may have folders, and may lack `.org`. */
export function without(documents: Documents, names: readonly string[] = []): Documents {
  const isNamed = ({path = ''}: VFile) => {
    const full = resolve(path).replaceAll(sep, '/')
    return names.some((name) => full.endsWith(`/${name}`) || full.endsWith(`/${name}.org`))
  }
  return {...documents, files: documents.files.filter((file) => !isNamed(file))}
}

/** The files that `[FILE…]` stands for: without a path, standard input. */
export const openFiles = (paths: string[], settings: Options): Promise<Documents> =>
  open(orStandardInput(paths), settings)

/** Writes a document's results. What goes wrong becomes a message of `file`. */
export type Writer = (file: VFile, ledger: Ledger) => void

/**
 * Calls `work` for each file. A file that fails is reported, and does not stop the others. The
 * writers that `work` returns run last, when it is known which files are inputs.
 */
export async function eachFile(
  {files, ledger}: Documents,
  work: (file: VFile) => Promise<Writer | undefined>
): Promise<boolean> {
  const writers: Array<[VFile, Writer]> = []
  let succeeded = true
  async function finish(file: VFile, step: () => unknown): Promise<void> {
    try {
      await step()
    } catch (error) {
      recordError(file, error, 'orga-cli')
    }
    succeeded = reportFile(file) && succeeded
    // A long list of files must not be held in memory.
    Object.assign(file, {value: '', messages: []})
  }
  for (const file of files) {
    await finish(file, async () => {
      const writer = await work(file)
      if (writer) writers.push([file, writer])
    })
  }
  for (const [file, write] of writers) await finish(file, () => write(file, ledger))
  return succeeded
}

/** As `eachFile`, for work that needs one document at a time. */
export const eachDocument = (
  documents: Documents,
  work: (document: Document) => Writer | undefined | Promise<Writer | undefined>
): Promise<boolean> =>
  eachFile(documents, async (file) => {
    const document = await documents.load(file)
    return document && work(document)
  })
