import {merge} from 'orga-merge'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testExpressions} from '../../../test/support/transcripts.js'

/** Merge three texts whose lines are separated by ` / `, and show the result in the same way. */
function mergeLines(file, ...texts) {
  const [base, ours, theirs] = texts.map((text) => text && `${text.replaceAll(' / ', '\n')}\n`)
  return merge({base, ours, theirs}, {file}).text.trimEnd().replaceAll('\n', ' / ')
}

/** Shows a merge on one line, with each conflict as `«ours ¦ theirs»`, and then its warnings. */
function showMerge(texts, options) {
  const file = new VFile()
  const [base, ours, theirs] = texts.map((text) => text && `${text.replaceAll(' / ', '\n')}\n`)
  const {text} = merge({base, ours, theirs}, {...options, file})
  const marked = text.replace(
    /^<{7} ours\n(.*?)\n?^={7}\n(.*?)\n?^>{7} theirs$/gms,
    (_, ...sides) => `«${sides[0].trimEnd()} ¦ ${sides[1].trimEnd()}»`
  )
  const warnings = file.messages
    .filter(({fatal}) => !fatal)
    .map(({line, ruleId}) => ` (${line}: ${ruleId})`)
  return marked.replace(/\n$/, '').replaceAll('\n', ' / ') + warnings.join('')
}

/** Merges with each version as ours. The second result is shown unless it only swaps the conflicts. */
function both(base, first, second, options) {
  const [one, other] = [
    showMerge([base, first, second], options),
    showMerge([base, second, first], options)
  ]
  return one === other.replace(/«(.*?) ¦ (.*?)»/g, '«$2 ¦ $1»') ? one : `${one}\n${other}`
}

testExpressions(new URL('transcripts/', import.meta.url), {merge, both, VFile}, ({file}) => ({
  three: (...texts) => mergeLines(file, ...texts)
}))

test.run()
