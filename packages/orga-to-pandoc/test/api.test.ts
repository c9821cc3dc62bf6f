import {build} from 'orga-ast'
import {prepareExport} from 'orga-export'
import orgaParse, {parse} from 'orga-parse'
import orgaToPandoc, {defaultHandlers, pandocFormat, toPandoc} from 'orga-to-pandoc'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {show} from './show.js'

const rulesOf = (file) => file.messages.map(({source, ruleId, fatal}) => [source, ruleId, fatal])

test('the plugin writes JSON without positions', () => {
  const file = unified()
    .use(orgaParse)
    .use(orgaToPandoc, {apiVersion: [1, 22, 2]})
    .processSync('$a$')
  assert.is(
    String(file),
    '{"pandoc-api-version":[1,22,2],"meta":{"lang":{"t":"MetaString","c":"en"}},"blocks":[{"t":"Para","c":[{"t":"Math","c":[{"t":"InlineMath"},"a"]}]}]}\n'
  )
  assert.equal(toPandoc(parse(''))['pandoc-api-version'], [1, 23])
})

test('the settings of a processor cannot allow raw text', () => {
  const processor = unified().use(orgaParse).use(orgaToPandoc)
  const file = processor.data('settings', {allowDangerousRaw: true}).processSync('@@html:a@@')
  assert.equal(JSON.parse(String(file)).blocks, [])
  assert.equal(rulesOf(file), [['orga-to-pandoc', 'dropped-raw', false]])
})

test('an unknown format or version is refused', () => {
  assert.throws(() => toPandoc(parse(''), {to: 'toString'}), /one of docx, .* not `toString`/)
  assert.throws(() => toPandoc(parse(''), {apiVersion: [1, 21]}), /from 1.22 on, not 1.21/)
  assert.throws(() => toPandoc(parse(''), {apiVersion: [2, 23]}), /not 2.23/)
})

test('the tree is not changed, and a prepared document gives the same', () => {
  const source = '#+OPTIONS: toc:t\n* a [[*a][b]]\n#+begin_verse\n c[fn::d]\n#+end_verse\n'
  const tree = parse(source)
  const document = prepareExport(tree, {}, pandocFormat('texinfo'))
  const expected = toPandoc(tree, {to: 'texinfo'})
  assert.equal(toPandoc(document, {to: 'texinfo'}), expected)
  assert.equal(toPandoc(document, {to: 'texinfo'}), expected)
  assert.equal(tree, parse(source))
})

test('a handler and a link type may write their own nodes', () => {
  const handlers = {bold: (state, node) => ({...defaultHandlers.bold(state, node), t: 'SmallCaps'})}
  const render = {pandoc: ({path}, description) => [{t: 'Str', c: path}, ...description]}
  const linkTypes = [{name: 'rfc', render}]
  const tree = parse('*a* [[rfc:1][b]]', {linkTypes: ['rfc']})
  assert.equal(show(toPandoc(tree, {handlers, linkTypes})), ['¶ SmallCaps(a) 1b'])
})

test('characters that XML cannot hold are left out', () => {
  const children = [build.text('a\u0000\u001b\ud800b\tc'), {type: 'code', value: 'd\u000c\ne'}]
  assert.equal(show(toPandoc({type: 'paragraph', children})), ['¶ ab c`d e`'])
})

test('a macro that never ends meets the limit, and its formula stays text', () => {
  const file = new VFile()
  const tree = parse('#+LATEX_HEADER: \\def\\a{\\a\\a}\n$\\a$')
  assert.equal(show(toPandoc(tree, {file, limits: {work: 0.01}})), ['¶ $\\a$'])
  assert.equal(rulesOf(file), [['orga-to-pandoc', 'limit', true]])
})

test('a table that would be mostly filling meets the limit, and is shown as code', () => {
  const file = new VFile()
  const tree = parse(`${'|a'.repeat(100)}|\n${'|b|\n'.repeat(100)}`)
  const {blocks} = toPandoc(tree, {file, limits: {work: 0.01}})
  assert.equal([blocks.length, blocks[0].t], [1, 'CodeBlock'])
  assert.equal(rulesOf(file), [['orga-to-pandoc', 'limit', true]])
})

test.run()
