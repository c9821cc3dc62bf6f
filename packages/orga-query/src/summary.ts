import type {Headline} from 'orga-ast'
import type {HeadlineEntry} from './entries.js'
import {allTagsOf} from './properties.js'
import type {QueryContext} from './sources.js'
import {titleOf} from './times.js'

/** What a list shows of an entry. */
export interface EntrySummary {
  headline: Headline
  /** The title as plain text, without its timestamps. */
  title: string
  /** The number of stars. */
  level: number
  /** Whether its TODO keyword is an open or a finished one. */
  todoType?: 'todo' | 'done'
  category?: string
  /** The tags that it inherits, followed by its own. */
  allTags?: string[]
  /** The path of the source's file. */
  path?: string
}

/** Only the text of a line beyond this length is metered, so that ordinary lists never fail. */
const USUAL_LENGTH = 200

export function summarize(entry: HeadlineEntry, {file, meter, read}: QueryContext): EntrySummary {
  const {node: headline, heading, level, todoType} = entry
  const summary: EntrySummary = {headline, title: titleOf(heading), level}
  const category = read(entry, 'CATEGORY')
  const allTags = allTagsOf(entry, meter)
  if (todoType) summary.todoType = todoType
  if (category) summary.category = category
  if (allTags.length > 0) summary.allTags = allTags
  if (file?.path) summary.path = file.path
  return summary
}

/** Counts a line of a list as output. */
export function countLine(
  {title, category = '', allTags = []}: EntrySummary,
  {meter}: QueryContext
) {
  const length = allTags.reduce((sum, tag) => sum + tag.length + 1, title.length + category.length)
  meter.output(Math.max(0, length - USUAL_LENGTH))
}
