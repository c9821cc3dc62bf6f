import {build} from 'orga-ast'
import * as library from 'orga-links'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), library, (scope) => {
  const {text, tree, file, files, read, parse, stringify} = scope
  function indexed(options) {
    const index = library.createIndex({read, ...options})
    for (const path of Object.keys(files).filter(library.isOrgFile))
      index.set(path, parse(read(path)))
    index.set(file.path, tree)
    return index
  }
  const paths = Object.keys(files)
  /** Runs a command on an index, and shows the files that it says have changed. */
  function changes(command, options) {
    const index = indexed(options)
    return command(index)
      .map((path) => `${path}:\n${stringify(index.get(path)).trim()}`)
      .join('\n')
  }
  return {
    indexed,
    build,
    VFile,
    exists: (path) => path in files,
    listFiles: () => paths,
    logseqGraphOf: () => ({folder: ''}),
    moved: (from, to, options) => changes((index) => library.moveFile(index, from, to), options),
    renamed: (line, title) =>
      changes((index) => {
        const copy = parse(text)
        index.set(file.path, copy)
        const headline = copy.children.find(
          ({type, position}) => type === 'headline' && position.start.line === line
        )
        return library.renameHeadline(index, file.path, headline, title)
      }),
    /** The parts of each link's target. */
    split(options) {
      const {links, resolve} = library.createResolver(tree, options)
      const describe = ({type, path, search}) => [type, path, search ?? []].flat().join(' | ')
      return links()
        .map(({node}) => describe(resolve(node).resolved))
        .join('\n')
    },
    /** The headings that an export leaves out, and those that it shows without their contents. */
    visibility(rules) {
      const all = rules && {...library.readVisibilityRules([]), ...rules}
      const {hidden, emptied} = library.readVisibility(tree, all)
      const titles = (nodes) => [...nodes].map((node) => library.plainTitleOf(node) || 'root')
      return `hidden: ${titles(hidden).join(' ')}; emptied: ${titles(emptied).join(' ')}`
    },
    /** Where each link of the text leads. */
    resolved(options) {
      const {links, resolve} = library.createResolver(tree, {file, read, ...options})
      const describe = ({href = 'nowhere', destination: to}) =>
        to ? `${href} ${to.start.line}:${to.start.column}` : href
      return links()
        .map(({node}) => `${node.target} → ${describe(resolve(node).resolved)}`)
        .join('\n')
    }
  }
})

test.run()
