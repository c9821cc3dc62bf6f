import {build, walk} from 'orga-ast'
import * as edits from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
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

/** The commands for a tree. Each is called without it, and gives the difference that it made. */
function commandsOf(tree) {
  const command =
    (edit) =>
    (...values) => {
      const before = stringify(tree)
      edit(tree, ...values)
      return difference(before, stringify(tree))
    }
  return Object.fromEntries(Object.entries(edits).map(([name, edit]) => [name, command(edit)]))
}

/** The type of node that a command takes, where that is not a headline or the tree. */
const SUBJECTS = {
  fillParagraph: 'paragraph',
  listToHeadlines: 'plain-list',
  renumberList: 'plain-list',
  sortList: 'plain-list',
  toggleCheckbox: 'item'
}

/** Runs a command on the innermost node of its type at the `§` in a text. */
function runAtCursor(text, name, values) {
  const tree = parse(text.replace('§', ''), {alphabeticalLists: true, inlinetasks: true})
  const cursor = text.indexOf('§')
  let subject = tree
  walk(tree, SUBJECTS[name] ?? 'headline', (node) => {
    if (node.position.start.offset <= cursor && cursor <= node.position.end.offset) subject = node
  })
  const takesTree = /^update|Footnotes$/.test(name)
  return commandsOf(tree)[name](...(takesTree ? [] : [subject]), ...values)
}

testExpressions(new URL('transcripts/', import.meta.url), {build, edits}, ({tree, text, each}) => ({
  ...commandsOf(tree),
  textAfter(source, change) {
    const other = parse(source)
    change(other)
    return JSON.stringify(stringify(other))
  },
  // Puts each filling in the place of `…` in the text, and runs a command on the result.
  given: (fillings, name, ...values) =>
    each(fillings, (filling) => {
      const filled = text.replaceAll('…', () => filling)
      const answer = each([filled], () => runAtCursor(filled, name, values))
      return `${filling}  =>  ${answer.replace(/^at line (\d+)\n/, '$1: ')}`.replaceAll('\n', '⏎')
    })
}))

test.run()
