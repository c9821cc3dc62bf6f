import {build} from 'orga-ast'
import * as edits from 'orga-edit'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

/** The lines that are gone, marked with `-`, and those that took their place, marked with `+`. */
function difference(before, after) {
  const [old, fresh] = [before.split('\n'), after.split('\n')]
  let line = 1
  for (; old.length > 0 && old[0] === fresh[0]; line++) [old, fresh].map((each) => each.shift())
  while (old.length > 0 && old.at(-1) === fresh.at(-1)) [old, fresh].map((each) => each.pop())
  const lines = [...old.map((each) => `-${each}`), ...fresh.map((each) => `+${each}`)]
  return lines.length === 0 ? 'unchanged' : [`at line ${line}`, ...lines].join('\n')
}

// A command is called without the tree, and gives the difference that it made.
testExpressions(new URL('transcripts/', import.meta.url), {build, edits}, ({tree, stringify}) => {
  const command =
    (edit) =>
    (...values) => {
      const before = stringify(tree)
      edit(tree, ...values)
      return difference(before, stringify(tree))
    }
  return Object.fromEntries(Object.entries(edits).map(([name, edit]) => [name, command(edit)]))
})

test.run()
