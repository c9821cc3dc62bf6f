import {
  type Entry,
  type Headline,
  inheritedProperty,
  keywordValues,
  outline,
  propertyOf
} from 'orga-ast'
import {titleOf} from 'orga-links/internal'
import {
  allTagsOf,
  createMatcher,
  createPropertyReader,
  type PropertyReader
} from 'orga-query/internal'
import {stringify} from 'orga-stringify'
import {formatNumber, SUMMARIES} from './summaries.js'
import {
  type BlockRequest,
  type BlockWriter,
  childrenOf,
  indentMark,
  linkText,
  listOf,
  numberOf,
  type Row,
  tableText
} from './writer.js'

const COLUMN = /%(\d*)([\p{L}_-][\p{L}\p{N}_-]*)(?:\(([^()]*)\))?(?:\{([^{};]*)(?:;([^{}]*))?\})?/gu

function scopeOf({tree, entry, parameters}: BlockRequest): Entry {
  const id = parameters.get('id') || 'local'
  if (id === 'local') return entry
  for (const other of outline(tree).values()) {
    if (id === 'global' || propertyOf(other.node, 'ID') === id) return other
  }
  throw new Error(`no entry in this file has the ID \`${id}\``)
}

/** Every entry's value in one column. An entry whose children have values shows their summary. */
function columnValues(
  scope: Entry,
  read: PropertyReader,
  [, , key = '', , operator, format]: string[]
): Map<Entry['node'], string> {
  const summarize = operator ? SUMMARIES.get(operator) : undefined
  if (operator && !summarize) throw new Error(`the summary type \`{${operator}}\` is not supported`)
  const isSummed = /^CLOCKSUM(_T)?$/i.test(key)
  const values = new Map<Entry['node'], string>()
  const visit = (entry: Entry): string | undefined => {
    const below = childrenOf(entry).flatMap((child) => visit(child) || [])
    const own = read(entry, key)
    const value = summarize && !isSummed && below.length > 0 ? summarize(below, format) : own
    values.set(
      entry.node,
      format && value === own ? formatNumber(own ?? '', format) : (value ?? '')
    )
    return value
  }
  visit(scope)
  return values
}

/** Cookies, targets and footnotes would be counted or defined twice. */
function itemText({children: [title]}: Headline): string {
  const children = title.children.filter(
    ({type}) => !/^(statistics-cookie|footnote-reference|(radio-)?target)$/.test(type)
  )
  return stringify({...title, children}).trim()
}

export const columnview: BlockWriter = (request) => {
  const {tree, block, parameters, now, path} = request
  const scope = scopeOf(request)
  const format =
    parameters.get('format') ||
    inheritedProperty(scope, 'COLUMNS') ||
    keywordValues(tree, 'COLUMNS')[0] ||
    '%25ITEM %TODO %3PRIORITY %TAGS'
  const columns = [...format.matchAll(COLUMN)]
  const read = createPropertyReader({now, file: {path}})
  const values = columns.map((column) => columnValues(scope, read, column))
  const isItem = (index: number) => columns[index]?.[2]?.toUpperCase() === 'ITEM'
  const maxLevel = numberOf(parameters, 'maxlevel', Number.POSITIVE_INFINITY)
  const ruledLevel =
    parameters.get('hlines') === 't' ? Number.POSITIVE_INFINITY : numberOf(parameters, 'hlines', 0)
  const query = parameters.get('match')
  const matches = query ? createMatcher(query, {now, file: {path}}) : () => true
  const excluded = new Set(listOf(parameters.get('exclude-tags')))

  const rows: Row[] = [columns.map(([, , key = '', title]) => title ?? key), 'rule']
  const addRow = (entry: Entry, node: Headline) => {
    const cells = values.map((column) => column.get(node) ?? '')
    if (!matches(entry) || (excluded.size > 0 && allTagsOf(entry).some((tag) => excluded.has(tag))))
      return
    if (parameters.get('skip-empty-rows') && cells.every((cell, index) => !cell || isItem(index)))
      return
    if (node.level <= ruledLevel && rows.at(-1) !== 'rule') rows.push('rule')
    const title = parameters.get('link')
      ? linkText(node, path, titleOf(node) ?? '')
      : itemText(node)
    const item = (parameters.get('indent') ? indentMark(node.level) : '') + title
    rows.push(cells.map((cell, index) => (isItem(index) ? item : cell)))
  }
  const visit = (entry: Entry) => {
    const {node} = entry
    if (node.type === 'headline') {
      if (node.level > maxLevel || node.commented || node.tags?.includes('ARCHIVE')) return
      addRow(entry, node)
    }
    childrenOf(entry).forEach(visit)
  }
  visit(scope)

  if (columns.some(([, width]) => width))
    rows.unshift(columns.map(([, width]) => (width ? `<${width}>` : '')))
  const grouped: Row[] = [
    ...rows.map((row) => (row === 'rule' ? row : ['', ...row])),
    ['/', ...columns.map(() => '<>')]
  ]
  // The old table's name and caption stay.
  const above = block.children.find((child) => child.type === 'table')?.affiliated ?? []
  return (
    above.map((line) => `${stringify(line).trim()}\n`).join('') +
    tableText(parameters.get('vlines') ? grouped : rows)
  )
}
