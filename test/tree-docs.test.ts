// The examples in docs/tree.md are the fixtures for each node type.
import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {parse} from '../packages/orga-parse/dist/index.js'
import {stringify} from '../packages/orga-stringify/dist/index.js'
import {defaultHandlers} from '../packages/orga-to-hast/dist/handlers/index.js'
import {diagram, sketch, without} from './support/trees.js'

const page = readFileSync(new URL('../docs/tree.md', import.meta.url), 'utf8')
const examples = [...page.matchAll(/```org\n(.*?)```\n\n```text\n(.*?)```/gs)]
const OPTIONS = {inlinetasks: true}

for (const [, org, expected] of examples) {
  test(org.split('\n')[0], () => {
    const tree = parse(org, OPTIONS)
    const top = expected.startsWith('root') ? [without(tree, 'syntax')] : tree.children[0].children
    assert.fixture(top.map((node) => diagram(node)).join(''), expected)
    assert.is(stringify(tree), org)
    assert.is(sketch(parse(stringify(without(tree, 'raws')), OPTIONS)), sketch(tree))
  })
}

test('every node type has an example', () => {
  const shown = examples.map(([, , expected]) => expected).join('')
  const isShown = (type) =>
    type === 'text' || new RegExp(`^ *(affiliated: )?${type}( |$)`, 'm').test(shown)
  assert.equal(
    Object.keys(defaultHandlers).filter((type) => !isShown(type)),
    []
  )
})

test.run()
