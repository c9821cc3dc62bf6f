import {toHtml as serialize} from 'hast-util-to-html'
import {h, s} from 'hastscript'
import {parse} from 'orga-parse'
import {toHast, toHastPage, toHtml, toHtmlPage} from 'orga-to-hast'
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

test.run()
