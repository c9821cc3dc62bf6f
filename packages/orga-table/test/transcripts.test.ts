import * as library from 'orga-table'
import {test} from 'uvu'
import {showMessage, testExpressions} from '../../../test/support/transcripts.js'
import {run} from './support.js'

testExpressions(new URL('transcripts/', import.meta.url), library, ({text, all, stringify}) => {
  const [table] = all('table')
  function compute(formulas, options?) {
    const {cells, messages} = run(`${text}#+TBLFM: ${formulas}\n`, options)
    return [cells, ...messages.map(showMessage)].join('\n')
  }
  return {
    table,
    compute,
    lisp: (...forms) => forms.map((form) => compute(`@1$1='${form}`)).join('\n'),
    changed(change, ...values) {
      change(table, ...values)
      return stringify(table)
    }
  }
})

test.run()
