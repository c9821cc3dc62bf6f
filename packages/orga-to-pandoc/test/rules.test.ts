// A question is `FORMAT FLAGS: ORG`, in which `↵` is a line end. The flags are `2` for Pandoc 2,
// `raw` to allow raw text, and `meta` to show the metadata in place of the blocks.
import {parse} from 'orga-parse'
import {toPandoc} from 'orga-to-pandoc'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testAnswers} from '../../../test/support/answers.js'
import {show} from './show.js'

testAnswers(new URL('rules.txt', import.meta.url), (question) => {
  const [head, text] = question.split(/: (.*)/)
  const [to, ...flags] = head.split(' ')
  const file = new VFile({path: 'notes/sea.org'})
  const tree = parse(text.replaceAll('↵', '\n'), {alphabeticalLists: true, inlinetasks: true})
  const {meta, blocks} = toPandoc(tree, {
    file,
    to: to === 'any' ? undefined : to,
    apiVersion: flags.includes('2') ? [1, 22] : undefined,
    allowDangerousRaw: flags.includes('raw')
  })
  const lines = show(flags.includes('meta') ? {meta, blocks: []} : {meta: {}, blocks})
  const messages = file.messages.map(({ruleId}) => `! ${ruleId}`)
  return [...lines.map((line) => line.trim()), ...messages].join(' ⁞ ') || 'nothing'
})

test.run()
