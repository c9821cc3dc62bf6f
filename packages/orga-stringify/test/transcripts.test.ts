import {build, walk} from 'orga-ast'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

/** The node without what the parser noted of its spelling. */
function bare(tree) {
  walk(tree, (node) => void delete node.raws)
  return tree
}

testExpressions(new URL('transcripts/', import.meta.url), {build, bare, everyNode})

test.run()
