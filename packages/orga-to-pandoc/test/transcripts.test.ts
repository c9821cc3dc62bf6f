import {defaultHandlers, pandocFormat, toPandoc} from 'orga-to-pandoc'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'
import {show} from './show.js'

const FORMATS = [undefined, 'docx', 'odt', 'epub', 'texinfo', 'man', 'typst', 'text']

const folder = new URL('transcripts/', import.meta.url)

testExpressions(
  folder,
  {FORMATS, defaultHandlers, everyNode, pandocFormat, toPandoc},
  ({tree, file}) => ({
    to: (to, options = {}, root = tree) => show(toPandoc(root, {to, file, ...options})).join('\n')
  })
)

test.run()
