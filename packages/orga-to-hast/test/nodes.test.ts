import {subheadlines} from 'orga-ast'
import orgaParse, {parse} from 'orga-parse'
import orgaToHast, {stylesheet, toHtml, toHtmlPage} from 'orga-to-hast'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {select} from 'unist-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const flat = (html) => html.replaceAll('\n', '')

const SOURCE = '#+TODO: WAIT | SENT\n* a\n** SENT /b/\n- c\n| d |\n*** e\n'

// biome-ignore format: a table
const ALONE = {
  'headline[level="3"]': '<section><h1 id="e">e</h1></section>',
  'headline[level="2"] > title': '<p><em>b</em></p>',
  'headline > section': '<ul><li>c</li></ul><table><tbody><tr><td>d</td></tr></tbody></table>',
  'plain-list': '<ul><li>c</li></ul>',
  item: '<ul><li>c</li></ul>',
  'table-row': '<table><tbody><tr><td>d</td></tr></tbody></table>',
  'table-cell': '<p>d</p>',
  italic: '<p><em>b</em></p>'
}

for (const [selector, expected] of Object.entries(ALONE))
  test(`on its own: ${selector}`, () =>
    assert.is(flat(toHtml(select(selector, parse(SOURCE)))), expected))

test('a headline on its own keeps a keyword that its file declares', () => {
  const html = toHtml(select('headline[level="2"]', parse(SOURCE)))
  assert.match(html, '<h1 id="b"><span class="done">SENT</span> <em>b</em></h1>')
  assert.match(html, '<h2 id="e">')
})

test('text in place of a tree is an error that says so', () => {
  for (const value of ['* a', undefined, {}])
    assert.throws(() => toHtml(value), /Expected an Org tree/)
})

test('an assigned keyword decides the class, and whether the task is exported', () => {
  const tree = parse('* TODO a\n')
  subheadlines(tree)[0].todoKeyword = 'DONE'
  assert.match(toHtml(tree), '<span class="done">DONE</span>')
  assert.is(toHtml(tree, {tasks: 'todo'}), '')
})

test('properties choose a headline’s container and classes', () => {
  const source =
    '* a\n:PROPERTIES:\n:HTML_CONTAINER: aside\n:HTML_CONTAINER_CLASS: b c\n:HTML_HEADLINE_CLASS: d\n:END:'
  assert.is(flat(toHtml(parse(source))), '<aside class="b c"><h1 id="a" class="d">a</h1></aside>')
  assert.match(toHtml(parse(source.replace('aside', 'script'))), /^<section /)
})

test('a page has the name of its file, the stylesheet, and head lines only if they are allowed', () => {
  const tree = parse('#+HTML_HEAD: <base href="/">\n* a')
  const page = toHtmlPage(tree, {file: new VFile({path: 'notes.org'})})
  for (const part of ['<title>notes</title>', stylesheet, '<h2 id="a">']) assert.match(page, part)
  assert.not.match(page, '<base')
  assert.match(toHtmlPage(tree, {allowDangerousHtml: true}), '<base href="/">')
})

test('the stylesheet has rules for the classes that carry meaning', () => {
  for (const name of ['center', 'sr-only', 'tag', 'todo']) assert.match(stylesheet, `.${name}`)
})

test('the plugin reads the processor’s settings, but those cannot allow raw HTML', () => {
  const file = unified()
    .data('settings', {topHeadingLevel: 3, allowDangerousHtml: true})
    .use([orgaParse, orgaToHast, rehypeStringify])
    .processSync('* a@@html:<wbr>@@')
  assert.match(String(file), '<h3 id="a">a</h3>')
})

test('a heading is never above h1 or below h6', () => {
  assert.match(toHtml(parse('* a'), {topHeadingLevel: 0}), '<h1 id="a">')
  assert.match(toHtml(parse('* a'), {topHeadingLevel: 7}), '<h6 id="a">')
})

test.run()
