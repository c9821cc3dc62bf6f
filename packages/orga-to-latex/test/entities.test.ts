import {entityText} from 'orga-ast'
import {test} from 'uvu'
import {testAnswers} from '../../../test/support/answers.js'
import {entityLatex} from '../dist/entities.js'

testAnswers(
  new URL('entities.txt', import.meta.url),
  (name) => `${JSON.stringify(entityText(name))} ${entityLatex(name) || 'nothing'}`
)

test.run()
