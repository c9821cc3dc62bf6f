// How a clock table shows the times that it has counted.
import {build, formatDuration, type OutlineEntry} from 'orga-ast'
import {basename} from 'orga-elisp/file-names'
import {format} from 'orga-elisp/format'
import {plainTitleOf} from 'orga-links'
import type {Meter} from 'orga-meter'
import {stringify} from 'orga-stringify'
import {type HeadlineEntry, isHeadline, levelOf} from '../entries.js'
import {allTagsOf} from '../properties.js'
import type {Context} from './context.js'
import {listOf, numberOf, type Parameters, refuseValue} from './parameters.js'
import {sortRows} from './sort.js'
import {countCells, indentMark, linkText, type Row} from './table.js'
import type {Words} from './words.js'

/** The times that one file contributes to a table. */
export interface FileTimes {
  context: Context
  /** The minutes of each entry with its subtree, in source order. Those without any are left out. */
  sums: Map<OutlineEntry, number>
  total: number
}

interface Layout {
  parameters: Parameters
  words: Words
  /** Whether there is a column for the file. */
  namesFiles: boolean
}

type Column = [name: string, cell: (entry: HeadlineEntry, context: Context) => string | undefined]

/** Cuts after the last whole word that leaves room for the dots. */
function shorten(text: string, width: number): string {
  if (text.length <= width) return text
  const end = text.lastIndexOf(' ', width - 3)
  return `${text.slice(0, end > 1 ? end : Math.max(1, width - 3)).trimEnd()}...`
}

/**
 * Shortens a title without breaking a link. It cuts before the link or, if the title starts with
 * it, within the link's description.
 */
function shortTitle(entry: HeadlineEntry, {read}: Context, width: number): string {
  const title = read(entry, 'ITEM') ?? ''
  if (title.length <= width) return title
  const short = shorten(title, width)
  const open = short.lastIndexOf('[[')
  if (open < 0 || short.includes(']]', open)) return short
  if (open > 0) return `${short.slice(0, open).trimEnd()}...`
  const [link, ...rest] = entry.heading.children[0].children
  if (link?.type !== 'link') return short
  const shown =
    link.children.length > 0 ? stringify({type: 'title', children: link.children}) : link.target
  const whole = shown.length <= width ? link : build.link(link.target, shorten(shown, width))
  return stringify(whole) + (rest.length > 0 && whole === link ? '...' : '')
}

/** The columns between the file and the headline. */
function leadingColumns({parameters, words}: Layout): Column[] {
  const columns: Column[] = []
  if (parameters.get('level') && !parameters.get('compact'))
    columns.push([words.level, (entry) => `${levelOf(entry)}`])
  if (parameters.get('timestamp')) {
    const keys = ['SCHEDULED', 'DEADLINE', 'TIMESTAMP', 'TIMESTAMP_IA']
    columns.push([
      words.timestamp,
      (entry, {read}) => keys.map((key) => read(entry, key)).find(Boolean)
    ])
  }
  if (parameters.get('tags'))
    columns.push(['Tags', (entry, {meter}) => allTagsOf(entry, meter).join(', ')])
  const inherits = parameters.get('inherit-props')
  for (const key of listOf(parameters.get('properties')))
    columns.push([
      key,
      (entry, {read, inherited}) => read(entry, key) ?? (inherits && inherited(entry, key))
    ])
  return columns
}

/** `:narrow 40!` cuts the titles, and `:narrow 40` only asks Emacs to show less of them. */
function readNarrow(parameters: Parameters): {cut: number; shown?: number} {
  const narrow = parameters.get('narrow') ?? '40!'
  if (!/^(\d+!?)?$/.test(narrow)) refuseValue(parameters, 'narrow', 'a width such as 40 or 40!')
  const width = Number.parseInt(narrow, 10)
  if (!(width > 0)) return {cut: Number.POSITIVE_INFINITY}
  return narrow.endsWith('!') || parameters.get('link')
    ? {cut: width}
    : {cut: Number.POSITIVE_INFINITY, shown: width}
}

