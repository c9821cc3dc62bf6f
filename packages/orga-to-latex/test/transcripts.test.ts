import * as library from 'orga-to-latex'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), library, ({file, parse}) => ({
  everyNode,
  latex: (text, options) => library.toLatex(parse(text), {file, ...options}).trimEnd(),
  /** The lines of a whole document that one without text and options does not have. */
  added(text, options) {
    const linesOf = (...given) => library.toLatexDocument(...given).value.split('\n')
    const usual = linesOf(parse(''))
    return linesOf(parse(text), {file, ...options})
      .filter((line) => !usual.includes(line))
      .join('\n')
  }
}))

test.run()
