import * as ast from 'orga-ast'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), ast, ({tree, now, stringify}) => ({
  prompt: (text, options) => ast.formatTimestamp(ast.readDatePrompt(text, {now, ...options})),
  /** The document after a change, on one line. */
  after: () => JSON.stringify(stringify(tree))
}))

test.run()
