import fc from 'fast-check'
import {build} from 'orga-ast'
import orgaFromMdast, {fromMdast} from 'orga-from-mdast'
import {LimitError} from 'orga-meter'
import orgaStringify from 'orga-stringify'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {convert, remark, written} from './support.js'

test('the plugin reports to the file', () => {
  const file = unified()
    .use(remarkParse)
    .use(orgaFromMdast)
    .use(orgaStringify)
    .processSync('[a](#b)')
  assert.is(String(file), '[[#b][a]]\n')
  assert.equal(
    file.messages.map(({source, ruleId}) => [source, ruleId]),
    [['orga-from-mdast', 'broken-link']]
  )
})

test('the given tree is not changed', () => {
  const tree = remark.parse('# <b>a</b>\n\n![[b.png]]\n\nc *d* [e](#a)')
  const before = structuredClone(tree)
  fromMdast(tree)
  assert.equal(tree, before)
})

test('Windows line ends leave no carriage return', () =>
  assert.is(convert('a\r\nb\r\n```\r\nc\r\nd\r\n```\r\n'), convert('a\nb\n```\nc\nd\n```\n')))

test('a node of a plugin keeps its text, or goes to a handler', () => {
  const children = [
    {type: 'paragraph', children: [{type: 'mark', children: [{type: 'text', value: 'a'}]}]},
    {type: 'mdxjsEsm', value: 'b'}
  ]
  const run = (options, file = new VFile()) =>
    written(fromMdast({type: 'root', children}, {...options, file}), file)
  assert.is(
    run({}),
    'a\n\n#+begin_example\nb\n#+end_example\n! undefined unknown-node: A `mark` node is not known, so only its text is kept (2 times)\n'
  )
  const objects = {mark: (node, state) => [build.bold(...state.objects(node.children))]}
  assert.is(run({objects, elements: {mdxjsEsm: () => []}}), '*a*\n')
})

test('one long definition cannot make a huge file', () => {
  const tree = remark.parse(`${'[a] '.repeat(500)}\n\n[a]: http://${'b'.repeat(20_000)}`)
  assert.throws(
    () => fromMdast(tree),
    (error) => error instanceof LimitError
  )
})

const PIECES = [
  ...'* ** _ ` ~~ / = + ~ | $ $$ ^ \\ [ ] [[ ]] :: { } <b> </b> <br> #+ @@ % " .'.split(' '),
  ...[
    ' ',
    ' ',
    '\n',
    '\n\n',
    '\n# ',
    '\n- ',
    '\n  - ',
    '\n1. ',
    '\n> ',
    '\n```\n',
    '\n---\n',
    '  \n'
  ],
  ...['word', 'word', 'word', '](http://x.org)', '![](a.png)', ' http://y.org', '\n|a|b|\n|-|-|\n|']
]

test('any Markdown gives Org that reads back, with all its words', () => {
  const markdown = fc
    .array(fc.constantFrom(...PIECES), {maxLength: 25})
    .map((parts) => `x${parts.join('')}`)
  fc.assert(
    fc.property(markdown, (source) => {
      const text = convert(source)
      assert.not.match(text, ' unwritable: ')
      const count = (each) => each.replaceAll('¤', '').split('word').length
      assert.ok(count(text) >= count(source), text)
    }),
    {seed: 1, numRuns: 300 * Number(process.env.FUZZ ?? 1)}
  )
})

test.run()
