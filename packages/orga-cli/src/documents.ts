// Reads the files that a command is given.
import {readFileSync} from 'node:fs'
import {buffer} from 'node:stream/consumers'
import type {Root} from 'orga-ast'
import {parse} from 'orga-parse'
import {VFile} from 'vfile'
import {UsageError, type Values} from './command.js'
import {recordError, report} from './report.js'

export const READING_FLAGS = {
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
}

async function readDocument(file: VFile, values: ReadingValues): Promise<Document> {
  const bytes = file.path ? readFileSync(file.path) : await buffer(process.stdin)
  file.value = new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(bytes)
  const tree = parse(file.value, {
    file,
    ...(values.todo && {todoKeywords: [values.todo]}),
    inlinetasks: values.inlinetasks,
    alphabeticalLists: values['alphabetical-lists'],
    cjkEmphasis: values['cjk-emphasis']
  })
  return {file, tree}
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
  for (const path of paths.length > 0 ? paths : ['-']) {
    const file = new VFile(path === '-' ? {} : {path})
    try {
      await work(await readDocument(file, values))
    } catch (error) {
      recordError(file, error)
    }
    succeeded = report(file) && succeeded
  }
  return succeeded
}
