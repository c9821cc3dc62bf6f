import {affiliatedValues, type OrgNode, type Table, type TableEl} from 'orga-ast'
import {type LayoutCell, layOutTable, type TableLayout} from 'orga-export'
import {stringify} from 'orga-stringify'
import {type Attributes, attributesOf, inBrackets} from '../attributes.js'
import {escapeLatex, shielded} from '../escape.js'
import {guard} from '../guard.js'
import {labelCommand} from '../labels.js'
import {type Handler, type State, within} from '../state.js'
import {
  caption,
  environment,
  floatOf,
  hasCaption,
  lines,
  metered,
  objectsInLine,
  placementOf
} from '../write.js'
import {verbatim} from './code.js'
import {withNotesAfter} from './footnotes.js'

/** The cells of a row, or `undefined` for a rule. */
type Row = LayoutCell[] | undefined

/** The rows that are shown, with every rule where it stands. */
function rowsOf(node: Table, {head, bodies}: TableLayout): Row[] {
  const shown = new Map([head, ...bodies].flat().map((cells) => [cells.at(-1), cells]))
  return node.children.flatMap(({rule, children}): Row[] => {
    const cells = shown.get(children.at(-1))
    return rule ? [undefined] : cells ? [cells] : []
  })
}

function alignmentOf({columns}: TableLayout): string {
  const all = columns.flatMap(({alignment, groupMark = ''}) => [
    groupMark.startsWith('<') ? '|' : '',
    alignment[0],
    groupMark.endsWith('>') ? '|' : ''
  ])
  return all.join('').replaceAll('||', '|') || 'l'
}

const rowText = (state: State, cells: LayoutCell[], separator = ' & ') =>
  `${shielded(cells.map(({children}) => objectsInLine(state, children)).join(separator))}\\\\`

/** Puts a tabular into its float, or centres it. */
function placed(state: State, node: OrgNode, attributes: Attributes, write: () => string): string {
  const isLabelled = node.data?.anchor !== undefined || affiliatedValues(node, 'RESULTS').length > 0
  const float = floatOf(state, attributes, 'table', isLabelled || hasCaption(node, attributes))
  const text = caption(state, node, attributes, float ? undefined : 'table')
  const font = attributes.latex('font')
  const isCentered = !attributes.isOff('center')
  const body = write()
  if (float) {
    const placement = placementOf(
      state,
      attributes,
      float === 'wraptable' ? '{l}{0.5\\textwidth}' : '[htbp]'
    )
    return environment(float, placement, text, isCentered && '\\centering', font, body)
  }
  if (isCentered) return environment('center', '', text, font, body)
  return font ? `{${lines(text, font, body)}}` : lines(text, body)
}

/** The rows of a tabular. A long table repeats its head on each page. */
function tabularRows(
  state: State,
  node: Table,
  layout: TableLayout,
  isLong: boolean,
  isBooktabs: boolean
) {
  const rows = rowsOf(node, layout)
  const [top, middle, bottom] = ['top', 'mid', 'bottom'].map((name) =>
    isBooktabs ? `\\${name}rule` : '\\hline'
  )
  const texts = rows.map((cells, index) => {
    if (cells) return rowText(state, cells)
    return index === 0 ? top : index === rows.length - 1 ? bottom : middle
  })
  const lastOfHead = layout.head.at(-1)
  if (isLong && lastOfHead) {
    const across = (side: string, text: string) =>
      `\\multicolumn{${layout.columns.length}}{${side}}{${text}} \\\\`
    const end = rows.indexOf(lastOfHead)
    const head = within(state, {isCopy: true}, () =>
      layout.head.map((cells) => rowText(state, cells))
    )
    texts[end] = lines(
      texts[end],
      middle,
      '\\endfirsthead',
      across('l', 'Continued from previous page'),
      top,
      ...head,
      middle,
      '\\endhead',
      middle + across('r', 'Continued on next page'),
      '\\endfoot',
      '\\endlastfoot'
    )
    if (isBooktabs) texts[end + 1] = ''
  }
  return lines(
    isBooktabs && rows[0] && top,
    texts.filter(Boolean).join('\n'),
    isBooktabs && rows.at(-1) && bottom
  )
}

function widthFor(name: string, attributes: Attributes): string {
  const width = attributes.length('width')
  if (/^(?:long)?tabu$/.test(name))
    return width ? ` ${attributes.isOn('spread') ? 'spread' : 'to'} ${width} ` : ''
  if (/^tabular[xy*]$/.test(name)) return `{${width ?? '\\linewidth'}}`
  return width && !/^(?:tabular|longtable)$/.test(name) ? `{${width}}` : ''
}

