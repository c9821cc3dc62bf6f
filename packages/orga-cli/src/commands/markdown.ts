import {toMdast} from 'orga-to-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {defineCommand} from '../command.js'
import {eachDocument, READING_FLAGS} from '../documents.js'
import {createOutput, OUT_FLAG} from '../output.js'

const remark = unified()
  .use(remarkStringify, {bullet: '-', emphasis: '_'})
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkFrontmatter)

export default defineCommand({
  operands: '[FILE…]',
  flags: {
    'allow-html': {help: 'Keep raw Markdown and HTML; only for files that you trust'},
    ...OUT_FLAG,
    ...READING_FLAGS
  },
  run(paths, values) {
    const write = createOutput(paths, values.out, '.md')
    return eachDocument(paths, values, ({tree, file, read}) =>
      write(
        file,
        remark.stringify(toMdast(tree, {file, read, allowDangerousHtml: values['allow-html']}))
      )
    )
  }
})
