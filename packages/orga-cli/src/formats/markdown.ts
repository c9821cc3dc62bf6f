import {markdownFormat, toMdast} from 'orga-to-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import type {Conversion} from '../converting/convert.js'

const remark = unified()
  .use(remarkStringify, {bullet: '-', emphasis: '_'})
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkFrontmatter)

export default function markdown(): Conversion {
  return {
    format: markdownFormat,
    convert(document, {name, options}) {
      const linkedAnchors = options.index.backlinks(name).flatMap(({anchor}) => anchor ?? [])
      // The `handlers` of the settings make HTML.
      return remark.stringify(toMdast(document, {...options, linkedAnchors, handlers: {}}))
    }
  }
}
