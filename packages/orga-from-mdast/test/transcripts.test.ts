import {fromMdast, fromNotes} from 'orga-from-mdast'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testExpressions} from '../../../test/support/transcripts.js'
import {convert, remark, written} from './support.js'

const oneByOne = (kind, sources) => sources.map((source) => convert(source, kind)).join('~~~\n')

testExpressions(new URL('transcripts/', import.meta.url), {
  fromMdast,
  fromNotes,
  remark,
  made(...children) {
    const file = new VFile()
    return written(fromMdast({type: 'root', children}, {file}), file)
  },
  markdown: (...sources) => oneByOne('markdown', sources),
  html: (...sources) => oneByOne('html', sources)
})

test.run()
