import {createIndex} from 'orga-links'
import {parse} from 'orga-parse'
import {defaultHandlers, toMdast} from 'orga-to-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {test} from 'uvu'
import {testAnswers} from '../../../test/support/answers.js'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

const remark = unified().use([remarkStringify, remarkGfm, remarkMath, remarkFrontmatter])
const markdown = (tree, options) => remark.stringify(toMdast(tree, options))

testExpressions(new URL('transcripts/', import.meta.url), {
  defaultHandlers,
  createIndex,
  everyNode,
  markdown,
  toMdast
})

// A question is `org: TEXT`. In it and in its answer `↵` is a line end, and `·` a no-break space.
testAnswers(new URL('rules.txt', import.meta.url), (question) => {
  const tree = parse(question.slice('org: '.length).replaceAll('↵', '\n'))
  return markdown(tree).replaceAll('\u00a0', '·').trimEnd().replaceAll('\n', '↵') || 'nothing'
})

test.run()
