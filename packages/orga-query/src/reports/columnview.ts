import type {OutlineEntry} from 'orga-ast'
import {stringToNumber} from 'orga-elisp'
import {plainTitleOf} from 'orga-links'
import {stringify} from 'orga-stringify'
import {type HeadlineEntry, levelOf} from '../entries.js'
import {allTagsOf} from '../properties.js'
import type {Context} from './context.js'
import type {Files} from './files.js'
import {listOf, numberOf, type Parameters, refuseUnknown} from './parameters.js'
import {formatNumber, SUMMARIES} from './summaries.js'
import {countCells, indentMark, linkText, type Row, tableText} from './table.js'

const COLUMN = /%(\d*)([\p{L}_-][\p{L}\p{N}_-]*)(?:\(([^()]*)\))?(?:\{([^{};]*)(?:;([^{}]*))?\})?/gu

const KNOWN =
  'id format match maxlevel exclude-tags skip-empty-rows indent link hlines vlines'.split(' ')

const DATES = /^(SCHEDULED|DEADLINE|CLOSED|TIMESTAMP(_IA)?)$/i
/** With the dates, these are the special properties, which have no summary. */
const COMPUTED = /^(ITEM|TODO|PRIORITY|(ALL)?TAGS|CATEGORY|FILE|BLOCKED|CLOCKSUM(_T)?)$/i

/** The file and the entry that `:id` stands for. */
function findTop(entry: OutlineEntry, id: string, files: Files): [Context, OutlineEntry] {
  const {own} = files
  if (id === 'local') return [own, entry]
  if (id === 'global' || id.startsWith('file:')) {
    const context = id === 'global' ? own : files.named(id.slice('file:'.length))
    return [context, context.root]
  }
  const context = own.byId(id) ? own : files.agenda()?.find(({byId}) => byId(id))
  const top = context?.byId(id)
  if (!context || !top) throw new Error(`no entry has the ID \`${id}\``)
  return [context, top]
}

/** An active date would put the entry that holds the report into the agenda. */
const inactive = (dates: string) => dates.replace(/<(\d[^<>]*)>/g, '[$1]')

/** Every entry's value in one column. An entry whose children have values shows their summary. */
function columnValues(
  entries: readonly HeadlineEntry[],
  context: Context,
  [, , key = '', , operator, format]: string[]
): (entry: HeadlineEntry) => string {
  const {read} = context
  const summarize = operator ? SUMMARIES.get(operator) : undefined
  if (operator && !summarize) throw new Error(`the summary type \`{${operator}}\` is not supported`)
  if (DATES.test(key)) return (entry) => inactive(read(entry, key) ?? '')
  const summaries = new Map<OutlineEntry, string>()
  if (summarize && !COMPUTED.test(key)) {
    const below = new Map<OutlineEntry | undefined, string[]>()
    for (const entry of entries.toReversed()) {
      const values = below.get(entry)?.reverse()
      if (values) summaries.set(entry, summarize(values, context, format || undefined))
      const value = summaries.get(entry) ?? read(entry, key)
      if (value && !below.get(entry.parent)?.push(value)) below.set(entry.parent, [value])
    }
  }
  return (entry) => {
    const own = read(entry, key) ?? ''
    return (
      summaries.get(entry) ?? (format ? formatNumber(stringToNumber(own), format, context) : own)
    )
  }
}

/** Cookies, targets and footnotes would be counted or defined twice. */
function itemText({heading, syntax}: HeadlineEntry): string {
  const [title] = heading.children
  const children = title.children.filter(
    ({type}) => !/^(statistics-cookie|footnote-reference|(radio-)?target)$/.test(type)
  )
  return stringify({...title, children}, {syntax}).trim()
}

export function columnView(own: OutlineEntry, parameters: Parameters, files: Files): string {
  refuseUnknown(parameters, KNOWN)
  const [context, top] = findTop(own, parameters.get('id') || 'local', files)
  const {meter} = context
  const {start, end} = context.scopeOf(top)
  meter.work(3 * (end - start))
  const entries = context.entries.slice(start, end)
  const format =
    parameters.get('format') ||
    context.inherited(top, 'COLUMNS') ||
    context.columns ||
    '%25ITEM %TODO %3PRIORITY %TAGS'
  meter.work(format.length)
  const columns = [...format.matchAll(COLUMN)]
  if (columns.length === 0) throw new Error(`\`${format}\` has no column such as %ITEM`)
  countCells(meter, columns.length)
  const values = columns.map((column) => columnValues(entries, context, column))
  const isItem = (index: number) => columns[index]?.[2]?.toUpperCase() === 'ITEM'
  const maxLevel = numberOf(parameters, 'maxlevel', Number.POSITIVE_INFINITY)
  const ruledLevel =
    parameters.get('hlines') === 't' ? Number.POSITIVE_INFINITY : numberOf(parameters, 'hlines', 0)
  const matches = context.matcher(parameters.get('match'))
  const excluded = new Set(listOf(parameters.get('exclude-tags')))

  const rows: Row[] = [columns.map(([, , key = '', title]) => title ?? key), 'rule']
  const hidden = new Set<OutlineEntry | undefined>()
  for (const entry of entries) {
    const {heading, parent} = entry
    const level = levelOf(entry)
    if (
      hidden.has(parent) ||
      level > maxLevel ||
      heading.commented ||
      heading.tags?.includes('ARCHIVE')
    ) {
      hidden.add(entry)
      continue
    }
    if (!matches(entry)) continue
    if (excluded.size > 0 && allTagsOf(entry, meter).some((tag) => excluded.has(tag))) continue
    const cells = values.map((value) => value(entry))
    if (parameters.get('skip-empty-rows') && cells.every((cell, index) => !cell || isItem(index)))
      continue
    countCells(meter, cells.length)
    if (level <= ruledLevel && rows.at(-1) !== 'rule') rows.push('rule')
    const title = parameters.get('link')
      ? linkText(entry, context, plainTitleOf(heading))
      : itemText(entry)
    const item = (parameters.get('indent') ? indentMark(level) : '') + title
    rows.push(cells.map((cell, index) => (isItem(index) ? item : cell)))
  }

  if (columns.some(([, width]) => width))
    rows.unshift(columns.map(([, width]) => (width ? `<${width}>` : '')))
  const grouped: Row[] = [
    ...rows.map((row) => (row === 'rule' ? row : ['', ...row])),
    ['/', ...columns.map(() => '<>')]
  ]
  return tableText(parameters.get('vlines') ? grouped : rows, meter)
}
