// Each `expected` is what Org 9.8.9 made of `org` at the time below, with the cursor at the `§`.
import {readFileSync} from 'node:fs'
import {toText} from 'orga-ast'
import * as edits from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const now = new Date(2026, 2, 11, 14, 30)
const commands = {...edits}

function last(tree, type, accepts) {
  let found = tree
  visit(tree, type, (node) => {
    if (accepts(node)) found = node
  })
  return found
}

for (const line of readFileSync(new URL('emacs.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')) {
  const {name, org, edit, on, args, expected} = JSON.parse(line)
  test(name, () => {
    const tree = parse(org.replace('§', ''))
    const subject = last(tree, on, (node) => node.position.start.offset <= org.indexOf('§'))
    const values = args.map((value) =>
      value?.headline
        ? last(tree, 'headline', (node) => toText(node.children[0]) === value.headline)
        : (value ?? undefined)
    )
    const options = ['note', 'reverse', 'path', 'dateTree', 'prepend'].some(
      (key) => values.at(-1)?.[key]
    )
      ? values.pop()
      : {}
    commands[edit](tree, ...(on === 'tree' ? [] : [subject]), ...values, {now, ...options})
    assert.fixture(stringify(tree), expected)
  })
}

test.run()
