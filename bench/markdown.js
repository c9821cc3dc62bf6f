// Not a timing: how many documents say the same in Markdown, read again by remark, as in HTML.
import {parse} from 'orga-parse'
import {toHast} from 'orga-to-hast'
import {toMdast} from 'orga-to-mdast'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {report} from './measure.js'

const remark = unified()
  .use(remarkParse)
  .use(remarkStringify, {bullet: '-', emphasis: '_'})
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkRehype)

const BLOCK = /^(p|li|d[dt]|t[dh]|h\d|pre|br|caption|figcaption)$/

/** Line numbers, stand-ins and the heading of the footnotes are not the document's words. */
function textOf(node) {
  if (
    /linenr|no-term|sr-only/.test(node.properties?.className) ||
    node.properties?.dataFootnoteBackref !== undefined
  )
    return ''
  const text = node.type === 'text' ? node.value : (node.children?.map(textOf).join('') ?? '')
  const isApart =
    BLOCK.test(node.tagName) ||
    node.properties?.dataFootnoteRef ||
    /math/.test(node.properties?.className)
  return isApart ? ` ${text} ` : text
}

const wordsOf = (tree) => textOf(tree).match(/[\p{L}\p{N}]+/gu) ?? []

export function compare(text) {
  const tree = parse(text)
  const markdown = remark.stringify(toMdast(tree, {frontMatter: false}))
  return [toHast(tree), remark.runSync(remark.parse(markdown))].map(wordsOf)
}

export default function markdown(documents) {
  const same = documents.map(compare).filter(([html, again]) => html.join() === again.join())
  report('Markdown', [
    ['documents with the words of their HTML, in order', `${same.length} of ${documents.length}`]
  ])
}
