import {type Table, type TableEl, toText} from 'orga-ast'
import {displayWidth} from 'orga-elisp/width'
import {
  type LayoutCell,
  layOutTable,
  mayFillRows,
  readAttributes,
  type TableLayout
} from 'orga-export'
import {anchoredInlines} from '../anchors.js'
import {type Handler, inlines, type State, source} from '../state.js'
import {attr, type Block, type Cell, type Column, para, plain, type Row, trimmed} from '../tree.js'
import {captionInlines} from './captions.js'
import {verbatim} from './code.js'

const ALIGNMENTS = {left: 'AlignLeft', right: 'AlignRight', center: 'AlignCenter'} as const

/** The width of a line in characters. A wider table needs column widths, so that its text wraps. */
const LINE = 72
/** The padding of a column, in characters. */
const GAP = 4

const sum = (numbers: number[]) => numbers.reduce((all, number) => all + number, 0)

/** Each column's share of the line, or nothing where Pandoc can fit the columns to their text. */
function sharesOf(state: State, node: Table | TableEl, {head, bodies, columns}: TableLayout) {
  const measures = columns.map(({width}) => ({width, longestCell: 0, longestWord: 0}))
  for (const cells of [...head, ...bodies.flat()])
    cells.forEach(({children, columnSpan}, at) => {
      const column = measures[at]
      if (!column || columnSpan) return
      const text = toText(children)
      column.longestCell = Math.max(column.longestCell, displayWidth(text))
      for (const {length} of text.split(' '))
        column.longestWord = Math.max(column.longestWord, length)
    })
  const needed = sum(measures.map(({longestCell}) => longestCell + GAP))
  const percent = Number(readAttributes(node, state.target.name).get('rel-width'))
  // Without widths, Texinfo gets the longest cells a second time, with their notes and anchors.
  const needsWidths = /^(?:docx|odt|texinfo)$/.test(state.target.name)
  const isSized = columns.some(({width}) => width)
  if (needed <= LINE && !percent && !isSized && !needsWidths) return undefined

  // Each column has room for its longest word. What is left goes to those with more text.
  const claims = measures.map(({width, longestCell, longestWord}) => {
    const least = Math.min(longestWord, LINE / 2)
    return {width, least: least + GAP, more: Math.max(0, longestCell - least)}
  })
  const left = Math.max(0, LINE - sum(claims.map(({least}) => least)))
  const granted = Math.min(1, left / (sum(claims.map(({more}) => more)) || 1))
  const sizes = claims.map(({width, least, more}) => (width ? width + GAP : least + more * granted))
  const total = sum(sizes)
  const whole = Math.min(percent > 0 ? percent / 100 : total / LINE, 1)
  return sizes.map((size) => Math.floor((1e4 * whole * size) / total) / 1e4 || 1e-4)
}

export const table: Handler<Table | TableEl> = (state, node) => {
  const layout = layOutTable(node)
  const {head, bodies, columns} = layout
  const caption = captionInlines(state, node)
  const alone = caption.length > 0 ? [para(caption)] : []
  if (columns.length === 0 || bodies.flat().length === 0) return alone
  const unit = {file: state.options.file, source, place: node.position}
  if (!mayFillRows(layout, state.meter, unit)) return [...alone, verbatim(state, toText(node))]

  const toCell = ({children, rowSpan = 1, columnSpan = 1}: LayoutCell): Cell => {
    // In an ODT file the table's anchor would need an empty paragraph.
    const anchor = state.target.name === 'odt' ? anchoredInlines(state, node.data?.anchor, []) : []
    const content = [...anchor, ...trimmed(inlines(state, [{type: 'table-cell', children}]))]
    return [
      attr(),
      {t: 'AlignDefault'},
      rowSpan,
      columnSpan,
      content.length > 0 ? [plain(content)] : []
    ]
  }
  const toRow = (cells: LayoutCell[]): Row => {
    const missing = node.type === 'table' ? columns.slice(cells.length) : []
    return [attr(), [...cells, ...missing.map(() => ({children: []}))].map(toCell)]
  }
  const shares = sharesOf(state, node, layout)
  const specs = columns.map(({alignment}, at): Column => {
    const share = shares?.[at]
    return [{t: ALIGNMENTS[alignment]}, share ? {t: 'ColWidth', c: share} : {t: 'ColWidthDefault'}]
  })
  // In plain text Pandoc would write the caption as Markdown does, after a colon.
  const isApart = state.target.name === 'text'
  const result: Block = {
    t: 'Table',
    c: [
      attr(),
      [null, caption.length > 0 && !isApart ? [plain(caption)] : []],
      specs,
      [attr(), head.map(toRow)],
      bodies.map((rows) => [attr(), 0, [], rows.map(toRow)]),
      [attr(), []]
    ]
  }
  return isApart ? [...alone, result] : result
}
