// What the commands that change a document have in common.
import {decode, encodeOrg, saveOrg} from 'orga-files'
import {report} from 'orga-meter'
import {UsageError, type Values} from '../command.js'
import {type Document, eachDocument, openFiles, spellingOf} from '../files/documents.js'
import {READING_FLAGS, WRITE_FLAG} from '../flags.js'
import type {Settings} from '../settings/types.js'
import {printDocument, tell} from '../terminal/print.js'

export const REWRITING_FLAGS = {
  ...WRITE_FLAG,
  check: {help: 'Print nothing, and fail if a file is out of date'},
  ...READING_FLAGS
}

export async function rewrite(
  paths: string[],
  {write, check}: Values<typeof REWRITING_FLAGS>,
  settings: Settings,
  change?: (document: Document) => unknown
): Promise<boolean> {
  if (write && check) throw new UsageError('--write and --check exclude each other')
  if (write && (paths.length === 0 || paths.includes('-')))
    throw new UsageError('--write needs a file')
  return eachDocument(await openFiles(paths, settings), async (document) => {
    await change?.(document)
    const {file} = document
    const options = spellingOf(document)
    if (write) return void (saveOrg(document, options) && tell(`${file.path}: saved`))
    const bytes = encodeOrg(document, options)
    if (!check) return void printDocument(decode(bytes, document.encoding).text, bytes)
    if (document.bytes && bytes.equals(document.bytes)) return undefined
    const reason = 'the file is out of date'
    return report(file, {source: 'orga-cli', ruleId: 'out-of-date', reason, fatal: true})
  })
}
