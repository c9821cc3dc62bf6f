import {parse} from 'orga-parse'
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
  /** The last row of the last table, and the rules of the messages. */
  function outcome(source, options?) {
    const {cells, rules} = run(`${source}\n`, options)
    return [cells.split(' / ').at(-1), ...rules].join('  ')
  }
  return {
    table,
    compute,
    outcome,
    lastRow: (formulas, options?) => outcome(`${text}#+TBLFM: ${formulas}`, options),
    /** Sorts a column whose cells are given on one line. */
    sorted(cells, options?) {
      const rows = cells.split(' | ').map((cell) => [cell])
      const column = library.fromRows(rows, {header: false})
      library.sortRows(column, 1, options)
      return library.toRows(column).join(' | ')
    },
    /** What a change to the table makes of a line of formulas. */
    renumbered(formulas, change, ...values) {
      const copy = {...table, formulas: [formulas]}
      change(copy, ...values)
      return copy.formulas
    },
    tableIn: (source) => parse(source).children[0].children[0],
    lisp: (...forms) => forms.map((form) => compute(`@1$1='${form}`)).join('\n'),
    changed(change, ...values) {
      change(table, ...values)
      return stringify(table)
    }
  }
})

test.run()
