// The formats of `orga export`. Only the module of the one that is asked for is loaded.
import {extname} from 'node:path'
import {UsageError} from '../command.js'
import type {Conversion} from '../converting/convert.js'
import {load} from '../load.js'
import type {Settings} from '../settings/types.js'

/** The format's name, and the flags that have no equivalent setting. */
export interface Request {
  to: string
  /** The result is to be a part of another document, so it has no preamble. */
  isFragment?: boolean
  standalone?: boolean | undefined
  css?: string | undefined
  theme?: string | undefined
  'reference-doc'?: string | undefined
}

/** The default export of a format's module. It is called once, before any file is read. */
export type Converter = (request: Request, settings: Settings) => Conversion | Promise<Conversion>

interface Entry {
  /** Its module in this folder. */
  module: string
  /** The extensions of `--out` that stand for it. */
  extensions: string[]
  /** The flags that are allowed only with this format and others that list them. */
  flags?: string[]
}

const FORMATS = new Map<string, Entry>([
  ['html', {module: 'html', extensions: ['.html', '.htm'], flags: ['standalone', 'css', 'theme']}],
  ['markdown', {module: 'markdown', extensions: ['.md', '.markdown']}],
  ['latex', {module: 'latex', extensions: ['.tex', '.latex']}],
  ['beamer', {module: 'latex', extensions: []}],
  ['pdf', {module: 'pdf', extensions: ['.pdf']}],
  ['docx', {module: 'pandoc', extensions: ['.docx'], flags: ['reference-doc']}],
  ['odt', {module: 'pandoc', extensions: ['.odt'], flags: ['reference-doc']}],
  ['epub', {module: 'pandoc', extensions: ['.epub']}],
  ['texinfo', {module: 'pandoc', extensions: ['.texi', '.texinfo']}],
  ['man', {module: 'pandoc', extensions: ['.man', ...Array.from('123456789', (n) => `.${n}`)]}],
  ['typst', {module: 'pandoc', extensions: ['.typ']}],
  ['text', {module: 'pandoc', extensions: ['.txt', '.text']}],
  ['pandoc', {module: 'pandoc', extensions: ['.json']}],
  ['org', {module: 'org', extensions: ['.org']}]
])

export const FORMAT_NAMES: string = [...FORMATS.keys()].join(', ')

/** The format that the name of an output file stands for. */
export function formatOf(out: string): string | undefined {
  const extension = extname(out).toLowerCase()
  return [...FORMATS].find(([, {extensions}]) => extensions.includes(extension))?.[0]
}

export async function loadFormat(request: Request, settings: Settings): Promise<Conversion> {
  const {to} = request
  const entry = FORMATS.get(to)
  if (!entry) throw new UsageError(`--to takes one of ${FORMAT_NAMES}; not \`${to}\``)
  const stray = [...FORMATS.values()]
    .flatMap(({flags = []}) => flags)
    .find((flag) => flag in request && !entry.flags?.includes(flag))
  if (stray) throw new UsageError(`--${stray} does not go with the format ${to}`)
  const {default: converter} = await load<{default: Converter}>(`./formats/${entry.module}.js`)
  return converter(request, settings)
}
