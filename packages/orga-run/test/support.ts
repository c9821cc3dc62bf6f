import {join} from 'node:path'
import {execute} from 'orga-babel'
import {withRunners} from 'orga-run'
import {VFile} from 'vfile'
import {folderWith} from '../../orga-files/test/folder.js'
import {parse} from '../../orga-parse/dist/index.js'
import {stringify} from '../../orga-stringify/dist/index.js'

export const block = (header, code) => `#+begin_src ${header}\n${code}\n#+end_src\n`

/** Runs a document in a new folder. `results` has the stored result of each block that has one. */
export async function run(document, {files = {}, signal = undefined, ...options} = {}) {
  const folder = folderWith(files)
  const file = new VFile({path: join(folder, 'doc.org')})
  const tree = parse([document].flat().join(''))
  await withRunners((runners) => execute(tree, {...runners, file, signal}), options)
  const text = stringify(tree)
  const results = Array.from(text.matchAll(/^#\+RESULTS:.*\n((?:[:|[].*\n)*)/gm), ([, lines]) =>
    lines.trimEnd()
  )
  const messages = file.messages.map(({reason}) => reason.replace(/^.*? block(?: failed)?: /, ''))
  return {folder, text, results, messages}
}
