import {merge} from 'orga-merge'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

/** Merge three texts whose lines are separated by ` / `, and show the result in the same way. */
function mergeLines(file, ...texts) {
  const [base, ours, theirs] = texts.map((text) => text && `${text.replaceAll(' / ', '\n')}\n`)
  return merge({base, ours, theirs}, {file}).text.trimEnd().replaceAll('\n', ' / ')
}

testExpressions(new URL('transcripts/', import.meta.url), {merge}, ({file}) => ({
  three: (...texts) => mergeLines(file, ...texts)
}))

test.run()
