// A transcript is a text file of questions and their answers; docs/testing.md describes the format.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {inspect} from 'node:util'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {parse} from '../../packages/orga-parse/dist/index.js'
import {stringify} from '../../packages/orga-stringify/dist/index.js'

/**
 * Define a test for each case in a folder's files. `ask` gets the input and the questions of a case,
 * and returns the answers.
 */
export function testTranscripts(folder, ask) {
  for (const name of readdirSync(folder)) {
    const url = new URL(name, folder)
    const cases = readFileSync(url, 'utf8').split(/^(?==== )/m)
    for (const [index, expected] of cases.entries()) {
      const [opening, ...steps] = expected.split(/^>>> /m)
      const [, rule, input] = /^=== (.*?)\n(.*)$/s.exec(opening)
      const questions = steps.map((step) => step.split('\n')[0])
      test(rule, async () => {
        assert.ok(questions.length > 0, 'the case asks nothing')
        const answers = await ask(input, questions)
        const answered = questions.map((each, at) => `>>> ${each}\n${answers[at]}`.trimEnd())
        const actual = opening + answered.join('\n')
        if (!process.env.RECORD) return assert.fixture(actual, expected.trimEnd())
        cases[index] = `${actual}\n${index < cases.length - 1 ? '\n' : ''}`
        writeFileSync(url, cases.join(''))
      })
    }
  }
}

/** Split an input into its opening text, and the files that follow it below lines of `-- NAME --`. */
export function readInput(input) {
  const [text, ...parts] = input.split(/^-- (\S.*) --\n/m)
  const pairs = parts.flatMap((name, index) => (index % 2 ? [] : [[name, parts[index + 1]]]))
  return {text, files: Object.fromEntries(pairs)}
}

/** A value as a transcript shows it: text as it is, and anything else on one line. */
const show = (value) =>
  typeof value === 'string'
    ? value.trimEnd()
    : inspect(value, {depth: 9, breakLength: Infinity, compact: true, maxArrayLength: null})

export const showMessage = ({line, column, fatal, source, ruleId, reason}) =>
  `${fatal ? 'error' : 'warning'}${line ? ` ${line}:${column}` : ''} ${source}/${ruleId}: ${reason}`

function nodesOf(node) {
  return [node, ...[...(node.affiliated ?? []), ...(node.children ?? [])].flatMap(nodesOf)]
}

/**
 * Test transcripts whose questions are JavaScript expressions. These can use the names in `library`,
 * those that `more` returns, and those of `scope` below. Each question gets a new tree and file.
 */
export function testExpressions(folder, library, more = () => ({})) {
  async function answer(input, question) {
    const {text, files} = readInput(input)
    const file = new VFile({path: 'notes.org', value: text})
    const tree = parse(text)
    const all = (type) => nodesOf(tree).filter((node) => node.type === type)
    const scope = {
      ...{text, files, file, tree, parse, stringify, all},
      now: new Date(2026, 2, 11, 14, 30),
      read: (path) => files[path],
      at: (line, type = 'headline') =>
        all(type).find(({position}) => position?.start.line === line),
      // Run a task for each item. An error takes the place of its result.
      each: (items, task) => items.map((item) => show(attempt(() => task(item)))).join('\n')
    }
    const {default: _, ...names} = {...library, ...scope, ...more(scope)}
    const evaluate = new Function(...Object.keys(names), `return (async () => (${question}))()`)
    const result = await evaluate(...Object.values(names)).catch(showError)
    return [show(result), ...file.messages.map(showMessage)].join('\n')
  }
  testTranscripts(folder, async (input, questions) => {
    const answers = []
    for (const question of questions) answers.push(await answer(input, question))
    return answers
  })
}

const showError = ({name, message}) => `${name}: ${message}`

function attempt(task) {
  try {
    return task()
  } catch (error) {
    return showError(error)
  }
}

/** The tree of a document that has every kind of node. */
export const everyNode = () =>
  parse(readFileSync(new URL('every-node.org', import.meta.url), 'utf8'), {inlinetasks: true})
