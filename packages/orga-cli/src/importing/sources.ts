// The files that `orga import` is given.
import {dirname, extname, relative, resolve, sep} from 'node:path'
import {decode, listOrgFiles} from 'orga-files'
import {VFile} from 'vfile'
import {UsageError} from '../command.js'
import {commonFolder, isFolder} from '../files/folders.js'
import {readInputFile} from '../files/input.js'
import type {Ledger} from '../files/ledger.js'
import type {Settings} from '../settings/types.js'
import {orStandardInput, readStandardInput} from '../terminal/stdin.js'

const EXTENSIONS = new Map([
  ['markdown', /^\.(md|markdown|mdown|mkd)$/i],
  ['html', /^\.x?html?$/i],
  ['csv', /^\.csv$/i],
  ['tsv', /^\.(tsv|tab)$/i]
])

export const KINDS: string[] = [...EXTENSIONS.keys()]

export interface Source {
  /** Standard input has no path. */
  file: VFile
  kind: string
  /** Its path from the common folder, with slashes. */
  name: string
}

export interface Sources {
  sources: Source[]
  /** The folder that has them all. */
  top: string
  hasFolder: boolean
  /** The names of the other files, if only folders were given. */
  attachments: string[] | undefined
  problems: VFile[]
}

const kindOf = (path: string) => KINDS.find((kind) => EXTENSIONS.get(kind)?.test(extname(path)))

/** Lists the files to import. In a folder, those are the ones in the format `from`, or Markdown. */
export function listSources(
  paths: string[],
  from: string | undefined,
  settings: Settings
): Sources {
  if (from !== undefined && !KINDS.includes(from))
    throw new UsageError(`--from takes one of ${KINDS.join(', ')}; not \`${from}\``)
  if (orStandardInput(paths).join() === '-') {
    const sources = [{file: new VFile(), kind: from ?? 'markdown', name: ''}]
    return {sources, top: resolve(), hasFolder: false, attachments: undefined, problems: []}
  }

  const folders = paths.filter(isFolder)
  const named = new Set(paths.filter((path) => !isFolder(path)).map((path) => resolve(path)))
  const top = commonFolder([...folders.map((path) => resolve(path)), ...[...named].map(dirname)])
  const {ignore, ignoreFrom} = settings
  const listing = listOrgFiles(paths, {ignore, ignoreFrom, all: true})
  const sources: Source[] = []
  const others: string[] = []
  for (const path of listing.paths) {
    const name = relative(top, path).replaceAll(sep, '/')
    const isNamed = named.has(resolve(path))
    const kind = isNamed ? (from ?? kindOf(path)) : kindOf(path)
    if (kind && (isNamed || kind === (from ?? 'markdown')))
      sources.push({file: new VFile({path}), kind, name})
    else if (isNamed) throw new UsageError(`the format of \`${path}\` is not known; give --from`)
    else others.push(name)
  }
  if (sources.length === 0)
    throw new Error(`there is no ${from ?? 'Markdown'} file in ${paths.join(', ')}`)
  const attachments = named.size === 0 ? others : undefined
  return {sources, top, hasFolder: folders.length > 0, attachments, problems: listing.problems}
}

/** Browsers read a page that says Latin-1 as Windows-1252. */
function charsetOf(bytes: Buffer): string | undefined {
  const name = /<meta[^<>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1]
  return name?.replace(/^(iso-8859-1|latin-?1|(us-)?ascii)$/i, 'windows-1252')
}

/** Reads the source's text into its `file`. */
export async function readSource(
  {file, kind}: Source,
  {encoding}: Settings,
  ledger: Ledger
): Promise<void> {
  const bytes = file.path ? readInputFile(file.path) : await readStandardInput()
  ledger.addInput(file.path)
  const {text} = decode(bytes, encoding ?? (kind === 'html' ? charsetOf(bytes) : undefined))
  file.value = text.replace(/^\ufeff/, '')
}
