import {toHtml as serialize} from 'hast-util-to-html'
import {h, s} from 'hastscript'
import {parse} from 'orga-parse'
import {toHast, toHastPage, toHtml, toHtmlPage} from 'orga-to-hast'
import {serializeHast} from 'orga-to-hast/serialize'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const tree = parse(`* TODO A & B :tag:
Some *bold* /and <odd>/ ~code~ [[https://a.b/?c&d]["it's"]].\\\\
-----
- [X] one
  1. two
- term :: three
#+ATTR_HTML: :class wide
#+begin_quote
@@html:<b>raw</b>@@
#+end_quote
| a | 1 |
|---+---|
| < | 2 |
`)

/** Elements that change how their content is written. */
const handlers = {
  'horizontal-rule': () => [
    h('p', h('script', 'a < b'), h('style', 'a & b'), h('br'), h('template', h('p', '<'))),
    s('svg', {viewBox: '0 0 1 1'}, h('p', h('em', {strokeWidth: 1}))),
    {type: 'comment', value: '-->'}
  ]
}

test('the HTML is what hast-util-to-html makes of the hast', () => {
  for (const allowDangerousHtml of [false, true]) {
    for (const options of [{allowDangerousHtml}, {allowDangerousHtml, handlers}]) {
      assert.is(toHtml(tree, options), serialize(toHast(tree, options), {allowDangerousHtml}))
      assert.is(
        toHtmlPage(tree, options),
        serialize(toHastPage(tree, options), {allowDangerousHtml})
      )
    }
  }
})

test('start tags that look alike are not mixed up', () => {
  const element = (tagName, properties) => ({type: 'element', tagName, properties, children: []})
  const classes = [['a', 'b'], ['a b'], ['a,b'], 'a,b', ['"<'], [], [''], undefined]
  const children = ['span', 'code', 'span'].flatMap((name) => [
    ...classes.map((className) => element(name, {className})),
    element(name, {className: ['a', 'b'], id: 'c'}),
    element(name, {rel: ['a', 'b']})
  ])
  assert.is(serializeHast({type: 'root', children}), serialize({type: 'root', children}))
})

test('a handler sees the positions of what other handlers have made', () => {
  const bold = (state, node) => h('b', state.all(node.children)[0].position.start.column)
  assert.is(toHtml(parse('a *b*'), {handlers: {bold}}), '<p>a <b>4</b></p>')
})

test.run()
