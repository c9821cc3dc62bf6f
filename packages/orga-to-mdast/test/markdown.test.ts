import orgaParse, {parse} from 'orga-parse'
import orgaToMdast, {toMdast} from 'orga-to-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {orga} from '../../orga-cli/test/run.js'

const run = (text, options) =>
  unified()
    .use(orgaParse)
    .use(orgaToMdast, options)
    .use(remarkStringify, {bullet: '-'})
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkFrontmatter)
    .processSync(text)

for (const [name, org, expected] of [
  [
    'metadata',
    '#+TITLE: A: b\n#+DATE: <2026-01-02 Fri>\n#+FILETAGS: x\n',
    '---\ntitle: "A: b"\ndate: 2026-01-02\ntags:\n  - x\n---'
  ],
  [
    'markup',
    '*a* /b/ +c+ _d_ =e= f^{g} \\alpha',
    '**a** *b* ~~c~~ <ins>d</ins> `e` f<sup>g</sup> α'
  ],
  ['text stays text', 'a <b> *c $5 [d](e)', 'a \\<b> \\*c \\$5 \\[d]\\(e)'],
  ['tasks and terms', '- [X] a\n  - t :: d\n- [ ] b', '- [x] a\n  - **t**: d\n- [ ] b'],
  ['a box without text', '- [X]\n  - rope', '- [x] <!---->\n  - rope'],
  ['formulas side by side', '\\(x\\)\\(y\\)', '$x$<!---->$y$'],
  ['a colon after a footnote', 'a\n [fn::b]: c', 'a\n[^1]<!---->: c\n\n[^1]: b'],
  [
    'a heading with a footnote',
    '[[#oars][o]]\n* Oars[fn::a]',
    '[o](#oars1)\n\n# Oars[^1]\n\n[^1]: a'
  ],
  ['alternative text', '#+ATTR_HTML: :alt A boat\n[[file:b.png]]', '![A boat](b.png)'],
  ['a link that shows its URL', '[[file:a.org]]', '[a.md](a.md)'],
  ['counters', '1. a\n2. [@7] b', '1. a\n\n7) b'],
  [
    'a table without a head',
    '#+CAPTION: C\n| a\\vert | 1 |',
    '**Table 1:** C\n\n|     |    |\n| --- | -: |\n| a\\| |  1 |'
  ],
  ['math', 'a $x$ \\[y\\] b', 'a $x$\n\n$$\ny\n$$\n\nb'],
  ['footnotes', 'a[fn:x]\n\n[fn:x] b', 'a[^1]\n\n[^1]: b'],
  ['code', '#+begin_src js\n```\n#+end_src', '````js\n```\n````'],
  ['verse', '#+begin_verse\na\n b\n#+end_verse', 'a\\\n\u00a0b'],
  [
    'a custom ID that starts like the title is an anchor too',
    '* Sail\n:PROPERTIES:\n:CUSTOM_ID: sail-plan\n:END:',
    '# <a id="sail-plan"></a>Sail'
  ],
  [
    'links to headings',
    '[[*A]] [[#c][c]]\n* TODO A\n* B\n:PROPERTIES:\n:CUSTOM_ID: c\n:END:',
    '[A](#todo-a) [c](#b)\n\n# TODO A\n\n# <a id="c"></a>B'
  ],
  [
    'targets and files',
    '<<t>> [[t][x]] [[./b.org::#c][b]] [[./i.png]]',
    '<a id="t"></a> [x](#t) [b](b.md#c) ![i.png](i.png)'
  ],
  ['macros and pruning', '#+MACRO: m $1!\n{{{m(a)}}}\n* b :noexport:', 'a!']
]) {
  test(name, () => assert.fixture(String(run(org)), `${expected}\n`))
}

test('raw text and script links are left out unless allowed', () => {
  const org = '@@md:**a**@@ @@html:<b>@@ [[javascript:x][y]]'
  assert.is(String(run(org)), 'y\n')
  assert.equal(run(org).messages.filter(({ruleId}) => ruleId === 'dropped-html').length, 2)
  assert.is(String(run(org, {allowDangerousHtml: true})), '**a** <b> y\n')
})

test('handlers and link types override, and the Org tree is not changed', () => {
  const tree = parse('_a_ [[k:b]]', {linkTypes: ['k']})
  const before = structuredClone(tree)
  const {children} = toMdast(tree, {
    handlers: {
      underline: (state, node) => ({type: 'emphasis', children: state.all(node.children)})
    },
    linkTypes: [{name: 'k', render: {mdast: ({path}) => ({type: 'inlineCode', value: path})}}]
  })
  assert.equal(
    children[0].children.map(({type}) => type),
    ['emphasis', 'text', 'inlineCode']
  )
  assert.equal(tree, before)
})

test('orga markdown', () => {
  assert.is(orga(['markdown'], {input: '* A\n/b/\n'}).stdout, '# A\n\n_b_\n')
})

test.run()
