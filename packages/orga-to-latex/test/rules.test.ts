// A question is `FLAGS: ORG`, in which `↵` is a line end and `{{KEY value}}` a property drawer. The
// flags are those of `OPTIONS`, and `whole` for the lines that the text adds to a whole document.
import {parse} from 'orga-parse'
import {toLatex} from 'orga-to-latex'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testAnswers} from '../../../test/support/answers.js'

const OPTIONS = {
  stranger: {},
  own: {allowDangerousLatex: true},
  beamer: {beamer: true},
  listings: {latexCode: 'listings'},
  minted: {latexCode: 'minted'},
  whole: {standalone: true}
}

const drawer = (_, list) =>
  `\n:PROPERTIES:\n${list.replace(/(\w+) ([^;]*);? ?/g, ':$1: $2\n')}:END:`

const linesOf = (org, options) =>
  toLatex(parse(org, {inlinetasks: true}), options)
    .trimEnd()
    .split('\n')

testAnswers(new URL('rules.txt', import.meta.url), (question) => {
  const [flags, text] = question.split(/: (.*)/)
  const options = Object.assign({}, ...flags.split(' ').map((flag) => OPTIONS[flag]))
  const file = new VFile()
  const org = text.replaceAll('↵', '\n').replace(/ \{\{([A-Z].*?)\}\}(?!\})/g, drawer)
  const usual = options.standalone ? linesOf('', options) : []
  const lines = linesOf(org, {...options, file}).filter((line) => !usual.includes(line))
  const messages = file.messages.map(({ruleId, reason}) => ` ! ${ruleId}: ${reason.split(';')[0]}`)
  return (lines.join('↵') || 'nothing') + messages.join('')
})

test.run()
