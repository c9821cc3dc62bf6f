import {toMdast} from 'orga-to-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

const remark = unified().use([remarkStringify, remarkGfm, remarkMath, remarkFrontmatter])
const markdown = (tree, options) => remark.stringify(toMdast(tree, options))

testExpressions(new URL('transcripts/', import.meta.url), {toMdast, markdown, everyNode})

test.run()
