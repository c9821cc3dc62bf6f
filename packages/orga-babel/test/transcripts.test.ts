import * as library from 'orga-babel'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {block, run} from './helpers.js'

testExpressions(new URL('transcripts/', import.meta.url), library, ({text, file, parse, read}) => {
  const tangled = (org, options) => library.tangle(parse(text + org), {file, read, ...options})
  return {
    block,
    tangled,
    /** What a block is tangled to, below the text of the case. */
    code: (header, body, options) =>
      tangled(block(`${header} :tangle x`, body), options)
        .join()
        .trimEnd(),
    /** The value that a reference gives a variable. */
    given: (source, options) =>
      tangled(block(`js :tangle x :var v=${source}`, ''), options)
        .join()
        .replace(/^var v=|;\n$/g, ''),
    /** The result of running a document, and the reasons of its messages. */
    async ran(org, options) {
      const {result = '', reasons} = await run(text + org, {read, ...options})
      return [result.trimEnd() || 'no result', ...reasons].join('\n')
    }
  }
})

test.run()
