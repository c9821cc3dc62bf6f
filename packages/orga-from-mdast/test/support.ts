import {fromMdast, readHtml, remarkNotes} from 'orga-from-mdast'
import {stringify} from 'orga-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'

export const remark = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkMath, {singleDollarTextMath: false})
  .use(remarkNotes)

/** The Org text with its invisible characters shown, and a line for each message. */
export function written(tree, file) {
  const text = stringify(tree, {file}).replaceAll('\u200b', '¤').replaceAll('\u2060', '¦')
  return (
    text + file.messages.map((each) => `! ${each.line} ${each.ruleId}: ${each.reason}\n`).join('')
  )
}

export function convert(source, kind = 'markdown') {
  const file = new VFile()
  const tree = kind === 'html' ? readHtml(source, {file}) : remark.parse(source)
  return written(fromMdast(tree, {file}), file)
}
