// Reads the files that a command is given.
import {readFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {buffer} from 'node:stream/consumers'
import type {Root, Syntax} from 'orga-ast'
import {parse, type Read} from 'orga-parse'
import {createReader, decode, recordError} from 'orga-site/internal'
import {VFile} from 'vfile'
import {UsageError, type Values} from './command.js'
import {report} from './report.js'

export const READING_FLAGS = {
  root: {
    value: 'FOLDER',
    help: "Let documents use files below this folder (default: each one's own)"
  },
  encoding: {
    value: 'NAME',
    help: 'The encoding of files that are not UTF-8 and name none, such as latin-1'
  },
  todo: {
    value: 'KEYWORDS',
    help: 'TODO keywords for files that set none, such as "TODO NEXT | DONE"'
  },
  inlinetasks: {help: 'Read headings of 15 stars or more as inline tasks'},
  'alphabetical-lists': {help: 'Read a. and B) as bullets'},
  'cjk-emphasis': {help: 'Allow emphasis next to Chinese, Japanese and Korean text'}
}

export type ReadingValues = Values<typeof READING_FLAGS>

export interface Document {
  file: VFile
  tree: Root
  /** Reads the other files that the document may use. */
  read: Read
  /** The file as it was read, and a way to bring text into the same form. */
  bytes: Buffer
  encode(text: string): Uint8Array
}

export const syntaxOf = (values: ReadingValues): Syntax => ({
  ...(values.todo && {todoKeywords: [values.todo]}),
  inlinetasks: values.inlinetasks,
  alphabeticalLists: values['alphabetical-lists'],
  cjkEmphasis: values['cjk-emphasis']
})

export const fileAt = (path: string): VFile => new VFile(path === '-' ? {} : {path})

/** Gives nothing where that fails, and leaves the error with the file. */
export async function readDocument(
  file: VFile,
  values: ReadingValues,
  read = createReader(values.root ?? dirname(file.path ?? ''), values.encoding)
): Promise<Document | undefined> {
  try {
    const bytes = file.path ? readFileSync(file.path) : await buffer(process.stdin)
    const {text, encode} = decode(bytes, values.encoding)
    file.value = text
    const tree = parse(text, {file, read, ...syntaxOf(values)})
    return {file, tree, read, bytes, encode}
  } catch (error) {
    recordError(file, error)
    return undefined
  }
}

/** Work on each file, or on standard input. A file that fails is reported and stops no other. */
export async function eachDocument(
  paths: string[],
  values: ReadingValues,
  work: (document: Document) => void | Promise<void>
): Promise<boolean> {
  if (paths.length === 0 && process.stdin.isTTY)
    throw new UsageError('expected a file, or text on standard input')
  let succeeded = true
  for (const file of (paths.length > 0 ? paths : ['-']).map(fileAt)) {
    const document = await readDocument(file, values)
    try {
      if (document) await work(document)
    } catch (error) {
      recordError(file, error)
    }
    succeeded = report(file) && succeeded
  }
  return succeeded
}
