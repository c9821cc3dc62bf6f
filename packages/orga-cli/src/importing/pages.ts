// Reads Markdown and HTML. An import of CSV does not load this.
import {recordError} from 'orga-files'
import {type ConvertedNote, fromNotes, readHtml, remarkNotes} from 'orga-from-mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import type {Settings} from '../settings/types.js'
import type {Source, Sources} from './sources.js'

const remark = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkMath, {singleDollarTextMath: false})
  .use(remarkNotes)

export function importPages(
  pages: Source[],
  {attachments}: Sources,
  {limits}: Settings
): Map<Source, ConvertedNote> {
  const notes = pages.flatMap((source) => {
    const {file, kind, name} = source
    try {
      const tree = kind === 'html' ? readHtml(String(file), {file}) : remark.parse(file)
      return {source, path: name, tree, file}
    } catch (error) {
      recordError(file, error, 'orga-cli')
      return []
    }
  })
  const converted = fromNotes(notes, {attachments, limits})
  return new Map(notes.map(({source}, index) => [source, converted[index] as ConvertedNote]))
}
