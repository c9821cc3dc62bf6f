import fc from 'fast-check'
import orgaParse, {parse} from 'orga-parse'
import {unified} from 'unified'
import {selectAll} from 'unist-util-select'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {holds, orgSoup} from '../../../test/support/arbitraries.js'
import {sketch, without} from '../../../test/support/trees.js'

const keywordsOf = (tree) =>
  selectAll('headline', tree).map((node) => `${node.todoKeyword}/${node.todoType}`)
const messagesOf = (file) =>
  file.messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)

test('TODO sequences count wherever they stand, but not in code', () => {
  const text = '* A\n* B\n* C\n* D\n* TODO\n#+todo: A(a@/!) B\n- x\n  #+TYP_TODO: | C\n: #+TODO: D'
  assert.equal(keywordsOf(parse(text)), [
    'A/todo',
    'B/done',
    'C/done',
    'undefined/undefined',
    'undefined/undefined'
  ])
})

test('`todoKeywords` holds for files without their own', () => {
  const options = {todoKeywords: ['NEXT | GONE']}
  assert.equal(keywordsOf(parse('* NEXT', options)), ['NEXT/todo'])
  assert.equal(keywordsOf(parse('* NEXT\n#+TODO: A', options)), ['undefined/undefined'])
})

test('setup files are read relative to each other; a cycle and a missing one are warnings', () => {
  const files = {
    'notes/lib/a.org': '#+SETUPFILE: ../b.org',
    'notes/b.org': '#+TODO: A | B\n#+SETUPFILE: lib/a.org'
  }
  const file = new VFile({path: 'notes/doc.org'})
  const tree = parse('* A x\n#+SETUPFILE: "lib/a.org"\n#+SETUPFILE: gone.org', {
    file,
    read: (path) => files[path]
  })
  assert.equal(keywordsOf(tree), ['A/todo'])
  assert.equal(selectAll('keyword', tree)[0].imported, [{key: 'TODO', value: 'A | B'}])
  assert.equal(messagesOf(file), ['setup-file-cycle 2:1', 'missing-setup-file 3:1'])
})

test('an unclosed block or drawer is text, with one warning at its place', () => {
  const file = new VFile('#+TODO: A\na\n  #+begin_src sh\n\n:LOGBOOK:\n* b\n:END:\n')
  unified().use(orgaParse).parse(file)
  assert.equal(messagesOf(file), ['unclosed-block 3:3', 'unclosed-drawer 5:1'])
})

const lines = (count, line) =>
  Array.from({length: count}, (_, index) => `${line(index)}\n`).join('')
const NESTINGS = {
  footnotes: (depth) => `a${'[fn::'.repeat(depth)}b${']'.repeat(depth)}`,
  lists: (depth) => lines(depth, (level) => `${' '.repeat(level)}- a`),
  headlines: (depth) => lines(depth, (level) => `${'*'.repeat(level + 1)} a`),
  blocks: (depth) =>
    lines(depth, (level) => `#+begin_b${level}`) +
    lines(depth, (level) => `#+end_b${depth - 1 - level}`)
}

for (const [name, nest] of Object.entries(NESTINGS)) {
  test(`${name} nest deeply, up to a limit`, () => {
    assert.not.throws(() => parse(nest(190)))
    assert.throws(
      () => parse(nest(1000)),
      (error) => error.ruleId === 'nesting-limit' && error.line > 0
    )
  })
}

test('the plugin keeps the byte order mark of bytes', () => {
  const tree = unified()
    .use(orgaParse)
    .parse(new VFile(Buffer.from('\ufeff* a')))
  assert.is(tree.raws.byteOrderMark, true)
  assert.equal(tree.children[0].position.start, {line: 1, column: 1, offset: 1})
})

test('bytes that are only like a byte order mark are text', () => {
  for (const text of ['\ufefc', '\uff3f', '\u4eff', '']) {
    const tree = unified()
      .use(orgaParse)
      .parse(new VFile(Buffer.from(text)))
    assert.is(tree.raws?.byteOrderMark, undefined)
  }
})

test('the plugin adds the link types that are registered to those of its options', () => {
  const tree = unified()
    .data('orgaLinkTypes', [{name: 'b'}])
    .use(orgaParse, {linkTypes: ['a']})
    .parse('')
  assert.equal(tree.syntax, {linkTypes: ['a', 'b']})
})

test('a text that is nested too deeply is a fatal message of this package', () =>
  assert.throws(
    () => parse(NESTINGS.footnotes(201)),
    ({fatal, source}) => fatal && source === 'orga-parse'
  ))

test('line ends change no field', () => {
  const text = '* a\n- b\n  c\n#+begin_src sh\nd\ne\n#+end_src\n'
  for (const end of ['\r\n', '\r'])
    assert.is(sketch(parse(text.replaceAll('\n', end))), sketch(parse(text)))
})

test('an object in an indented paragraph knows its place', () => {
  const [bold] = selectAll('bold', parse('- a\r\n    b *c*\r\n'))
  assert.equal(bold.position, {
    start: {line: 2, column: 7, offset: 11},
    end: {line: 2, column: 10, offset: 14}
  })
})

test('the usual spelling needs no raws', () => {
  const tree = parse(
    '#+TITLE: a\n- [ ] b *c*\n  d <2026-03-01 Sun>\n#+begin_src sh\ne\n#+end_src\n'
  )
  assert.equal(tree, without(tree, 'raws'))
})

test('every tree is plain JSON, and each node lies within its parent', () => {
  holds(
    fc.property(orgSoup, (soup) => {
      const text = `${soup}\n`
      const tree = parse(text)
      assert.equal(tree, without(tree))
      const textLines = text.split('\n')
      visit(tree, ({position: {start, end}}, _, parent) => {
        for (const {line, column, offset} of [start, end]) {
          assert.is(
            offset,
            textLines.slice(0, line - 1).reduce((sum, {length}) => sum + length + 1, column - 1)
          )
        }
        const around = parent?.position ?? {start, end}
        assert.ok(
          around.start.offset <= start.offset &&
            start.offset <= end.offset &&
            end.offset <= around.end.offset
        )
      })
    })
  )
})

test.run()
