import {toText} from 'orga-ast'
import * as library from 'orga-export'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {toHtml} from '../../orga-to-hast/dist/index.js'

testExpressions(new URL('transcripts/', import.meta.url), library, ({tree, file, now, read}) => ({
  toText,
  org: (options, node = tree) => library.toOrg(node, {file, now, read, ...options}),
  html: (options, node = tree) => toHtml(node, {file, now, read, ...options}).replaceAll('>\n', '>')
}))

test.run()
