import * as library from 'orga-links'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), library, (scope) => {
  const {tree, file, files, read, parse} = scope
  function indexed(options) {
    const index = library.createIndex({read, ...options})
    for (const path of Object.keys(files).filter(library.isOrgFile))
      index.set(path, parse(read(path)))
    index.set(file.path, tree)
    return index
  }
  return {
    indexed,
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