export function clockRows(all: FileTimes[], layout: Layout, meter: Meter): Row[] {
  const {parameters, words, namesFiles} = layout
  const total = all.reduce((sum, part) => sum + part.total, 0)
  const maxLevel = numberOf(parameters, 'maxlevel', 2)
  const parts = all
    .filter((part) => part.total > 0 || (total > 0 && !parameters.get('fileskip0')))
    .map((part) => {
      const isShown = (entry: OutlineEntry) => levelOf(entry) <= maxLevel
      return {...part, entries: [...part.sums.keys()].filter(isHeadline).filter(isShown)}
    })
  const levels = parts.flatMap(({entries}) => entries.map(levelOf))
  const deepest = levels.reduce((most, level) => Math.max(most, level), 1)
  const compact = parameters.get('compact')
  const timeColumns = compact
    ? 1
    : Math.max(1, Math.min(deepest, numberOf(parameters, 'tcolumns', 100)))
  const narrow = readNarrow(parameters)
  const leading = leadingColumns(layout)
  const before = leading.length + Number(namesFiles)
  const showsShare = parameters.get('formula') === '%'
  const width = before + 1 + timeColumns + Number(showsShare)
  countCells(meter, (levels.length + 2 + (namesFiles ? parts.length : 0)) * width)

  const shareOf = (minutes: number) =>
    showsShare ? format('%.1f', [(100 * minutes) / (total || 1)]) : ''
  const row = (first: string[], title: string, time: string, share: string, level = 1) => [
    ...Array.from({length: before}, (_, index) => first[index] ?? ''),
    title,
    ...Array.from({length: timeColumns}, (_, index) =>
      index === Math.min(level, timeColumns) - 1 ? time : ''
    ),
    ...(showsShare ? [share] : [])
  ]
  const sumRow = (first: string[], title: string, minutes: number) =>
    row(first, title, `*${formatDuration(minutes)}*`, shareOf(minutes))
  const withFile = (file: string, cells: string[]) => (namesFiles ? [file, ...cells] : cells)

  function entryRow(entry: HeadlineEntry, {context, sums}: FileTimes): string[] {
    const level = levelOf(entry)
    const minutes = sums.get(entry) ?? 0
    const mark = (parameters.get('emphasize') && ['*', '/'][level - 1]) || ''
    const title = parameters.get('link')
      ? linkText(entry, context, shorten(plainTitleOf(entry.heading), narrow.cut))
      : shortTitle(entry, context, narrow.cut)
    const indent = compact || parameters.get('indent') !== '' ? indentMark(level) : ''
    const cells = leading.map(([, cell]) => cell(entry, context) ?? '')
    const time = mark + formatDuration(minutes) + mark
    return row(withFile('', cells), indent + mark + title + mark, time, shareOf(minutes), level)
  }

  function fileRow({context, total}: FileTimes): Row {
    const name = (parameters.get('filetitle') && context.title) || basename(context.name ?? '')
    return sumRow([name], `*${words.fileTotal}*`, total)
  }

  // Emacs writes this word into the cell after the file's, whichever column that is.
  const allFiles = namesFiles && leading.length === 0 ? `${words.all} ` : ''
  // This throws for an invalid `:sort`, even if the table has no rows.
  sortRows([], width, parameters)
  return [
    ...(narrow.shown ? [row([], `<${narrow.shown}>`, '', '')] : []),
    row(
      withFile(
        words.file,
        leading.map(([name]) => name)
      ),
      words.headline,
      words.time,
      '%'
    ),
    'rule',
    sumRow(namesFiles ? ['', words.all] : [], `${allFiles}*${words.total}*`, total),
    ...parts.flatMap((part): Row[] => [
      'rule',
      ...(namesFiles ? [fileRow(part)] : []),
      ...sortRows(
        part.entries.map((entry) => entryRow(entry, part)),
        width,
        parameters
      )
    ])
  ]
}
