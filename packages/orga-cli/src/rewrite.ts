// What the commands that change a document have in common.
import {type Options, stringify} from 'orga-stringify'
import {UsageError, type Values} from './command.js'
import {type Document, eachDocument, READING_FLAGS} from './documents.js'
import {saveEdit} from './save.js'

export const REWRITING_FLAGS = {
  write: {help: 'Save the result in place of printing it'},
  check: {help: 'Print nothing, and fail if a file is out of date'},
  ...READING_FLAGS
}

/** `change` edits the tree, and may give options for writing it. */
export function rewrite(
  paths: string[],
  values: Values<typeof REWRITING_FLAGS>,
  change: (document: Document) => Options | undefined
): Promise<boolean> {
  if (values.write && values.check) throw new UsageError('--write and --check exclude each other')
  if (values.write && (paths.length === 0 || paths.includes('-')))
    throw new UsageError('--write needs a file')
  return eachDocument(paths, values, (document) => {
    const {file, tree, bytes, encode} = document
    const options = change(document) ?? {}
    const result = encode(stringify(tree, options))
    if (!values.write && !values.check) process.stdout.write(result)
    else if (bytes.equals(result)) return
    else if (values.check)
      file.message('the file is out of date', {ruleId: 'out-of-date'}).fatal = true
    else {
      saveEdit(file.path, bytes, result)
      console.error(`${file.path}: saved`)
    }
  })
}
