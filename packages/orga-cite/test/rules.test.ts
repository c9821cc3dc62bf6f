// A question is `KIND: TEXT`, in which `↵` is a line end. `ANSWERS` has the kinds.
import {inspect} from 'node:util'
import {createMeter} from 'orga-meter'
import {test} from 'uvu'
import {testAnswers} from '../../../test/support/answers.js'
import {parseName} from '../dist/bibliography/names.js'
import {safeCopy} from '../dist/bibliography/safe-copy.js'
import {texToRichText} from '../dist/bibliography/tex.js'
import {createDatabase, findWork} from '../dist/bibliography/works.js'
import {splitLocator} from '../dist/processors/csl-text.js'
import {toObjects} from '../dist/rich-text.js'
import {show, summary} from './support.js'

const open = (text) => createDatabase([{path: 'r', text}], createMeter())

function worksIn(text) {
  const database = open(text)
  return Array.from(database.entries.keys(), (key) => findWork(database, key, createMeter()))
}

/** The text is a document, which may be followed by `⁞` and its bibliography. */
function exported(text, options) {
  const [org, bibliography] = text.split(' ⁞ ')
  return summary(org, {files: bibliography && {'refs.bib': bibliography}, ...options})
}

const ANSWERS = {
  tex: (text) => `«${texToRichText(text)}»`,
  title: (text) => texToRichText(text, true),
  rich: (text) => toObjects(text).map(show).join('|'),
  name: parseName,
  locator: (text) => splitLocator(text.replaceAll('␣', ' ')),
  file(text) {
    const {entries, problems} = open(text)
    const read = Array.from(entries, ([key, {fields = []}]) => `${key}(${[...fields].join(' ')})`)
    return [...read, ...problems.map(({reason}) => `! ${reason}`)].join(' ') || 'nothing'
  },
  item: (text) => worksIn(text)[0].item,
  types: (text) => text.replace(/\w+/g, (type) => worksIn(`@${type}{k}`)[0].item.type),
  work(text) {
    const [{type, names, families, year, source}] = worksIn(text)
    return [type, names, families, year, source]
  },
  copy: (text) => safeCopy(worksIn(text)) || 'nothing',
  org: exported,
  latex: (text) => exported(`#+cite_export: ${text}`, {format: {name: 'latex'}}),
  trusted: (text) =>
    exported(`#+cite_export: ${text}`, {format: {name: 'latex'}, more: {allowDangerousLatex: true}})
}

testAnswers(new URL('rules.txt', import.meta.url), (question) => {
  const [kind, text] = question.split(/: (.*)/)
  const answer = ANSWERS[kind](text.replaceAll('↵', '\n'))
  if (typeof answer === 'string') return answer.replaceAll('\n', '↵')
  return inspect(answer, {depth: 9, breakLength: Infinity, compact: true})
})

test.run()
