import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {convert} from './support.js'

const oneByOne = (kind, sources) => sources.map((source) => convert(source, kind)).join('~~~\n')

testExpressions(new URL('transcripts/', import.meta.url), {
  markdown: (...sources) => oneByOne('markdown', sources),
  html: (...sources) => oneByOne('html', sources)
})

test.run()