function tabular(state: State, node: Table, layout: TableLayout, attributes: Attributes): string {
  const name = attributes.environment('environment') ?? 'tabular'
  const isLong = /^longtab(?:le|u)$/.test(name)
  const isBooktabs = attributes.isOn('booktabs')
  if (isBooktabs) state.needs.packages.add('booktabs')
  if (/^tabular[xy]$/.test(name)) state.needs.packages.add(name)
  const align = attributes.latex('align') ?? alignmentOf(layout)
  if (/[<>mb]\{/.test(align)) state.needs.packages.add('array')
  const start = `${inBrackets(attributes.latex('options'))}${widthFor(name, attributes)}{${align}}`
  const rows = () => tabularRows(state, node, layout, isLong, isBooktabs)
  if (!isLong) return placed(state, node, attributes, () => environment(name, start, rows()))

  const text = caption(state, node, attributes)
  const body = environment(
    name,
    start,
    hasCaption(node, attributes) ? `${text}\\\\` : text && `\\noalign{${text}}`,
    rows()
  )
  const font = attributes.latex('font')
  return font ? `{${font}\n${body}}` : body
}

/** A tabbing environment can have no rules. */
function tabbing(state: State, {head, bodies, columns}: TableLayout, attributes: Attributes) {
  const width = (1 / columns.length - 0.01).toFixed(2)
  const stops =
    attributes.latex('align') ??
    `${`\\hspace{${width}\\textwidth} \\= `.repeat(columns.length)}\\kill`
  const rows = [head, ...bodies].flat().map((cells) => rowText(state, cells, ' \\> '))
  return environment('tabbing', '', stops, rows.join('\n'))
}

/** The cells of a matrix are LaTeX as they are typed. */
function mathCell(state: State, node: Table, {children}: LayoutCell): string {
  const source = stringify({type: 'title', children}).replaceAll('\u200b', '').trim()
  return guard(state, node, source, 'A cell is shown as text') ?? `\\text{${escapeLatex(source)}}`
}

function matrix(state: State, node: Table, layout: TableLayout, attributes: Attributes): string {
  const name = attributes.environment('environment') ?? 'array'
  const isCommand = /^[kq]?bordermatrix$/.test(name)
  const end = /^q?bordermatrix$/.test(name) ? '\\cr' : '\\\\'
  const rows = rowsOf(node, layout).map((cells) =>
    cells
      ? `${shielded(cells.map((cell) => mathCell(state, node, cell)).join(' & '))} ${end}`
      : '\\hline'
  )
  const align = attributes.latex('align') ?? 'c'.repeat(layout.columns.length)
  const body = isCommand
    ? lines(`\\${name}${attributes.latex('math-arguments') ?? ''}{`, rows.join('\n'), '}')
    : environment(name, /^(?:array|tabular)$/.test(name) ? `{${align}}` : '', rows.join('\n'))
  return `${attributes.latex('math-prefix') ?? ''}${body}${attributes.latex('math-suffix') ?? ''}`
}

/** `math` or `inline-math`, for a table that is a matrix. */
export function mathModeOf(state: State, node: OrgNode): string | undefined {
  const mode = node.type === 'table' && node.affiliated && attributesOf(state, node).word('mode')
  return mode === 'math' || mode === 'inline-math' ? mode : undefined
}

/** Tables in a math mode that follow each other are one formula. */
function formula(state: State, first: Table): string {
  const tables = first.data?.matrices ?? [first]
  const body = tables
    .map((node) => matrix(state, node, layOutTable(node), attributesOf(state, node)))
    .join('\n')
  if (mathModeOf(state, first) === 'inline-math') return `\\(${body}\\)`
  const label = tables.map((node) => labelCommand(state, node)).join('')
  return label ? environment('equation', '', body, label) : lines('\\[', body, '\\]')
}

export const table: Handler<Table> = (state, node) => {
  if (mathModeOf(state, node)) return formula(state, node)
  const attributes = attributesOf(state, node)
  const mode = attributes.word('mode')
  if (mode === 'verbatim')
    return verbatim(state, stringify({type: 'table', children: node.children}).trimEnd())
  const layout = layOutTable(node)
  const write = () =>
    mode === 'tabbing'
      ? tabbing(state, layout, attributes)
      : tabular(state, node, layout, attributes)
  return withNotesAfter(state, write).join('')
}

/** The rows of a table.el table, whose cells can span columns and rows and have several lines. */
function gridRows({bodies, columns}: TableLayout, hasRules: boolean): string {
  // For each column, the first row that no cell above reaches into.
  const free = columns.map(() => 0)
  const rows = bodies.flat().map((cells, row) => {
    const texts: string[] = []
    const rest = cells.values()
    for (let column = 0; column < columns.length; ) {
      const cell: LayoutCell | undefined = (free[column] ?? 0) > row ? undefined : rest.next().value
      const {children = [], columnSpan = 1, rowSpan = 1} = cell ?? {}
      if (cell) free.fill(row + rowSpan, column, column + columnSpan)
      const parts = children.flatMap((child) =>
        child.type === 'text' ? shielded(escapeLatex(child.value)) : []
      )
      const text =
        parts.length > 1
          ? environment('tabular', '[t]{@{}l@{}}', parts.join('\\\\\n'))
          : parts.join('')
      texts.push(
        columnSpan > 1 ? `\\multicolumn{${columnSpan}}{${column > 0 ? '' : '|'}l|}{${text}}` : text
      )
      column += columnSpan
    }
    const ended = free.flatMap((next, at) => (next > row + 1 ? [] : `\\cline{${at + 1}-${at + 1}}`))
    const rule = ended.length === columns.length ? '\\hline' : ended.join('')
    return lines(`${texts.join(' & ')} \\\\`, (hasRules || row === 0) && rule)
  })
  return lines(hasRules && '\\hline', rows.join('\n'))
}

export const tableEl: Handler<TableEl> = (state, node) => {
  const attributes = attributesOf(state, node)
  const layout = layOutTable(node)
  const cells = layout.columns.length * layout.bodies.flat().length
  const write = () => gridRows(layout, !attributes.isOn('rmlines'))
  const rows = cells > 0 && metered(state, node, 10 * cells, write)
  if (!rows) return verbatim(state, node.value)
  const align = `{|${'l|'.repeat(layout.columns.length)}}`
  return placed(state, node, attributes, () => environment('tabular', align, rows))
}
