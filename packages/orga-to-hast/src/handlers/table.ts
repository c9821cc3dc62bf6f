import type {Element} from 'hast'
import type {Table, TableCell, TableEl} from 'orga-ast'
import {type LayoutCell, layOutTable, type TableLayout} from 'orga-export'
import {propertiesOf} from '../attributes.js'
import {element, onLines} from '../hast.js'
import type {Handler, State} from '../state.js'
import {captionElement} from './figure.js'

export const tableCell: Handler<TableCell> = (state, node) =>
  element('td', {}, state.all(node.children))

const isCellNode = (cell: LayoutCell): cell is TableCell => 'type' in cell

function rowGroup(
  state: State,
  tagName: string,
  rows: LayoutCell[][],
  {columns}: TableLayout
): Element {
  const toCell = (cell: LayoutCell, index: number) => {
    const result = state.one(isCellNode(cell) ? cell : {...cell, type: 'table-cell'})
    const [first] = result
    if (first?.type !== 'element') return result
    const alignment = columns[index]?.alignment
    if (tagName === 'thead' && first.tagName === 'td') first.tagName = 'th'
    if (alignment !== 'left' && alignment) first.properties.align = alignment
    if (cell.rowSpan) first.properties.rowSpan = cell.rowSpan
    if (cell.columnSpan) first.properties.colSpan = cell.columnSpan
    return result
  }
  const toRow = (cells: LayoutCell[]) => element('tr', {}, onLines(cells.flatMap(toCell)))
  return element(tagName, {}, onLines(rows.map(toRow)))
}

function columnGroups({columns}: TableLayout): Element[] {
  const starts = columns.flatMap(({startsGroup}, index) => (startsGroup ? index : []))
  if (starts.length < 2) return []
  return starts.map((start, group) =>
    element('colgroup', {span: (starts[group + 1] ?? columns.length) - start})
  )
}

export const table: Handler<Table | TableEl> = (state, node) => {
  const layout = layOutTable(node)
  const children = [
    ...captionElement(state, node, 'caption'),
    ...columnGroups(layout),
    ...(layout.head.length > 0 ? [rowGroup(state, 'thead', layout.head, layout)] : []),
    ...layout.bodies.map((rows) => rowGroup(state, 'tbody', rows, layout))
  ]
  return element('table', propertiesOf(state, node), onLines(children))
}
