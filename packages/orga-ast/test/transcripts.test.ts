import * as ast from 'orga-ast'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), ast, ({tree, now, parse, stringify}) => ({
  prompt: (text, options) => ast.formatTimestamp(ast.readDatePrompt(text, {now, ...options})),
  /** The document after a change, on one line. */
  after: () => JSON.stringify(stringify(tree)),
  /** A text after a change to its first headline, or else to its root, on one line. */
  edited(source, change, ...values) {
    const root = parse(source)
    change(ast.subheadlines(root)[0] ?? root, ...values)
    return JSON.stringify(stringify(root))
  },
  /** The end of the message with which the prompt refuses a text. */
  refusal(text) {
    try {
      return ast.readDatePrompt(text, {now})
    } catch ({message}) {
      return message.replace(/^.*, not /, '')
    }
  },
  steering(source) {
    const {rows, hasMarkColumn} = ast.steeringOf(parse(source).children[0].children[0])
    return [[...rows].map(ast.toText), hasMarkColumn]
  },
  settingsOf: (source) => ast.readSettings(parse(source)),
  /** The first element of a text. */
  first: (source) => parse(source).children[0].children[0],
  section: (...children) => ({type: 'section', children}),
  types: (nodes) => nodes.map(({type}) => type).join(' ')
}))

test.run()
