import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

/**
 * Define a test for each group in a file. A group is `# its rule`, and then lines of the form
 * `question  =>  answer`. `ask` returns the answer to a question.
 */
export function testAnswers(url, ask) {
  for (const group of readFileSync(url, 'utf8').split(/^# /m).slice(1)) {
    const [rule, ...lines] = group.trimEnd().split('\n')
    test(rule, () => {
      const questions = lines.map((line) => line.split('  =>  ')[0])
      const answered = questions.map((question) => `${question}  =>  ${ask(question)}`)
      assert.fixture(answered.join('\n'), lines.join('\n'))
    })
  }
}
