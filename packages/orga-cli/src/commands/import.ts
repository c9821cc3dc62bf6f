import {statSync} from 'node:fs'
import {isAbsolute, join, relative, resolve, sep} from 'node:path'
import type {Root} from 'orga-ast'
import {
  encode,
  FileError,
  isInside,
  isOrgSource,
  realTarget,
  recordError,
  saveFile
} from 'orga-files'
import {stringify} from 'orga-stringify'
import {fromCsv} from 'orga-table'
import type {VFile} from 'vfile'
import {defineCommand, UsageError, type Values} from '../command.js'
import {openCopier} from '../files/copies.js'
import {createLedger, type Ledger} from '../files/ledger.js'
import {isOutFolder, outPathOf, printResult, saveResult, tryWriting} from '../files/output.js'
import {COMMON_FLAGS, DELIMITER_FLAG, IGNORE_FLAG, readDelimiter} from '../flags.js'
import {KINDS, listSources, readSource, type Source} from '../importing/sources.js'
import {load} from '../load.js'
import type {Settings} from '../settings/types.js'
import {reportFile} from '../terminal/report.js'

const {encoding, config, 'no-config': noConfig, 'no-limits': noLimits} = COMMON_FLAGS

const FLAGS = {
  out: {value: 'PATH', help: 'Write to this file or, for several files, into this folder'},
  from: {value: 'FORMAT', help: `${KINDS.join(', ')} (default: by the extension of the file)`},
  ...DELIMITER_FLAG,
  'no-header': {help: 'The first row of CSV is data, so no rule follows it'},
  name: {value: 'NAME', help: 'Give the table this #+NAME'},
  ...IGNORE_FLAG,
  encoding,
  config,
  'no-config': noConfig,
  'no-limits': noLimits
}

interface Imported {
  /** The files that it links to, by their paths from the common folder. */
  attachments: string[]
  convert(): Root
}

const isPage = ({kind}: Source) => kind === 'markdown' || kind === 'html'

function importTable({file, kind}: Source, values: Values<typeof FLAGS>, {limits}: Settings): Root {
  const delimiter = readDelimiter(values.delimiter) ?? (kind === 'tsv' ? '\t' : undefined)
  const table = fromCsv(String(file), {delimiter, header: !values['no-header'], file, limits})
  if (values.name) table.affiliated = [{type: 'keyword', key: 'NAME', value: values.name}]
  const isEmpty = table.children.length === 0
  return {type: 'root', children: isEmpty ? [] : [{type: 'section', children: [table]}]}
}

/** The user goes on to edit an imported file, so a second import must not replace it. */
function saveNew(path: string, text: string, ledger: Ledger): void {
  const stats = statSync(path, {throwIfNoEntry: false})
  const bytes = encode(text)
  ledger.checkNotInput(path)
  if (!stats) ledger.save(path, bytes, {mkdirp: true, expected: null})
  else if (!stats.isFile()) saveResult(path, bytes, ledger)
  else if (stats.size === 0) ledger.save(path, bytes, {expected: Buffer.alloc(0)})
  else if (saveFile(path, bytes, {dryRun: true}))
    throw new FileError('replaces-org', 'it exists, and an import replaces no file')
}

/** Returns why a linked file must not be copied, or `undefined` if it may be. */
function reasonNotToCopy(path: string, top: string): string | undefined {
  if (!isInside(top, path) || !isInside(realTarget(top), realTarget(path)))
    return 'it is outside the imported folder'
  if (
    relative(top, path)
      .split(sep)
      .some((part) => part.startsWith('.'))
  )
    return 'it is hidden'
  return isOrgSource(path) ? 'it is an Org file' : undefined
}

async function attempt(file: VFile, work: () => unknown): Promise<boolean> {
  try {
    await work()
    return true
  } catch (error) {
    recordError(file, error, 'orga-cli')
    return false
  }
}

export default defineCommand({
  operands: '[FILE…]',
  flags: FLAGS,
  async run(paths, values, settings) {
    const out = outPathOf(values.out)
    const given = listSources(paths, values.from, settings)
    const {sources, top} = given
    const isSeveral = given.hasFolder || sources.length > 1
    if (out === undefined && isSeveral)
      throw new UsageError('several files need --out with a folder')
    const stray = ['delimiter', 'no-header', 'name'].find((flag) => flag in values)
    if (stray && sources.every(isPage)) throw new UsageError(`--${stray} is for CSV and TSV`)
    const folder = out !== undefined && isOutFolder(out, isSeveral) ? out : undefined
    const ledger = createLedger()
    const imported = new Map<Source, Imported>()
    const pages: Source[] = []
    for (const source of sources) {
      if (!(await attempt(source.file, () => readSource(source, settings, ledger)))) continue
      if (isPage(source)) pages.push(source)
      else
        imported.set(source, {
          attachments: [],
          convert: () => importTable(source, values, settings)
        })
    }
    if (pages.length > 0) {
      const {importPages} =
        await load<typeof import('../importing/pages.js')>('./importing/pages.js')
      for (const [source, page] of importPages(pages, given, settings)) imported.set(source, page)
    }

    const copier = folder === undefined ? undefined : openCopier(folder)
    const copied = new Set<string>()
    function write({file, name}: Source, {convert, attachments}: Imported): void {
      const {headlineSpacing, strictEscapes, limits} = settings
      const text = stringify(convert(), {file, headlineSpacing, strictEscapes, limits})
      if (out === undefined) {
        printResult(encode(text))
        return
      }
      if (folder && !file.path) throw new Error('standard input needs a file name for --out')
      const path = folder ? join(folder, `${name.replace(/(?<=[^/])\.[^./]*$/, '')}.org`) : out
      tryWriting(file, path, () => saveNew(path, text, ledger))
      for (const attachment of folder ? attachments : []) {
        const [from, to] = [resolve(top, attachment), join(out, attachment)]
        // An absolute link, or one from a note that stays in its folder, still leads to the file.
        if (copied.has(attachment) || isAbsolute(attachment) || from === resolve(to)) continue
        copied.add(attachment)
        tryWriting(file, to, () => {
          if (!statSync(from, {throwIfNoEntry: false})?.isFile()) return
          const reason = reasonNotToCopy(from, top)
          const origin = {source: 'orga-cli', ruleId: 'not-copied'}
          if (reason)
            file.message(`The linked file \`${attachment}\` is not copied: ${reason}`, origin)
          else copier?.copy(from, to, ledger)
        })
      }
    }

    let succeeded = given.problems.map(reportFile).every(Boolean)
    for (const source of sources) {
      const result = imported.get(source)
      if (result) await attempt(source.file, () => write(source, result))
      succeeded = reportFile(source.file) && succeeded
    }
    copier?.close()
    return succeeded
  }
})
